package flyback.monitor.optics;

/** Reads {@link Texels} at a row of places, as a graphics card reads a texture. It is one thread's working space. */
final class Sampler {
    private final Axis across;
    private final Axis up;

    /** For each place, its gain times the share of the row of cells below it, and of the row above. */
    private final float[] toLow;

    private final float[] toHigh;

    /** The rows will have so many places. */
    Sampler(int places) {
        across = new Axis(places);
        up = new Axis(places);
        toLow = new float[places];
        toHigh = new float[places];
    }

    /**
     * Sets the places, in cells, where a whole number is the middle of a cell. A sharpness of 1 is plain interpolation,
     * and more makes the step from cell to cell steeper.
     */
    void aim(float[] xs, float[] ys, float sharpX, float sharpY) {
        across.locate(xs, sharpX);
        up.locate(ys, sharpY);
    }

    /** Adds to three rows the first three channels at each place, times its gain. One channel goes to the first. */
    void add(Texels texels, float[] gains, float[][] sums) {
        for (int i = 0; i < gains.length; i++) {
            toLow[i] = gains[i] * (1 - up.shares[i]);
            toHigh[i] = gains[i] * up.shares[i];
        }
        for (int i = 0; i < gains.length; ) {
            i = texels.channels() == 1 ? addOneChannel(texels, i, sums[0]) : addThreeChannels(texels, i, sums);
            for (; i < gains.length && !inside(texels, across.cell(i), up.cell(i)); i++) {
                addAtEdge(texels, i, sums);
            }
        }
    }

    /** Whether a cell and its neighbours above and to the right are all on the grid. */
    private static boolean inside(Texels texels, int x, int y) {
        return (x | y | (texels.width() - 2 - x) | (texels.height() - 2 - y)) >= 0;
    }

    /** Works from one place up to the first that is not {@link #inside}, whose index it returns. So does the next. */
    private int addOneChannel(Texels texels, int from, float[] sum) {
        float[] values = texels.values();
        for (int i = from; i < sum.length; i++) {
            if (!inside(texels, across.cell(i), up.cell(i))) {
                return i;
            }
            int low = up.cell(i) * texels.width() + across.cell(i);
            float right = across.shares[i];
            sum[i] += toLow[i] * mix(values, low, 1, right) + toHigh[i] * mix(values, low + texels.width(), 1, right);
        }
        return sum.length;
    }

    private int addThreeChannels(Texels texels, int from, float[][] sums) {
        float[] values = texels.values();
        float[] first = sums[0];
        float[] second = sums[1];
        float[] third = sums[2];
        int next = Texels.CHANNELS;
        for (int i = from; i < first.length; i++) {
            if (!inside(texels, across.cell(i), up.cell(i))) {
                return i;
            }
            int low = (up.cell(i) * texels.width() + across.cell(i)) * next;
            int high = low + texels.width() * next;
            float right = across.shares[i];
            float red = toLow[i] * mix(values, low, next, right) + toHigh[i] * mix(values, high, next, right);
            float blue = toLow[i] * mix(values, low + 2, next, right) + toHigh[i] * mix(values, high + 2, next, right);
            float green = toLow[i] * mix(values, low + 1, next, right) + toHigh[i] * mix(values, high + 1, next, right);
            first[i] += red;
            second[i] += green;
            third[i] += blue;
        }
        return first.length;
    }

    private static float mix(float[] values, int at, int next, float right) {
        return (1 - right) * values[at] + right * values[at + next];
    }

    /** Does one place that has darkness on some side of it. */
    private void addAtEdge(Texels texels, int i, float[][] sums) {
        int x = across.cell(i);
        int y = up.cell(i);
        if (x < -1 || y < -1 || x >= texels.width() || y >= texels.height()) {
            return;
        }
        float right = across.shares[i];
        for (int channel = 0; channel < Math.min(sums.length, texels.channels()); channel++) {
            sums[channel][i] += toLow[i] * texels.between(x, y, right, channel)
                    + toHigh[i] * texels.between(x, y + 1, right, channel);
        }
    }

    /** Where the places lie in one direction. */
    private static final class Axis {
        /**
         * Floats near this number are one apart, so adding it rounds a place to a whole number, which can then be read
         * from the sum's bits. Java 17 vectorizes that addition, and does not vectorize a cast.
         */
        private static final float ROUNDER = 0x1.8p23f;

        /** The share of each place's value that comes from the cell after it. */
        final float[] shares;

        private final float[] rounded;

        Axis(int places) {
            shares = new float[places];
            rounded = new float[places];
        }

        /** The cell whose middle is at or before a place. */
        int cell(int index) {
            return Float.floatToRawIntBits(rounded[index]) - Float.floatToRawIntBits(ROUNDER);
        }

        void locate(float[] places, float sharpness) {
            for (int i = 0; i < shares.length; i++) {
                rounded[i] = places[i] - 0.5f + ROUNDER;
                shares[i] = places[i] - (rounded[i] - ROUNDER);
            }
            for (int i = 0; i < shares.length; i++) {
                float steep = (shares[i] - 0.5f) * sharpness;
                // Absolute values hold it to 0 to 1 more quickly than Math.min would.
                shares[i] = (Math.abs(steep + 0.5f) - Math.abs(steep - 0.5f) + 1) * 0.5f;
            }
        }
    }
}
