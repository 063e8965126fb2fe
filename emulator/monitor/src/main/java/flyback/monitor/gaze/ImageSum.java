package flyback.monitor.gaze;

import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import java.util.Arrays;

/**
 * The image on the retina or the film, as the sum of lines of light that each have a weight and a shift. What is
 * shifted off one edge of the picture comes in at the other. The border is the same all along, so it is not shifted.
 */
final class ImageSum {
    /** A share of a line that is smaller than this is given to its neighbour, which saves a pass over the line. */
    private static final double LEAST_SHARE = 0.002;

    private final Exposure sum;
    private final Raster raster;
    private final float[] shifted;

    ImageSum(Raster raster, int planes) {
        this.raster = raster;
        sum = new Exposure(raster, planes);
        shifted = new float[raster.dots()];
    }

    Exposure exposure() {
        return sum;
    }

    void clear() {
        for (int line = 0; line < raster.lines(); line++) {
            if (sum.lit(line)) {
                Arrays.fill(sum.current(line), 0);
            }
            sum.clear(line);
        }
    }

    /**
     * Adds one emitter's light along a line, shifted by so many cells to the right and up.
     *
     * @param weights how much of it goes into each plane
     */
    void add(float[] light, int line, double right, double up, float[] weights) {
        long column = (long) Math.floor(right + LEAST_SHARE);
        long row = (long) Math.floor(up + LEAST_SHARE);
        float toNextColumn = (float) (right - column < LEAST_SHARE ? 0 : right - column);
        float toNextRow = (float) (up - row < LEAST_SHARE ? 0 : up - row);
        for (int i = 0; i < (toNextColumn > 0 ? 2 : 1); i++) {
            float[] moved = shift(light, column + i);
            float share = i == 0 ? 1 - toNextColumn : toNextColumn;
            add(moved, lineAt(line, row), share * (1 - toNextRow), weights);
            if (toNextRow > 0) {
                add(moved, lineAt(line, row + 1), share * toNextRow, weights);
            }
        }
    }

    /** Adds what else a line has, at the nearest whole shift. Each cell keeps its widest spot and its last lift. */
    void addSpot(Exposure slice, int line, double right, double up) {
        int target = lineAt(line, Math.round(up));
        float[] currents = sum.current(target);
        float[] moved = shift(slice.current(line), Math.round(right));
        for (int x = 0; x < currents.length; x++) {
            currents[x] = Math.max(currents[x], moved[x]);
        }
        if (slice.phased()) {
            sum.allocateLifts();
            System.arraycopy(shift(slice.lift(line), Math.round(right)), 0, sum.lift(target), 0, raster.dots());
        }
    }

    private void add(float[] light, int line, float share, float[] weights) {
        for (int plane = 0; plane < weights.length; plane++) {
            if (weights[plane] > 0) {
                add(light, share * weights[plane], sum.light(plane, line));
            }
        }
    }

    private static void add(float[] light, float weight, float[] total) {
        for (int x = 0; x < total.length; x++) {
            total[x] += weight * light[x];
        }
    }

    private int lineAt(int line, long up) {
        int inPicture = line - raster.borderLines();
        return inPicture < 0 || inPicture >= raster.pictureLines()
                ? line
                : raster.borderLines() + Math.floorMod(inPicture + up, raster.pictureLines());
    }

    /** The result is overwritten by the next call. Copying first lets the compiler vectorize the loops that follow. */
    private float[] shift(float[] cells, long right) {
        int border = raster.borderDots();
        int width = raster.pictureDots();
        int by = Math.floorMod(right, width);
        if (by == 0) {
            return cells;
        }
        System.arraycopy(cells, 0, shifted, 0, border);
        System.arraycopy(cells, border + width - by, shifted, border, by);
        System.arraycopy(cells, border, shifted, border + by, width - by);
        System.arraycopy(cells, border + width, shifted, border + width, border);
        return shifted;
    }
}
