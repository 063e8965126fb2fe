package flyback.monitor.panel;

import flyback.monitor.sync.Raster;
import java.util.Arrays;

/**
 * Stretches one raster's picture over a panel's grid. Each cell gets the mean light of the dots that it covers, and a
 * row is sent as soon as its last line has been scanned. The border is cut off, and two fields are woven together.
 */
final class Scaler {
    private static final int NO_LINE = -1;

    private final Raster raster;
    private final RowSink sink;
    private final Coverage across;
    private final Coverage up;

    /** By line of the picture: its dots, the same stretched to the panel's width, and the field that last had it. */
    private final int[][] dots;

    private final int[][] stretched;
    private final long[] scannedIn;
    private final boolean[] rowChanged;
    private final int[] column;
    private final int[] row;

    /** The line that is being received, its dots so far, and when the last of those ended. */
    private int line = NO_LINE;

    private int[] arriving;
    private long arrivedPicos;
    private long field;

    Scaler(Raster raster, PanelType type, RowSink sink) {
        this.raster = raster;
        this.sink = sink;
        across = new Coverage(raster.pictureDots(), type.columns());
        up = new Coverage(raster.pictureLines(), type.rows());
        dots = new int[raster.pictureLines()][raster.pictureDots()];
        stretched = new int[raster.pictureLines()][type.columns()];
        scannedIn = new long[raster.pictureLines()];
        rowChanged = new boolean[type.rows()];
        Arrays.fill(rowChanged, true);
        column = new int[up.widest()];
        row = new int[type.columns()];
        arriving = new int[raster.pictureDots()];
    }

    Raster raster() {
        return raster;
    }

    /** Takes the arguments of {@link RasterSink#sweep}. */
    void sweep(long timePicos, int rasterLine, int firstDot, int[] drives, int offset, int count) {
        int pictureLine = rasterLine - raster.borderLines();
        int start = firstDot - raster.borderDots();
        int from = Math.max(0, start);
        int to = Math.min(arriving.length, start + count);
        if (pictureLine < 0 || pictureLine >= dots.length || from >= to) {
            return;
        }
        if (pictureLine != line) {
            endLine();
            line = pictureLine;
            Arrays.fill(arriving, 0);
        }
        System.arraycopy(drives, offset + from - start, arriving, from, to - from);
        arrivedPicos = timePicos + (long) ((to - start) * raster.dotPicos());
        if (to == arriving.length) {
            endLine();
        }
    }

    /** Blanks the lines that a whole frame has not scanned, and sends all the rows that are still waiting. */
    void endField(long timePicos) {
        endLine();
        for (int y = 0; y < dots.length; y++) {
            if (scannedIn[y] == field - raster.fields()) {
                Arrays.fill(arriving, 0);
                store(y);
            }
        }
        field++;
        send(timePicos, 0, rowChanged.length - 1, 0);
    }

    private void endLine() {
        if (line == NO_LINE) {
            return;
        }
        store(line);
        scannedIn[line] = field;
        // The line below belongs to the other field of an interlaced picture, so a row need not wait for it.
        int lowest = Math.max(0, line + 1 - raster.fields());
        send(arrivedPicos, up.firstCell(lowest), up.lastCell(line), lowest);
        line = NO_LINE;
    }

    private void store(int y) {
        if (Arrays.equals(arriving, dots[y])) {
            return;
        }
        int[] fresh = arriving;
        arriving = dots[y];
        dots[y] = fresh;
        across.stretch(fresh, stretched[y]);
        Arrays.fill(rowChanged, up.firstCell(y), up.lastCell(y) + 1, true);
    }

    /** Sends those of some rows that have changed and cover no line below the lowest. */
    private void send(long timePicos, int bottom, int top, int lowestLine) {
        for (int y = top; y >= bottom; y--) {
            if (rowChanged[y] && up.firstPixel(y) >= lowestLine) {
                rowChanged[y] = false;
                sink.row(timePicos, y, up.pixelCount(y) == 1 ? stretched[up.firstPixel(y)] : mixLines(y));
            }
        }
    }

    private int[] mixLines(int y) {
        int first = up.firstPixel(y);
        int count = up.pixelCount(y);
        int[] lowest = stretched[first];
        int[] highest = stretched[first + count - 1];
        for (int x = 0; x < row.length; x++) {
            if (count == 2 && lowest[x] == highest[x]) {
                row[x] = lowest[x];
                continue;
            }
            for (int i = 0; i < count; i++) {
                column[i] = stretched[first + i][x];
            }
            row[x] = up.mix(y, column, 0);
        }
        return row;
    }
}
