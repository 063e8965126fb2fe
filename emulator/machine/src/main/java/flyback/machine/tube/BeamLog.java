package flyback.machine.tube;

import flyback.machine.beam.Raster;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The beam's doings that the phosphor has not yet been told of, oldest first. Entries and their arrays are reused. */
final class BeamLog {
    /** A sweep, or a change of raster. */
    static final class Entry {
        long time;

        @Nullable
        Raster lock;

        int line;
        int firstDot;
        int count;

        /** How many of its dots earlier exposures have taken. */
        int done;

        int[] drive = new int[0];
    }

    private final Deque<Entry> entries = new ArrayDeque<>();
    private final Deque<Entry> locks = new ArrayDeque<>();
    private final Deque<Entry> spare = new ArrayDeque<>();

    void lock(long time, Raster raster) {
        Entry entry = add(time);
        entry.lock = raster;
        locks.addLast(entry);
    }

    void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
        Entry entry = add(time);
        entry.line = line;
        entry.firstDot = firstDot;
        entry.count = count;
        if (entry.drive.length < count) {
            entry.drive = new int[count];
        }
        System.arraycopy(drive, offset, entry.drive, 0, count);
    }

    /** The oldest entry, if it begins before a time. */
    @Nullable
    Entry oldestBefore(long time) {
        Entry entry = entries.peekFirst();
        return entry != null && entry.time < time ? entry : null;
    }

    @Nullable
    Entry firstLockBefore(long time) {
        Entry lock = locks.peekFirst();
        return lock != null && lock.time < time ? lock : null;
    }

    /** Forgets everything up to the first change of raster, and returns the new raster. */
    Raster dropThroughLock() {
        Entry lock = locks.removeFirst();
        while (!entries.getFirst().equals(lock)) {
            dropOldest();
        }
        dropOldest();
        return Objects.requireNonNull(lock.lock);
    }

    void dropOldest() {
        spare.addFirst(entries.removeFirst());
    }

    private Entry add(long time) {
        Entry entry = spare.isEmpty() ? new Entry() : spare.removeFirst();
        entry.time = time;
        entry.lock = null;
        entry.done = 0;
        entries.addLast(entry);
        return entry;
    }
}
