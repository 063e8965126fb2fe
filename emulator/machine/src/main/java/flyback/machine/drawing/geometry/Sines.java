package flyback.machine.drawing.geometry;

import java.util.stream.IntStream;

/**
 * The sine and cosine of angles of a few turns, the same on every host. {@link StrictMath}'s are that too, but on newer
 * Javas they make an array in each call, and curves call them for each chord.
 */
public final class Sines {
    /** Within an eighth of a turn, later terms of the series are below a double's precision. */
    private static final int LAST_POWER = 17;

    /** For each power: what turns the term two before into its own, but for the square of the angle. */
    private static final double[] RATIOS = IntStream.rangeClosed(0, LAST_POWER)
            .mapToDouble(power -> 1.0 / Math.max(1, power * (power - 1)))
            .toArray();

    private Sines() {}

    public static double sin(double radians) {
        return turned(radians, 0);
    }

    public static double cos(double radians) {
        return turned(radians, 1);
    }

    /** The sine of so many quarter turns more. */
    private static double turned(double radians, int more) {
        double quarters = Math.rint(radians / (Math.PI / 2));
        double rest = radians - quarters * (Math.PI / 2);
        int quadrant = (int) quarters + more;
        boolean cosine = (quadrant & 1) == 1;
        double sum = 1;
        for (int power = cosine ? LAST_POWER - 1 : LAST_POWER; power > 1; power -= 2) {
            sum = 1 - sum * (rest * rest * RATIOS[power]);
        }
        return (cosine ? sum : rest * sum) * ((quadrant & 2) == 0 ? 1 : -1);
    }
}
