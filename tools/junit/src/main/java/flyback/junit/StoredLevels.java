package flyback.junit;

import flyback.signal.picture.Rgb;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;

/** Converts any image to plain 8-bit RGB, keeping the levels that are stored in it. */
final class StoredLevels {
    private static final int FULL = 255;

    private StoredLevels() {}

    /** A transparent pixel is laid over black. */
    static BufferedImage of(BufferedImage image) {
        BufferedImage plain = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        // Java takes the levels of a grey image for linear light, so getRGB would brighten them.
        boolean grey = image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int argb = image.getRGB(x, y);
                plain.setRGB(x, y, overBlack(grey ? greyAt(image, x, y) : argb, argb >>> 24));
            }
        }
        return plain;
    }

    private static int greyAt(BufferedImage image, int x, int y) {
        ColorModel model = image.getColorModel();
        float share = model.getNormalizedComponents(image.getRaster().getDataElements(x, y, null), null, 0)[0];
        int level = Math.round(FULL * share);
        return Rgb.of(level, level, level);
    }

    private static int overBlack(int rgb, int alpha) {
        return Rgb.of(Rgb.red(rgb) * alpha / FULL, Rgb.green(rgb) * alpha / FULL, Rgb.blue(rgb) * alpha / FULL);
    }
}
