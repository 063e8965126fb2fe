package flyback.machine.video;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Keeps the signal of the frame being scanned and of the one before. A scan that has not changed is kept once for both,
 * and lines are reused, so a still picture takes the memory of one frame and a moving one allocates nothing.
 */
final class FrameStore {
    /** The most dots kept for reuse: more than a frame of any named mode. */
    private static final int MOST_SPARE = 1 << 22;

    private final int[] dark;
    private final int[][] scanning;
    private final int[][] finished;
    private final Deque<int[]> spare = new ArrayDeque<>();
    private int[] line;

    FrameStore(int dots, int scans) {
        dark = new int[dots];
        line = new int[dots];
        finished = new int[scans][];
        Arrays.fill(finished, dark);
        scanning = finished.clone();
    }

    /** The scan in hand. */
    int[] line() {
        return line;
    }

    void keep(int scan) {
        if (!Arrays.equals(line, finished[scan])) {
            scanning[scan] = line;
            line = spare.isEmpty() ? new int[dark.length] : spare.removeFirst();
        }
    }

    void endFrame() {
        for (int scan = 0; scan < finished.length; scan++) {
            if (finished[scan] != scanning[scan] && finished[scan] != dark && spare.size() < MOST_SPARE / dark.length) {
                spare.addFirst(finished[scan]);
            }
            finished[scan] = scanning[scan];
        }
    }

    int[] lastFrame(int scan) {
        return finished[scan];
    }
}
