package flyback.cli;

import flyback.firmware.files.Feed;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.run.Failure;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The command's three streams. Standard output carries results only, in UTF-8. */
final class Console {
    private final InputStream in;
    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final PrintStream progress;
    private boolean traces;

    Console(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        bytes = out;
        progress = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    Feed feed() {
        return Feed.from("<stdin>", in);
    }

    PrintStream progress() {
        return progress;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Opens a file, or for {@code -}, standard output. */
    OutputFile output(Path file) {
        return file.toString().equals("-") ? OutputFile.over(bytes) : OutputFile.open(file);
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
