package flyback.formats.pictures;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.OptionalDouble;

/** Reads a BMP. The JDK decodes the pixels. */
final class BmpFile {
    // Offsets in bytes, from Microsoft's BITMAPFILEHEADER and BITMAPINFOHEADER.
    private static final int FILE_SIZE = 2;
    private static final int PIXELS_OFFSET = 10;
    private static final int HEADER_SIZE = 14;
    private static final int X_PIXELS_PER_METRE = 38;
    private static final int Y_PIXELS_PER_METRE = 42;

    /** The size of BITMAPINFOHEADER. The shorter headers of OS/2 have no resolution. */
    private static final int INFO_HEADER_BYTES = 40;

    private BmpFile() {}

    static Artwork read(String name, byte[] bytes) {
        BufferedImage image = ImageFiles.decode(name, bytes, "bmp");
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        OptionalDouble aspect = header.getInt(HEADER_SIZE) < INFO_HEADER_BYTES
                ? OptionalDouble.empty()
                : Artwork.aspect(1.0 / header.getInt(X_PIXELS_PER_METRE), 1.0 / header.getInt(Y_PIXELS_PER_METRE));
        // Some programs write 0, or the size of the header, as the size of the file.
        int size = header.getInt(FILE_SIZE);
        boolean sized = size > Math.max(0, header.getInt(PIXELS_OFFSET)) && size <= bytes.length;
        return Artwork.still(image, aspect).withNotices(sized ? TrailingData.check(name, bytes, size) : List.of());
    }
}
