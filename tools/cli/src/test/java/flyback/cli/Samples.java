package flyback.cli;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A small good file of each kind that is read. */
final class Samples {
    static final String GPL = "GIMP Palette\nName: Two\n# a comment\n 16  32  48\tDusk\n255 128   0  Orange\n";
    static final String JASC = "JASC-PAL\n0100\n2\n16 32 48\n255 128 0\n";
    static final String HEX = "102030\n#ff8000\n";
    static final String OBJ =
            "# a square\nv -1 -1 0\nv 1.0 -1 0\nv 1 1e0 0\nv -1 1 0\nvn 0 0 1\nf 1//1" + " 2//1 3//1 -1//1\nl 1 3\n";

    /** An H that is 3 by 3, a pixel to the right of its place. */
    static final String BDF = "STARTFONT 2.1\nCOMMENT ours\nCHARS 1\nSTARTCHAR H\nENCODING 72\nDWIDTH 5"
            + " 0\nBBX 3 3 1 0\nBITMAP\nA0\nE0\nA0\nENDCHAR\nENDFONT\n";

    /** A space, and for the exclamation mark one upright as tall as a capital, broken over two lines. */
    static final String JHF = "12345  1JZ\n12345  3MWRF\nR[\n";

    private Samples() {}

    static byte[] act() {
        return ByteBuffer.allocate(772)
                .put(HexFormat.of().parseHex("102030ff8000"))
                .putShort(768, (short) 2)
                .array();
    }

    /** Version 2, with one glyph: the H again, 5 by 4 with a row under the baseline. */
    static byte[] psf() {
        ByteBuffer file = ByteBuffer.allocate(38).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(0x864AB572, 0, 32, 1, 1, 4, 4, 5).forEach(file::putInt);
        return file.put(HexFormat.of().parseHex("5070500048ff")).array();
    }

    static byte[] psfVersion1() {
        return ByteBuffer.allocate(4 + 256 * 4)
                .put(HexFormat.of().parseHex("36040004"))
                .putInt(4 + 4 * 'H', 0x50705000)
                .array();
    }

    /** One row of the values 0 to 3, whose entries 1 to 3 move up 15 times a second. */
    static byte[] iff(boolean planar) {
        return HexFormat.of()
                .parseHex("464f524d00000000" + (planar ? "494c424d" : "50424d20")
                        + "424d484400000014" + "00040001" + "00000000" + "02000100" + "0000000000000000"
                        + "434d41500000000c" + "000000ff000000ff000000ff"
                        + "43524e4700000008" + "0000100000010103"
                        + "424f4459" + (planar ? "00000006015000013000" : "00000005030001020300"));
    }

    /** One row in six planes, with view modes and the other two forms of range. */
    static byte[] iffWithEveryChunk() {
        return HexFormat.of()
                .parseHex("464f524d00000000494c424d"
                        + "424d484400000014" + "0004000100000000060000000000162c00000000"
                        + "43414d470000000400000880" + "434d415000000006102030f0f0f0"
                        + "434352540000000e" + "0001010300000001000000000000"
                        + "44524e470000000e" + "000110000001010101ff80000001"
                        + "424f44590000000c" + "5000300010002000a000c000");
    }

    /** Four by two pixels in 16 colours, with a run. */
    static byte[] pcx() {
        return ByteBuffer.allocate(132)
                .put(HexFormat.of().parseHex("0a05010400000000030001004001c800" + "000000ff8000"))
                .put(65, (byte) 1)
                .put(66, (byte) 2)
                .putInt(128, 0x0110C211)
                .array();
    }

    static byte[] riffPalette() {
        return HexFormat.of().parseHex("524946461800000050414c20646174610c0000000003020010203000ff800000");
    }

    /** A few black pixels, as ImageIO writes them. */
    static byte[] image(String format) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), format, file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file.toByteArray();
    }

    /** Its Exif segment says that it lies on its side. */
    static byte[] jpegWithExif() {
        String exif = "ffe10022457869660000" + "4d4d002a00000008" + "0001011200030000000100060000" + "00000000";
        return HexFormat.of().parseHex(HexFormat.of().formatHex(image("jpeg")).replaceFirst("ffdb", exif + "ffdb"));
    }

    static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
