package flyback.cli.window;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a replay from printing again what the program printed before. It counts the lines that each start prints, and
 * lets through only those beyond the furthest that any has come. What they say is not compared, so it may vary.
 *
 * <p>A start's text is told from all other by its thread, because Java programs share one {@link System#out}.
 */
public final class Transcript {
    /** The start that a thread is printing for, if any. A program's threads inherit it. */
    private static final ThreadLocal<@Nullable Transcript> CURRENT = new InheritableThreadLocal<>();

    /** A place in the text is its line times this, plus its column. */
    private static final long LINE = 1L << 32;

    /** The furthest place that has been printed. The starts of one run share it, and lock it. */
    private final AtomicLong printed;

    private long place;
    private boolean muted;

    Transcript() {
        this(new AtomicLong());
    }

    private Transcript(AtomicLong printed) {
        this.printed = printed;
    }

    /** A stream for programs to print on, which leaves out what a replay repeats and passes on all else. */
    public static PrintStream filtering(PrintStream target) {
        return new PrintStream(new Filter(target), true, StandardCharsets.UTF_8);
    }

    /** The transcript of another start of the same run. */
    Transcript again() {
        return new Transcript(printed);
    }

    /** Until {@link #leave}, the calling thread prints for this start. The threads that it makes do so for ever. */
    void enter() {
        CURRENT.set(this);
    }

    static void leave() {
        CURRENT.set(null);
    }

    /** Lets through all that this start prints from now on. */
    void printTheRest() {
        synchronized (printed) {
            printed.set(place);
        }
    }

    /** Lets nothing more through from this start, whose thread may still be unwinding. */
    void mute() {
        synchronized (printed) {
            muted = true;
        }
    }

    /** Counts some bytes, and returns how many of the first have been printed before. */
    private int repeated(byte[] bytes, int offset, int length) {
        synchronized (printed) {
            if (muted) {
                return length;
            }
            int repeated = 0;
            for (int i = 0; i < length; i++) {
                place = bytes[offset + i] == '\n' ? (place / LINE + 1) * LINE : place + 1;
                repeated += place <= printed.get() ? 1 : 0;
            }
            printed.set(Math.max(place, printed.get()));
            return repeated;
        }
    }

    private static final class Filter extends OutputStream {
        private final PrintStream target;

        Filter(PrintStream target) {
            this.target = target;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            Transcript current = CURRENT.get();
            int repeated = current == null ? 0 : current.repeated(bytes, offset, length);
            target.write(bytes, offset + repeated, length - repeated);
        }

        @Override
        public void flush() {
            target.flush();
        }
    }
}
