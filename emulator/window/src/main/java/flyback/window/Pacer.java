package flyback.window;

import flyback.signal.time.Time;

/**
 * Turns host time into emulated time. A host that falls behind slows the machine down; it never catches up in a burst.
 */
final class Pacer {
    /** The most host time that one step may stand for. */
    private static final long LONGEST_STEP_NANOS = 100_000_000;

    /** The true speed is reckoned over this long, and is worth telling of below this share of what was asked. */
    private static final long RECKONING_NANOS = 2_000_000_000;

    private static final double KEEPING_UP = 0.925;

    private long lastNanos;

    /** The part of a picosecond that is still owed, which matters at the lowest speeds. */
    private double owed;

    /** Since the last reckoning: the host's time, and how much of that the machines have made good. */
    private long spentNanos;

    private double madeNanos;
    private long stepNanos;
    private double share = 1;
    private double lastShare = 1;

    Pacer(long nanos) {
        lastNanos = nanos;
    }

    /** The machines have run so far of the last step. */
    void ran(long picos, double speed) {
        spentNanos += stepNanos;
        madeNanos += picos / (speed * Time.NANOSECOND);
        if (spentNanos >= RECKONING_NANOS) {
            // One slow stretch, as when a program starts, says nothing of the host.
            share = Math.max(lastShare, madeNanos / spentNanos);
            lastShare = madeNanos / spentNanos;
            spentNanos = 0;
            madeNanos = 0;
        }
    }

    /** The machines are not meant to be keeping time. */
    void rest() {
        spentNanos = 0;
        madeNanos = 0;
        share = 1;
        lastShare = 1;
    }

    /** For the title: nothing while the host keeps up. */
    String lag() {
        return share >= KEEPING_UP
                ? ""
                : "slow host: " + (share < 0.05 ? "under 5" : 5 * Math.round(20 * share)) + "% of the speed";
    }

    /** The emulated picoseconds that have fallen due since the last call. */
    long due(long nanos, double speed) {
        stepNanos = nanos - lastNanos;
        owed += Math.min(LONGEST_STEP_NANOS, stepNanos) * speed * Time.NANOSECOND;
        lastNanos = nanos;
        long whole = (long) owed;
        owed -= (double) whole;
        return whole;
    }
}
