package flyback.machine.controller;

/**
 * The timing of a raster. Its width and height are in pixels of the frame buffer.
 *
 * @param across the horizontal timing, in dots
 * @param down the vertical timing, in scan lines of a whole frame
 * @param dotsPerPixel how many dots wide a pixel is
 * @param scansPerRow how many scan lines show each row: 1, 2 for double scan, or more with {@code vscan}
 * @param dacBits the resolution of the DAC that goes with this mode, in bits for each gun
 */
public record VideoMode(
        String name,
        long dotHertz,
        AxisTiming across,
        AxisTiming down,
        boolean interlaced,
        int dotsPerPixel,
        int scansPerRow,
        int dacBits) {
    public int width() {
        return across.visible() / dotsPerPixel;
    }

    public int height() {
        return down.visible() / scansPerRow;
    }

    public int fields() {
        return interlaced ? 2 : 1;
    }

    /** The dots in a whole frame, blanking included. */
    public long frameDots() {
        return (long) across.total() * down.total();
    }

    public double lineHertz() {
        return dotHertz / (double) across.total();
    }

    public double fieldHertz() {
        return lineHertz() / down.total() * fields();
    }

    /** The rate at which pixels leave the controller during the visible part of a line. */
    public double pixelHertz() {
        return dotHertz / (double) dotsPerPixel;
    }
}
