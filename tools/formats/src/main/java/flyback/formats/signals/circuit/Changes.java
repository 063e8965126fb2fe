package flyback.formats.signals.circuit;

import flyback.formats.signals.vcd.Levels;
import flyback.formats.signals.vcd.VcdReader;
import java.util.ArrayList;
import java.util.List;

/** The first changes of a dump, which are kept so that they can be measured and then played. Times are in ticks. */
final class Changes {
    /** This many take 64 MB, and hold two frames of 1080p in which every dot differs from the one before. */
    private static final int MOST = 1 << 22;

    /** Reading stops once the wires have changed so often: enough for three whole periods of each. */
    private static final int VSYNC_EDGES = 9;

    private static final int HSYNC_EDGES = 16;

    /**
     * It also stops after this many edges of sync, as when a clock is taken for it. They are 64 of the longest frames.
     */
    private static final int MOST_EDGES = 1 << 20;

    private static final int BLOCK = 1 << 14;

    /** For each change its time, and then its line above its levels. */
    private final List<long[]> blocks = new ArrayList<>();

    private int size;
    private final long endTime;

    /** Reads enough of a dump to measure it, or all of it if it is shorter. */
    Changes(VcdReader reader) {
        int horizontal = 0;
        int vertical = 0;
        int before = Levels.NONE;
        while (size < MOST
                && horizontal + vertical < MOST_EDGES
                && (vertical < VSYNC_EDGES || horizontal < HSYNC_EDGES)
                && reader.next(true) == VcdReader.Result.CHANGE) {
            if (size % BLOCK == 0) {
                blocks.add(new long[2 * BLOCK]);
            }
            long[] block = blocks.get(size / BLOCK);
            block[size % BLOCK * 2] = reader.time();
            block[size % BLOCK * 2 + 1] = reader.line() << Integer.SIZE | reader.levels();
            size++;
            horizontal += ((before ^ reader.levels()) & Levels.HSYNC) == 0 ? 0 : 1;
            vertical += ((before ^ reader.levels()) & Levels.VSYNC) == 0 ? 0 : 1;
            before = reader.levels();
        }
        endTime = reader.time();
    }

    int size() {
        return size;
    }

    /** The time of a change; or for {@link #size}, the time up to which the dump has been read. */
    long time(int index) {
        return index == size ? endTime : blocks.get(index / BLOCK)[index % BLOCK * 2];
    }

    long line(int index) {
        return blocks.get(index / BLOCK)[index % BLOCK * 2 + 1] >>> Integer.SIZE;
    }

    /** The levels from a change on; or for -1, those before the first. */
    int levels(int index) {
        return index < 0 ? Levels.NONE : (int) blocks.get(index / BLOCK)[index % BLOCK * 2 + 1];
    }
}
