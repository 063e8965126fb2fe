package flyback.machine.display.vector.vt11;

import java.util.BitSet;

/** The PDP-11's 32K words, with a record of which have been loaded. Addresses count bytes, from 0 to 65535. */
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

    /** The 16-bit word at an even address, low byte first; 0 if it was never loaded. */
    public int word(int address) {
        return (bytes[address] & 0xFF) | (bytes[address + 1] & 0xFF) << 8;
    }

    public int loadedBytes() {
        return 2 * loaded.cardinality();
    }

    /** The address after the highest word that has been loaded. */
    public int end() {
        return 2 * loaded.length();
    }

    /** The address of the lowest word that has been loaded, of which there must be one. */
    public int lowest() {
        return 2 * loaded.nextSetBit(0);
    }
}
