package flyback.formats.pictures;

import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * What a picture's Exif tags say about how to show it.
 *
 * @param orientation from 1 to 8, as Exif numbers them; 1 is upright
 * @param pixelAspect the width of a stored pixel divided by its height
 */
record Exif(int orientation, OptionalDouble pixelAspect) {
    static final Exif NONE = new Exif(1, OptionalDouble.empty());

    /** Reads tags in TIFF's layout. Those that are missing or damaged count as not given. */
    static Exif read(byte[] tiff) {
        Metadata metadata = new Metadata();
        new ExifReader().extract(new ByteArrayReader(tiff), metadata);
        Directory tags = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        if (tags == null) {
            return NONE;
        }
        int orientation = Objects.requireNonNullElse(tags.getInteger(ExifDirectoryBase.TAG_ORIENTATION), 1);
        double across = Objects.requireNonNullElse(tags.getDoubleObject(ExifDirectoryBase.TAG_X_RESOLUTION), 0.0);
        double down = Objects.requireNonNullElse(tags.getDoubleObject(ExifDirectoryBase.TAG_Y_RESOLUTION), 0.0);
        return new Exif(orientation >= 1 && orientation <= 8 ? orientation : 1, Artwork.aspect(1 / across, 1 / down));
    }

    /** Turns a stored image upright. An aspect from the format's own header takes precedence over the Exif one. */
    Artwork upright(BufferedImage stored, OptionalDouble headerAspect) {
        OptionalDouble aspect = headerAspect.isPresent() ? headerAspect : pixelAspect;
        if (orientation == 1) {
            return Artwork.still(stored, aspect);
        }
        // From 5 on, the stored rows are the picture's columns. Mirroring applies after transposing.
        boolean transposed = orientation >= 5;
        boolean mirrorX = orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
        boolean mirrorY = orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8;
        int width = transposed ? stored.getHeight() : stored.getWidth();
        int height = transposed ? stored.getWidth() : stored.getHeight();
        WritableRaster from = stored.getRaster();
        WritableRaster to = from.createCompatibleWritableRaster(width, height);
        Object pixel = null;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixel = from.getDataElements(transposed ? y : x, transposed ? x : y, pixel);
                to.setDataElements(mirrorX ? width - 1 - x : x, mirrorY ? height - 1 - y : y, pixel);
            }
        }
        return Artwork.still(
                new BufferedImage(stored.getColorModel(), to, stored.isAlphaPremultiplied(), null),
                transposed && aspect.isPresent() ? OptionalDouble.of(1 / aspect.getAsDouble()) : aspect);
    }
}
