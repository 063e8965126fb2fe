package flyback.formats.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that may still be arriving, as on a pipe. Any number of readers can go through them, each at its own pace. */
public final class Feed {
    /** What messages call standard input, in place of a file's name. */
    public static final String STANDARD_INPUT = "<stdin>";

    /** From {@link #at}. */
    public static final int END = -1;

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

    public static Feed of(byte[] bytes) {
        return new Feed(bytes, true);
    }

    /** Reads a stream on a thread of its own, up to the limit for any file. */
    public static Feed from(String name, InputStream in) {
        Feed feed = new Feed(new byte[8192], false);
        Thread pump = new Thread(() -> feed.pump(name, in), "flyback-feed");
        pump.setDaemon(true);
        pump.start();
        return feed;
    }

    /** The byte at a position, or {@link #END}; or if told not to wait for it, perhaps {@link #NOT_YET}. */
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

    /** The first bytes that have come, up to a limit. Waits until there are at least so many, or no more will come. */
    public synchronized byte[] head(int least, int most) {
        at(least - 1, true);
        return Arrays.copyOf(bytes, Math.min(length, most));
    }

    /** Bytes that have come. */
    public synchronized byte[] part(int from, int to) {
        return Arrays.copyOfRange(bytes, from, to);
    }

    public synchronized byte[] all() {
        return head(Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    private void pump(String name, InputStream in) {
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
