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
        values = new float[width * height * channels];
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

    /**
     * Adds to three rows the first three channels at a row of places, each times its gain. A sharpness of 1 is plain
     * interpolation, and more makes the step from cell to cell steeper.
     */
    void sample(float[] xs, float[] ys, float sharpX, float sharpY, float[] gains, float[][] sums) {
        float[] first = sums[0];
        float[] second = sums[1];
        float[] third = sums[2];
        for (int i = 0; i < gains.length; i++) {
            // The cast rounds towards 0, so it is made one cell further on.
            int x = (int) (xs[i] + 1) - 1;
            int y = (int) (ys[i] + 1) - 1;
            if (gains[i] == 0 || xs[i] <= -1 || ys[i] <= -1 || x >= width || y >= height) {
                continue;
            }
            float right = step(xs[i] - x, sharpX);
            float top = step(ys[i] - y, sharpY);
            float toLeft = x < 0 ? 0 : 1 - right;
            float toRight = x + 1 == width ? 0 : right;
            float toLow = y < 0 ? 0 : gains[i] * (1 - top);
            float toHigh = y + 1 == height ? 0 : gains[i] * top;
            int low = (Math.max(0, y) * width + Math.max(0, x)) * channels;
            int across = x < 0 || x + 1 == width ? 0 : channels;
            int high = y < 0 || y + 1 == height ? low : low + width * channels;
            first[i] += toLow * mix(low, across, toLeft, toRight) + toHigh * mix(high, across, toLeft, toRight);
            if (channels > 1) {
                second[i] +=
                        toLow * mix(low + 1, across, toLeft, toRight) + toHigh * mix(high + 1, across, toLeft, toRight);
                third[i] +=
                        toLow * mix(low + 2, across, toLeft, toRight) + toHigh * mix(high + 2, across, toLeft, toRight);
            }
        }
    }

    private float mix(int at, int across, float here, float there) {
        return here * values[at] + there * values[at + across];
    }

    /** Absolute values hold it to 0 to 1 more quickly than {@link Math#min} would. */
    private static float step(float fraction, float sharpness) {
        float steep = (fraction - 0.5f) * sharpness;
        return (Math.abs(steep + 0.5f) - Math.abs(steep - 0.5f) + 1) / 2;
    }
}
