package flyback.toolchain.grading;

import flyback.formats.files.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Marks many submissions side by side, each in a {@link Worker} process. A worker serves for one submission after
 * another until it has run Java or been stopped, so that no submission can affect the next. This guards against
 * accidents, and is not a sandbox.
 */
public final class Grader implements AutoCloseable {
    /** There are at least two workers, so that one which hangs does not hold up the rest. */
    private static final int WORKERS =
            Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors()));

    private final String exercise;
    private final Duration limit;
    private final Path scratch;
    private final ExecutorService threads = Executors.newFixedThreadPool(WORKERS);
    private final Queue<WorkerProcess> idle = new ConcurrentLinkedQueue<>();

    /**
     * Makes a temporary folder, which lasts until {@link #close}.
     *
     * @param exercise as {@link Exercises#find} takes it
     * @param limit the host's time that one submission may take, with its compilation
     */
    public Grader(String exercise, Duration limit) {
        this.exercise = exercise;
        this.limit = limit;
        try {
            scratch = Files.createTempDirectory("flyback-grade");
        } catch (IOException failure) {
            throw BadInput.of(Path.of(System.getProperty("java.io.tmpdir")), failure);
        }
    }

    /**
     * Hands over each grade on the calling thread, in order, as soon as it is ready.
     *
     * @throws BadInput if the exercise is at fault, or no process can be started
     */
    public void grade(List<Path> submissions, Consumer<Grade> reader) {
        List<CompletableFuture<Grade>> grades = submissions.stream()
                .map(submission -> CompletableFuture.supplyAsync(() -> gradeOne(submission), threads))
                .toList();
        try {
            grades.forEach(grade -> reader.accept(grade.join()));
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof BadInput cause ? cause : wrapped;
        }
    }

    private Grade gradeOne(Path submission) {
        WorkerProcess worker = idle.poll();
        try {
            if (worker == null) {
                worker = new WorkerProcess(exercise, Files.createTempDirectory(scratch, "worker"), limit);
            }
            Grade grade = worker.grade(submission);
            if (worker.usable()) {
                idle.add(worker);
                worker = null;
            }
            return grade;
        } catch (IOException failure) {
            throw new BadInput("flyback: the marker's process failed: " + failure.getMessage(), failure);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw new CompletionException(closing);
        } finally {
            if (worker != null) {
                worker.close();
            }
        }
    }

    /** Ends every worker, and deletes the pictures of the grades. */
    @Override
    public void close() {
        threads.shutdownNow();
        try {
            threads.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        idle.forEach(WorkerProcess::close);
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException kept) {
            // A temporary file that is left behind changes no grade.
        }
    }
}
