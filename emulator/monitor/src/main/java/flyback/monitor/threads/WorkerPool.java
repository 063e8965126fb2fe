package flyback.monitor.threads;

import java.util.List;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Shares out the parts of a job among the host's cores. Which core does a part has no effect on its result. It makes
 * nothing anew, and is used by one thread at a time.
 */
public final class WorkerPool {
    /** How many threads may work at once, the caller's included. Beyond four, memory is the limit; an estimate. */
    public static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** How often the caller yields to a helper that is finishing before it sleeps. */
    private static final int PATIENCE = 2000;

    /** How long it then sleeps at a time. An estimate: short beside a frame, and long beside a change of thread. */
    private static final long SLEEP_NANOS = 50_000;

    /** Some work in numbered parts. The hand, below {@link #THREADS}, says whose working space may be used. */
    public interface Job {
        void run(int part, int hand);
    }

    private final AtomicInteger next = new AtomicInteger();
    private final List<Helper> helpers =
            IntStream.range(1, THREADS).mapToObj(Helper::new).toList();
    private Job job = (part, hand) -> {};
    private int parts;

    /** Returns when all is done. A job that is not large is not worth waking another thread for. */
    public void run(Job newJob, int newParts, boolean large) {
        job = newJob;
        parts = newParts;
        next.set(0);
        int helping = large ? Math.min(helpers.size(), parts - 1) : 0;
        for (int i = 0; i < helping; i++) {
            helpers.get(i).reinitialize();
            helpers.get(i).fork();
        }
        try {
            work(0);
        } finally {
            await(helping);
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Yielding only makes a short wait cheaper; nothing depends on it.
    private void await(int helping) {
        for (int i = helping - 1; i >= 0; i--) {
            Helper helper = helpers.get(i);
            if (!helper.tryUnfork()) {
                for (int turn = 0; turn < PATIENCE && !helper.isDone(); turn++) {
                    Thread.yield();
                }
                // Joining a helper that has not finished would allocate a node to wait on.
                while (!helper.isDone()) {
                    LockSupport.parkNanos(SLEEP_NANOS);
                }
                helper.join();
            }
        }
    }

    private void work(int hand) {
        for (int part = next.getAndIncrement(); part < parts; part = next.getAndIncrement()) {
            job.run(part, hand);
        }
    }

    @SuppressWarnings("serial") // It is never stored.
    private final class Helper extends RecursiveAction {
        private final int hand;

        Helper(int hand) {
            this.hand = hand;
        }

        @Override
        protected void compute() {
            work(hand);
        }
    }
}
