package flyback.toolchain.export;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** A thread that does one task at a time for its owner. Whatever a task throws is thrown again by {@link #await}. */
final class Stage implements AutoCloseable {
    /** The stage's work on one frame. */
    interface Task {
        void run() throws IOException;
    }

    private final ExecutorService executor;

    /** Null once it has been waited for. */
    private @Nullable CompletableFuture<Void> running;

    Stage(String threadName) {
        executor = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, threadName);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Begins a task. The one before must have been waited for. */
    void start(Task task) {
        running = CompletableFuture.runAsync(() -> run(task), executor);
    }

    /** Waits for the task, if there is one. */
    void await() throws IOException {
        CompletableFuture<Void> awaited = running;
        running = null;
        try {
            if (awaited != null) {
                awaited.join();
            }
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof IOException failure) {
                throw failure;
            } else if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException thrown ? thrown : wrapped;
        }
    }

    /** Waits for the task, and ends the thread. */
    @Override
    public void close() throws IOException {
        executor.shutdown();
        await();
    }

    private static void run(Task task) {
        try {
            task.run();
        } catch (IOException failure) {
            throw new CompletionException(failure);
        }
    }
}
