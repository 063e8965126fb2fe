package flyback.machine.controller;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Keeps the signal of the frame being scanned and of the one before. A scan that has not changed is kept once for both,
 * and lines are reused, so a still picture takes the memory of one frame and a moving one allocates nothing.
 *
 * <p>A scan during which the table does not change may be <em>held</em>: kept as its pixel values, which is a quarter
 * of the memory and needs no lookup until somebody asks for the frame.
 */
final class FrameStore implements LookupTable.Listener {
    /** The most dots kept for reuse: more than a frame of any named mode. */
    private static final int MOST_SPARE = 1 << 22;

    private static final long NOT_HELD = -1;

    private static final class Line {
        byte[] values = {};
        int[] drives = {};

        /** How many changes the table had had when it was scanned. */
        long heldAt = NOT_HELD;
    }

    private final int dots;
    private final TableHistory history;
    private final Line dark = new Line();
    private final Line[] scanning;
    private final Line[] finished;
    private final Deque<Line> spare = new ArrayDeque<>();
    private Line line = new Line();
    private boolean valuesUsed;

    /** The table's count of changes at the start of the last frame. No held line is older. */
    private long oldest;

    private long frameStart;

    FrameStore(int dots, int scans, LookupTable table) {
        this.dots = dots;
        history = new TableHistory(table);
        dark.drives = new int[dots];
        finished = new Line[scans];
        Arrays.fill(finished, dark);
        scanning = finished.clone();
    }

    /** The drives of the current scan. If it was held, it is looked up now and is held no longer. */
    int[] drives() {
        return lookUp(line);
    }

    /** The buffer for the current scan's 8-bit pixel values. */
    byte[] values() {
        if (line.values.length == 0) {
            line.values = new byte[dots];
            valuesUsed = true;
        }
        return line.values;
    }

    /** Marks the current scan as held. Call it before the scan's first dot. */
    void hold() {
        line.heldAt = history.changes();
    }

    boolean held() {
        return line.heldAt != NOT_HELD;
    }

    @Override
    public void changing(int index, int oldDrive, int newDrive) {
        if (held()) {
            lookUp(line);
        }
        if (history.changes() - oldest == TableHistory.CAPACITY) {
            lookUpAll(finished);
            lookUpAll(scanning);
            oldest = history.changes();
        }
        history.add(index, oldDrive, newDrive);
    }

    void keep(int scan) {
        if (held() || finished[scan].heldAt != NOT_HELD || !Arrays.equals(line.drives, finished[scan].drives)) {
            scanning[scan] = line;
            line = spare.isEmpty() ? newLine() : spare.removeFirst();
            line.heldAt = NOT_HELD;
        }
    }

    void endFrame() {
        for (int scan = 0; scan < finished.length; scan++) {
            Line old = finished[scan];
            if (!old.equals(scanning[scan]) && !old.equals(dark) && spare.size() * dots < MOST_SPARE) {
                spare.addFirst(old);
            }
            finished[scan] = scanning[scan];
        }
        oldest = Math.max(oldest, frameStart);
        frameStart = history.changes();
    }

    /** The drives of a scan of the last whole frame. A held scan is looked up into {@code room}, which is returned. */
    int[] lastFrame(int scan, int[] room) {
        Line kept = finished[scan];
        if (kept.heldAt == NOT_HELD) {
            return kept.drives;
        }
        LookupTable.convert(history.after(kept.heldAt), kept.values, 0, dots, room);
        return room;
    }

    /** Lines move from scan to scan, so once one has needed room for values, each will in time. */
    private Line newLine() {
        Line made = new Line();
        if (valuesUsed) {
            made.values = new byte[dots];
        }
        return made;
    }

    private void lookUpAll(Line[] lines) {
        for (Line each : lines) {
            lookUp(each);
        }
    }

    private int[] lookUp(Line which) {
        if (which.drives.length == 0) {
            which.drives = new int[dots];
        }
        if (which.heldAt != NOT_HELD) {
            LookupTable.convert(history.after(which.heldAt), which.values, 0, dots, which.drives);
            which.heldAt = NOT_HELD;
        }
        return which.drives;
    }
}
