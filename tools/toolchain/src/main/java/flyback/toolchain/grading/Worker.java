package flyback.toolchain.grading;

import flyback.formats.files.BadInput;
import flyback.toolchain.exercise.Answers;
import flyback.toolchain.exercise.Exercise;
import flyback.toolchain.exercise.ExerciseMarker;
import flyback.toolchain.exercise.Exercises;
import flyback.toolchain.exercise.Verdict;
import flyback.toolchain.export.Png;
import flyback.toolchain.program.Program;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The main class of a process that marks submissions. Its arguments are an exercise, a folder for its replies, and the
 * patience in milliseconds. Job 0 is the model answer. Each later job is a path on standard input, and the process ends
 * when that is closed.
 */
public final class Worker {
    private final Path folder;
    private final BlockingQueue<String> submissions = new LinkedBlockingQueue<>();

    private Worker(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) {
        DataInputStream jobs = new DataInputStream(System.in);
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        System.setIn(InputStream.nullInputStream());
        System.setOut(nowhere);
        System.setErr(nowhere);
        Worker worker = new Worker(Path.of(arguments[1]));
        new Thread(() -> worker.serve(arguments[0], Duration.ofMillis(Long.parseLong(arguments[2]))), "flyback-marker")
                .start();
        try {
            while (true) {
                worker.submissions.add(jobs.readUTF());
            }
        } catch (IOException closed) {
            // The grader has gone, and nothing that a submission has started should outlive it.
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve(String name, Duration patience) {
        try {
            Exercise exercise;
            ExerciseMarker marker;
            try {
                exercise = Exercises.find(name);
                marker = new ExerciseMarker(exercise, patience);
            } catch (RuntimeException faulty) {
                new Reply(List.of(describe(faulty)), false).write(Reply.file(folder, 0));
                return;
            }
            new Reply(List.of(), true).write(Reply.file(folder, 0));
            for (int job = 1; ; job++) {
                mark(exercise, marker, submissions.take(), job).write(Reply.file(folder, job));
            }
        } catch (IOException | InterruptedException lost) {
            Runtime.getRuntime().halt(WorkerProcess.CANNOT_REPLY);
        }
    }

    private Reply mark(Exercise exercise, ExerciseMarker marker, String submission, int job) throws IOException {
        Program program;
        Verdict verdict;
        try {
            program = Answers.load(Path.of(submission), exercise);
        } catch (RuntimeException | StackOverflowError refused) {
            return new Reply(List.of("It cannot be read or does not compile.\n" + describe(refused)), true);
        }
        try {
            verdict = marker.mark(program);
        } catch (RuntimeException | StackOverflowError thrown) {
            return new Reply(List.of(describe(thrown)), false);
        }
        if (verdict.picture().isPresent()) {
            try (OutputStream out = Files.newOutputStream(Reply.picture(folder, job))) {
                Png.writeRgb(verdict.picture().get(), out);
            }
        }
        return new Reply(verdict.reasons(), !(program instanceof Program.ForCpu));
    }

    private static String describe(Throwable thrown) {
        return thrown instanceof BadInput ? String.valueOf(thrown.getMessage()) : "flyback: internal error: " + thrown;
    }
}
