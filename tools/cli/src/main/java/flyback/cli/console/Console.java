package flyback.cli.console;

import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.toolchain.export.MonitoredStream;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.run.Failure;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/** The command's standard input, output and error. Standard output carries results only, and text is UTF-8. */
public final class Console {
    private static final String STANDARD_OUTPUT = "standard output";

    /** The capacity of a Linux pipe. A short result goes in one write, so {@code | head} does not break it off. */
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream in;
    private final MonitoredStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final PrintStream errStream;
    private final BooleanSupplier errIsTerminal;
    private boolean traces;
    private boolean fileLost;

    /** A console whose standard error is not a terminal. */
    public Console(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, () -> false);
    }

    /** A console that asks whether standard error is a terminal when it is about to draw a progress bar. */
    public Console(InputStream in, OutputStream out, OutputStream err, BooleanSupplier errIsTerminal) {
        this.in = in;
        this.errIsTerminal = errIsTerminal;
        bytes = new MonitoredStream(new BufferedOutputStream(out, BUFFER_BYTES));
        errStream = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.out = new PrintWriter(bytes, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    /** The streams of this process. */
    public static Console ofProcess() {
        // System.out would swallow a full disk or a closed pipe.
        return new Console(System.in, new FileOutputStream(FileDescriptor.out), System.err, Terminals::isStandardError);
    }

    /** Standard input, for reading a program. */
    public Feed feed() {
        return Feed.from(Feed.STANDARD_INPUT, in);
    }

    /** Standard error, flushed at every write, for what a program prints. */
    public PrintStream errStream() {
        return errStream;
    }

    /** Begins a job of about so many things, such as "frames". It has a bar only if standard error is a terminal. */
    public Progress progress(String things, long expected) {
        return errIsTerminal.getAsBoolean() ? Progress.drawnOn(errStream, things, expected) : Progress.hidden();
    }

    /** Standard output. It is buffered, so flush any text that the user should see before the command ends. */
    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    /** Opens a file for writing. The name {@code -} means standard output. */
    public OutputFile output(Path file) {
        return file.toString().equals("-") ? OutputFile.over(STANDARD_OUTPUT, bytes) : OutputFile.open(file);
    }

    /** Reports a file that could not be written. The command goes on, but cannot end in success. */
    public void reportLost(BadInput cause) {
        fileLost = true;
        report(new Failure(String.valueOf(cause.getMessage()), cause));
    }

    /** Flushes standard output. Returns {@code status}, or {@link ExitStatus#BAD_INPUT} if any output was lost. */
    public int finish(int status) {
        out.flush();
        // A command that ends with this status has given its reason already.
        if (status != ExitStatus.BAD_INPUT) {
            bytes.failure().ifPresent(failure -> reportLost(BadInput.of(Path.of(STANDARD_OUTPUT), failure)));
        }
        return fileLost ? ExitStatus.BAD_INPUT : status;
    }

    /** Sets whether {@link #report} also prints the Java stack trace. */
    public void showTraces(boolean on) {
        traces = on;
    }

    /** Prints a message on standard error, after the name of the command. */
    public void note(String message) {
        err.println("flyback: " + message);
    }

    /** Prints a failure on standard error. */
    public void report(Failure failure) {
        err.println(failure.message());
        if (traces && failure.thrown() != null) {
            failure.thrown().printStackTrace(err);
        }
    }
}
