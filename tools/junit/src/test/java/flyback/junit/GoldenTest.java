package flyback.junit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoldenTest {
    private static final int PALETTE = 3;

    @TempDir
    Path folder;

    private static BufferedImage row(int... colours) {
        BufferedImage image = new BufferedImage(colours.length, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, colours.length, 1, colours, 0, colours.length);
        return image;
    }

    /** A PNG of four pixels in a row, put together byte by byte as its specification says. */
    private Path png(int colourType, int bits, String samples) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            out.write(bytes("00" + samples));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(bytes("89504e470d0a1a0a"));
        chunk(file, "IHDR", bytes("00000004 00000001 %02x %02x 000000".formatted(bits, colourType)));
        if (colourType == PALETTE) {
            chunk(file, "PLTE", bytes("ffffff aaaaaa 555555 000000"));
        }
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return Files.write(folder.resolve("golden.png"), file.toByteArray());
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    private static void chunk(ByteArrayOutputStream file, String name, byte[] data) throws IOException {
        CRC32 check = new CRC32();
        check.update(name.getBytes(StandardCharsets.US_ASCII));
        check.update(data);
        DataOutputStream out = new DataOutputStream(file);
        out.writeInt(data.length);
        out.writeBytes(name);
        out.write(data);
        out.writeInt((int) check.getValue());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2, 1b",
        "0, 4, 05 af",
        "0, 8, 00 55 aa ff",
        "0, 16, 0000 5555 aaaa ffff",
        "2, 8, 000000 555555 aaaaaa ffffff",
        "2, 16, 000000000000 555555555555 aaaaaaaaaaaa ffffffffffff",
        "3, 2, e4",
        "3, 8, 03 02 01 00",
        "4, 8, 7700 55ff aaff ffff",
        "4, 16, 0000ffff 5555ffff aaaaffff ffffffff",
        "6, 8, 12345600 ffffff55 aaaaaaff ffffffff",
        "6, 16, 000000000000ffff 555555555555ffff aaaaaaaaaaaaffff ffffffffffffffff"
    })
    void theSamePixelsMatchHoweverTheyAreStored(int colourType, int bits, String samples) throws IOException {
        Path golden = png(colourType, bits, samples);
        Golden.assertMatches(golden, row(0, 0x555555, 0xAAAAAA, 0xFFFFFF));
        assertThatThrownBy(() -> Golden.assertMatches(golden, row(0, 0x555655, 0xAAAAAA, 0xFFFFFF)))
                .hasMessageContaining("1 pixels differ, the first at 1,0");

        BufferedImage storedThatWay = ImageIO.read(golden.toFile());
        Golden.assertMatches(png(2, 8, "000000 555555 aaaaaa ffffff"), storedThatWay);
    }

    @Test
    void aPictureOfAnotherSizeFailsWithBothSizesAtAnyTolerance() throws IOException {
        Path golden = png(0, 8, "00 00 00 00");
        assertThatThrownBy(() -> Golden.assertMatches(golden, row(0, 0, 0), 255))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("the golden picture is 4 x 1, and the actual one is 3 x 1");
    }
}
