package flyback.formats.frames;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.files.Feed;
import flyback.formats.files.InputFiles;
import flyback.formats.pictures.Artwork;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads PNG or Netpbm pictures that come one after another. White space may lie between them. */
public final class PictureRun implements FrameReader {
    private static final int PNG_FIRST_BYTE = 0x89;
    private static final int PNG_SIGNATURE_BYTES = 8;

    /** A chunk has its length and its type before its data, and a checksum after. */
    private static final int CHUNK_HEAD_BYTES = 8;

    private static final int CHECKSUM_BYTES = 4;

    /** "IEND", the type of a PNG's last chunk. */
    private static final int LAST_CHUNK = 0x49454E44;

    private final ByteStream in;
    private final NetpbmReader netpbm;
    private long frames;

    PictureRun(ByteStream in) {
        this.in = in;
        netpbm = new NetpbmReader(in);
    }

    /** Whether another picture follows the PNG that a feed begins with. It waits until that is known. */
    public static boolean followsPng(Feed feed) {
        long position = PNG_SIGNATURE_BYTES;
        for (boolean last = false; !last; ) {
            if (position > InputFiles.LARGEST || feed.at((int) position + CHUNK_HEAD_BYTES - 1, true) == Feed.END) {
                return false;
            }
            ByteBuffer head = ByteBuffer.wrap(feed.part((int) position, (int) position + CHUNK_HEAD_BYTES));
            last = head.getInt(Integer.BYTES) == LAST_CHUNK;
            position += CHUNK_HEAD_BYTES + Integer.toUnsignedLong(head.getInt(0)) + CHECKSUM_BYTES;
        }
        int at = (int) Math.min(position, InputFiles.LARGEST);
        while (Character.isWhitespace(feed.at(at, true))) {
            at++;
        }
        return feed.at(at, true) == PNG_FIRST_BYTE
                || (feed.at(at, true) == 'P' && Character.isDigit(feed.at(at + 1, true)));
    }

    @Override
    public OptionalDouble hertz() {
        return OptionalDouble.empty();
    }

    @Override
    public Optional<Artwork> next() {
        while (Character.isWhitespace(in.peek())) {
            in.read();
        }
        if (in.peek() < 0) {
            return Optional.empty();
        }
        String name = in.name() + ": frame " + frames++;
        if (in.peek() == 'P') {
            return Optional.of(new Artwork(netpbm.read(name), OptionalDouble.empty(), List.of(), true, List.of()));
        }
        if (in.peek() != PNG_FIRST_BYTE) {
            throw new BadInput(name + ": no PNG or PPM begins at byte " + in.position()
                    + (frames > 1 ? "; does the frame before have the size that its header gives?" : ""));
        }
        return Optional.of(Artwork.read(name, pngBytes(name)));
    }

    private byte[] pngBytes(String name) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        copy(name, PNG_SIGNATURE_BYTES, png);
        for (boolean last = false; !last; ) {
            ByteBuffer head = ByteBuffer.wrap(copy(name, CHUNK_HEAD_BYTES, png));
            last = head.getInt(Integer.BYTES) == LAST_CHUNK;
            copy(name, Integer.toUnsignedLong(head.getInt(0)) + CHECKSUM_BYTES, png);
        }
        return png.toByteArray();
    }

    private byte[] copy(String name, long count, ByteArrayOutputStream to) {
        if (to.size() + count > InputFiles.LARGEST) {
            throw new BadInput(
                    name + ": the PNG is damaged, or larger than the limit of " + (InputFiles.LARGEST >> 20) + " MB");
        }
        byte[] bytes = new byte[(int) count];
        if (in.read(bytes, 0, bytes.length) < count) {
            throw new BadInput(name + ": the picture is cut short, at byte " + in.position());
        }
        to.writeBytes(bytes);
        return bytes;
    }
}
