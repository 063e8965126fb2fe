package flyback.machine.controller;

import java.util.Arrays;

/**
 * A log of the recent changes to the lookup table's drives, from which any earlier state of the table can be rebuilt.
 */
final class TableHistory {
    /** How many changes are kept: enough for two frames of vga with a dozen on every line. */
    static final int CAPACITY = 1 << 14;

    private final int[] indices = new int[CAPACITY];
    private final int[] flippedBits = new int[CAPACITY];
    private long changes;

    /** A copy of the drives, and how many changes it has had. */
    private final int[] drives = new int[LookupTable.ENTRIES];

    private long position;

    TableHistory(LookupTable table) {
        Arrays.setAll(drives, index -> table.throughDacs(table.entry(index)));
    }

    /** How many changes there have been in this mode. */
    long changes() {
        return changes;
    }

    void add(int index, int oldDrive, int newDrive) {
        if (changes - position >= CAPACITY) {
            after(changes);
        }
        indices[slot(changes)] = index;
        flippedBits[slot(changes++)] = oldDrive ^ newDrive;
    }

    /** The drives as they were after {@code count} changes, which must still be in the log. The array is reused. */
    int[] after(long count) {
        while (position != count) {
            int slot = slot(position < count ? position++ : --position);
            drives[indices[slot]] ^= flippedBits[slot];
        }
        return drives;
    }

    private static int slot(long change) {
        return (int) change & CAPACITY - 1;
    }
}
