package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import java.io.IOException;
import java.io.OutputStream;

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

    /** Three bytes a pixel with nothing between frames, as ffmpeg's rawvideo rgb24. */
    static Film raw(OutputStream out) {
        return new Film() {
            @Override
            public void add(Picture frame) throws IOException {
                byte[] bytes = new byte[3 * frame.pixels().length];
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = (byte) (frame.pixels()[i / 3] >> 8 * (2 - i % 3));
                }
                out.write(bytes);
                out.flush();
            }

            @Override
            public void finish() throws IOException {
                out.flush();
            }

            @Override
            public void close() {
                // A raw film holds no resources of its own.
            }
        };
    }
}
