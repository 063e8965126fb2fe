package flyback.machine.display.vector.vt11;

import java.util.BitSet;

/** The PDP-11's 32K words, of which some have been loaded, and the address at which the picture starts. */
public final class Vt11Memory {
    public static final int BYTES = 1 << 16;

    private final byte[] bytes = new byte[BYTES];
    private final BitSet loaded = new BitSet();

    public void putByte(int address, int value) {
        bytes[address] = (byte) value;
        loaded.set(address / 2);
    }

    public void putWord(int address, int word) {
        putByte(address, word);
        putByte(address + 1, word >> 8);
    }

    public boolean isLoaded(int address) {
        return loaded.get(address / 2);
    }

    /** The low byte comes first. */
    public int word(int address) {
        return (bytes[address] & 0xFF) | (bytes[address + 1] & 0xFF) << 8;
    }

    public int loadedBytes() {
        return 2 * loaded.cardinality();
    }
}
