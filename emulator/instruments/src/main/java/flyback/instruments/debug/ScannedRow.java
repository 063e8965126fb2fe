package flyback.instruments.debug;

import flyback.machine.controller.LookupTable;
import flyback.machine.controller.ShownRun;
import flyback.machine.memory.VideoMemory;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.function.Consumer;

/** What one pass of the beam along a row fetched and showed. It is filled from left to right, and then reused. */
final class ScannedRow {
    private final int[] addresses;
    private final int[] stored;
    private final int[] values;
    private final int[] entries;
    private final int[] drives;
    /** The numbers of the causes that wrote each pixel and its table entry. */
    private final int[] drawn;

    private final int[] coloured;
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
        drawn = new int[width];
        coloured = new int[width];
    }

    void clear() {
        from = Integer.MAX_VALUE;
        to = 0;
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
    PixelHistory.Scanned at(int x, CauseNumbers causes) {
        return new PixelHistory.Scanned(
                rowPicos + (long) (x * pixelPicos),
                addresses[x],
                stored[x],
                values[x],
                entries[x],
                driveAt(x),
                causes.causeOf(drawn[x]),
                causes.causeOf(coloured[x]));
    }

    int driveAt(int x) {
        return drives[x] & Rgb.WHITE;
    }

    /** Takes the columns that the test point tells of. {@code writers} has the number of the cause at each address. */
    void fetched(int first, int end, int[] located, VideoMemory memory, int[] writers) {

        System.arraycopy(located, first, addresses, first, end - first);
        for (int x = first, next; x < end; x = next) {
            int address = located[x];
            next = x + 1;
            if (address < 0) {
                stored[x] = 0;
                drawn[x] = CauseNumbers.NONE;
                continue;
            }
            while (next < end && located[next] == address + next - x) {
                next++;
            }
            memory.read(address, stored, x, next - x);
            System.arraycopy(writers, address, drawn, x, next - x);
        }
    }

    /** Snow takes the place of some columns. One that has begun to go out keeps what it began with. */
    void snow(int first, int end, int value, int writer) {
        int spoilt = Math.max(first, to);
        if (spoilt < end) {

            Arrays.fill(addresses, spoilt, end, PixelHistory.SNOW);
            Arrays.fill(stored, spoilt, end, value);
            Arrays.fill(drawn, spoilt, end, writer);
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
        run.copyValues(values);
        run.copyDrives(drives);
        for (int x = run.from(), next; x < to; x = next) {
            int value = values[x];
            int entry = table.colourOf(value);
            int writer = bypassed ? CauseNumbers.NONE : writers.writerOf(value, entry);
            // Most pixels are like the one before.
            for (next = x; next < to && values[next] == value; next++) {
                entries[next] = entry;
                coloured[next] = writer;
            }
        }
    }

    void forEachArrayOfCauses(Consumer<int[]> action) {
        action.accept(drawn);
        action.accept(coloured);
    }
}
