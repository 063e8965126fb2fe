package flyback.monitor.panel;

import java.util.Arrays;

/** The curve from an 8-bit level of the signal to light. A panel has none of its own, so its circuits copy a tube's. */
final class Gamma {
    /** From ITU-R BT.1886. */
    static final double EXPONENT = 2.4;

    static final int LEVELS = 256;

    private static final int ROOT_STEPS = 4095;
    private static final float[] LIGHT = new float[LEVELS];

    /** By the square root of the light, so that the dark levels have steps enough. */
    private static final int[] LEVEL = new int[ROOT_STEPS + 1];

    static {
        for (int level = 0; level < LEVELS; level++) {
            LIGHT[level] = (float) Math.pow(level / 255.0, EXPONENT);
        }
        Arrays.setAll(LEVEL, step -> (int) Math.round(255 * Math.pow(step / (double) ROOT_STEPS, 2 / EXPONENT)));
    }

    private Gamma() {}

    /** From 0 to 1. */
    static float light(int level) {
        return LIGHT[level];
    }

    /** The nearest level to a light that is not negative. */
    static int level(float light) {
        return LEVEL[Math.min(ROOT_STEPS, (int) ((float) Math.sqrt(light) * ROOT_STEPS + 0.5f))];
    }

    /**
     * Of the greys from 0 to {@code steps}, which are evenly spaced in light, the one that looks nearest to a level.
     */
    static int nearestStep(int level, int steps) {
        int below = Math.min(steps - 1, (int) (light(level) * steps));
        return below + (2 * level > level(below / (float) steps) + level((below + 1f) / steps) ? 1 : 0);
    }
}
