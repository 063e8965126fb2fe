package flyback.window;

import flyback.signal.time.Time;

/**
 * Turns host time into emulated time. If the host falls behind, the machines run slower; they never catch up in a
 * burst. Host times are those of {@link System#nanoTime}, and speeds are emulated seconds for each real second.
 */
final class Pacer {
    /** Host time beyond this in one step is dropped. */
    private static final long MAX_STEP_NANOS = 100_000_000;

    /** The achieved speed is averaged over periods of this much host time. */
    private static final long MEASURING_NANOS = 2_000_000_000;

    /** The host is reported as slow below this ratio of achieved to requested speed: 90% or less, once rounded. */
    private static final double SLOW_BELOW = 0.925;

    private long lastNanos;

    /** The fraction of a picosecond that is carried to the next step. It matters at the lowest speeds. */
    private double remainderPicos;

    /** The host time that has passed in this measuring period. */
    private long elapsedNanos;

    /** The host time that the machines' progress in this period is worth at the requested speed. */
    private double coveredNanos;

    private long stepNanos;

    /** Achieved over requested speed, in the better of the last two periods. */
    private double speedRatio = 1;

    private double previousRatio = 1;

    Pacer(long nowNanos) {
        lastNanos = nowNanos;
    }

    /** Records how far the machines ran in the step that {@link #duePicos} last returned. */
    void recordProgress(long picos, double speed) {
        elapsedNanos += stepNanos;
        coveredNanos += picos / (speed * Time.NANOSECOND);
        if (elapsedNanos >= MEASURING_NANOS) {
            // One slow stretch, as when a program starts, says nothing of the host.
            speedRatio = Math.max(previousRatio, coveredNanos / elapsedNanos);
            previousRatio = coveredNanos / elapsedNanos;
            elapsedNanos = 0;
            coveredNanos = 0;
        }
    }

    /** Discards the measurement. Call it while the machines are paused or stepping. */
    void reset() {
        elapsedNanos = 0;
        coveredNanos = 0;
        speedRatio = 1;
        previousRatio = 1;
    }

    /** The achieved speed, for the window's title; empty while the host keeps up. */
    String slowHostText() {
        return speedRatio >= SLOW_BELOW
                ? ""
                : "slow host: " + (speedRatio < 0.05 ? "under 5" : 5 * Math.round(20 * speedRatio)) + "% of the speed";
    }

    /** Begins a step, and returns the emulated time that has fallen due since the last one. */
    long duePicos(long nowNanos, double speed) {
        stepNanos = nowNanos - lastNanos;
        remainderPicos += Math.min(MAX_STEP_NANOS, stepNanos) * speed * Time.NANOSECOND;
        lastNanos = nowNanos;
        long whole = (long) remainderPicos;
        remainderPicos -= (double) whole;
        return whole;
    }
}
