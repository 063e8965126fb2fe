package flyback.formats.pictures;

import flyback.formats.files.BadInput;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import javax.imageio.ImageReader;

/** Reads the first page of a TIFF. The JDK decodes the pixels, and the file's tags are the same as Exif's. */
final class TiffFile {
    private TiffFile() {}

    static Artwork read(String name, byte[] bytes) {
        ImageReader reader = ImageFiles.open(bytes, "tiff");
        try {
            BufferedImage image = ImageFiles.read(name, reader, 0);
            if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
                // The JDK would take the inks for linear light, and give pale colours.
                throw new BadInput(name + ": a CMYK TIFF cannot be read; save it as RGB");
            }
            List<String> notices = new ArrayList<>();
            if (clip(image.getRaster())) {
                notices.add("some samples lie beyond black or white, and are clipped; a float must be from 0 to 1");
            }
            if (ImageFiles.hasImage(name, reader, 1)) {
                notices.add("the file has several pages, and only the first is shown");
            }
            return Exif.read(bytes).upright(image, OptionalDouble.empty()).withNotices(List.copyOf(notices));
        } finally {
            reader.dispose();
        }
    }

    /** Java 2D fails or wraps round at samples beyond black and white. This clips them, and says if there were any. */
    private static boolean clip(WritableRaster raster) {
        int type = raster.getTransferType();
        if (type != DataBuffer.TYPE_FLOAT && type != DataBuffer.TYPE_DOUBLE && type != DataBuffer.TYPE_SHORT) {
            return false;
        }
        double white = type == DataBuffer.TYPE_SHORT ? Short.MAX_VALUE : 1;
        double[] row = new double[raster.getWidth() * raster.getNumBands()];
        boolean clipped = false;
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, raster.getWidth(), 1, row);
            clipped |= !Arrays.stream(row).allMatch(sample -> sample >= 0 && sample <= white);
            Arrays.setAll(row, i -> row[i] > 0 ? Math.min(white, row[i]) : 0);
            raster.setPixels(0, y, raster.getWidth(), 1, row);
        }
        return clipped;
    }
}
