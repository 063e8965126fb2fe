package flyback.signal.picture;

import java.util.Arrays;

/** A rectangle of pixels with the top row first, as in an image file. The array belongs to whoever holds this. */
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

    public int[] pixels() {
        return pixels;
    }

    /** Copies another picture in, with its lower left at a place. It must fit. */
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

    /** Sets so many pixels from a place rightwards, with y up, and leaves out those that are beyond the edges. */
    public void fillRow(int x, int y, int length, int rgb) {
        int from = Math.max(0, x);
        int to = Math.min(width, x + length);
        if (y >= 0 && y < height && from < to) {
            Arrays.fill(pixels, (height - 1 - y) * width + from, (height - 1 - y) * width + to, rgb);
        }
    }

    /** The pixel at a place in the machine's coordinates, with y up. */
    public int at(int x, int y) {
        return pixels[(height - 1 - y) * width + x];
    }
}
