package flyback.formats.pictures;

import flyback.formats.files.InputFiles;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;

/** Builds and decodes image files for the tests in this package. */
final class Pictures {
    private Pictures() {}

    static byte[] fixture(String name) {
        return InputFiles.resource(Pictures.class, name);
    }

    /** Parses hexadecimal digits, ignoring spaces. */
    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(whole::writeBytes);
        return whole.toByteArray();
    }

    /** An image as ImageIO writes it. */
    static byte[] encoded(BufferedImage image, String format) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file.toByteArray();
    }

    /** The colours of a file's picture as 0xRRGGBB, top row first. */
    static int[] colours(byte[] file) {
        BufferedImage image = Artwork.read("f", file).image();
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(argb -> argb & 0xFFFFFF)
                .toArray();
    }
}
