package flyback.formats.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that may still be arriving, as on a pipe. All of them are kept, so any number of readers can go through them,
 * each at its own pace and on any thread.
 */
public final class Feed {
    /** What messages call standard input, in place of a file's name. */
    public static final String STANDARD_INPUT = "<stdin>";

    /** Returned by {@link #at} for a position beyond the end of the input. */
    public static final int END = -1;

    /** Returned by {@link #at}, when it does not wait, for a byte that has not arrived. */
    public static final int NOT_YET = -2;

    private byte[] bytes;
    private int length;
    private boolean ended;
    private @Nullable String failure;

    private Feed(byte[] bytes, boolean ended) {
        this.bytes = bytes;
        this.ended = ended;
        length = ended ? bytes.length : 0;
    }

    /** A feed that is already complete. The array is not copied. */
    public static Feed of(byte[] bytes) {
        return new Feed(bytes, true);
    }

    /** Reads a stream on a daemon thread, up to {@link InputFiles#LARGEST} bytes. The stream is not closed. */
    public static Feed from(String name, InputStream in) {
        Feed feed = new Feed(new byte[8192], false);
        Thread reader = new Thread(() -> feed.readStream(name, in), "flyback-feed");
        reader.setDaemon(true);
        reader.start();
        return feed;
    }

    /**
     * The byte at a position, 0 to 255, or {@link #END} or {@link #NOT_YET}.
     *
     * @param wait whether to block until the byte arrives; an interrupt ends the wait with {@link #END}
     * @throws BadInput if the stream failed, or passed the size limit, before this position
     */
    public synchronized int at(int position, boolean wait) {
        while (wait && position >= length && !ended) {
            try {
                wait();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return END;
            }
        }
        if (position >= length && failure != null) {
            throw new BadInput(failure);
        }
        return position < length ? bytes[position] & 0xFF : ended ? END : NOT_YET;
    }

    /** Waits for {@code least} bytes or the end, and returns a copy of the first bytes, at most {@code most}. */
    public synchronized byte[] head(int least, int most) {
        at(least - 1, true);
        return Arrays.copyOf(bytes, Math.min(length, most));
    }

    /** A copy of the bytes in [from, to), which must have arrived. */
    public synchronized byte[] part(int from, int to) {
        return Arrays.copyOfRange(bytes, from, to);
    }

    /** Waits for the end of the input, and returns a copy of all of it. */
    public synchronized byte[] all() {
        return head(Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    private void readStream(String name, InputStream in) {
        byte[] chunk = new byte[8192];
        try {
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                if (!append(chunk, count)) {
                    end(name + ": the input is longer than the limit of " + (InputFiles.LARGEST >> 20) + " MB");
                    return;
                }
            }
            end(null);
        } catch (IOException broken) {
            end(name + ": " + broken.getMessage());
        }
    }

    private synchronized boolean append(byte[] chunk, int count) {
        if (length + count > InputFiles.LARGEST) {
            return false;
        }
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        System.arraycopy(chunk, 0, bytes, length, count);
        length += count;
        notifyAll();
        return true;
    }

    private synchronized void end(@Nullable String cause) {
        ended = true;
        failure = cause;
        notifyAll();
    }
}
