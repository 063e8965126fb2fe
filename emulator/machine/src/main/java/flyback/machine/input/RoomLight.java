package flyback.machine.input;

import flyback.signal.time.Time;

/**
 * The moments at which the light of the room fires a light pen. They come at random, and depend only on the seed and
 * the time, so a run has the same ones however it is cut into steps.
 *
 * @param hertz how many there are in a second on average, from 0 to {@link #MOST_HERTZ}
 */
public record RoomLight(double hertz, int seed) {
    public static final RoomLight DARK = new RoomLight(0, 0);
    public static final int MOST_HERTZ = 1000;

    /** In picoseconds. Time is cut into slots of this length, and each has one firing or none. */
    private static final long SLOT = Time.SECOND / MOST_HERTZ;

    /** The step of the SplitMix64 generator. */
    private static final long GAMMA = 0x9E3779B97F4A7C15L;

    /** The first firing that is at or after one time and before another, or {@link Time#NEVER}. All are picoseconds. */
    long firstBetween(long from, long to) {
        for (long slot = from / SLOT; hertz > 0 && slot * SLOT < to; slot++) {
            long state = mix(seed) + 2 * slot * GAMMA;
            if (share(state + GAMMA) < hertz / MOST_HERTZ) {
                long time = slot * SLOT + (long) (share(state + 2 * GAMMA) * SLOT);
                if (time >= from && time < to) {
                    return time;
                }
            }
        }
        return Time.NEVER;
    }

    /** A random number from 0 up to 1. */
    private static double share(long state) {
        return (mix(state) >>> 11) * 0x1p-53;
    }

    /** The output function of SplitMix64. */
    private static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
