package flyback.formats.files;

import flyback.signal.picture.Rgb;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** A cursor over a binary file. Reading past the end throws a {@link BadInput} that names the file and the offset. */
public final class Bytes {
    private final String name;
    private final ByteBuffer buffer;

    /** The name is for messages. The array is not copied. */
    public Bytes(String name, byte[] bytes, ByteOrder order) {
        this.name = name;
        buffer = ByteBuffer.wrap(bytes).order(order);
    }

    public int remaining() {
        return buffer.remaining();
    }

    /** The offset of the next byte. */
    public int position() {
        return buffer.position();
    }

    public void skip(long count) {
        require(count).position(buffer.position() + (int) count);
    }

    /** Skips some ASCII text if it comes next, and says whether it did. */
    public boolean skipIf(String text) {
        byte[] wanted = text.getBytes(StandardCharsets.US_ASCII);
        boolean found = wanted.length <= remaining()
                && buffer.slice(position(), wanted.length).equals(ByteBuffer.wrap(wanted));
        skip(found ? wanted.length : 0);
        return found;
    }

    /** Reads a four-character chunk name. A character that is not printable ASCII becomes a question mark. */
    public String tag() {
        return new String(take(4), StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "?");
    }

    public int u8() {
        return require(1).get() & 0xFF;
    }

    public int u16() {
        return require(2).getShort() & 0xFFFF;
    }

    public long u32() {
        return require(4).getInt() & 0xFFFF_FFFFL;
    }

    /** Reads three bytes, red first, as 0xRRGGBB. */
    public int rgb() {
        return Rgb.of(u8(), u8(), u8());
    }

    /** Reads the next bytes into a new array. */
    public byte[] take(long count) {
        require(count);
        byte[] part = new byte[(int) count];
        buffer.get(part);
        return part;
    }

    /** Reads the next bytes as a cursor of their own, whose messages add {@code what} to the file's name. */
    public Bytes part(String what, long count) {
        return new Bytes(name + ": " + what, take(count), buffer.order());
    }

    /** Returns an exception that names this file, for the caller to throw. */
    public BadInput refusal(String cause) {
        return new BadInput(name + ": " + cause);
    }

    private ByteBuffer require(long count) {
        if (count < 0 || count > buffer.remaining()) {
            throw refusal("it is cut off: " + count + " bytes are needed at byte " + buffer.position() + ", and "
                    + buffer.remaining() + " are left");
        }
        return buffer;
    }
}
