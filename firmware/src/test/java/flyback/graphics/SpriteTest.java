package flyback.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpriteTest {
    private static final int CLEAR = Sprite.TRANSPARENT;

    /** A sprite whose pixels are numbered from 0, in the order of reading. */
    static Sprite numbered(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, IntStream.range(0, width * height).toArray(), 0, width);
        return Sprite.of(image);
    }

    /** In the order of reading. */
    private static int[] pixels(Sprite sprite) {
        return IntStream.range(0, sprite.width() * sprite.height())
                .map(i -> sprite.rgb(i % sprite.width(), sprite.height() - 1 - i / sprite.width()))
                .toArray();
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        png.writeBytes(ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(name)
                .put(data)
                .putInt((int) checksum.getValue())
                .array());
    }

    @ParameterizedTest // Each is a PNG of two pixels, written out by the standard: the first is solid, and the second
    // clear.
    @CsvSource({
        "6, '', '', 102030800000007f, 0x102030",
        "4, '', '', 40ff9000, 0x404040",
        "3, 102030ffffff, ff00, 0001, 0x102030",
        "2, '', 00ff000000ff, 102030ff00ff, 0x102030",
        "0, '', 0090, 4090, 0x404040"
    })
    void everyKindOfTransparencyInAPngIsKept(
            int colourType, String palette, String trns, String row, int solid, @TempDir Path folder)
            throws IOException {
        HexFormat hex = HexFormat.of();
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(data)) {
            deflater.write(hex.parseHex("00" + row));
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(hex.parseHex("89504e470d0a1a0a"));
        chunk(png, "IHDR", hex.parseHex("0000000200000001080" + colourType + "000000"));
        if (!palette.isEmpty()) {
            chunk(png, "PLTE", hex.parseHex(palette));
        }
        if (!trns.isEmpty()) {
            chunk(png, "tRNS", hex.parseHex(trns));
        }
        chunk(png, "IDAT", data.toByteArray());
        chunk(png, "IEND", new byte[0]);
        Path file = Files.write(folder.resolve("two.png"), png.toByteArray());

        assertThat(pixels(Sprite.load(file.toString()))).containsExactly(solid, CLEAR);
    }

    @Test
    void aSheetIsCutInTheOrderOfReading() {
        assertThat(numbered(4, 4).frames(2, 2))
                .map(SpriteTest::pixels)
                .containsExactly(new int[] {0, 1, 4, 5}, new int[] {2, 3, 6, 7}, new int[] {8, 9, 12, 13}, new int[] {
                    10, 11, 14, 15
                });
    }

    @Test
    void aPartCanBeKeyedAndScaled() {
        Sprite sprite = numbered(4, 3).part(1, 1, 2, 1).keyed(0xFF000006).scaled(2);

        assertThat(pixels(sprite)).containsExactly(5, 5, CLEAR, CLEAR, 5, 5, CLEAR, CLEAR);
        assertThat(sprite.rgb(-1, 0)).isEqualTo(CLEAR);
    }

    @Test
    void spritesAreEqualIfTheirShapesAndPixelsAre() {
        assertThat(numbered(2, 3))
                .isEqualTo(numbered(2, 3))
                .hasSameHashCodeAs(numbered(2, 3))
                .isNotEqualTo(numbered(3, 2));
    }

    @Test
    void sizesThatDoNotFitAreRefused() {
        Sprite sheet = numbered(10, 4);

        assertThatThrownBy(() -> sheet.frames(4, 4))
                .hasMessageContaining("10 x 4, which is not a whole number of frames of 4 x 4");
        assertThatThrownBy(() -> sheet.part(8, 0, 3, 1)).hasMessageContaining("does not lie within");
        assertThatThrownBy(() -> sheet.scaled(0)).hasMessageContaining("1 or more");
        assertThatThrownBy(() -> sheet.scaled(Integer.MAX_VALUE)).hasMessageContaining("more than 4096");
    }
}
