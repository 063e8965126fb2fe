package flyback.toolchain.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Compresses the pixels of a GIF's images, as appendix F of the GIF89a specification describes. */
final class LzwEncoder {
    private static final int MOST_BITS = 12;
    private static final int CODES = 1 << MOST_BITS;

    /** The data goes in blocks of at most so many bytes, each after its length. */
    private static final int BLOCK_BYTES = 255;

    /** The hash table is at most a quarter full, so most searches end at the first slot. */
    private static final int SLOT_BITS = MOST_BITS + 2;

    /** Knuth's multiplier for hashing: two to the 32nd over the golden ratio. */
    private static final int GOLDEN = 0x9E3779B9;

    private final OutputStream out;

    /** Each slot is 0, or a string above its code. A string is the code of its beginning above its last pixel. */
    private final int[] slots = new int[1 << SLOT_BITS];

    private final byte[] block = new byte[BLOCK_BYTES];
    private int filled;

    /** The bits that do not yet make a byte, lowest first. */
    private int waiting;

    private int waitingBits;
    private int codeBits;
    private int nextCode;

    LzwEncoder(OutputStream out) {
        this.out = out;
    }

    /** Writes the data of one image, whose pixels have from 2 to 8 bits. The range must not be empty. */
    void write(byte[] pixels, int from, int to, int pixelBits) throws IOException {
        out.write(pixelBits);
        int clear = 1 << pixelBits;
        codeBits = pixelBits + 1;
        startTable(pixelBits);
        int beginning = pixels[from] & 0xFF;
        for (int i = from + 1; i < to; i++) {
            int pixel = pixels[i] & 0xFF;
            int string = beginning << Byte.SIZE | pixel;
            int slot = slotOf(string);
            if (slots[slot] != 0) {
                beginning = slots[slot] & (CODES - 1);
                continue;
            }
            put(beginning);
            beginning = pixel;
            if (nextCode == CODES) {
                startTable(pixelBits);
            } else {
                slots[slot] = string << MOST_BITS | takeCode();
            }
        }
        put(beginning);
        // The decoder adds a string after every code, and so may read the end code with one more bit.
        takeCode();
        put(clear + 1);
        finishBlocks();
    }

    /** Sends the clear code, and forgets all strings. */
    private void startTable(int pixelBits) throws IOException {
        put(1 << pixelBits);
        Arrays.fill(slots, 0);
        codeBits = pixelBits + 1;
        nextCode = (1 << pixelBits) + 2;
    }

    private int takeCode() {
        if (nextCode == 1 << codeBits && codeBits < MOST_BITS) {
            codeBits++;
        }
        return nextCode++;
    }

    /** The slot that holds a string, or else the empty one where it belongs. */
    private int slotOf(int string) {
        int slot = (string * GOLDEN) >>> (Integer.SIZE - SLOT_BITS);
        while (slots[slot] != 0 && slots[slot] >>> MOST_BITS != string) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void put(int code) throws IOException {
        waiting |= code << waitingBits;
        for (waitingBits += codeBits; waitingBits >= Byte.SIZE; waitingBits -= Byte.SIZE) {
            block[filled++] = (byte) waiting;
            waiting >>>= Byte.SIZE;
            if (filled == BLOCK_BYTES) {
                writeBlock();
            }
        }
    }

    /** An empty block ends the data. */
    private void finishBlocks() throws IOException {
        if (waitingBits > 0) {
            block[filled++] = (byte) waiting;
        }
        waiting = 0;
        waitingBits = 0;
        if (filled > 0) {
            writeBlock();
        }
        writeBlock();
    }

    private void writeBlock() throws IOException {
        out.write(filled);
        out.write(block, 0, filled);
        filled = 0;
    }
}
