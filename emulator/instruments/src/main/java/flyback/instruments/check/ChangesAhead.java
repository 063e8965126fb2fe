package flyback.instruments.check;

import java.util.Arrays;
import java.util.BitSet;

/** The changes to pixels that a field is the first to show, each with its time in picoseconds. */
final class ChangesAhead {
    private int[] addresses = new int[1024];
    private long[] times = new long[1024];
    private final BitSet erasures = new BitSet();
    private int size;

    /** The times of the erasures and of the other changes, in order. They are made at the first question. */
    private long[] erasureTimes = {};

    private long[] drawingTimes = {};
    private boolean sorted;

    void add(int address, long time, boolean erasure) {
        if (size == addresses.length) {
            addresses = Arrays.copyOf(addresses, 2 * size);
            times = Arrays.copyOf(times, 2 * size);
        }
        erasures.set(size, erasure);
        addresses[size] = address;
        times[size++] = time;
        sorted = false;
    }

    void clear() {
        size = 0;
        sorted = false;
    }

    int size() {
        return size;
    }

    int address(int index) {
        return addresses[index];
    }

    long time(int index) {
        return times[index];
    }

    boolean isErasure(int index) {
        return erasures.get(index);
    }

    /** Whether there is an erasure, or a change that is not one, strictly between two times. */
    boolean anyBetween(long after, long before, boolean erasure) {
        if (!sorted) {
            erasureTimes = sortedTimes(true);
            drawingTimes = sortedTimes(false);
            sorted = true;
        }
        long[] among = erasure ? erasureTimes : drawingTimes;
        int found = Arrays.binarySearch(among, after + 1);
        int first = found >= 0 ? found : -found - 1;
        return first < among.length && among[first] < before;
    }

    private long[] sortedTimes(boolean erasure) {
        long[] chosen = new long[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            // The pixels of a word share a time, and one of them is enough.
            if (erasures.get(i) == erasure && (count == 0 || chosen[count - 1] != times[i])) {
                chosen[count++] = times[i];
            }
        }
        Arrays.sort(chosen, 0, count);
        return Arrays.copyOf(chosen, count);
    }
}
