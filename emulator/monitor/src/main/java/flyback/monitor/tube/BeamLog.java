package flyback.monitor.tube;

import flyback.monitor.sync.Raster;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.video.Phase;
import flyback.signal.xy.Stroke;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A queue of what the beam has done since the last exposure closed, oldest first. Entries and their arrays are reused.
 */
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
        /** When it began, in picoseconds. */
        long time;
        /** How long an erase lasts. */
        long picos;

        /** When the gun goes off after a stroke or a move. The next one may bring it forward. */
        long litUntil;

        /**
         * With a yoke: how far the beam is from the stroke's start as it begins, and its speed in units a picosecond.
         */
        float offsetX;

        float offsetY;
        float speedX;
        float speedY;

        /** The beam is never further than this above or below the stroke, in its units. */
        float strayY;

        /** When the field or pass that it belongs to began. */
        long refreshStart;

        /** The new raster of a lock. Null for an entry that has never been one. */
        @Nullable
        Raster raster;

        int line;
        int firstDot;
        int count;

        /** How many of a sweep's dots earlier exposures have taken. */
        int done;

        /** The sum over the dots that the open exposure has taken of the guns' mean current. */
        float charge;

        int[] drive = {};

        /** Whether any of a sweep's dots is shifted. */
        boolean phased;
    }

    /** The log, and after it the entries that are spare. */
    private final List<Entry> entries = new ArrayList<>();

    private final Deque<Entry> locks = new ArrayDeque<>();
    private int oldest;
    private int size;
    private long refreshStart;
    private long firstLitRefresh = Time.NEVER;

    /** The entries that follow belong to a field or pass that begins at this time. */
    void beginRefresh(long time) {
        refreshStart = time;
    }

    /** When the first refresh with a lit dot or a stroke began, or {@link Time#NEVER}. */
    long firstLitRefresh() {
        return firstLitRefresh;
    }

    int size() {
        return size;
    }

    Entry get(int index) {
        return entries.get(oldest + index);
    }

    /** Appends an entry, whose other fields the caller then sets. */
    Entry add(Kind kind, long time) {
        if (oldest + size == entries.size()) {
            entries.add(new Entry());
        }
        Entry entry = get(size++);
        entry.kind = kind;
        entry.time = time;
        entry.refreshStart = refreshStart;
        entry.done = 0;
        entry.charge = 0;
        entry.phased = false;
        if (kind == Kind.LOCK) {
            locks.addLast(entry);
        } else if (kind == Kind.STROKE) {
            firstLitRefresh = Math.min(firstLitRefresh, refreshStart);
        }
        return entry;
    }

    /** Appends a stroke or a move, as a beam that follows the signal exactly would make it. */
    Entry stroke(Kind kind, Stroke stroke) {
        Entry entry = add(kind, stroke.startPicos());
        entry.stroke.copy(stroke);
        entry.litUntil = stroke.endPicos();
        entry.strayY = 0;
        return entry;
    }

    void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
        Entry entry = add(Kind.SWEEP, time);
        entry.line = line;
        entry.firstDot = firstDot;
        entry.count = count;
        if (entry.drive.length < count) {
            entry.drive = new int[drive.length];
        }
        System.arraycopy(drive, offset, entry.drive, 0, count);
        int[] copy = entry.drive;
        int all = 0;
        for (int x = 0; x < count; x++) {
            all |= copy[x];
        }
        entry.phased = all >>> Phase.SHIFT != 0;
        if ((all & Rgb.WHITE) != 0) {
            firstLitRefresh = Math.min(firstLitRefresh, refreshStart);
        }
    }

    /** The oldest change of raster, or null if there is none before the time. */
    @Nullable
    Entry firstLockBefore(long time) {
        Entry lock = locks.peekFirst();
        return lock != null && lock.time < time ? lock : null;
    }

    /** Forgets everything up to the first change of raster, and returns the new raster. */
    Raster dropThroughLock() {
        int before = 0;
        while (get(before).kind != Kind.LOCK) {
            before++;
        }
        dropOldest(before + 1);
        return Objects.requireNonNull(locks.removeFirst().raster);
    }

    void dropOldest(int count) {
        oldest += count;
        size -= count;
        // Moving the rest to the front costs no more than adding those that have gone did.
        if (oldest >= size) {
            for (int i = 0; i < size; i++) {
                Collections.swap(entries, i, oldest + i);
            }
            oldest = 0;
        }
    }
}
