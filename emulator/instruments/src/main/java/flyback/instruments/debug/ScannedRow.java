package flyback.instruments.debug;

import flyback.machine.controller.LookupTable;
import flyback.machine.controller.ShownRun;
import flyback.machine.memory.VideoMemory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one pass of the beam along a row fetched and showed. It is filled from left to right, and then reused. */
final class ScannedRow {
    private final int[] addresses;
    private final int[] stored;
    private final int[] values;
    private final int[] entries;
    private final int[] drives;
    private final CauseRuns drawn;
    private final CauseRuns coloured;
    private int row;
    private long rowPicos;
    private double pixelPicos;

    /** The first column that was seen to go out, and the column after the last. */
    private int from = Integer.MAX_VALUE;

    private int to;

    ScannedRow(int width) {
        addresses = new int[width];
        stored = new int[width];
        values = new int[width];
        entries = new int[width];
        drives = new int[width];
        drawn = new CauseRuns(width);
        coloured = new CauseRuns(width);
    }

    void clear() {
        from = Integer.MAX_VALUE;
        to = 0;
        drawn.clear();
        coloured.clear();
    }

    boolean isEmpty() {
        return from >= to;
    }

    /** It has a meaning only if the scan is not empty. */
    int row() {
        return row;
    }

    boolean hasShown(int x, int y) {
        return y == row && x >= from && x < to;
    }

    /** The column must have been shown, here and in the next. */
    PixelHistory.Scanned at(int x) {
        return new PixelHistory.Scanned(
                rowPicos + (long) (x * pixelPicos),
                addresses[x],
                stored[x],
                values[x],
                entries[x],
                drives[x],
                drawn.at(x),
                coloured.at(x));
    }

    int driveAt(int x) {
        return drives[x];
    }

    /** Takes the columns that the test point tells of. {@code writers} has the cause of each address. */
    @SuppressWarnings("ReferenceEquality") // A cause is one event, so it equals only itself.
    void fetched(int first, int end, int[] located, VideoMemory memory, @Nullable Cause[] writers) {

        System.arraycopy(located, first, addresses, first, end - first);
        Cause last = null;
        for (int x = first; x < end; x++) {
            int address = located[x];
            stored[x] = address < 0 ? 0 : memory.read(address);
            Cause writer = address < 0 ? null : writers[address];
            if (x == first || writer != last) {
                drawn.setFrom(x, writer);
                last = writer;
            }
        }
    }

    /** Snow takes the place of some columns. One that has begun to go out keeps what it began with. */
    void snow(int first, int end, int value, @Nullable Cause writer) {
        int spoilt = Math.max(first, to);
        if (spoilt < end) {

            Arrays.fill(addresses, spoilt, end, PixelHistory.SNOW);
            Arrays.fill(stored, spoilt, end, value);
            drawn.setFrom(spoilt, writer);
        }
    }

    void shown(ShownRun run, TableWriters writers) {
        row = run.row();
        rowPicos = run.rowPicos();
        pixelPicos = run.pixelPicos();
        from = Math.min(from, run.from());
        to = run.to();
        LookupTable table = writers.table();
        boolean bypassed = writers.bypassed();
        int lastValue = -1;
        int entry = 0;
        for (int x = run.from(), end = to; x < end; x++) {
            int value = run.valueAt(x);
            // Most pixels are like the one before.
            if (value != lastValue) {
                lastValue = value;
                entry = table.colourOf(value);
                coloured.setFrom(x, bypassed ? null : writers.writerOf(value, entry));
            }
            values[x] = value;
            entries[x] = entry;
            drives[x] = run.driveAt(x);
        }
    }
}
