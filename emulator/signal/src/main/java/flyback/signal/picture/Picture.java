package flyback.signal.picture;

import java.util.Arrays;

/**
 * A mutable rectangle of pixels, normally 0xRRGGBB. The array has the top row first, as in an image file, but methods
 * that take x and y use the machine's coordinates: the origin at the lower left, and y up.
 */
public final class Picture {
    private final int width;
    private final int height;
    private final int[] pixels;

    public Picture(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The picture's own array, not a copy, row by row from the top. */
    public int[] pixels() {
        return pixels;
    }

    /** Copies another picture into this one, with its lower left corner at (x, y). It must fit entirely. */
    public void paste(Picture other, int x, int y) {
        for (int row = 0; row < other.height; row++) {
            System.arraycopy(
                    other.pixels,
                    row * other.width,
                    pixels,
                    (height - y - other.height + row) * width + x,
                    other.width);
        }
    }

    /** Sets {@code length} pixels from (x, y) rightwards. Pixels outside the picture are ignored. */
    public void fillRow(int x, int y, int length, int rgb) {
        int from = Math.max(0, x);
        int to = Math.min(width, x + length);
        if (y >= 0 && y < height && from < to) {
            Arrays.fill(pixels, (height - 1 - y) * width + from, (height - 1 - y) * width + to, rgb);
        }
    }

    /** The pixel at (x, y), which must be inside the picture. */
    public int at(int x, int y) {
        return pixels[(height - 1 - y) * width + x];
    }
}
