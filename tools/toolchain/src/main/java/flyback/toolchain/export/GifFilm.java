package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A looping GIF. Each frame has a palette of its own, and holds only what has changed. The blocks are those of the
 * GIF89a specification.
 */
public final class GifFilm implements Film {
    /**
     * The highest frame rate, per second. GIF delays are in hundredths of a second, and viewers lengthen any below two.
     */
    public static final int FASTEST = 50;

    /** The byte that ends every GIF. */
    static final int TRAILER = 0x3B;

    private static final int EXTENSION = 0x21;
    private static final int APPLICATION = 0xFF;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int IMAGE = 0x2C;

    /** The screen's flags: colours of eight bits a channel, and no palette for the whole file. */
    private static final int EIGHT_BIT_COLOURS = 0x70;

    /** A graphic control's flags, as is the next. */
    private static final int DO_NOT_DISPOSE = 0x04;

    private static final int TRANSPARENT = 0x01;

    /** An image's flag. */
    private static final int OWN_PALETTE = 0x80;

    /** LZW needs pixels of at least so many bits. */
    private static final int FEWEST_BITS = 2;

    private final OutputStream out;
    private final double framesPerSecond;
    private final GifCanvas canvas = new GifCanvas();
    private final LzwEncoder encoder;
    private long frames;

    /** The stream should be buffered. It is flushed after each frame. */
    public GifFilm(OutputStream out, double framesPerSecond) {
        this.out = out;
        this.framesPerSecond = framesPerSecond;
        encoder = new LzwEncoder(out);
    }

    @Override
    public void add(Picture frame) throws IOException {
        if (frames == 0) {
            writeHeader(frame);
        }
        GifCanvas.Patch patch = canvas.advanceTo(frame);
        long delay = Math.round((frames + 1) * 100 / framesPerSecond) - Math.round(frames * 100 / framesPerSecond);
        frames++;
        writeBytes(
                EXTENSION,
                GRAPHIC_CONTROL,
                4,
                DO_NOT_DISPOSE | (patch.transparent().isPresent() ? TRANSPARENT : 0));
        writeWords((int) delay);
        writeBytes(patch.transparent().orElse(0), 0);
        writeImage(patch, frame.width());
        out.flush();
    }

    @Override
    public void finish() throws IOException {
        out.write(TRAILER);
        out.flush();
    }

    @Override
    public void close() {
        // A GIF holds no resources of its own.
    }

    private void writeHeader(Picture first) throws IOException {
        out.write("GIF89a".getBytes(StandardCharsets.US_ASCII));
        writeWords(first.width(), first.height());
        writeBytes(EIGHT_BIT_COLOURS, 0, 0);
        // Netscape's extension, with a count of 0, makes it loop for ever.
        writeBytes(EXTENSION, APPLICATION, 11);
        out.write("NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII));
        writeBytes(3, 1, 0, 0, 0);
    }

    private void writeImage(GifCanvas.Patch patch, int width) throws IOException {
        List<Integer> palette = patch.palette();
        int bits = Math.max(FEWEST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(palette.size() - 1));
        writeBytes(IMAGE);
        writeWords(0, patch.top(), width, patch.rows());
        writeBytes(OWN_PALETTE | (bits - 1));
        for (int entry = 0; entry < 1 << bits; entry++) {
            int rgb = entry < palette.size() ? palette.get(entry) : 0;
            writeBytes(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb));
        }
        encoder.write(canvas.entries(), patch.top() * width, (patch.top() + patch.rows()) * width, bits);
    }

    private void writeBytes(int... values) throws IOException {
        for (int value : values) {
            out.write(value);
        }
    }

    /** A word has 16 bits, with its low byte first. */
    private void writeWords(int... values) throws IOException {
        for (int value : values) {
            writeBytes(value, value >> Byte.SIZE);
        }
    }
}
