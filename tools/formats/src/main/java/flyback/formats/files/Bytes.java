package flyback.formats.files;

import flyback.signal.picture.Rgb;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Reads a binary file from its start, and refuses to go past its end. */
public final class Bytes {
    private final String name;
    private final ByteBuffer buffer;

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
        need(count).position(buffer.position() + (int) count);
    }

    /** Skips some ASCII text if it comes next, and says whether it did. */
    public boolean skipIf(String text) {
        byte[] wanted = text.getBytes(StandardCharsets.US_ASCII);
        boolean found = wanted.length <= remaining()
                && buffer.slice(position(), wanted.length).equals(ByteBuffer.wrap(wanted));
        skip(found ? wanted.length : 0);
        return found;
    }

    /** The four characters that name a chunk, with a question mark for any that cannot be printed. */
    public String tag() {
        return new String(take(4), StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "?");
    }

    public int u8() {
        return need(1).get() & 0xFF;
    }

    public int u16() {
        return need(2).getShort() & 0xFFFF;
    }

    public long u32() {
        return need(4).getInt() & 0xFFFF_FFFFL;
    }

    public int rgb() {
        return Rgb.of(u8(), u8(), u8());
    }

    public byte[] take(long count) {
        need(count);
        byte[] part = new byte[(int) count];
        buffer.get(part);
        return part;
    }

    /** The next bytes, as a reader of their own. */
    public Bytes part(String what, long count) {
        return new Bytes(name + ": " + what, take(count), buffer.order());
    }

    public BadInput refusal(String cause) {
        return new BadInput(name + ": " + cause);
    }

    private ByteBuffer need(long count) {
        if (count < 0 || count > buffer.remaining()) {
            throw refusal("it is cut off: " + count + " bytes are needed at byte " + buffer.position() + ", and "
                    + buffer.remaining() + " are left");
        }
        return buffer;
    }
}
