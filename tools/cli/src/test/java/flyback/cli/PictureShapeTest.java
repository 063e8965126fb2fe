package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A picture has its own shape on the face, whatever the shape of the mode's pixels and of its own. */
class PictureShapeTest {
    @TempDir
    Path folder;

    private static BufferedImage signal(Path file, String mode) {
        return (mode.equals("own")
                        ? Flyback.run("render", file, "--view", "signal", "-o", "-")
                        : Flyback.run("render", file, "--view", "signal", "-o", "-", "--mode", mode))
                .image();
    }

    /** The width of the white part over its height, when the signal fills a face of 4 by 3. */
    private static double shapeOnTheFace(BufferedImage signal) {
        int[] pixels = Flyback.pixels(signal);
        Rectangle white = new Rectangle(0, 0, -1, -1);
        IntStream.range(0, pixels.length)
                .filter(i -> pixels[i] == 0xFFFFFF)
                .forEach(i -> white.add(new Rectangle(i % signal.getWidth(), i / signal.getWidth(), 1, 1)));
        return (4.0 * white.width / signal.getWidth()) / (3.0 * white.height / signal.getHeight());
    }

    /** A white box of 200 by 200 pixels on black. */
    private Path png(int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 200 * 200).forEach(i -> image.setRGB(i % 200, i / 200, 0xFFFFFF));
        ImageIO.write(image, "png", folder.resolve("p.png").toFile());
        return folder.resolve("p.png");
    }

    /** An ILBM of 736 by 283 pixels that are half as wide as high, with a white box of 400 by 200. */
    private Path overscan() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(48 + 92 * 283)
                .put(HexFormat.of()
                        .parseHex("464f524d000065dc494c424d" + "424d484400000014"
                                + "02e0011b00000000010000000000162c02e0011b" + "424f4459000065b4"));
        IntStream.range(0, 50 * 200).forEach(i -> file.put(48 + i / 50 * 92 + i % 50, (byte) 0xFF));
        return Files.write(folder.resolve("p.iff"), file.array());
    }

    @ParameterizedTest
    @CsvSource({
        "320, 240, 240p", "320, 240, ntsc", "320, 240, pal", "320, 240, vga13", "320, 240, sxga",
        "320, 200, vga", "320, 200, own", "640, 400, own", "640, 512, own", "1400, 300, own"
    })
    void aSquareIsSquareInEveryMode(int width, int height, String mode) throws IOException {
        assertThat(shapeOnTheFace(signal(png(width, height), mode))).isCloseTo(1, withinPercentage(1.5));
    }

    @ParameterizedTest
    @CsvSource({"own", "vga", "240p"})
    void aFilesOwnAspectIsKept(String mode) throws IOException {
        assertThat(shapeOnTheFace(signal(overscan(), mode))).isCloseTo(1, withinPercentage(1.5));
    }

    @Test
    void aJavaProgramThatPresentsTheFileKeepsItsAspectToo() throws IOException {
        Path program = Files.writeString(
                folder.resolve("P.java"), """
                import flyback.graphics.*;
                public class P implements DisplayProgram {
                    public void run(Graphics g) { g.present(Assets.picture(java.nio.file.Path.of("%s"))); }
                }""".formatted(overscan().toString().replace('\\', '/')));
        assertThat(shapeOnTheFace(signal(program, "ntsc"))).isCloseTo(1, withinPercentage(1.5));
    }

    @Test
    void aFrameOfTheModesOwnSizeIsShownPixelForPixel() throws IOException {
        Path frame = png(720, 240);
        assertThat(Flyback.pixels(signal(frame, "240p"))).isEqualTo(Flyback.pixels(ImageIO.read(frame.toFile())));
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "900, 8", "900, 2"})
    void theBarsAroundAPictureWithNoBlackAreBlack(int colours, int depth) throws IOException {
        BufferedImage image = new BufferedImage(30, 30, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 900).forEach(i -> image.setRGB(i % 30, i / 30, 0x800000 + i % colours * 9001));
        Path file = folder.resolve("p.png");
        ImageIO.write(image, "png", file.toFile());
        BufferedImage signal = Flyback.run("render", file, "--view", "signal", "--depth", depth, "-o", "-")
                .image();
        assertThat(signal.getRGB(0, 240)).isEqualTo(0xFF000000);
        assertThat(signal.getRGB(320, 240)).isNotEqualTo(0xFF000000);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "254, true", "255, false"})
    void transparencyGetsANotice(int alpha, boolean noticed) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 2, 1, new int[] {0xFF000000, alpha << 24}, 0, 2);
        Path file = folder.resolve("p.png");
        ImageIO.write(image, "png", file.toFile());
        Flyback result = Flyback.run("render", file, "--view", "signal", "-o", "-");
        assertThat(result.status()).isZero();
        assertThat(result.err().contains("transparent parts, which are laid over black"))
                .isEqualTo(noticed);
    }
}
