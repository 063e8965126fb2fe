package flyback.monitor.optics;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.monitor.light.Phosphor;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the look of the monitors, which is tuned by eye and so has no formula to test against. After a change that is
 * meant, {@code -Dflyback.update=true} writes the images again; look at them before committing them.
 */
class ReferenceImageTest {
    private static final Path MODULE = Path.of(System.getProperty("flyback.root"), "emulator", "monitor");
    private static final Size SIZE = new Size(160, 120);

    /** In steps of sRGB. Library functions such as exp may differ in their last bit from one Java to another. */
    private static final int TOLERANCE = 1;

    private static final int[] BARS = {0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0x808080};

    /** Colour bars above a white grid with a bright square, on 320 x 240 dots. */
    private static int pattern(int x, int y) {
        if (y >= 160) {
            return BARS[x / 40];
        }
        boolean square = x >= 60 && x < 100 && y >= 60 && y < 100;
        return square || x % 40 == 0 || y % 40 == 0 ? 0xFFFFFF : 0;
    }

    @ParameterizedTest
    @CsvSource({
        "vga, vga, 1, 1",
        "tv-overexposed, tv, 1, 6",
        "radar, radar, 1, 1",
        "oscilloscope, oscilloscope, 1, 1",
        "delta-mask, vga, 100, 1",
        "delta-mask-fading, vga, 40, 1",
        "in-line-mask, tv, 40, 1",
        "in-line-mask-fading, tv, 12, 1",
        "aperture-grille, studio, 40, 1"
    })
    void looksAsItDid(String name, String monitorName, float zoom, float gain) throws IOException {
        MonitorModel monitor = MonitorModel.parse(monitorName);
        Phosphor phosphor = monitor.triads().mask() == Mask.NONE ? Photograph.ONE_GUN : Photograph.SRGB;
        Scene scene = Photograph.scene(monitor, phosphor, new Size(320, 240), ReferenceImageTest::pattern);
        // A close-up shows the upper right corner of the square.
        Framing framing = zoom == 1 ? Framing.WHOLE : Framing.onPicture(zoom, -0.38, -0.17, monitor);
        Picture picture = Photograph.of(new Scene(scene.exposure(), phosphor, monitor, gain), SIZE, framing)
                .picture();
        Path reference = MODULE.resolve("src/test/images/" + name + ".png");
        if (Boolean.getBoolean("flyback.update")) {
            write(picture, reference);
        }
        int difference = greatestDifference(picture, ImageIO.read(reference.toFile()));
        Path actual = MODULE.resolve("target/images/" + name + ".png");
        if (difference > TOLERANCE) {
            write(picture, actual);
        }
        assertThat(difference)
                .as("the greatest difference between %s and %s", reference, actual)
                .isLessThanOrEqualTo(TOLERANCE);
    }

    private static int greatestDifference(Picture picture, BufferedImage reference) {
        int[] expected = reference.getRGB(0, 0, SIZE.width(), SIZE.height(), null, 0, SIZE.width());
        int greatest = 0;
        for (int i = 0; i < expected.length; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = (picture.pixels()[i] >> shift & 0xFF) - (expected[i] >> shift & 0xFF);
                greatest = Math.max(greatest, Math.abs(difference));
            }
        }
        return greatest;
    }

    private static void write(Picture picture, Path file) throws IOException {
        BufferedImage image = new BufferedImage(SIZE.width(), SIZE.height(), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, SIZE.width(), SIZE.height(), picture.pixels(), 0, SIZE.width());
        Files.createDirectories(file.getParent());
        ImageIO.write(image, "png", file.toFile());
    }
}
