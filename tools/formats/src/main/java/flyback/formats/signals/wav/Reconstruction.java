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

    /** Enough to carry on four sines at once. */
    private static final int PREDICTOR_ORDER = 8;

    /** Kaiser's shape parameter, for about 75 dB of image rejection. */
    private static final double BETA = 7.3;

    /** By phase, from 0 to {@link #PHASES} inclusive, and then by sample from the oldest. */
    private static final float[][] WEIGHTS =
            IntStream.rangeClosed(0, PHASES).mapToObj(Reconstruction::weights).toArray(float[][]::new);

    /** A ring that holds each sample twice, so that the taps always lie side by side. */
    private final float[] samples = new float[2 * TAPS];

    private int oldest;

    /** Empty until the samples have ended. */
    private double[] predictor = new double[0];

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

    /** Takes the level that the samples so far predict, so that the last of a sound is not bent by its sudden end. */
    void addPrediction() {
        if (predictor.length == 0) {
            predictor = fitPredictor();
        }
        double level = 0;
        for (int back = 1; back < predictor.length; back++) {
            level -= predictor[back] * samples[oldest + TAPS - back];
        }
        add((float) level);
    }

    /** Burg's method of linear prediction, whose filter is always stable. */
    private double[] fitPredictor() {
        double[] forward = IntStream.range(0, TAPS)
                .mapToDouble(tap -> samples[oldest + tap])
                .toArray();
        double[] backward = forward.clone();
        double[] weights = new double[PREDICTOR_ORDER + 1];
        weights[0] = 1;
        for (int order = 1; order <= PREDICTOR_ORDER; order++) {
            double cross = 0;
            double power = Float.MIN_NORMAL;
            for (int i = order; i < TAPS; i++) {
                cross += forward[i] * backward[i - 1];
                power += forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
            }
            double reflection = -2 * cross / power;
            for (int i = TAPS - 1; i >= order; i--) {
                backward[i] = backward[i - 1] + reflection * forward[i];
                forward[i] += reflection * backward[i - 1];
            }
            double[] before = weights.clone();
            for (int i = 1; i <= order; i++) {
                weights[i] += reflection * before[order - i];
            }
        }
        return weights;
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
