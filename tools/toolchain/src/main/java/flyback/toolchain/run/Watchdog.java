package flyback.toolchain.run;

import flyback.machine.clock.Time;
import java.time.Duration;

/** Notices a Java program that keeps the clock waiting. It reads the host's time, and never touches a frame. */
final class Watchdog {
    /** The emulated time that a program must let pass to count as alive. */
    private static final long PROGRESS = 10 * Time.MILLISECOND;

    /** Host time between two reports beyond which the run is taken to have been paused. */
    private static final long LONGEST_GAP_NANOS = 250_000_000;

    private final long patienceNanos;
    private long mark;
    private long waitedNanos;
    private long lastReport = System.nanoTime();

    /** A patience of zero is endless. */
    Watchdog(Duration patience) {
        patienceNanos = patience.isZero() ? Long.MAX_VALUE : patience.toNanos();
    }

    /** Told after each attempt to run the clock; says whether patience has run out. */
    boolean expired(long now, boolean keptWaiting) {
        long hostNow = System.nanoTime();
        if (now >= mark + PROGRESS) {
            mark = now;
            waitedNanos = 0;
        } else if (keptWaiting) {
            waitedNanos += Math.min(LONGEST_GAP_NANOS, hostNow - lastReport);
        }
        lastReport = hostNow;
        return waitedNanos > patienceNanos;
    }
}
