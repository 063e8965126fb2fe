package flyback.formats.pictures;

import flyback.formats.files.BadInput;
import flyback.signal.picture.Rgb;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes images with ImageIO, checking their size before allocating, and builds images for the other readers. */
public final class ImageFiles {
    /** The limit on an image's width and height, in pixels. */
    public static final int LARGEST_SIDE = 4096;

    /** The limits on decoded pixels: the largest image with four channels of 16 bits, and as a tile, of 8 bits. */
    private static final int LARGEST_IMAGE_MEGABYTES = 128;

    private static final int LARGEST_TILE_MEGABYTES = 64;

    /**
     * A call to an ImageIO reader. It must contain none of Flyback's logic, whose bugs would be reported as bad input.
     */
    interface ReaderCall<T> {
        T get() throws IOException;
    }

    private ImageFiles() {}

    /** ImageIO's preferred reader of a format, with the bytes as its input. For JPEG that is TwelveMonkeys'. */
    static ImageReader open(byte[] bytes, String format) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
        return reader;
    }

    /** The first image of a file. */
    static BufferedImage decode(String file, byte[] bytes, String format) {
        ImageReader reader = open(bytes, format);
        try {
            return read(file, reader, 0);
        } finally {
            reader.dispose();
        }
    }

    static BufferedImage read(String file, ImageReader reader, int index) {
        int width = callReader(file, () -> reader.getWidth(index));
        int height = callReader(file, () -> reader.getHeight(index));
        checkSize(file, width, height);
        int pixelBits = pixelBits(file, reader, index);
        checkBytes(file, (long) width * height * pixelBits / Byte.SIZE, LARGEST_IMAGE_MEGABYTES);
        // A reader makes room for a whole tile, however little of it is in the image.
        if (callReader(file, () -> reader.isImageTiled(index))) {
            int across = callReader(file, () -> reader.getTileWidth(index));
            int down = callReader(file, () -> reader.getTileHeight(index));
            checkSize(file + ": a tile", across, down);
            checkBytes(file + ": a tile", (long) across * down * pixelBits / Byte.SIZE, LARGEST_TILE_MEGABYTES);
        }
        return callReader(file, () -> reader.read(index));
    }

    /** The depth of a TIFF's pixels, which may have any number of samples; or 0 for any other format. */
    private static int pixelBits(String file, ImageReader reader, int index) {
        if (!callReader(file, reader::getFormatName).toLowerCase(Locale.ROOT).startsWith("tif")) {
            return 0;
        }
        return IntStream.of(callReader(
                        file,
                        () -> reader.getRawImageType(index).getSampleModel().getSampleSize()))
                .sum();
    }

    private static void checkBytes(String file, long bytes, int megabytes) {
        if (bytes > (long) megabytes << 20) {
            throw new BadInput(file + ": the pixels would take more than the limit of " + megabytes
                    + " MB; save the image with fewer channels or bits");
        }
    }

    static boolean hasImage(String file, ImageReader reader, int index) {
        return callReader(file, () -> {
            try {
                return reader.getWidth(index) > 0;
            } catch (IndexOutOfBoundsException none) {
                return false;
            }
        });
    }

    /**
     * Makes one call to an ImageIO reader, and turns any exception into {@link BadInput}. The readers signal bad data
     * with many unchecked exceptions as well as {@link IOException}.
     */
    static <T> T callReader(String file, ReaderCall<T> call) {
        try {
            return call.get();
        } catch (IOException | RuntimeException failure) {
            String detail = failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")";
            throw new BadInput(file + ": the image is cut off or damaged" + detail, failure);
        }
    }

    /** An image of indices, top row first, into a palette of 0xRRGGBB. */
    static BufferedImage indexed(int width, int[] indices, int[] palette) {
        IndexColorModel model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(width, indices.length / width, BufferedImage.TYPE_BYTE_INDEXED, model);
        image.getRaster().setPixels(0, 0, width, image.getHeight(), indices);
        return image;
    }

    /** An image of colours as 0xRRGGBB, top row first. */
    static BufferedImage direct(int width, int[] colours) {
        BufferedImage image = new BufferedImage(width, colours.length / width, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, image.getHeight(), colours);
        return image;
    }

    /** A palette from black to white, with an entry for each value of a pixel of this depth. */
    static int[] greyRamp(int bits) {
        return IntStream.range(0, 1 << bits)
                .map(level -> Rgb.widen(level, bits) * 0x010101)
                .toArray();
    }

    /**
     * Reads a row as 0xRRGGBB, composited over black. Greys keep their stored levels, which Java 2D would treat as
     * linear light and brighten.
     */
    static void readRow(BufferedImage image, int y, int[] row) {
        if (image.getType() == BufferedImage.TYPE_INT_RGB) {
            // This is how frames of video come, and it is many times faster than the general way.
            image.getRaster().getDataElements(0, y, row.length, 1, row);
            for (int x = 0; x < row.length; x++) {
                row[x] &= Rgb.WHITE;
            }
            return;
        }
        readRowWithAlpha(image, y, row);
        for (int x = 0; x < row.length; x++) {
            int alpha = row[x] >>> 24;
            int rgb = row[x];
            row[x] = Rgb.of(Rgb.red(rgb) * alpha / 255, Rgb.green(rgb) * alpha / 255, Rgb.blue(rgb) * alpha / 255);
        }
    }

    /** Reads a row as 0xAARRGGBB. Greys keep their stored levels here too. */
    public static void readRowWithAlpha(BufferedImage image, int y, int[] row) {
        ColorModel model = image.getColorModel();
        image.getRGB(0, y, row.length, 1, row, 0, row.length);
        if (model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            for (int x = 0; x < row.length; x++) {
                int level = greyLevel(image, x, y);
                row[x] = (row[x] & ~Rgb.WHITE) | level * 0x010101;
            }
        }
    }

    /** From 0 to 255. A sample may be a whole number of up to 32 bits, or a float from 0 to 1. */
    private static int greyLevel(BufferedImage image, int x, int y) {
        int bits = image.getColorModel().getComponentSize(0);
        double share =
                switch (image.getRaster().getTransferType()) {
                    case DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_DOUBLE ->
                        image.getRaster().getSampleDouble(x, y, 0);
                    case DataBuffer.TYPE_SHORT -> image.getRaster().getSample(x, y, 0) / (double) Short.MAX_VALUE;
                    default ->
                        Integer.toUnsignedLong(image.getRaster().getSample(x, y, 0)) / (double) ((1L << bits) - 1);
                };
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }

    static void checkSize(String file, int width, int height) {
        if (width < 1 || height < 1 || width > LARGEST_SIDE || height > LARGEST_SIDE) {
            throw new BadInput(file + ": the image is " + width + " x " + height + ", and the limit is " + LARGEST_SIDE
                    + " x " + LARGEST_SIDE);
        }
    }
}
