package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Three bytes a pixel with nothing between frames, as ffmpeg's rawvideo rgb24. */
public final class RawFilm implements Film {
    /** A frame is written in parts of so many pixels, which fill a pipe's usual 64 kB and stay in the cache. */
    private static final int PIXELS_A_WRITE = 21_845;

    private final OutputStream out;

    /** Each pixel is put as four bytes, of which the next pixel overwrites the last. */
    private final ByteBuffer bytes = ByteBuffer.allocate(3 * PIXELS_A_WRITE + 1);

    public RawFilm(OutputStream out) {
        this.out = out;
    }

    @Override
    public void add(Picture frame) throws IOException {
        int[] pixels = frame.pixels();
        for (int first = 0; first < pixels.length; first += PIXELS_A_WRITE) {
            int count = Math.min(PIXELS_A_WRITE, pixels.length - first);
            for (int i = 0; i < count; i++) {
                bytes.putInt(3 * i, pixels[first + i] << 8);
            }
            out.write(bytes.array(), 0, 3 * count);
        }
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
}
