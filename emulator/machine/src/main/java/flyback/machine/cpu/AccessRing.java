package flyback.machine.cpu;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.LiteTimeoutBlockingWaitStrategy;
import com.lmax.disruptor.PhasedBackoffWaitStrategy;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.TimeoutException;
import flyback.machine.diagnostics.SourcePosition;
import flyback.signal.time.Time;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Carries what the CPU does besides sending commands, each thing stamped with its emulated time. The machine may run
 * up to the oldest stamp and no further, so it never gets ahead of a CPU that may still act.
 */
final class AccessRing {
    /** In accesses; more than the CPU can make between two waits. */
    private static final int CAPACITY = 16_384;

    /** Host time for which either thread spins before it sleeps. An estimate: a few thread wake-ups' worth. */
    private static final long SPIN_NANOS = 20_000;

    private static final int SPINS_BEFORE_SLEEP = 200;

    /** Host time after which the machine gives its caller a turn. It has no effect on what is computed. */
    private static final long TURN_NANOS = 4_000_000;

    /** What an access does. */
    enum Action {
        WRITE_TABLE,
        WRITE_REGISTER,
        WRITE_PIXELS,
        /** The CPU has read a pixel from its copy of memory. Only an instrument takes any notice. */
        READ_PIXEL,
        /** From now on the CPU spends its time on something else. Only a listener takes any notice. */
        ACTIVITY,
        /** Nothing, but the machine may now run up to here while the CPU goes on. */
        PASS,
        /** The CPU stops until so many commands have been retired, or until a deadline. */
        WAIT;

        boolean writes() {
            return this == WRITE_TABLE || this == WRITE_REGISTER || this == WRITE_PIXELS;
        }
    }

    /** One thing that the CPU does. Slots are reused. */
    static final class Access {
        Action action = Action.WAIT;
        long timePicos;

        /** The table entry, the register's ordinal, or the address of the first pixel. */
        int address;

        /** How many pixels are written, or how many commands are waited for. */
        long count;

        /** What is written, or the activity's ordinal. */
        long value;

        /** When a wait ends at the latest. */
        long deadlinePicos;

        SourcePosition source = SourcePosition.UNKNOWN;

        /** What the machine's thread reads for the CPU when a wait is over; null for nothing. */
        @Nullable
        Runnable read;
    }

    private final RingBuffer<Access> ring = RingBuffer.createSingleProducer(
            Access::new,
            CAPACITY,
            new PhasedBackoffWaitStrategy(
                    0,
                    SPIN_NANOS,
                    TimeUnit.NANOSECONDS,
                    new LiteTimeoutBlockingWaitStrategy(TURN_NANOS, TimeUnit.NANOSECONDS)));
    private final SequenceBarrier barrier = ring.newBarrier();
    private final Sequence served = new Sequence();

    private volatile long wakeTime;
    private volatile @Nullable Thread waiter;
    private volatile long closedAt = Time.NEVER;
    private volatile boolean cut;

    AccessRing() {
        ring.addGatingSequences(served);
    }

    /** On the machine's thread: the oldest access that has not been served, or null if none comes within a turn. */
    @Nullable
    Access next() {
        long wanted = served.get() + 1;
        try {
            if (ring.getCursor() < wanted) {
                barrier.waitFor(wanted);
            }
        } catch (AlertException | TimeoutException nothingYet) {
            // The cursor, below, tells.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return !cut && ring.getCursor() >= wanted ? ring.get(wanted) : null;
    }

    /** On the machine's thread: the oldest access has been dealt with. */
    void served() {
        served.set(served.get() + 1);
    }

    /** On the machine's thread: a wait is over at this time. */
    void wake(long time) {
        wakeTime = time;
        served();
        LockSupport.unpark(waiter);
    }

    /**
     * On the machine's thread: when the CPU ended, once all that it did has been served; {@link Time#NEVER} until then.
     */
    long endedAtPicos() {
        long closed = closedAt;
        return cut || (closed != Time.NEVER && ring.getCursor() == served.get()) ? closed : Time.NEVER;
    }

    /** On the machine's thread: stops the CPU where it is. Its next call throws {@link PowerOff}. */
    void cut(long time) {
        cut = true;
        close(Math.min(time, closedAt));
        LockSupport.unpark(waiter);
    }

    void close(long time) {
        closedAt = Math.min(time, closedAt);
        barrier.alert();
    }

    void checkPower() {
        if (cut) {
            throw new PowerOff();
        }
    }

    /** On the CPU's thread: posts an access, and goes on without waiting for it. */
    void post(Action action, long timePicos, int address, int count, long value, SourcePosition source) {
        long sequence = ring.next();
        Access access = ring.get(sequence);
        access.action = action;
        access.timePicos = timePicos;
        access.address = address;
        access.count = count;
        access.value = value;
        access.source = source;
        ring.publish(sequence);
    }

    /** Blocks until the machine has served a wait, and returns the time. The machine then stands still at that time. */
    @SuppressWarnings("ThreadPriorityCheck") // Yielding only makes a short wait cheaper; nothing depends on it.
    long await(long time, long retired, long deadline, @Nullable Runnable read) {
        waiter = Thread.currentThread();
        long sequence = ring.next();
        Access wait = ring.get(sequence);
        wait.action = Action.WAIT;
        wait.timePicos = time;
        wait.count = retired;
        wait.deadlinePicos = deadline;
        wait.read = read;
        ring.publish(sequence);
        boolean interrupted = false;
        for (int spins = 0; served.get() < sequence; spins++) {
            checkPower();
            if (spins < SPINS_BEFORE_SLEEP) {
                Thread.yield();
            } else {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return wakeTime;
    }
}
