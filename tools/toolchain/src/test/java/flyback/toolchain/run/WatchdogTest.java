package flyback.toolchain.run;

import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.java;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.time.Time;
import flyback.toolchain.settings.Settings;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WatchdogTest {
    private static final long MILLI = 1_000_000;

    private long hostNanos;
    private long programNanos;

    /** The program has one share in so many of a core, and the clock moves by a microsecond after each stall. */
    @ParameterizedTest
    @CsvSource({
        "1, 9000, 1, false",
        "100, 9000, 1, false",
        "1, 11000, 1, true",
        "100, 11000, 1, true",
        "1, 1000, 12, true",
        "100, 1000, 12, true",
        "1, 5, 5000, false",
        "100, 5, 5000, false"
    })
    void theVerdictIsTheSameUnderAnyLoad(int load, int stallMillis, int stalls, boolean stopped) {
        Watchdog watchdog = new Watchdog(Duration.ofSeconds(10), () -> hostNanos, () -> programNanos);
        boolean expired = false;
        for (int stall = 0; stall < stalls; stall++) {
            for (long end = programNanos + stallMillis * MILLI; programNanos < end; ) {
                hostNanos += 4 * MILLI;
                programNanos += 4 * MILLI / load;
                expired |= watchdog.expired(stall * Time.MICROSECOND, true);
            }
        }
        assertThat(expired).isEqualTo(stopped);
    }

    @Test
    @SuppressWarnings("deprecation") // Thread.threadId, which replaces getId, is not in Java 17.
    void aThreadThatIsWaitingForACoreIsNotCharged() {
        AtomicBoolean spinning = new AtomicBoolean(true);
        Thread[] threads = IntStream.range(0, 4 * Runtime.getRuntime().availableProcessors())
                .mapToObj(i -> new Thread(() -> {
                    while (spinning.get()) {
                        Thread.onSpinWait();
                    }
                }))
                .toArray(Thread[]::new);
        try {
            for (Thread thread : threads) {
                thread.start();
            }
            ProgramClock clock = new ProgramClock(threads[0]);
            while (clock.getAsLong() < 50 * MILLI) {
                LockSupport.parkNanos(4 * MILLI);
            }
            assertThat(clock.getAsLong())
                    .isLessThanOrEqualTo(ManagementFactory.getThreadMXBean().getThreadCpuTime(threads[0].getId()));
        } finally {
            spinning.set(false);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new java.util.concurrent.CountDownLatch(1).await();",
                "var p = java.nio.channels.Pipe.open(); p.source().read(java.nio.ByteBuffer.allocate(1));"
                        + " p.sink().close();",
                "Thread t = new Thread(() -> { while (!Thread.interrupted()) {} }); t.start();"
                        + " try { t.join(); } finally { t.interrupt(); }"
            })
    void aProgramThatBlocksForEverIsStoppedAtItsLine(String statement) {
        Run run = new Run(
                java("", "g.clear(2);\n" + statement), Settings.NONE, new RunPolicy(Duration.ofMillis(50), false));
        assertThat(failure(run)).startsWith("T.java:3:1: stopped: ");
    }
}
