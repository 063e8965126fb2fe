package flyback.signal.composite;

import java.util.function.DoubleUnaryOperator;

/**
 * What a step becomes when it is band-limited and then sampled. A step may fall anywhere between two samples, which is
 * how dots of any clock reach the waveform without beating against the sample rate.
 */
final class EdgeShape {
    /** An edge is over within this many samples of its middle. */
    static final int REACH = 4;

    /** The shares of a step add up to exactly this, so that a level that is summed from steps never drifts. */
    static final int WHOLE = 1 << 12;

    /** A step is placed to this fraction of a sample. */
    private static final int PHASES = 64;

    private static final int TAPS = 2 * REACH + 2;

    /** For each phase, how much of the step each sample gains over the one before. */
    private final int[][] shares = new int[PHASES][TAPS];

    /** Takes the slope of the edge, at any scale, as a function of samples from its middle. */
    EdgeShape(DoubleUnaryOperator slope) {
        double[] risen = new double[2 * REACH * PHASES + 1];
        for (int i = 1; i < risen.length; i++) {
            risen[i] = risen[i - 1] + slope.applyAsDouble((i - 0.5) / PHASES - REACH);
        }
        for (int phase = 0; phase < PHASES; phase++) {
            int before = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                // A sample is taken in the middle of its tick.
                int at = Math.max(0, Math.min(risen.length - 1, tap * PHASES + PHASES / 2 - phase));
                int level = (int) Math.round(WHOLE * risen[at] / risen[risen.length - 1]);
                shares[phase][tap] = level - before;
                before = level;
            }
        }
    }

    /** Adds a step at a position, in samples, to an array of differences between successive samples. */
    void add(int[] differences, double position, int height) {
        int phases = (int) (position * PHASES + 0.5);
        int first = phases / PHASES - REACH;
        int[] share = shares[phases % PHASES];
        for (int tap = 0; tap < TAPS; tap++) {
            differences[first + tap] += height * share[tap];
        }
    }
}
