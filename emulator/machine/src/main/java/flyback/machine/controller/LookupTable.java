package flyback.machine.controller;

import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The colour lookup table and the three DACs behind it. An <em>entry</em> is a colour as it was written, and its
 * <em>drive</em> is what the DACs make of it. Both are 0xRRGGBB. Indices are from 0 to 255, and are not checked.
 */
public final class LookupTable {
    public static final int ENTRIES = 256;

    /** Is told just before a write changes a drive. */
    interface Listener {
        void changing(int index, int oldDrive, int newDrive);
    }

    private static final int NOTHING_HELD = -1;

    private final int[] entries = new int[ENTRIES];
    private final int[] held = new int[ENTRIES];

    /** The entries as they leave the DACs. */
    private final int[] drives = new int[ENTRIES];

    private final int[] dacLevels = new int[256];
    private Depth depth;
    private boolean holding;
    private @Nullable Listener listener;

    public LookupTable(Depth depth, int dacBits) {
        this.depth = depth;
        reset();
        setDacBits(dacBits);
    }

    /** The entry as it was written, at the full 8 bits a gun. */
    public int entry(int index) {
        return entries[index];
    }

    /** The colour that a pixel value stands for, before the DACs. */
    public int colourOf(int value) {
        return depth.direct() ? depth.colourOf(value) : entries[value];
    }

    /** The pixel value whose colour is nearest to a colour; the lowest, if several are. */
    public int nearest(int rgb) {
        return depth.direct() ? depth.valueOf(rgb) : Rgb.nearest(rgb, entries, depth.maxValue() + 1);
    }

    /** Replaces the listener. */
    void setListener(Listener newListener) {
        listener = newListener;
    }

    /** Adapts the table to a new mode. The entries are kept, unless the depth changes and the mode is not a VGA's. */
    void refit(VideoBoard board) {
        boolean resets = board.depth() != depth && !board.vgaMemory();
        depth = board.depth();
        if (resets) {
            reset();
        }
        setDacBits(board.dac());
    }

    /**
     * A write that acts at once. On a raster, writes go through the controller, which knows their time.
     *
     * @return whether it changed the entry's drive
     */
    public boolean write(int index, int rgb) {
        int drive = throughDacs(rgb);
        boolean changes = drive != drives[index];
        if (listener != null && changes) {
            listener.changing(index, drives[index], drive);
        }
        entries[index] = rgb;
        drives[index] = drive;
        return changes;
    }

    /** A write from outside the controller. It replaces any that is still held back for the same entry. */
    boolean write(int index, int rgb, boolean latched) {
        held[index] = latched ? rgb : NOTHING_HELD;
        holding |= latched;
        return !latched && write(index, rgb);
    }

    /** Lets the latched writes through, and says whether there were any. */
    boolean release() {
        if (!holding) {
            return false;
        }
        for (int index = 0; index < ENTRIES; index++) {
            if (held[index] != NOTHING_HELD) {
                write(index, held[index], false);
            }
        }
        holding = false;
        return true;
    }

    int driveOf(int value) {
        return depth.direct() ? throughDacs(depth.colourOf(value)) : drives[value];
    }

    /** Turns the values from one column up to another into drives, at the same columns of a line. */
    void convert(int[] values, int from, int to, int mask, int[] signal) {
        if (depth.direct()) {
            for (int x = from; x < to; x++) {
                signal[x] = driveOf(values[x] & mask);
            }
        } else {
            for (int x = from; x < to; x++) {
                signal[x] = drives[values[x] & mask];
            }
        }
    }

    void convert(byte[] values, int from, int to, int[] signal) {
        convert(drives, values, from, to, signal);
    }

    /**
     * Looks up a stretch of a line. Most of a scan's time is spent here. The loop is unrolled by hand, which makes the
     * method too long for HotSpot to inline: inlined into the scan, it ran up to a third slower, depending on the code
     * around it.
     */
    static void convert(int[] table, byte[] values, int from, int to, int[] signal) {
        int x = from;
        for (; x < to - 15; x += 16) {
            signal[x] = table[values[x] & 0xFF];
            signal[x + 1] = table[values[x + 1] & 0xFF];
            signal[x + 2] = table[values[x + 2] & 0xFF];
            signal[x + 3] = table[values[x + 3] & 0xFF];
            signal[x + 4] = table[values[x + 4] & 0xFF];
            signal[x + 5] = table[values[x + 5] & 0xFF];
            signal[x + 6] = table[values[x + 6] & 0xFF];
            signal[x + 7] = table[values[x + 7] & 0xFF];
            signal[x + 8] = table[values[x + 8] & 0xFF];
            signal[x + 9] = table[values[x + 9] & 0xFF];
            signal[x + 10] = table[values[x + 10] & 0xFF];
            signal[x + 11] = table[values[x + 11] & 0xFF];
            signal[x + 12] = table[values[x + 12] & 0xFF];
            signal[x + 13] = table[values[x + 13] & 0xFF];
            signal[x + 14] = table[values[x + 14] & 0xFF];
            signal[x + 15] = table[values[x + 15] & 0xFF];
        }
        for (; x < to; x++) {
            signal[x] = table[values[x] & 0xFF];
        }
    }

    int throughDacs(int rgb) {
        return Rgb.of(dacLevels[Rgb.red(rgb)], dacLevels[Rgb.green(rgb)], dacLevels[Rgb.blue(rgb)]);
    }

    /** A DAC takes the high bits of its gun's level and spreads them over the whole range. */
    private void setDacBits(int bits) {
        Arrays.setAll(dacLevels, level -> Rgb.widen(level >> (8 - bits), bits));
        Arrays.setAll(drives, index -> throughDacs(entries[index]));
    }

    private void reset() {
        Arrays.fill(held, NOTHING_HELD);
        Arrays.setAll(entries, LookupTable::atReset);
        if (depth.maxValue() < 7) {
            entries[depth.maxValue()] = Rgb.WHITE;
        }
    }

    /** Eight full colours, the same at half strength with dark grey for black, a cube of 6 x 6 x 6, and 24 greys. */
    private static int atReset(int index) {
        if (index < 8) {
            return Depth.THREE.colourOf(index);
        }
        if (index < 16) {
            return index == 8 ? 0x404040 : Depth.THREE.colourOf(index - 8) & 0x808080;
        }
        if (index < 232) {
            int cube = index - 16;
            return Rgb.of(cube / 36 * 51, cube / 6 % 6 * 51, cube % 6 * 51);
        }
        return (index - 231) * 0x0A0A0A;
    }
}
