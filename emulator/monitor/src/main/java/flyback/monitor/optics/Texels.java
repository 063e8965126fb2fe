package flyback.monitor.optics;

/**
 * A grid of cells of four floats or of one, bottom row first, as a texture lies in memory. Beyond the edges there is
 * darkness.
 */
public final class Texels {
    public static final int CHANNELS = 4;

    private final int width;
    private final int height;
    private final int channels;
    private final float[] values;

    Texels(int width, int height, int channels) {
        this.channels = channels;
        this.width = width;
        this.height = height;
        // A sampler reads two cells each way, so a grid of one row or one column has spare cells, which stay dark.
        values = new float[(width * Math.max(2, height) + (width == 1 ? 1 : 0)) * channels];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int channels() {
        return channels;
    }

    public float[] values() {
        return values;
    }

    void setRow(int y, float[] first, float[] second, float[] third, float[] fourth) {
        if (channels == 1) {
            System.arraycopy(first, 0, values, y * width, width);
            return;
        }
        int at = y * width * CHANNELS;
        for (int x = 0; x < width; x++, at += CHANNELS) {
            values[at] = first[x];
            values[at + 1] = second[x];
            values[at + 2] = third[x];
            values[at + 3] = fourth[x];
        }
    }

    /** Copies one channel of every cell from a grid whose rows begin so many values apart. */
    void setChannel(int channel, float[] grid, int stride) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                values[(y * width + x) * channels + channel] = grid[y * stride + x];
            }
        }
    }

    /** Of four channels: fills a cell with what lies so far from one cell to the next on its right, and returns it. */
    float[] between(int x, int y, float right, float[] cell) {
        boolean onRow = y >= 0 && y < height;
        float here = onRow && x >= 0 && x < width ? 1 - right : 0;
        float next = onRow && x >= -1 && x < width - 1 ? right : 0;
        int at = here == 0 ? 0 : (y * width + x) * CHANNELS;
        int nextAt = next == 0 ? 0 : (y * width + x + 1) * CHANNELS;
        for (int channel = 0; channel < CHANNELS; channel++) {
            cell[channel] = here * values[at + channel] + next * values[nextAt + channel];
        }
        return cell;
    }
}
