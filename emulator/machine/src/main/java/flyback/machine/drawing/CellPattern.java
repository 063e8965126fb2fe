package flyback.machine.drawing;

/** A rectangle of pixel values: a fill pattern, a brush or a cell array. */
public final class CellPattern {
    // Until it is loaded, it is a chequerboard.
    private int columns = 2;
    private int rows = 2;
    private int[] values = {1, 0, 0, 1};

    /** Copies so many values, from the top row. */
    public CellPattern load(int newColumns, int[] newValues, int count) {
        columns = newColumns;
        rows = count / columns;
        values = count <= values.length ? values : new int[count];
        System.arraycopy(newValues, 0, values, 0, count);
        return this;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** With rows counted from the bottom. */
    public int at(int column, int row) {
        return values[(rows - 1 - row) * columns + column];
    }

    /** The cell under a pixel's centre, when the whole is stretched over a size and repeated from the origin. */
    public int under(int x, int y, int width, int height) {
        return at(cell(x, width, columns), cell(y, height, rows));
    }

    private static int cell(int pixel, int pixels, int cells) {
        int within = pixel >= 0 && pixel < pixels ? pixel : Math.floorMod(pixel, pixels);
        return pixels == cells ? within : (int) ((2L * within + 1) * cells / (2L * pixels));
    }
}
