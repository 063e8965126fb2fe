package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames on standard input, shown through the machine. */
class FramesTest {
    /** A small mode of 60 Hz. */
    private static final String MODE = "0.288 64 68 76 80 48 50 52 60";

    private static final int PIXELS = 64 * 48;

    /** The refreshes that pass while the first frame is drawn. */
    private static final int LEAD_IN = 1;

    private static Flyback run(byte[] input, String command) {
        return Flyback.piped(
                input,
                Stream.concat(Arrays.stream(command.split(" ")), Stream.of("-", "--mode", MODE))
                        .toArray());
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Frames of one grey each, from level 0 up. */
    private static byte[] greys(String rate, int frames) {
        return ascii("YUV4MPEG2 W64 H48 F" + rate + " Cmono XCOLORRANGE=FULL\n"
                + IntStream.range(0, frames)
                        .mapToObj(level ->
                                "FRAME\n" + String.valueOf((char) (level + 1)).repeat(PIXELS))
                        .collect(Collectors.joining()));
    }

    /** The level of the top left dot in each refresh, from the first that has a picture. */
    private static List<Integer> levels(byte[] input, String options) {
        Flyback run = run(input, "render --view signal --format raw --fps 60 -o -" + options);
        assertThat(run.status()).as(run.err()).isZero();
        int frameBytes = 3 * PIXELS;
        return IntStream.range(0, run.bytes().length / frameBytes)
                .mapToObj(frame -> run.bytes()[frame * frameBytes] & 0xFF)
                .skip(LEAD_IN)
                .toList();
    }

    @Test
    void eachFrameIsShownAtTheRefreshNearestItsTime() {
        assertThat(levels(greys("20:1", 3), ""))
                .startsWith(1, 1, 1, 2, 2, 2, 3, 3, 3)
                .hasSizeLessThan(12);
        assertThat(levels(greys("25:1", 6), "")).startsWith(1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5, 5, 6, 6);
        assertThat(levels(greys("60:1", 4), "")).startsWith(1, 2, 3, 4);
        assertThat(levels(greys("0:0", 4), "")).startsWith(1, 2, 3, 4);
        assertThat(levels(greys("60:1", 3), " --frame-rate 30")).startsWith(1, 1, 2, 2, 3, 3);
    }

    @Test
    void framesThatComeFasterThanTheRefreshAreLeftOutButNotTheLast() {
        List<Integer> levels = levels(greys("180:1", 30), "");
        assertThat(levels).hasSizeBetween(10, 14).isSorted().endsWith(30);
    }

    @Test
    void aVideoRunsToItsEndHoweverLongThatIs() {
        assertThat(run(greys("1:1", 7), "check").out()).startsWith("no findings: 421 frames");
    }

    /** The codes of 75% bars in ITU-R BT.601, and the levels of JFIF's red. */
    @ParameterizedTest
    @CsvSource({
        "'', 162, 44, 142, bfbf00",
        "'', 65, 100, 212, bf0000",
        "'', 35, 212, 114, 0000bf",
        "'', 235, 128, 128, ffffff",
        "'', 16, 128, 128, 000000",
        "XCOLORRANGE=FULL, 76, 85, 255, ff0000"
    })
    void coloursFollowTheStandard(String range, int luma, int cb, int cr, String rgb) {
        byte[] video = ascii("YUV4MPEG2 W2 H2 F25:1 " + range + "\nFRAME\n"
                + String.valueOf((char) luma).repeat(4) + (char) cb + (char) cr);
        assertThat(worst(
                        new int[] {
                            run(video, "render --view signal -o -").image().getRGB(32, 24)
                        },
                        new int[] {Integer.parseInt(rgb, 16)}))
                .isLessThanOrEqualTo(1);
    }

    private static int worst(int[] actual, int[] expected) {
        assertThat(actual).hasSameSizeAs(expected);
        return IntStream.range(0, 3 * actual.length)
                .map(i -> Math.abs((actual[i / 3] >> i % 3 * 8 & 0xFF) - (expected[i / 3] >> i % 3 * 8 & 0xFF)))
                .max()
                .orElseThrow();
    }

    /** Chroma rises by 32 from one sample to the next, so blue at a pixel tells where the samples are taken to lie. */
    @ParameterizedTest
    @CsvSource({
        "420jpeg, 2, 2, 0.75, 0.75",
        "420mpeg2, 2, 2, 1, 0.75",
        "420paldv, 2, 2, 1, 1",
        "422, 2, 1, 1, 2",
        "411, 4, 1, 0.5, 2",
        "444, 1, 1, 2, 2"
    })
    void chromaLiesWhereItsLayoutHasIt(String layout, int columnStep, int rowStep, double column, double row) {
        int width = 64 / columnStep;
        String cb = IntStream.range(0, width * 48 / rowStep)
                .mapToObj(i -> String.valueOf((char) (128 + 32 * Math.min(2, i % width))))
                .collect(Collectors.joining());
        String cr = IntStream.range(0, cb.length())
                .mapToObj(i -> String.valueOf((char) (128 + 32 * Math.min(2, i / width))))
                .collect(Collectors.joining());
        byte[] video =
                ascii("YUV4MPEG2 W64 H48 C" + layout + " XCOLORRANGE=FULL\nFRAME\n" + "d".repeat(PIXELS) + cb + cr);
        int pixel = run(video, "render --view signal -o -").image().getRGB(2, 2);
        assertThat((double) Rgb.blue(pixel)).isCloseTo('d' + 1.772 * 32 * column, within(0.6));
        assertThat((double) Rgb.red(pixel)).isCloseTo('d' + 1.402 * 32 * row, within(0.6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-pix_fmt yuv420p -f yuv4mpegpipe",
                "-pix_fmt yuvj422p -f yuv4mpegpipe",
                "-pix_fmt yuv420p10le -f yuv4mpegpipe",
                "-pix_fmt yuva444p -f yuv4mpegpipe",
                "-vf setfield=tff -pix_fmt yuv444p16le -f yuv4mpegpipe",
                "-pix_fmt rgb24 -c:v png -f image2pipe",
                "-pix_fmt rgb48be -c:v ppm -f image2pipe"
            })
    void ffmpegsFramesComeBackAsTheyWere(String format) {
        Flyback.needProgram("ffmpeg");
        byte[] video = Flyback.tool((Object[]) ("ffmpeg -nostdin -f lavfi -i color=s=64x48,format=gbrp"
                        + ",geq=r=60+X:g=50+2*Y:b=50+40*N -frames:v 3 -strict -1 "
                        + format + " -")
                .split(" "));
        int[] last = IntStream.range(0, PIXELS)
                .map(i -> Rgb.of(60 + i % 64, 50 + 2 * (i / 64), 130))
                .toArray();
        assertThat(worst(Flyback.pixels(run(video, "render --view signal -o -").image()), last))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void indexedPicturesKeepTheirValuesAndEachItsOwnPalette() throws IOException {
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (int frame = 1; frame <= 3; frame++) {
            int shade = frame;
            // Two entries have one colour, so only the values themselves tell them apart.
            int[] palette = IntStream.range(0, 256)
                    .map(index -> Rgb.of(index / 2, shade, 9))
                    .toArray();
            BufferedImage image = new BufferedImage(
                    64,
                    48,
                    BufferedImage.TYPE_BYTE_INDEXED,
                    new IndexColorModel(8, 256, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
            image.getRaster()
                    .setPixels(
                            0,
                            0,
                            64,
                            48,
                            IntStream.range(0, PIXELS)
                                    .map(i -> (i + shade) % 256)
                                    .toArray());
            ImageIO.write(image, "png", pictures);
        }
        byte[] input = pictures.toByteArray();
        assertThat(run(input, "render --view memory -o -").image().getRaster().getPixels(0, 0, 64, 48, (int[]) null))
                .isEqualTo(IntStream.range(0, PIXELS).map(i -> (i + 3) % 256).toArray());
        assertThat(Flyback.pixels(
                        run(input, "render --view signal --frames 3 -o -").image()))
                .isEqualTo(IntStream.range(0, PIXELS)
                        .map(i -> Rgb.of((i + 2) % 256 / 2, 2, 9))
                        .toArray());
        assertThat(run(input, "check").out()).startsWith("no findings");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "P3 # plain~1 1 15~15 0 5 | ff0055",
                "P2 1 1 4 2 | 808080",
                "P1 1 1 0 | ffffff",
                "P6~1 1~255~ AB | 204142",
                "P5 1 1 65535~AA | 414141",
                "P4 1 1~A | ffffff"
            })
    void everyKindOfNetpbmPictureIsRead(String picture, String rgb) {
        assertThat(run(ascii(picture.replace('~', '\n')), "render --view signal -o -")
                                .image()
                                .getRGB(32, 24)
                        & Rgb.WHITE)
                .isEqualTo(Integer.parseInt(rgb, 16));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "YUV4MPEG2 W2 H2 Cmono~                       | the video has no frames",
                "YUV4MPEG2 W2 H2 Cmono~FRAME~abcdFRAME~ab     | frame 1 has 2 of its 4 bytes",
                "YUV4MPEG2 W2 H2 Cmono~FRAME~abcdeFRAME~abcd  | frame 1 does not begin with FRAME",
                "YUV4MPEG2 W2 H2                              | cut short, in the header",
                "YUV4MPEG2 W2~FRAME~                          | height is missing",
                "YUV4MPEG2 W99999 H2~                         | width is 99999",
                "YUV4MPEG2 W2 H2 F25~                         | frame rate is '25'",
                "YUV4MPEG2 W2 H2 Crgb~                        | unknown Y4M colour space",
                "P6 1 1 255~abcP6 1 1 255~a                   | frame 1: the picture is cut short",
                "P6 1 1 255~abcdefP6 1 1 255~abc              | frame 1: no PNG or PPM begins at byte 14",
                "P5 1 1 15~a                                  | the highest is 15"
            })
    void damageIsRefusedWithItsPlace(String input, String message) {
        Flyback run = run(ascii(input.replace('~', '\n')), "check");
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--view signal", "--size 64x48"})
    void aFilmBeginsWithTheFirstFrameEvenIfThatIsBlack(String view) {
        String white = "FRAME\n" + "\u00ff".repeat(PIXELS);
        String black = "FRAME\n" + "\0".repeat(PIXELS);
        String header = "YUV4MPEG2 W64 H48 F20:1 Cmono XCOLORRANGE=FULL\n";
        String film = "render --format raw --fps 60 -o - " + view;
        int middle = 3 * (24 * 64 + 32);

        assertThat(run(ascii(header + white + black), film).bytes()[middle] & 0xFF)
                .isGreaterThan(200);
        assertThat(run(ascii(header + black + white), film).bytes()[middle] & 0xFF)
                .isLessThan(20);
    }

    @Test
    void aFilmWithOnePageLosesNoFrame() {
        String frames = IntStream.of(20, 30, 40, 50)
                .mapToObj(level -> "FRAME\n" + Character.toString(level).repeat(PIXELS))
                .collect(Collectors.joining());
        byte[] film = run(
                        ascii("YUV4MPEG2 W64 H48 F60:1 Cmono XCOLORRANGE=FULL\n" + frames),
                        "render --pages 1 --view signal --format raw --fps 60 -o -")
                .bytes();

        assertThat(IntStream.range(0, film.length / (3 * PIXELS))
                        .map(frame -> film[3 * PIXELS * frame + 3 * (PIXELS - 1)])
                        .distinct())
                .containsExactly(20, 30, 40, 50);
    }
}
