package flyback.formats.pictures;

import static flyback.formats.pictures.Pictures.colours;
import static flyback.formats.pictures.Pictures.encoded;
import static flyback.formats.pictures.Pictures.fixture;
import static flyback.formats.pictures.Pictures.hex;
import static flyback.formats.pictures.Pictures.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArtworkTest {
    /** In bytes: a PNG's signature and its first chunk, and a JPEG's first marker and its JFIF segment. */
    private static final int PNG_HEADER = 33;

    private static final int JPEG_HEADER = 20;

    /** Three by two blocks of 8 pixels, lettered abc over def. A block's grey is 40 times its letter's number. */
    private static BufferedImage blocks() {
        BufferedImage image = new BufferedImage(24, 16, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 24 * 16).forEach(i -> image.setRGB(i % 24, i / 24, 0x282828 * (i % 24 / 8 + i / 192 * 3)));
        return image;
    }

    private static String letters(BufferedImage image) {
        return IntStream.range(0, image.getHeight() / 8)
                .mapToObj(y -> IntStream.range(0, image.getWidth() / 8)
                        .mapToObj(x ->
                                Character.toString('a' + (Rgb.red(image.getRGB(8 * x + 4, 8 * y + 4)) + 20) / 40))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    private static byte[] insert(byte[] file, int at, byte[] part) {
        return join(Arrays.copyOf(file, at), part, Arrays.copyOfRange(file, at, file.length));
    }

    private static byte[] pngWith(String type, String data) {
        byte[] body = join(type.getBytes(StandardCharsets.US_ASCII), hex(data));
        CRC32 checksum = new CRC32();
        checksum.update(body);
        return insert(
                encoded(blocks(), "png"),
                PNG_HEADER,
                join(hex("%08x".formatted(body.length - 4)), body, hex("%08x".formatted(checksum.getValue()))));
    }

    private static String exif(int orientation) {
        return "4d4d002a 00000008 0001 0112 0003 00000001 %04x0000 00000000".formatted(orientation);
    }

    private static byte[] withExif(byte[] jpeg, int orientation) {
        return insert(jpeg, JPEG_HEADER, hex("ffe1 0022 457869660000" + exif(orientation)));
    }

    private static byte[] sample(String format) {
        return format.contains(".") ? fixture(format) : encoded(blocks(), format);
    }

    /** The rows follow from Exif's table, which says on which sides the stored row 0 and column 0 belong. */
    @ParameterizedTest
    @CsvSource({
        "1, abc def", "2, cba fed", "3, fed cba", "4, def abc",
        "5, ad be cf", "6, da eb fc", "7, fc eb da", "8, cf be ad",
        "0, abc def"
    })
    void everyOrientationIsTurnedUpright(int orientation, String upright) {
        assertThat(letters(
                        Artwork.read("f", withExif(sample("jpeg"), orientation)).image()))
                .isEqualTo(upright);
        assertThat(letters(Artwork.read("f", pngWith("eXIf", exif(orientation))).image()))
                .isEqualTo(upright);
    }

    @Test
    void aPhotographTakenOnItsSideHasItsRedBandOnTop() {
        BufferedImage image = Artwork.read("f", fixture("exif6.jpg")).image();
        assertThat(image.getHeight()).isGreaterThan(image.getWidth());
        assertThat(Rgb.red(image.getRGB(image.getWidth() / 2, 2))).isGreaterThan(200);
    }

    @Test
    void cmykHasItsTrueColoursAndNoNotice() {
        int rgb = colours(fixture("cmyk.jpg"))[0];
        assertThat(new double[] {Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb)})
                .containsExactly(new double[] {200, 40, 40}, within(2.0));
        assertThat(Artwork.read("f", fixture("cmyk.jpg")).notices()).isEmpty();
    }

    @Test
    void doubleHorizontalResolutionMakesPixelsHalfAsWide() {
        byte[] jpeg = ByteBuffer.wrap(sample("jpeg"))
                .putShort(14, (short) 200)
                .putShort(16, (short) 100)
                .array();
        byte[] bmp = ByteBuffer.wrap(sample("bmp"))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(38, 2000)
                .putInt(42, 1000)
                .array();
        byte[] gif = ByteBuffer.wrap(sample("gif")).put(12, (byte) 17).array();
        assertThat(List.of(jpeg, bmp, gif, pngWith("pHYs", "00000002 00000001 00")))
                .allSatisfy(file ->
                        assertThat(Artwork.read("f", file).pixelAspect()).hasValue(0.5));
        assertThat(Artwork.read("f", withExif(jpeg, 6)).pixelAspect()).hasValue(2);
        assertThat(Artwork.read("f", pngWith("pHYs", "00000000 00000000 00")).pixelAspect())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"200, 100, 0.5", "300, 300, 1", "320, 200, 0.8333", "640, 350, 0.7292", "640, 480, 1", "37, 7, 1"})
    void aPcxResolutionIsDotsAnInchOrTheSizeOfAScreen(short across, short down, double aspect) {
        byte[] file = ByteBuffer.wrap(fixture("planes-16.pcx"))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(12, across)
                .putShort(14, down)
                .array();
        assertThat(Artwork.read("f", file).pixelAspect().orElse(1)).isCloseTo(aspect, within(1e-4));
    }

    /** Netpbm's ppmtopcx and ppmtoilbm wrote these from the pattern below, in as many colours as each name says. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "planes-2.pcx", "planes-4.pcx", "planes-8.pcx", "planes-16.pcx", "packed-4.pcx",
                "packed-16.pcx", "packed-256.pcx", "direct-256.pcx", "planes-16.iff", "direct-256.iff"
            })
    void everyDepthGivesThePatternThatWasSaved(String name) {
        int count = Integer.parseInt(name.replaceAll("\\D", ""));
        assertThat(colours(fixture(name)))
                .isEqualTo(IntStream.range(0, 37 * 7)
                        .map(pixel -> (pixel % 37 / 2 + pixel / 37 * 19) % count)
                        .map(i -> Rgb.of(i * 37 % 256, i * 91 % 256, 255 - i))
                        .toArray());
    }

    @Test
    void theFirstFrameOfAGifLiesInItsPlaceOnTheBackground() {
        // A screen of 3 by 2 whose background is colour 1, and one pixel of colour 0 at (2, 1).
        String frame = "2c 0200 0100 0100 0100 00 02 02 4401 00";
        String screen = "474946383961 0300 0200 80 01 00 ff0000 0000ff";
        assertThat(colours(hex(screen + frame + "3b"))).containsExactly(0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF0000);
        assertThat(Artwork.read("f", hex(screen + frame + frame + "3b")).notices())
                .containsExactly("the file has 2 frames, and only the first is shown");
    }

    @Test
    void anAnimatedPngSaysHowManyFramesAreNotShown() {
        assertThat(Artwork.read("f", pngWith("acTL", "00000019 00000000")).notices())
                .containsExactly("the file has 25 frames, and only the first is shown");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "bmp", "jpeg", "packed-256.pcx", "planes-16.pcx", "planes-16.iff"})
    void dataAfterAPictureIsReported(String format) {
        byte[] file = sample(format);
        assertThat(Artwork.read("f", join(file, new byte[99])).notices()).isEmpty();
        assertThat(Artwork.read("f", join(file, hex("c3".repeat(30)))).notices())
                .containsExactly("skipped 30 bytes after the end of the picture");
        for (byte[] second : new byte[][] {file, join(hex("0a"), sample("png"))}) {
            assertThat(Artwork.read("f", join(file, second)).notices())
                    .containsExactly("another picture follows byte " + file.length + ", and only the first is shown");
            assertThatThrownBy(() -> Artwork.read(Feed.STANDARD_INPUT, join(file, second)))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("several pictures");
        }
    }

    @Test
    void aCamerasSecondPictureIsOnlyNoted() {
        byte[] first = insert(sample("jpeg"), JPEG_HEADER, hex("ffe2 0006 4d504600"));
        assertThat(Artwork.read(Feed.STANDARD_INPUT, join(first, sample("jpeg")))
                        .notices())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aJpegThatLacksOnlyItsEndMarkerIsShownWithANotice(int missing) {
        byte[] file = sample("jpeg");
        byte[] part = Arrays.copyOf(file, file.length - missing);
        assertThat(colours(part)).isEqualTo(colours(file));
        assertThat(Artwork.read("f", part).notices()).singleElement().asString().contains("no end-of-image marker");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "bmp", "jpeg", "packed-256.pcx", "planes-16.pcx", "planes-16.iff"})
    void aPictureThatIsCutOffAnywhereIsRefused(String format) {
        byte[] file = sample(format);
        // The last byte may be a GIF's trailer or an IFF chunk's padding, which a picture can do without.
        // So can a JPEG do without the two bytes of its end marker.
        int needed = file.length - (format.equals("jpeg") ? 2 : 1);
        for (int length = 0; length < needed; length++) {
            byte[] part = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> Artwork.read("f", part), "%d bytes", length)
                    .isInstanceOf(BadInput.class);
        }
    }

    @Test
    void aJpegWithAHoleInItsDataIsRefused() {
        BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
        byte[] file = encoded(noise, "jpeg");
        byte[] holed = join(Arrays.copyOf(file, 1000), Arrays.copyOfRange(file, 2000, file.length));
        assertThatThrownBy(() -> Artwork.read("f", holed))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aPngThatFailsItsChecksumIsRefused() {
        byte[] file = sample("png");
        file[PNG_HEADER + 20] ^= 1;
        assertThatThrownBy(() -> Artwork.read("f", file)).hasMessageContaining("fails its checksum");
    }
}
