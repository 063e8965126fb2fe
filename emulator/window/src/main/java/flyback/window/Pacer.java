package flyback.window;

import flyback.machine.clock.Time;

/**
 * Turns host time into emulated time. A host that falls behind slows the machine down; it never catches up in a burst.
 */
final class Pacer {
    /** The most host time that one step may stand for. */
    private static final long LONGEST_STEP_NANOS = 100_000_000;

    private long lastNanos;

    /** The part of a picosecond that is still owed, which matters at the lowest speeds. */
    private double owed;

    Pacer(long nanos) {
        lastNanos = nanos;
    }

    /** The emulated picoseconds that have fallen due since the last call. */
    long due(long nanos, double speed) {
        owed += Math.min(LONGEST_STEP_NANOS, nanos - lastNanos) * speed * Time.NANOSECOND;
        lastNanos = nanos;
        long whole = (long) owed;
        owed -= (double) whole;
        return whole;
    }
}
