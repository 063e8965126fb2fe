package flyback.machine.drawing.geometry;

import java.util.stream.IntStream;

/**
 * Sine and cosine for angles of up to a few turns, with the same result on every host. {@link StrictMath} is also
 * reproducible, but on newer Java versions it allocates an array in each call, and curves need a call for each chord.
 */
public final class Sines {
    /** Within an eighth of a turn, later terms of the series are below a double's precision. */
    private static final int LAST_POWER = 17;

    /** 1 / (n (n - 1)) for each power n: the ratio of a Taylor term to the one before, apart from sign and angle. */
    private static final double[] RATIOS = IntStream.rangeClosed(0, LAST_POWER)
            .mapToDouble(power -> 1.0 / Math.max(1, power * (power - 1)))
            .toArray();

    private Sines() {}

    public static double sin(double radians) {
        return shiftedSine(radians, 0);
    }

    public static double cos(double radians) {
        return shiftedSine(radians, 1);
    }

    /** The sine of {@code radians} plus a number of quarter turns. */
    private static double shiftedSine(double radians, int quarterTurns) {
        double quarters = Math.rint(radians / (Math.PI / 2));
        double rest = radians - quarters * (Math.PI / 2);
        int quadrant = (int) quarters + quarterTurns;
        boolean cosine = (quadrant & 1) == 1;
        double sum = 1;
        for (int power = cosine ? LAST_POWER - 1 : LAST_POWER; power > 1; power -= 2) {
            sum = 1 - sum * (rest * rest * RATIOS[power]);
        }
        return (cosine ? sum : rest * sum) * ((quadrant & 2) == 0 ? 1 : -1);
    }
}
