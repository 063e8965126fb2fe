package flyback.window.app;

import flyback.signal.time.Time;
import java.util.Arrays;

/**
 * A run's {@link ProgramDigest} at even steps of emulated time. Whenever the log is full it drops every other entry and
 * doubles its period, so it never takes more than a megabyte.
 */
final class DigestLog {
    /** Stands for a digest that was not taken. */
    static final long UNKNOWN = 0;

    /** In entries. The period first doubles after 131 s. */
    static final int CAPACITY = 1 << 17;

    private long[] digests = new long[1024];
    private int size;
    private long periodPicos = Time.MILLISECOND;

    long periodPicos() {
        return periodPicos;
    }

    /** The time that the next entry is for. */
    long nextPicos() {
        return (size + 1) * periodPicos;
    }

    void add(long digest) {
        if (size == digests.length) {
            digests = Arrays.copyOf(digests, 2 * size);
        }
        digests[size++] = digest;
        if (size == CAPACITY) {
            size /= 2;
            periodPicos *= 2;
            for (int i = 0; i < size; i++) {
                digests[i] = digests[2 * i + 1];
            }
        }
    }

    /** The digest at a time after power-on, or {@link #UNKNOWN} if there is no entry for just that time. */
    long at(long timePicos) {
        return timePicos % periodPicos == 0 && timePicos < nextPicos()
                ? digests[(int) (timePicos / periodPicos) - 1]
                : UNKNOWN;
    }
}
