package flyback.machine.memory;

import java.util.BitSet;

/** A growing string of bits, low bits first, like video memory. */
public final class BitString {
    private final BitSet bits = new BitSet();
    private int length;

    BitString() {}

    /** The length in bits. */
    public int length() {
        return length;
    }

    public int bytes() {
        return (length + 7) / 8;
    }

    /** Reads {@code width} bits, at most 32, from a bit position. Bits beyond the end are 0. */
    public int get(int position, int width) {
        int value = 0;
        for (int i = 0; i < width; i++) {
            value |= bits.get(position + i) ? 1 << i : 0;
        }
        return value;
    }

    void skip(int width) {
        length += width;
    }

    void append(int value, int width) {
        put(length, value, width);
        length += width;
    }

    void put(int position, int value, int width) {
        for (int i = 0; i < width; i++) {
            bits.set(position + i, (value >>> i & 1) != 0);
        }
    }
}
