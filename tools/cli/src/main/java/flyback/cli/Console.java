package flyback.cli;

import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.toolchain.export.MonitoredStream;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.run.Failure;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The command's three streams. Standard output carries results only, in UTF-8. */
final class Console {
    private static final String STANDARD_OUTPUT = "standard output";

    /** In bytes: what a Linux pipe holds. A short result goes in one write, so {@code | head} does not break it off. */
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final MonitoredStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final PrintStream progress;
    private boolean traces;
    private boolean fileLost;

    Console(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        bytes = new MonitoredStream(new BufferedOutputStream(out, BUFFER));
        progress = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.out = new PrintWriter(bytes, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    Feed feed() {
        return Feed.from(Feed.STANDARD_INPUT, in);
    }

    PrintStream progress() {
        return progress;
    }

    /** It is buffered. Text that the user should see before the command ends must be flushed. */
    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Opens a file, or for {@code -}, standard output. */
    OutputFile output(Path file) {
        return file.toString().equals("-") ? OutputFile.over(STANDARD_OUTPUT, bytes) : OutputFile.open(file);
    }

    /** Reports a file that could not be written. The command goes on, but cannot end in success. */
    void reportLost(BadInput cause) {
        fileLost = true;
        report(new Failure(String.valueOf(cause.getMessage()), cause));
    }

    /** Flushes standard output, and gives the status to exit with: {@code status}, unless output has been lost. */
    int finish(int status) {
        out.flush();
        // A command that ends with this status has given its reason already.
        if (status != Main.BAD_INPUT) {
            bytes.failure().ifPresent(failure -> reportLost(BadInput.of(Path.of(STANDARD_OUTPUT), failure)));
        }
        return fileLost ? Main.BAD_INPUT : status;
    }

    void showTraces(boolean on) {
        traces = on;
    }

    void note(String message) {
        err.println("flyback: " + message);
    }

    void report(Failure failure) {
        err.println(failure.message());
        if (traces && failure.thrown() != null) {
            failure.thrown().printStackTrace(err);
        }
    }
}
