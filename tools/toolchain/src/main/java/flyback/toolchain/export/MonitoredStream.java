package flyback.toolchain.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stream that remembers its first failure. {@code PrintWriter} swallows a failure and the image writers reword it, so
 * the owner of the stream asks here whether output was lost, and why. After a failure nothing more is written.
 */
public final class MonitoredStream extends OutputStream {
    private interface Operation {
        void run() throws IOException;
    }

    private final OutputStream out;
    private @Nullable IOException failure;

    /** Closing this stream only flushes {@code out}, which stays the caller's to close. */
    public MonitoredStream(OutputStream out) {
        this.out = out;
    }

    public Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public void write(int value) throws IOException {
        attempt(() -> out.write(value));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        attempt(() -> out.write(bytes, offset, length));
    }

    @Override
    public void flush() throws IOException {
        attempt(out::flush);
    }

    @Override
    public void close() throws IOException {
        flush();
    }

    private void attempt(Operation operation) throws IOException {
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
        try {
            operation.run();
        } catch (IOException thrown) {
            failure = thrown;
            throw thrown;
        }
    }
}
