package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import java.io.IOException;
import java.io.OutputStream;

/** Takes the frames of an animation one at a time, and holds none of them in memory. */
public interface Film extends AutoCloseable {
    void add(Picture frame) throws IOException;

    /** Ends the file. */
    void finish() throws IOException;

    /** Frees whatever it used, finished or not. */
    @Override
    default void close() throws IOException {}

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
        };
    }
}
