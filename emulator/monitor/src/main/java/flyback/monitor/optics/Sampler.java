package flyback.monitor.optics;

import java.util.Arrays;

/**
 * Reads {@link Texels} at a row of places, as a graphics card reads a texture. It is one thread's working space.
 *
 * <p>The cells and their weights are found first, in loops that the compiler vectorizes. The loop that gathers the
 * cells cannot be vectorized, so it does nothing else.
 */
final class Sampler {
    private final Axis across;
    private final Axis up;

    /** For each place, the number of the lower left of its four cells. */
    private final int[] corners;

    /** The rows will have so many places. */
    Sampler(int places) {
        across = new Axis(places);
        up = new Axis(places);
        corners = new int[places];
    }

    /**
     * Adds to three rows the first three channels at each place, times its gain. One channel goes to the first row.
     * Places are in cells, where a whole number is the middle of a cell. A sharpness of 1 is plain interpolation, and
     * more makes the step from cell to cell steeper.
     */
    void add(Texels texels, float[] xs, float[] ys, float sharpX, float sharpY, float[] gains, float[][] sums) {
        across.locate(xs, sharpX, texels.width());
        up.locate(ys, sharpY, texels.height());
        Rows.multiply(up.toFirst, gains);
        Rows.multiply(up.toSecond, gains);
        findCorners(texels.width());
        if (texels.channels() == 1) {
            gatherOne(texels.values(), texels.width(), sums[0]);
        } else {
            gatherThree(texels.values(), texels.width(), sums[0], sums[1], sums[2]);
        }
    }

    private void findCorners(int width) {
        for (int i = 0; i < corners.length; i++) {
            corners[i] = up.firstCell(i) * width + across.firstCell(i);
        }
    }

    private void gatherOne(float[] values, int width, float[] sum) {
        for (int i = 0; i < corners.length; i++) {
            sum[i] += mix(values, corners[i], corners[i] + width, 1, i);
        }
    }

    private void gatherThree(float[] values, int width, float[] first, float[] second, float[] third) {
        for (int i = 0; i < corners.length; i++) {
            int low = corners[i] * Texels.CHANNELS;
            int high = low + width * Texels.CHANNELS;
            float red = mix(values, low, high, Texels.CHANNELS, i);
            float blue = mix(values, low + 2, high + 2, Texels.CHANNELS, i);
            float green = mix(values, low + 1, high + 1, Texels.CHANNELS, i);
            first[i] += red;
            second[i] += green;
            third[i] += blue;
        }
    }

    /** Weighs four values for a place: those at two indexes, and those so many further on. */
    private float mix(float[] values, int low, int high, int next, int place) {
        float toLeft = across.toFirst[place];
        float toRight = across.toSecond[place];
        return up.toFirst[place] * (toLeft * values[low] + toRight * values[low + next])
                + up.toSecond[place] * (toLeft * values[high] + toRight * values[high + next]);
    }

    /** In one direction, the two neighbouring cells that each place takes its value from, and their weights. */
    private static final class Axis {
        /**
         * Floats near this number are one apart, so adding it rounds a place to a whole number, which can then be read
         * from the sum's bits. Java 17 vectorizes that addition, and does not vectorize a cast.
         */
        private static final float ROUNDER = 0x1.8p23f;

        final float[] toFirst;
        final float[] toSecond;

        /** The first cell, plus {@link #ROUNDER}. */
        private final float[] cells;

        /** How far the place is from the first cell towards the second. */
        private final float[] steps;

        Axis(int places) {
            toFirst = new float[places];
            toSecond = new float[places];
            cells = new float[places];
            steps = new float[places];
        }

        int firstCell(int place) {
            return Float.floatToRawIntBits(cells[place]) - Float.floatToRawIntBits(ROUNDER);
        }

        void locate(float[] places, float sharpness, int cellCount) {
            findCells(places);
            sharpen(sharpness);
            keepOnGrid(Math.max(0, cellCount - 2));
            weigh();
            if (cellCount == 1) {
                Arrays.fill(toSecond, 0);
            }
        }

        private void findCells(float[] places) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = places[i] - 0.5f + ROUNDER;
                steps[i] = places[i] - (cells[i] - ROUNDER);
            }
        }

        private void sharpen(float sharpness) {
            for (int i = 0; i < steps.length; i++) {
                float steep = (steps[i] - 0.5f) * sharpness;
                // Absolute values hold it to 0 to 1 more quickly than Math.min would.
                steps[i] = (Math.abs(steep + 0.5f) - Math.abs(steep - 0.5f) + 1) * 0.5f;
            }
        }

        /** A place beyond the edge takes the pair of cells at the edge, with a step below 0 or above 1. */
        private void keepOnGrid(float lastPair) {
            for (int i = 0; i < cells.length; i++) {
                float cell = cells[i] - ROUNDER;
                float beyond = Rows.positive(cell - lastPair) - Rows.positive(-cell);
                cells[i] -= beyond;
                steps[i] += beyond;
            }
        }

        /** A cell's weight falls to 0 one cell away on each side, which makes the darkness beyond the edges. */
        private void weigh() {
            for (int i = 0; i < steps.length; i++) {
                toFirst[i] = Rows.positive(1 - Math.abs(steps[i]));
                toSecond[i] = Rows.positive(steps[i] - 2 * Rows.positive(steps[i] - 1));
            }
        }
    }
}
