package flyback.signal.xy;

import flyback.signal.time.Time;

/**
 * The optics of a varifocal mirror, which a program that plots for it must know as well as the monitor does. A
 * loudspeaker bends a round mirror with one cycle of a cosine in each pass, and so moves the image of a tube to and
 * fro behind it. Lengths are in metres. Times are in picoseconds from the start of the pass, when the image is nearest.
 *
 * <p>The figures are estimates, after the SpaceGraph of 1981.
 */
public final class VarifocalMirror {
    public static final long CYCLE_PICOS = Time.SECOND / 30;

    public static final double RADIUS = 0.2;

    /** How far the tube is from the mirror, and so how far its image is behind the mirror while that is flat. */
    public static final double TUBE_DISTANCE = 0.8;

    /** The height of the tube's picture. */
    public static final double TUBE_HEIGHT = 0.25;

    /** How far the middle of the mirror moves each way. */
    private static final double GREATEST_SAG = 0.002;

    /** A sag h makes the focal length a^2 / 4h. This is the tube's distance over that, at the greatest sag. */
    private static final double GREATEST_POWER = TUBE_DISTANCE * 4 * GREATEST_SAG / (RADIUS * RADIUS);

    private VarifocalMirror() {}

    /** How many times as large as the tube its image is. After its cycle, the mirror rests where it began. */
    public static double magnification(double picos) {
        return 1 / (1 + GREATEST_POWER * StrictMath.cos(phase(picos)));
    }

    /**
     * The magnification for working out light, where the last bit may depend on the computer. It avoids
     * {@link StrictMath#cos}, which allocates on Java 25.
     */
    public static double quickMagnification(double picos) {
        return 1 / (1 + GREATEST_POWER * Math.cos(phase(picos)));
    }

    private static double phase(double picos) {
        return 2 * Math.PI * Math.min(1, picos / CYCLE_PICOS);
    }

    /** How far behind the mirror the image is. */
    public static double depth(double picos) {
        return TUBE_DISTANCE * magnification(picos);
    }

    /**
     * When the image passes a depth on its way out. It passes it again as long before the end of the cycle. A depth
     * that it never reaches gives the time at which it comes nearest.
     */
    public static double picosOfDepth(double depth) {
        double cosine = (TUBE_DISTANCE / depth - 1) / GREATEST_POWER;
        return CYCLE_PICOS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) / (2 * Math.PI);
    }
}
