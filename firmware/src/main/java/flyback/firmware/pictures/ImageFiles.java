package flyback.firmware.pictures;

import flyback.firmware.files.BadInput;
import flyback.firmware.files.InputFiles;
import flyback.machine.memory.Rgb;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads image files, and checks their size before it spends memory on them. */
public final class ImageFiles {
    /** In pixels, each way. */
    public static final int LARGEST_SIDE = 4096;

    private ImageFiles() {}

    /** A reader with the file's bytes as its input. */
    static ImageReader open(Path file) {
        return open(file.toString(), InputFiles.read(file));
    }

    static ImageReader open(String file, byte[] bytes) {
        ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) {
            throw new BadInput(file + ": this is not a PNG, GIF, BMP or JPEG image");
        }
        ImageReader reader = readers.next();
        reader.setInput(in);
        return reader;
    }

    static BufferedImage read(String file, ImageReader reader, int index) {
        try {
            checkSize(file, reader.getWidth(index), reader.getHeight(index));
            return reader.read(index);
        } catch (BadInput tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException failure) {
            throw damaged(file, failure);
        }
    }

    /** A row as 0xRRGGBB, laid over black. Greys keep their stored levels, which Java would take for linear light. */
    static void readRow(BufferedImage image, int y, int[] row) {
        ColorModel model = image.getColorModel();
        boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        image.getRGB(0, y, row.length, 1, row, 0, row.length);
        for (int x = 0; x < row.length; x++) {
            int alpha = row[x] >>> 24;
            int rgb = grey
                    ? Rgb.widen(image.getRaster().getSample(x, y, 0), model.getComponentSize(0)) * 0x010101
                    : row[x];
            row[x] = Rgb.of(Rgb.red(rgb) * alpha / 255, Rgb.green(rgb) * alpha / 255, Rgb.blue(rgb) * alpha / 255);
        }
    }

    static void checkSize(String file, int width, int height) {
        if (width < 1 || height < 1 || width > LARGEST_SIDE || height > LARGEST_SIDE) {
            throw new BadInput(file + ": the image is " + width + " x " + height + ", and the limit is " + LARGEST_SIDE
                    + " x " + LARGEST_SIDE);
        }
    }

    static BadInput damaged(String file, Exception failure) {
        return new BadInput(file + ": the image is cut off or damaged (" + failure.getMessage() + ")", failure);
    }
}
