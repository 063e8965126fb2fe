package flyback.machine.controller;

import java.util.Arrays;

/** The recent changes to the lookup table's drives, from which the table can be had as it was after any of them. */
final class TableHistory {
    /** In changes. More than two frames have with a dozen on every line. */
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

    /** How many there have been. */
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

    /** The drives after so many changes, which must be among those that are kept. They hold until the next call. */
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
