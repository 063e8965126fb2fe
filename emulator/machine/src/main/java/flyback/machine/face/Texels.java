package flyback.machine.face;

import java.util.Arrays;

/** A grid of cells of four floats, bottom row first, as an RGBA texture lies in memory. */
public final class Texels {
    public static final int CHANNELS = 4;

    private final int width;
    private final int height;
    private final float[] values;

    Texels(int width, int height) {
        this.width = width;
        this.height = height;
        values = new float[width * height * CHANNELS];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public float[] values() {
        return values;
    }

    void setRow(int y, float[] first, float[] second, float[] third, float[] fourth) {
        int at = y * width * CHANNELS;
        for (int x = 0; x < width; x++, at += CHANNELS) {
            values[at] = first[x];
            values[at + 1] = second[x];
            values[at + 2] = third[x];
            values[at + 3] = fourth[x];
        }
    }

    /** Fills a cell with what lies so far from one cell to the next on its right, and returns it. */
    float[] between(int x, int y, float right, float[] cell) {
        Arrays.fill(cell, 0);
        add(x, y, 1 - right, cell);
        add(x + 1, y, right, cell);
        return cell;
    }

    /** Adds so much of a cell to a sum. Beyond the edges there is darkness. */
    void add(int x, int y, float weight, float[] sum) {
        if (x >= 0 && x < width && y >= 0 && y < height) {
            int at = (y * width + x) * CHANNELS;
            sum[0] += weight * values[at];
            sum[1] += weight * values[at + 1];
            sum[2] += weight * values[at + 2];
            sum[3] += weight * values[at + 3];
        }
    }
}
