package flyback.formats.signals.wav;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The reconstruction filter of one channel of a DAC: a sinc under a Kaiser window. It passes through every sample, and
 * between them it is within 0.1% of any sine up to 0.42 of the sampling rate.
 */
final class Reconstruction {
    /** How many samples on each side of an interval shape it. */
    static final int REACH = 16;

    /** The places within an interval at which the level can be had. */
    static final int PHASES = 32;

    private static final int TAPS = 2 * REACH;

    /** Kaiser's shape parameter, for about 75 dB of image rejection. */
    private static final double BETA = 7.3;

    /** By phase, from 0 to {@link #PHASES} inclusive, and then by sample from the oldest. */
    private static final float[][] WEIGHTS =
            IntStream.rangeClosed(0, PHASES).mapToObj(Reconstruction::weights).toArray(float[][]::new);

    /** A ring that holds each sample twice, so that the taps always lie side by side. */
    private final float[] samples = new float[2 * TAPS];

    private int oldest;

    /** Makes it as if the level had always been this. */
    void settle(float level) {
        Arrays.fill(samples, level);
    }

    /** Takes the next sample. The present interval then ends {@link #REACH} - 1 samples before this one. */
    void add(float level) {
        samples[oldest] = level;
        samples[oldest + TAPS] = level;
        oldest = (oldest + 1) % TAPS;
    }

    float newest() {
        return samples[oldest + TAPS - 1];
    }

    /** The level at a phase of the present interval, from 0 at its first sample to {@link #PHASES} at the next. */
    float at(int phase) {
        if (phase % PHASES == 0) {
            return samples[oldest + REACH - 1 + phase / PHASES];
        }
        float[] weights = WEIGHTS[phase];
        float sum = 0;
        for (int tap = 0; tap < TAPS; tap++) {
            sum += weights[tap] * samples[oldest + tap];
        }
        return sum;
    }

    /** They add up to 1, so that a steady level has no ripple. */
    private static float[] weights(int phase) {
        double[] raw = IntStream.range(0, TAPS)
                .mapToDouble(tap -> {
                    double distance = tap - (REACH - 1) - phase / (double) PHASES;
                    double sinc = distance == 0 ? 1 : StrictMath.sin(Math.PI * distance) / (Math.PI * distance);
                    return sinc * bessel(BETA * Math.sqrt(1 - distance * distance / (REACH * REACH)));
                })
                .toArray();
        double sum = Arrays.stream(raw).sum();
        float[] weights = new float[TAPS];
        for (int tap = 0; tap < TAPS; tap++) {
            weights[tap] = (float) (raw[tap] / sum);
        }
        return weights;
    }

    /** The modified Bessel function of the first kind and order 0, by its power series. */
    private static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-12 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
