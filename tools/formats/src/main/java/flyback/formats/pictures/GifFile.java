package flyback.formats.pictures;

import flyback.formats.files.Bytes;
import flyback.signal.picture.Rgb;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Reads the first frame of a GIF, in its place on the file's logical screen. The JDK decodes the pixels. */
final class GifFile {
    // The bytes that introduce each kind of block, from the GIF89a specification.
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2C;
    private static final int TRAILER = 0x3B;

    private static final int SIGNATURE_BYTES = 6;
    private static final int HAS_COLOUR_TABLE = 0x80;

    private GifFile() {}

    static Artwork read(String name, byte[] bytes) {
        Bytes in = new Bytes(name, bytes, ByteOrder.LITTLE_ENDIAN);
        in.skip(SIGNATURE_BYTES);
        int screenWidth = in.u16();
        int screenHeight = in.u16();
        int flags = in.u8();
        int backgroundIndex = in.u8();
        int aspectCode = in.u8();
        int[] table = colourTable(in, flags);
        List<Point> corners = frameCorners(in);
        if (corners.isEmpty()) {
            throw in.refusal("the image is cut off or damaged: it has no frame");
        }
        List<String> trailing = TrailingData.check(name, bytes, in.position());
        BufferedImage frame = ImageFiles.decode(name, bytes, "gif");
        Point corner = corners.get(0);
        int width = Math.max(screenWidth, corner.x + frame.getWidth());
        int height = Math.max(screenHeight, corner.y + frame.getHeight());
        ImageFiles.checkSize(name, width, height);

        IndexColorModel model = (IndexColorModel) frame.getColorModel();
        WritableRaster screen = model.createCompatibleWritableRaster(width, height);
        int[] row = new int[width];
        Arrays.fill(
                row, borderIndex(model, backgroundIndex, backgroundIndex < table.length ? table[backgroundIndex] : 0));
        for (int y = 0; y < height; y++) {
            screen.setPixels(0, y, width, 1, row);
        }
        for (int y = 0; y < frame.getHeight(); y++) {
            frame.getRaster().getPixels(0, y, frame.getWidth(), 1, row);
            screen.setPixels(corner.x, corner.y + y, frame.getWidth(), 1, row);
        }
        return Artwork.still(
                        new BufferedImage(model, screen, false, null),
                        aspectCode == 0 ? OptionalDouble.empty() : Artwork.aspect(aspectCode + 15, 64))
                .withFrameCountNotice(corners.size())
                .withNotices(trailing);
    }

    /** The index for the part of the screen outside the frame. The frame's colour table may differ from the file's. */
    private static int borderIndex(IndexColorModel model, int backgroundIndex, int background) {
        if (model.getTransparentPixel() >= 0) {
            return model.getTransparentPixel();
        }
        int[] colours = new int[model.getMapSize()];
        model.getRGBs(colours);
        return backgroundIndex < colours.length && (colours[backgroundIndex] & Rgb.WHITE) == background
                ? backgroundIndex
                : Rgb.nearest(background, colours, colours.length);
    }

    /** Reads on to the trailer, which some programs leave out, and returns the top left corner of each frame. */
    private static List<Point> frameCorners(Bytes in) {
        List<Point> corners = new ArrayList<>();
        while (in.remaining() > 0) {
            int introducer = in.u8();
            if (introducer == TRAILER) {
                break;
            } else if (introducer == IMAGE) {
                corners.add(new Point(in.u16(), in.u16()));
                in.skip(2 * Short.BYTES);
                colourTable(in, in.u8());
                skipData(in);
            } else if (introducer == EXTENSION) {
                skipData(in);
            } else if (introducer != 0) {
                throw in.refusal("the image is damaged: byte " + (in.position() - 1) + " begins no GIF block");
            }
        }
        return corners;
    }

    /** Skips an extension's label or a frame's code size, and the counted blocks after it. */
    private static void skipData(Bytes in) {
        in.skip(1);
        for (int length = in.u8(); length > 0; length = in.u8()) {
            in.skip(length);
        }
    }

    private static int[] colourTable(Bytes in, int flags) {
        return IntStream.generate(in::rgb)
                .limit((flags & HAS_COLOUR_TABLE) == 0 ? 0 : 2 << (flags & 7))
                .toArray();
    }
}
