package flyback.signal.composite;

import java.util.function.IntToDoubleFunction;

/** The shapes from which filters are designed. They use {@link StrictMath}, so that every host gets the same taps. */
public final class FilterDesign {
    private FilterDesign() {}

    /** A raised cosine, which is 1 in the middle and 0 from {@code reach} on at each side. */
    public static double hann(double distance, double reach) {
        return Math.abs(distance) >= reach ? 0 : 0.5 + 0.5 * StrictMath.cos(Math.PI * distance / reach);
    }

    /**
     * The impulse response of a low-pass filter: a sinc under a Hann window, with a peak of 1.
     *
     * @param distance from the middle, in samples
     * @param cutoff where the gain is a half, in cycles a sample
     */
    public static double lowPass(double distance, double cutoff, double reach) {
        double angle = 2 * Math.PI * cutoff * distance;
        return hann(distance, reach) * (angle == 0 ? 1 : StrictMath.sin(angle) / angle);
    }

    /** The values of a shape at 0, 1, 2 and so on, scaled so that they add up to 1. */
    public static float[] taps(int count, IntToDoubleFunction shape) {
        double sum = 0;
        for (int tap = 0; tap < count; tap++) {
            sum += shape.applyAsDouble(tap);
        }
        float[] taps = new float[count];
        for (int tap = 0; tap < count; tap++) {
            taps[tap] = (float) (shape.applyAsDouble(tap) / sum);
        }
        return taps;
    }
}
