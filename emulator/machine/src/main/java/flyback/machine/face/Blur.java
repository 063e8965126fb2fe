package flyback.machine.face;

import java.util.Arrays;

/** A Gaussian filter along rows or columns of floats, with darkness beyond their ends. */
final class Blur {
    private final double variance;

    /** From the centre outwards. */
    private final float[] weights;

    /** The variance is in cells squared. */
    Blur(double variance) {
        this.variance = variance;
        if (variance < 0.3) {
            // A sampled Gaussian this narrow has too little variance; three taps give it exactly.
            float side = (float) Math.max(0, variance / 2);
            weights = side < 0.01 ? new float[] {1} : new float[] {1 - 2 * side, side};
            return;
        }
        weights = new float[(int) Math.ceil(3 * Math.sqrt(variance)) + 1];
        double total = -1;
        for (int i = 0; i < weights.length; i++) {
            total += 2 * Math.exp(-i * i / (2 * variance));
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) (Math.exp(-i * i / (2 * variance)) / total);
        }
    }

    /** This one, if it has that variance already. */
    Blur withVariance(double wanted) {
        return wanted == variance ? this : new Blur(wanted);
    }

    double variance() {
        return variance;
    }

    /** Filters a whole row into another, and scales it. */
    void row(float[] in, float[] out, float gain) {
        float centre = weights[0] * gain;
        for (int x = 0; x < in.length; x++) {
            out[x] = centre * in[x];
        }
        for (int distance = 1; distance < weights.length; distance++) {
            float weight = weights[distance] * gain;
            for (int x = distance; x < in.length; x++) {
                out[x] += weight * in[x - distance];
            }
            for (int x = distance; x < in.length; x++) {
                out[x - distance] += weight * in[x];
            }
        }
    }

    /** Filters the columns of a grid, to give one row. */
    void column(float[][] in, int y, float[] out) {
        Arrays.fill(out, 0);
        for (int from = Math.max(0, y - weights.length + 1); from < Math.min(in.length, y + weights.length); from++) {
            float weight = weights[Math.abs(from - y)];
            float[] row = in[from];
            for (int x = 0; x < out.length; x++) {
                out[x] += weight * row[x];
            }
        }
    }
}
