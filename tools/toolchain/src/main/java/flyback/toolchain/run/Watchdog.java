package flyback.toolchain.run;

import flyback.signal.time.Time;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Notices a Java program that keeps the emulated clock waiting. It adds up the program's own time in the stalls of the
 * clock, and starts again whenever the clock has made some progress. It never affects a frame.
 */
final class Watchdog {
    /** The emulated time that a program must let pass to count as alive. */
    private static final long PROGRESS = 10 * Time.MILLISECOND;

    /** Host time without progress before anything is measured. It saves an ordinary run the cost of measuring. */
    private static final long UNMEASURED_NANOS = 250_000_000;

    /**
     * The part of each stall that is not counted. A stall as short as this would pass unnoticed on an idle host, so it
     * must not count on a busy one, where it is noticed.
     */
    private static final long FREE_NANOS = 10_000_000;

    private static final long NO_STALL = -1;

    private final long patienceNanos;
    private final LongSupplier hostClock;
    private final LongSupplier programClock;

    /** The emulated time and the host's time of the last progress. */
    private long mark = -PROGRESS;

    private long markNanos;

    /** The emulated time at which the clock is stalled, and the program's time up to which that has been counted. */
    private long stalledAt = NO_STALL;

    private long countedTo;
    private long waitedNanos;

    /** A patience of zero is endless. Both clocks count nanoseconds. */
    Watchdog(Duration patience, LongSupplier hostClock, LongSupplier programClock) {
        patienceNanos = patience.toNanos();
        this.hostClock = hostClock;
        this.programClock = programClock;
    }

    /** Told after each attempt to run the clock; says whether patience has run out. */
    boolean expired(long now, boolean keptWaiting) {
        if (now >= mark + PROGRESS) {
            mark = now;
            markNanos = hostClock.getAsLong();
            waitedNanos = 0;
        } else if (keptWaiting && patienceNanos > 0 && hostClock.getAsLong() - markNanos > UNMEASURED_NANOS) {
            long programNanos = programClock.getAsLong();
            if (now != stalledAt) {
                stalledAt = now;
                countedTo = programNanos + FREE_NANOS;
            } else if (programNanos > countedTo) {
                waitedNanos += programNanos - countedTo;
                countedTo = programNanos;
            }
        }
        return waitedNanos > patienceNanos;
    }
}
