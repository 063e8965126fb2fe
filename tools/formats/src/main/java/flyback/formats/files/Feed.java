package flyback.formats.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that may still be arriving, as on a pipe. The first {@link InputFiles#LARGEST} of them can be read by position,
 * by any number of readers, each at its own pace and on any thread. A {@link #stream} has no limit, and discards what
 * it has read once the input has proved to be long.
 */
public final class Feed {
    /** What messages call standard input, in place of a file's name. */
    public static final String STANDARD_INPUT = "<stdin>";

    /** Returned by {@link #at} for a position beyond the end of the input. */
    public static final int END = -1;

    /** Returned by {@link #at}, when it does not wait, for a byte that has not arrived. */
    public static final int NOT_YET = -2;

    /** In bytes: how far a pipe is read beyond what has been asked for. Its writer then has to wait. */
    private static final int READ_AHEAD = 1 << 20;

    /** In bytes: until a stream has read this much, nothing is discarded, so a short input can be played again. */
    private static final int KEPT = 4 << 20;

    /** How long a live stream waits for a pipe before it lets the window draw. */
    private static final long LIVE_WAIT_MILLIS = 2;

    private final String name;

    /** Null unless this is the head of an ordinary file that is too large to hold. */
    private final @Nullable Path largeFile;

    private byte[] bytes;
    private int length;

    /** How many bytes came before the first that is held. */
    private long discarded;

    /** The furthest position that has been asked for. */
    private long wanted;

    private boolean ended;
    private @Nullable String failure;

    private Feed(String name, byte[] bytes, boolean ended, @Nullable Path largeFile) {
        this.name = name;
        this.bytes = bytes;
        this.ended = ended;
        this.largeFile = largeFile;
        length = ended ? bytes.length : 0;
    }

    /** A feed that is already complete. The array is not copied. */
    public static Feed of(byte[] bytes) {
        return new Feed("", bytes, true, null);
    }

    /** Reads a stream on a daemon thread. The stream is not closed. */
    public static Feed from(String name, InputStream in) {
        Feed feed = new Feed(name, new byte[8192], false, null);
        Thread reader = new Thread(() -> feed.readStream(in), "flyback-feed");
        reader.setDaemon(true);
        reader.start();
        return feed;
    }

    /** Opens a file of any size, or a named pipe. Throws {@link BadInput} if it cannot be read. */
    public static Feed open(Path file) {
        try {
            if (InputFiles.isPipeOrDevice(file)) {
                return from(file.toString(), Files.newInputStream(file));
            }
            if (Files.size(file) <= InputFiles.LARGEST) {
                return of(InputFiles.read(file));
            }
            try (InputStream in = Files.newInputStream(file)) {
                Feed head = new Feed(file.toString(), in.readNBytes(READ_AHEAD), true, file);
                head.end(InputFiles.tooLarge(file.toString()));
                return head;
            }
        } catch (IOException failure) {
            throw BadInput.of(file, failure);
        }
    }

    /**
     * The byte at a position, 0 to 255, or {@link #END} or {@link #NOT_YET}.
     *
     * @param wait whether to block until the byte arrives; an interrupt ends the wait with {@link #END}
     * @throws BadInput if the stream failed, or passed the size limit, before this position
     */
    public synchronized int at(int position, boolean wait) {
        requireKept(0);
        int within = Math.min(position, InputFiles.LARGEST);
        if (!arrived(within, wait)) {
            return wait ? END : NOT_YET;
        }
        if (within == InputFiles.LARGEST && length > within) {
            throw new BadInput(name + ": the input is longer than the limit of " + (InputFiles.LARGEST >> 20) + " MB");
        }
        return within < length ? bytes[within] & 0xFF : endOrFailure();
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

    /**
     * Reads the input from its start, at any length. The caller must close the result.
     *
     * @param live whether {@link ByteStream#ready} may say no, as it must in a window
     * @throws BadInput if this is a pipe whose start has been discarded
     */
    public synchronized ByteStream stream(String shownName, boolean live) {
        requireKept(0);
        return new ByteStream(shownName, largeFile == null ? new Cursor(true) : new FileOrigin(largeFile), live);
    }

    /** Reads the start of the input as {@link #stream} does, but discards nothing. It is for a look at one frame. */
    public synchronized ByteStream preview(String shownName) {
        requireKept(0);
        return new ByteStream(shownName, largeFile == null ? new Cursor(false) : new FileOrigin(largeFile), false);
    }

    /** One stream's place in the feed. */
    private final class Cursor implements ByteStream.Origin {
        private final boolean discards;
        private long position;

        Cursor(boolean discards) {
            this.discards = discards;
        }

        @Override
        public int read(byte[] into, int offset, int most) {
            synchronized (Feed.this) {
                if (!arrived(position, true)) {
                    return END;
                }
                requireKept(position);
                int from = (int) (position - discarded);
                int count = Math.min(most, length - from);
                if (count == 0) {
                    return endOrFailure();
                }
                System.arraycopy(bytes, from, into, offset, count);
                position += count;
                if (discards && !ended && from >= KEPT) {
                    System.arraycopy(bytes, from, bytes, 0, length - from);
                    length -= from;
                    discarded += from;
                }
                return count;
            }
        }

        @Override
        @SuppressWarnings("WaitNotInLoop") // The caller asks again.
        public boolean hasArrived(int count, boolean mayWait) {
            synchronized (Feed.this) {
                if (mayWait && !arrived(position + count - 1, false)) {
                    try {
                        Feed.this.wait(LIVE_WAIT_MILLIS);
                    } catch (InterruptedException interrupted) {
                        Thread.currentThread().interrupt();
                    }
                }
                return arrived(position + count - 1, false);
            }
        }

        @Override
        public void close() {
            // The pipe stays open, because the input may be played again.
        }
    }

    /** Whether the byte at a position, or else the end, has arrived. An interrupt ends any wait with false. */
    private synchronized boolean arrived(long position, boolean wait) {
        if (position > wanted) {
            wanted = position;
            notifyAll();
        }
        while (wait && position >= discarded + length && !ended) {
            try {
                wait();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
        return position < discarded + length || ended;
    }

    private int endOrFailure() {
        if (failure != null) {
            throw new BadInput(failure);
        }
        return END;
    }

    private void requireKept(long position) {
        if (position < discarded) {
            throw new BadInput(name + ": a long pipe can be played only once; save it to a file to play it again");
        }
    }

    private void readStream(InputStream in) {
        byte[] chunk = new byte[1 << 16];
        try {
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                append(chunk, count);
            }
            end(null);
        } catch (IOException | InterruptedException broken) {
            end(name + ": " + broken.getMessage());
        }
    }

    private synchronized void append(byte[] chunk, int count) throws InterruptedException {
        while (discarded + length > wanted + READ_AHEAD) {
            wait();
        }
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, length + count + Math.min(length, 2 * KEPT));
        }
        System.arraycopy(chunk, 0, bytes, length, count);
        length += count;
        notifyAll();
    }

    private synchronized void end(@Nullable String cause) {
        ended = true;
        failure = cause;
        notifyAll();
    }
}
