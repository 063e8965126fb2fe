package flyback.machine.video;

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

    /** The pixel at a place in the machine's coordinates, with y up. */
    public int at(int x, int y) {
        return pixels[(height - 1 - y) * width + x];
    }
}
