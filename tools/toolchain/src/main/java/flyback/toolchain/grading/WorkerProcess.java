package flyback.toolchain.grading;

import flyback.formats.files.BadInput;
import flyback.toolchain.export.Text;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A {@link Worker} as the grader sees it: a process that may answer, end, or never answer. */
final class WorkerProcess implements AutoCloseable {
    /** The status of a worker that could not write its reply. */
    static final int CANNOT_REPLY = 74;

    /**
     * What HotSpot prints as it ends under {@code ExitOnOutOfMemoryError}. Its status, 3, could be the answer's own.
     */
    private static final String OUT_OF_MEMORY = "Terminating due to java.lang.OutOfMemoryError";

    /** So many characters are kept from the end of the process's standard output. */
    private static final int OUTPUT_KEPT = 4096;

    /** How long that output may take to end after the process has, since a child can hold it open. An estimate. */
    private static final Duration OUTPUT_DELAY = Duration.ofSeconds(5);

    private static final int HEAP_MEGABYTES = 512;
    private static final long POLL_MILLISECONDS = 10;

    /** The model answer is the teacher's own, and its time includes starting Java, so it gets at least this long. */
    private static final Duration MODEL_LIMIT = Duration.ofMinutes(1);

    /** Java that neither draws nor waits is stopped sooner, at its line: after this share of the limit. */
    private static final int PATIENCES_IN_LIMIT = 6;

    private static final long LEAST_PATIENCE_MILLISECONDS = 2000;

    private final Duration limit;
    private final Path folder;
    private final Process process;
    private final DataOutputStream jobs;
    private final Thread outputReader = new Thread(this::readOutput, "flyback-worker-output");

    /** The end of the process's standard output. What an answer prints through System.out does not reach it. */
    private volatile String outputTail = "";

    private int job;
    private boolean usable = true;

    /** Starts a worker, which keeps its replies and temporary files in an empty folder. */
    WorkerProcess(String exercise, Path folder, Duration limit) throws IOException {
        this.limit = limit;
        this.folder = folder;
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + HEAP_MEGABYTES + "m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Djava.awt.headless=true",
                        "-Djoml.nounsafe=true",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Worker.class.getName(),
                        exercise,
                        folder.toString(),
                        Long.toString(Math.max(LEAST_PATIENCE_MILLISECONDS, limit.toMillis() / PATIENCES_IN_LIMIT)))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        jobs = new DataOutputStream(process.getOutputStream());
        outputReader.setDaemon(true);
        outputReader.start();
    }

    private void readOutput() {
        byte[] block = new byte[OUTPUT_KEPT];
        String tail = "";
        try (InputStream output = process.getInputStream()) {
            for (int count = output.read(block); count >= 0; count = output.read(block)) {
                tail += new String(block, 0, count, StandardCharsets.ISO_8859_1);
                tail = tail.substring(Math.max(0, tail.length() - OUTPUT_KEPT));
                outputTail = tail;
            }
        } catch (IOException closed) {
            // The process has been ended, so its output is of no more use.
        }
    }

    /** Whether it may be given another submission. */
    boolean usable() {
        return usable && process.isAlive();
    }

    /** Throws {@link BadInput} if the exercise itself is at fault. */
    Grade grade(Path submission) throws IOException, InterruptedException {
        if (job == 0) {
            Reply model = await(limit.compareTo(MODEL_LIMIT) > 0 ? limit : MODEL_LIMIT, "flyback: the model answer");
            if (!model.reasons().isEmpty()) {
                throw new BadInput(String.join("\n", model.reasons()));
            }
        }
        job++;
        jobs.writeUTF(submission.toString());
        jobs.flush();
        Reply reply = await(limit, "The program");
        usable = reply.reusable();
        return new Grade(
                submission,
                reply.reasons(),
                Optional.of(Reply.picture(folder, job)).filter(Files::exists));
    }

    private Reply await(Duration allowed, String subject) throws IOException, InterruptedException {
        Path file = Reply.file(folder, job);
        long start = System.nanoTime();
        while (true) {
            boolean ended = process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            if (Files.exists(file)) {
                return Reply.read(file);
            }
            if (ended) {
                return new Reply(List.of(subject + causeOfEnd()), false);
            }
            if (System.nanoTime() - start > allowed.toNanos()) {
                return new Reply(
                        List.of(subject + " was stopped, because it had not been marked after "
                                + Text.number(allowed.toMillis() / 1000.0) + " s. Look for a loop that never ends."),
                        false);
            }
        }
    }

    private String causeOfEnd() throws InterruptedException {
        outputReader.join(OUTPUT_DELAY.toMillis());
        if (outputTail.contains(OUT_OF_MEMORY)) {
            return " ran out of memory. It may use " + HEAP_MEGABYTES + " MB.";
        }
        return switch (process.exitValue()) {
            case CANNOT_REPLY -> " could not be marked, because the marker could not write in " + folder + ".";
            default ->
                " ended Java itself with status " + process.exitValue()
                        + ", as System.exit does. To finish, return from run.";
        };
    }

    /** Ends the process, and any that it has started. */
    @Override
    public void close() {
        List<ProcessHandle> started = process.descendants().toList();
        process.destroyForcibly();
        started.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
