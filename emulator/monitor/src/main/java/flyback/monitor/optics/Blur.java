package flyback.monitor.optics;

/** A Gaussian filter along rows or columns of floats, with darkness beyond their ends. */
final class Blur {
    /** From the centre outwards. */
    private final float[] weights;

    /** The variance is in cells squared. */
    Blur(double variance) {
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

    /** How many cells on each side it takes in. */
    int reach() {
        return weights.length - 1;
    }

    float weight(int distance) {
        return Math.abs(distance) < weights.length ? weights[Math.abs(distance)] : 0;
    }

    /** Adds a whole row, filtered and scaled, to another. The third is working space. */
    void addRow(float[] in, float[] out, float gain, float[] shifted) {
        Rows.add(in, weights[0] * gain, out);
        for (int distance = 1; distance < Math.min(weights.length, in.length); distance++) {
            Rows.add(Rows.shift(in, distance, shifted), weights[distance] * gain, out);
            Rows.add(Rows.shift(in, -distance, shifted), weights[distance] * gain, out);
        }
    }

    /** Adds a grid with its columns filtered to another. Each is one array, row after row. */
    void addColumns(float[] in, int width, float[] out, float[] shifted) {
        for (int distance = reach(); distance >= -reach(); distance--) {
            Rows.add(Rows.shift(in, distance * width, shifted), weight(distance), out);
        }
    }
}
