package flyback.machine.tube;

import flyback.machine.beam.Raster;
import flyback.machine.beam.Stroke;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The beam's doings that the phosphor has not yet been told of, oldest first. Entries and their arrays are reused. */
final class BeamLog {
    enum Kind {
        SWEEP,
        STROKE,
        BLANKED,
        ERASE,
        LOCK
    }

    /** One thing that the beam did. Which fields count depends on its kind. */
    static final class Entry {
        final Stroke stroke = new Stroke();
        Kind kind = Kind.SWEEP;
        long time;
        long picos;

        @Nullable
        Raster raster;

        int line;
        int firstDot;
        int count;

        /** How many of a sweep's dots earlier exposures have taken. */
        int done;

        int[] drive = {};
    }

    private final Deque<Entry> entries = new ArrayDeque<>();
    private final Deque<Entry> locks = new ArrayDeque<>();
    private final Deque<Entry> spare = new ArrayDeque<>();

    int size() {
        return entries.size();
    }

    Entry add(Kind kind, long time) {
        Entry entry = spare.isEmpty() ? new Entry() : spare.removeFirst();
        entry.kind = kind;
        entry.time = time;
        entry.done = 0;
        entries.addLast(entry);
        if (kind == Kind.LOCK) {
            locks.addLast(entry);
        }
        return entry;
    }

    void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
        Entry entry = add(Kind.SWEEP, time);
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
        while (entries.getFirst().kind != Kind.LOCK) {
            dropOldest();
        }
        dropOldest();
        return Objects.requireNonNull(lock.raster);
    }

    void dropOldest() {
        spare.addFirst(entries.removeFirst());
    }
}
