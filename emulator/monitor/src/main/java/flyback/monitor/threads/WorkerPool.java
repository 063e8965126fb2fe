package flyback.monitor.threads;

import java.util.List;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Divides the parts of a job among the host's cores. Which thread does a part must have no effect on its result. There
 * is no allocation per job. Only one thread at a time may call {@link #run}.
 */
public final class WorkerPool {
    /** How many threads may work at once, the caller's included. Beyond four, memory is the limit; an estimate. */
    public static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** How often the caller yields to a worker that is finishing before it sleeps. */
    private static final int YIELDS_BEFORE_SLEEP = 2000;

    /** How long it then sleeps at a time. An estimate: short beside a frame, and long beside a change of thread. */
    private static final long SLEEP_NANOS = 50_000;

    /** Work in numbered parts, which may run in any order and at the same time. */
    public interface Job {
        /**
         * Does one part. {@code thread} is below {@link #THREADS}, and no two parts that run at once have the same one.
         */
        void run(int part, int thread);
    }

    private final AtomicInteger next = new AtomicInteger();
    private final List<Worker> workers =
            IntStream.range(1, THREADS).mapToObj(Worker::new).toList();
    private Job job = (part, thread) -> {};
    private int parts;

    /**
     * Runs parts 0 to {@code newParts - 1}, and returns when all are done.
     *
     * @param large false if the job is too short to be worth waking another thread
     */
    public void run(Job newJob, int newParts, boolean large) {
        job = newJob;
        parts = newParts;
        next.set(0);
        int forked = large ? Math.min(workers.size(), parts - 1) : 0;
        for (int i = 0; i < forked; i++) {
            workers.get(i).reinitialize();
            workers.get(i).fork();
        }
        try {
            work(0);
        } finally {
            await(forked);
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Yielding only makes a short wait cheaper; nothing depends on it.
    private void await(int forked) {
        for (int i = forked - 1; i >= 0; i--) {
            Worker worker = workers.get(i);
            if (!worker.tryUnfork()) {
                for (int turn = 0; turn < YIELDS_BEFORE_SLEEP && !worker.isDone(); turn++) {
                    Thread.yield();
                }
                // Joining a worker that has not finished would allocate a node to wait on.
                while (!worker.isDone()) {
                    LockSupport.parkNanos(SLEEP_NANOS);
                }
                worker.join();
            }
        }
    }

    private void work(int thread) {
        for (int part = next.getAndIncrement(); part < parts; part = next.getAndIncrement()) {
            job.run(part, thread);
        }
    }

    @SuppressWarnings("serial") // It is never stored.
    private final class Worker extends RecursiveAction {
        private final int thread;

        Worker(int thread) {
            this.thread = thread;
        }

        @Override
        protected void compute() {
            work(thread);
        }
    }
}
