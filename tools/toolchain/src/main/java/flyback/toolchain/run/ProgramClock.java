package flyback.toolchain.run;

import flyback.machine.cpu.Cpu;
import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.LongSupplier;

/**
 * Counts the nanoseconds of the host's time that a Java program takes by its own doing: those in which it computes, and
 * those in which it is asleep or blocked. Time in which it is ready to run but has no core does not count, so the
 * count does not grow with the host's load. It must be read often, because it finds the blocked time by sampling.
 */
final class ProgramClock implements LongSupplier {
    /** A longer gap between two readings means that the run was paused, and only this much of it can count. */
    private static final long LONGEST_GAP_NANOS = 250_000_000;

    /** What a thread has done since the last reading. */
    private record Activity(long cpuNanos, boolean blocked) {}

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final Thread program;
    private final Map<Thread, Long> cpuNanos = new HashMap<>();
    private long lastReading = System.nanoTime();
    private long total;

    /** The threads that the program starts are known by being in the group of its first. */
    ProgramClock(Thread program) {
        this.program = program;
    }

    @Override
    public long getAsLong() {
        long now = System.nanoTime();
        long elapsed = Math.min(LONGEST_GAP_NANOS, now - lastReading);
        lastReading = now;
        if (!threads.isThreadCpuTimeSupported() || !threads.isThreadCpuTimeEnabled()) {
            total += elapsed;
            return total;
        }
        Activity own = activity(program);
        // A program that is waiting for its workers takes as long as the busiest of them.
        List<Activity> workers = workers().stream().map(this::activity).toList();
        long computed = own.cpuNanos();
        boolean blocked = own.blocked();
        for (Activity worker : own.blocked() ? workers : List.<Activity>of()) {
            computed = Math.max(computed, worker.cpuNanos());
            blocked &= worker.blocked();
        }
        total += blocked ? Math.max(computed, elapsed) : computed;
        return total;
    }

    @SuppressWarnings("deprecation") // Thread.threadId, which replaces getId, is not in Java 17.
    private Activity activity(Thread thread) {
        ThreadInfo info = threads.getThreadInfo(thread.getId());
        long used = threads.getThreadCpuTime(thread.getId());
        if (info == null || used < 0) {
            return new Activity(0, false);
        }
        long computed = used - Objects.requireNonNullElse(cpuNanos.put(thread, used), used);
        if (info.getThreadState() == Thread.State.RUNNABLE) {
            // Java calls a thread runnable while the system keeps it waiting for input.
            return new Activity(computed, info.isInNative() && computed == 0);
        }
        // One that the machine has woken seems to be waiting for the bus until it is given a core.
        LockInfo lock = info.getLockInfo();
        return new Activity(computed, lock == null || !Cpu.waitsForMachineOn(lock.getClassName()));
    }

    /** The threads that the program has started, and those that run its parallel streams. */
    private List<Thread> workers() {
        ThreadGroup own = program.getThreadGroup();
        if (own == null) {
            return List.of();
        }
        ThreadGroup root = own;
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread[] all = new Thread[2 * root.activeCount()];
        cpuNanos.keySet().removeIf(thread -> !thread.isAlive());
        return Arrays.stream(all, 0, root.enumerate(all))
                .filter(thread -> !thread.equals(program))
                .filter(thread -> own.parentOf(thread.getThreadGroup())
                        || (thread instanceof ForkJoinWorkerThread worker
                                && worker.getPool().equals(ForkJoinPool.commonPool())))
                .toList();
    }
}
