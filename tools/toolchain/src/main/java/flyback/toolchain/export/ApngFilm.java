package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * A looping animated PNG, in full colour. Each frame is compressed as an ordinary PNG and its data repackaged. The file
 * must begin with the number of frames, so they are spooled to a temporary file until that is known.
 */
public final class ApngFilm implements Film {
    /** The signature and the IHDR chunk. */
    private static final int HEADER_BYTES = 33;

    private final OutputStream out;
    private final int framesPerSecond;
    private final Spool spoolFile = new Spool("apng");
    private final OutputStream spool = spoolFile.open();
    private byte[] header = {};
    private int frames;
    private int sequence;

    public ApngFilm(OutputStream out, int framesPerSecond) throws IOException {
        this.out = out;
        this.framesPerSecond = framesPerSecond;
    }

    @Override
    public void add(Picture frame) throws IOException {
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        Png.writeRgb(frame, encoded);
        ByteBuffer png = ByteBuffer.wrap(encoded.toByteArray());
        header = Arrays.copyOf(png.array(), HEADER_BYTES);
        // The frame control chunk: size, zero offset, delay as a fraction of a second, and no disposal or blending.
        chunk(
                spool,
                "fcTL",
                ByteBuffer.allocate(26)
                        .putInt(sequence++)
                        .putInt(frame.width())
                        .putInt(frame.height())
                        .putLong(0)
                        .putShort((short) 1)
                        .putShort((short) framesPerSecond));
        for (int at = HEADER_BYTES; at < png.limit(); at += png.getInt(at) + 12) {
            if (new String(png.array(), at + 4, 4, StandardCharsets.US_ASCII).equals("IDAT")) {
                ByteBuffer data = ByteBuffer.allocate(png.getInt(at) + (frames == 0 ? 0 : 4));
                if (frames > 0) {
                    data.putInt(sequence++);
                }
                chunk(spool, frames == 0 ? "IDAT" : "fdAT", data.put(png.array(), at + 8, png.getInt(at)));
            }
        }
        frames++;
    }

    @Override
    public void finish() throws IOException {
        spool.close();
        out.write(header);
        chunk(out, "acTL", ByteBuffer.allocate(8).putInt(frames));
        Files.copy(spoolFile.file(), out);
        chunk(out, "IEND", ByteBuffer.allocate(0));
    }

    @Override
    public void close() throws IOException {
        spool.close();
        spoolFile.close();
    }

    private static void chunk(OutputStream to, String type, ByteBuffer data) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(data.capacity() + 12)
                .putInt(data.capacity())
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data.rewind());
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, data.capacity() + 4);
        to.write(chunk.putInt((int) crc.getValue()).array());
    }
}
