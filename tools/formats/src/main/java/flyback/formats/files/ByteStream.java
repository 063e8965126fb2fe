package flyback.formats.files;

import java.io.InputStream;

/**
 * A file or a pipe that is read once, from its start, in constant memory. It is buffered, and is for one thread. A
 * failure to read is thrown as {@link BadInput}.
 */
public final class ByteStream extends InputStream {
    /** Where the bytes come from. */
    interface Origin {
        /** Waits for at least one byte, and returns how many it stored, or -1 at the end. */
        int read(byte[] into, int offset, int most);

        /** Whether so many more bytes, or the end, have arrived. If it may wait, it does for a few milliseconds. */
        boolean hasArrived(int count, boolean mayWait);

        void close();
    }

    private final String name;
    private final Origin origin;
    private final boolean live;
    private final byte[] buffer = new byte[1 << 16];
    private int next;
    private int filled;
    private long beforeBuffer;

    ByteStream(String name, Origin origin, boolean live) {
        this.name = name;
        this.origin = origin;
        this.live = live;
    }

    /** What messages call the input. */
    public String name() {
        return name;
    }

    /** How many bytes have been read. */
    public long position() {
        return beforeBuffer + next;
    }

    /**
     * Whether the reader should go on to read so many bytes. It is false only if the stream is live and the read would
     * have to wait for a pipe.
     */
    public boolean ready(int count) {
        return !live || filled - next >= count || origin.hasArrived(count - (filled - next), true);
    }

    /** Whether the next byte, or the end, can be read without waiting. It returns at once. */
    public boolean hasArrived() {
        return next < filled || origin.hasArrived(1, false);
    }

    /** The next byte, left unread, or -1 at the end. */
    public int peek() {
        return next < filled || fill() ? buffer[next] & 0xFF : -1;
    }

    @Override
    public int read() {
        return next < filled || fill() ? buffer[next++] & 0xFF : -1;
    }

    /** Unlike other streams, it returns fewer bytes than were asked for only at the end of the input. */
    @Override
    public int read(byte[] into, int offset, int count) {
        int done = 0;
        while (done < count && (next < filled || fill())) {
            int part = Math.min(count - done, filled - next);
            System.arraycopy(buffer, next, into, offset + done, part);
            next += part;
            done += part;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    @Override
    public void close() {
        origin.close();
    }

    private boolean fill() {
        beforeBuffer += filled;
        next = 0;
        filled = 0;
        filled = Math.max(0, origin.read(buffer, 0, buffer.length));
        return filled > 0;
    }
}
