package flyback.machine.video;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Keeps the signal of the frame being scanned and of the one before. A scan that has not changed is kept once for both,
 * and lines are reused, so a still picture takes the memory of one frame and a moving one allocates nothing.
 *
 * <p>A scan may be <em>held</em> as its pixel values. They are looked up only when the signal is
 * asked for, or just before the table changes.
 */
final class FrameStore {
    /** The most dots kept for reuse: more than a frame of any named mode. */
    private static final int MOST_SPARE = 1 << 22;

    private static final class Line {
        byte[] values = {};
        int[] drives = {};
        boolean held;
        boolean listed;
    }

    private final int dots;
    private final LookupTable table;
    private final Line dark = new Line();
    private final Line[] scanning;
    private final Line[] finished;
    private final Deque<Line> spare = new ArrayDeque<>();
    private final Deque<Line> everHeld = new ArrayDeque<>();
    private Line line = new Line();
    private int framesSinceChange;

    FrameStore(int dots, int scans, LookupTable table) {
        this.dots = dots;
        this.table = table;
        dark.drives = new int[dots];
        finished = new Line[scans];
        Arrays.fill(finished, dark);
        scanning = finished.clone();
        table.beforeChange(this::lookUpHeld);
    }

    /** The drives of the scan in hand. From now on it is not held. */
    int[] drives() {
        return lookUp(line);
    }

    /** Room for the values of the scan in hand, at 8 bits. */
    byte[] values() {
        if (line.values.length == 0) {
            line.values = new byte[dots];
        }
        return line.values;
    }

    /** Holds the scan in hand, which has only just begun. */
    void hold() {
        line.held = true;
        if (!line.listed) {
            line.listed = true;
            everHeld.addLast(line);
        }
    }

    boolean held() {
        return line.held;
    }

    void keep(int scan) {
        if (line.held || finished[scan].held || !Arrays.equals(line.drives, finished[scan].drives)) {
            scanning[scan] = line;
            line = spare.isEmpty() ? new Line() : spare.removeFirst();
        }
    }

    /** Whether the table has changed in this frame or the last, and so is likely to again. */
    boolean tableBusy() {
        return framesSinceChange < 2;
    }

    void endFrame() {
        framesSinceChange = Math.min(2, framesSinceChange + 1);
        for (int scan = 0; scan < finished.length; scan++) {
            Line old = finished[scan];
            if (!old.equals(scanning[scan]) && !old.equals(dark)) {
                old.held = false;
                if (old.listed || spare.size() < MOST_SPARE / dots) {
                    spare.addFirst(old);
                }
            }
            finished[scan] = scanning[scan];
        }
    }

    /** A scan of the last whole frame. One that is held is looked up into the room that is given. */
    int[] lastFrame(int scan, int[] room) {
        Line kept = finished[scan];
        if (kept.held) {
            table.convert(kept.values, 0, dots, room);
        }
        return kept.held ? room : kept.drives;
    }

    private void lookUpHeld() {
        framesSinceChange = 0;
        while (!everHeld.isEmpty()) {
            Line next = everHeld.removeLast();
            next.listed = false;
            if (next.held) {
                lookUp(next);
            }
        }
    }

    private int[] lookUp(Line which) {
        if (which.drives.length == 0) {
            which.drives = new int[dots];
        }
        if (which.held) {
            table.convert(which.values, 0, dots, which.drives);
            which.held = false;
        }
        return which.drives;
    }
}
