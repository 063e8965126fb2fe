package flyback.machine.memory;

import flyback.hardware.RasterOp;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The frame buffer. Pixels are packed low bits first, with no padding between pixels, rows or pages.
 *
 * <p>An address counts pixels, as {@link PageLayout} describes, and the caller keeps it in range. Accesses here take no
 * emulated time. The {@code store} methods are fast paths, valid only when {@link #takesBytes} is true.
 */
public final class VideoMemory {
    /** The width of the processor's path to memory. */
    public static final int WORD_BITS = 32;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final PageLayout layout;
    private final int bits;
    private final int valueMask;
    private final byte[] bytes;

    /**
     * A row's worth of scratch bytes, of which the first {@link #runLength} hold one value. At the length of a span,
     * copying from here is twice as fast as filling.
     */
    private final byte[] run;

    private int runLength;

    /** A {@link Phase} for each pixel; null until the first phase other than 0 is set. */
    private @Nullable VideoMemory phases;

    public VideoMemory(PageLayout layout) {
        this.layout = layout;
        run = new byte[layout.width()];
        bits = layout.depth().bits();
        valueMask = layout.depth().maxValue();
        // The spare bytes let the last pixel be read as part of a whole word.
        bytes = new byte[(int) ((long) layout.totalPixels() * bits / 8) + Integer.BYTES + 1];
    }

    public PageLayout layout() {
        return layout;
    }

    public int read(int address) {
        return bits == 8 ? bytes[address] & 0xFF : field((long) address * bits, bits);
    }

    /** Reads consecutive pixels. */
    public void read(int address, int[] values, int offset, int count) {
        if (bits == 8) {
            for (int i = 0; i < count; i++) {
                values[offset + i] = bytes[address + i] & 0xFF;
            }
        } else {
            for (int i = 0; i < count; i++) {
                values[offset + i] = field((long) (address + i) * bits, bits);
            }
        }
    }

    /** The pixel at a place on a page, or 0 outside it. */
    public int pixel(int page, int x, int y) {
        return layout.contains(x, y) ? read(layout.address(page, x, y)) : 0;
    }

    /** Reads up to 24 bits from any bit address. Beyond the end of memory there are zeros. */
    public int field(long bitAddress, int width) {
        long index = bitAddress >> 3;
        if (index > bytes.length - Integer.BYTES) {
            return 0;
        }
        return ((int) WORD.get(bytes, (int) index) >>> (int) (bitAddress & 7)) & ((1 << width) - 1);
    }

    /**
     * Combines one value with {@code count} consecutive pixels, and clears their phases.
     *
     * @param planes a mask of the bits in each pixel that may change; -1 for all
     */
    public void write(int address, int count, int value, RasterOp op, int planes) {
        if (phases != null) {
            phases.write(address, count, 0, RasterOp.REPLACE, -1);
        }
        if (replacesBytes(op, planes) && count <= layout.width()) {
            store(address, count, (byte) value);
            return;
        }
        // Every operation comes down to clearing some bits and then flipping some.
        int writable = planes & valueMask;
        int cleared = writable
                & switch (op) {
                    case REPLACE -> -1;
                    case XOR -> 0;
                    case AND -> ~value;
                    case OR -> value;
                };
        int flipped = op == RasterOp.AND ? 0 : value & writable;
        long bit = (long) address * bits;
        for (int i = 0; i < count; i++, bit += bits) {
            int index = (int) (bit >> 3);
            int shift = (int) (bit & 7);
            WORD.set(bytes, index, ((int) WORD.get(bytes, index) & ~(cleared << shift)) ^ (flipped << shift));
        }
    }

    /** Whether such a write just replaces whole bytes, so that the {@code store} methods may be used for it. */
    public boolean takesBytes(RasterOp op, int planes) {
        return phases == null && replacesBytes(op, planes);
    }

    public void store(int address, byte value) {
        bytes[address] = value;
    }

    /** Stores one value in {@code count} consecutive pixels, at most a row's width. */
    public void store(int address, int count, byte value) {
        System.arraycopy(runOf(value, count), 0, bytes, address, count);
    }

    /** Stores a run of {@code count} pixels at the address, and repeats it below, on {@code rows} rows in all. */
    public void storeRows(int address, int count, int rows, byte value) {
        byte[] from = runOf(value, count);
        byte[] to = bytes;
        int width = layout.width();
        for (int row = 0, at = address; row < rows; row++, at -= width) {
            System.arraycopy(from, 0, to, at, count);
        }
    }

    /** Stores one value in the first {@code count} of some runs, each with an address and at most a row's width. */
    public void storeRuns(int[] addresses, int[] lengths, int count, byte value) {
        byte[] from = runOf(value, layout.width());
        for (int i = 0; i < count; i++) {
            System.arraycopy(from, 0, bytes, addresses[i], lengths[i]);
        }
    }

    /** Stores consecutive values and returns true; or, if any is outside 0 to 255, stores none and returns false. */
    public boolean store(int address, int count, int[] values, int offset) {
        int all = 0;
        for (int i = 0; i < count; i++) {
            all |= values[offset + i];
        }
        for (int i = 0; all >>> Byte.SIZE == 0 && i < count; i++) {
            bytes[address + i] = (byte) values[offset + i];
        }
        return all >>> Byte.SIZE == 0;
    }

    /** The word that begins with the pixel at an address, which must be on a byte boundary. */
    public int word(int address) {
        return (int) WORD.get(bytes, (int) ((long) address * bits >> 3));
    }

    /** Replaces a {@link #word}. It leaves the phases as they are. */
    public void storeWord(int address, int word) {
        WORD.set(bytes, (int) ((long) address * bits >> 3), word);
    }

    /** Reads consecutive pixels as bytes. The depth must be 8 bits. */
    public void read(int address, byte[] values, int offset, int count) {
        System.arraycopy(bytes, address, values, offset, count);
    }

    /**
     * Sets the phase of a pixel that has just been written. The next write to that pixel clears it.
     *
     * @param phase the top byte of a {@link Phase}, shifted down; 0 does nothing
     */
    public void setPhase(int address, int phase) {
        if (phase != 0) {
            phases = phases != null
                    ? phases
                    : new VideoMemory(new PageLayout(
                            layout.width(), layout.height(), Depth.EIGHT, layout.pages(), layout.spare()));
            phases.write(address, 1, phase, RasterOp.REPLACE, -1);
        }
    }

    /** Each pixel's phase, as an 8-bit memory with the same addresses; null if no phase has ever been set. */
    public @Nullable VideoMemory phases() {
        return phases;
    }

    /** How many words the processor writes for a run of pixels. A pixel belongs to the word in which it begins. */
    public int wordsIn(int address, int count) {
        return (int) (wordOf(address + count - 1) - wordOf(address)) + 1;
    }

    private boolean replacesBytes(RasterOp op, int planes) {
        return bits == 8 && op == RasterOp.REPLACE && (planes & 0xFF) == 0xFF;
    }

    private byte[] runOf(byte value, int count) {
        if (value != run[0] || count > runLength) {
            Arrays.fill(run, 0, count, value);
            runLength = count;
        }
        return run;
    }

    private long wordOf(int address) {
        return (long) address * bits >> 5;
    }
}
