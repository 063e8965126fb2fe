package flyback.monitor.optics;

import java.util.Arrays;

/**
 * Arithmetic on whole rows. The compiler vectorizes a loop only if all its arrays have one index, so rows are shifted
 * first.
 */
final class Rows {
    private Rows() {}

    static void add(float[] in, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += weight * in[x];
        }
    }

    /** Adds a row whose weight at each place is one number, plus another times a second row. */
    static void add(float[] in, float weight, float more, float[] by, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += (weight + more * by[x]) * in[x];
        }
    }

    static void multiply(float[] row, float[] by) {
        for (int x = 0; x < row.length; x++) {
            row[x] *= by[x];
        }
    }

    /** Moves each value by its own share of the way to another row's. */
    static void mix(float[] row, float[] towards, float[] shares) {
        for (int x = 0; x < row.length; x++) {
            row[x] += shares[x] * (towards[x] - row[x]);
        }
    }

    /** Copies a row so many places to the right, with darkness coming in, and returns the copy. */
    static float[] shift(float[] in, int right, float[] out) {
        int kept = in.length - Math.abs(right);
        System.arraycopy(in, Math.max(0, -right), out, Math.max(0, right), kept);
        Arrays.fill(out, right > 0 ? 0 : kept, right > 0 ? right : in.length, 0);
        return out;
    }

    /** The value, or 0 if it is negative. It is quicker than {@link Math#max}, which must look out for NaN. */
    static float positive(float value) {
        return (value + Math.abs(value)) * 0.5f;
    }

    /** Fills a row with copies of its first so many values. */
    static void repeat(float[] row, int period) {
        for (int filled = period; filled < row.length; filled *= 2) {
            System.arraycopy(row, 0, row, filled, Math.min(filled, row.length - filled));
        }
    }
}
