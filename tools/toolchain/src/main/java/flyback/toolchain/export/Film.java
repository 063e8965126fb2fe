package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import java.io.IOException;

/**
 * Writes an animation one frame at a time, in constant memory. Call {@link #add} for each frame, then {@link #finish},
 * and always {@link #close}. The output stream stays the caller's to close.
 */
public interface Film extends AutoCloseable {
    /** Writes a frame. All frames must have the same size. The picture may be reused once this returns. */
    void add(Picture frame) throws IOException;

    /** Writes the end of the file. */
    void finish() throws IOException;

    /** Releases the film's resources, whether or not it was finished. */
    @Override
    void close() throws IOException;
}
