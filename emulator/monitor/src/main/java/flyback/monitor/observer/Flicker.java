package flyback.monitor.observer;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Phosphor;

/**
 * An estimate of whether a refresh rate flickers on a phosphor.
 *
 * <p>It follows Farrell's method, from memory and not checked against the paper: the rate at which flicker is lost
 * rises with the logarithm of the light's ripple. It is set so that an instant phosphor fuses at 50 Hz, and claims no
 * standard.
 */
public final class Flicker {
    /** No refresh at this rate or above counts as flicker. */
    public static final double FUSION_HERTZ = 50;

    /** For each factor of e in the ripple: Farrell's slope for a screen that fills 30 degrees. */
    private static final double HERTZ_PER_E_FOLD = 8.31;

    /** In hertz; lets a nominal 50 Hz pass whatever its rounding. */
    private static final double SLACK = 0.01;

    private Flicker() {}

    /** The amplitude of the light at the refresh rate, as a share of what a phosphor with no persistence gives. */
    public static double ripple(Phosphor phosphor, double hertz) {
        double real = 0;
        double imaginary = 0;
        double total = 0;
        for (int i = 0; i < phosphor.emitters().size(); i++) {
            double luminance = phosphor.luminance(i);
            total += luminance;
            for (Decay.Term term : phosphor.emitters().get(i).decay().terms()) {
                double turn = 2 * Math.PI * hertz * term.tauSeconds();
                real += luminance * term.energy() / (1 + turn * turn);
                imaginary += luminance * term.energy() * turn / (1 + turn * turn);
            }
        }
        return Math.hypot(real, imaginary) / total;
    }

    /** Whether a picture that is refreshed at this rate flickers. */
    public static boolean seen(Phosphor phosphor, double hertz) {
        return hertz + SLACK < FUSION_HERTZ + HERTZ_PER_E_FOLD * Math.log(ripple(phosphor, hertz));
    }

    /** Whether shutter glasses flicker when each lens opens at this rate. They cut the light off on any phosphor. */
    public static boolean seenThroughShutters(double hertz) {
        return hertz + SLACK < FUSION_HERTZ;
    }

    /** The lowest whole rate from which the picture is steady. */
    public static int steadyFrom(Phosphor phosphor) {
        int hertz = (int) FUSION_HERTZ;
        while (hertz > 1 && !seen(phosphor, hertz - 1)) {
            hertz--;
        }
        return hertz;
    }
}
