package flyback.machine.drawing;

/** A rectangle of pixel values: a fill pattern, a brush or a cell array. */
public final class CellPattern {
    // Until it is loaded, the pattern is a chequerboard.
    private int columns = 2;
    private int rows = 2;
    private int[] values = {1, 0, 0, 1};

    /** Copies the first {@code count} values, which are whole rows with the top row first, and returns this pattern. */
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

    /** The value of a cell, with row 0 at the bottom. */
    public int at(int column, int row) {
        return values[(rows - 1 - row) * columns + column];
    }

    /**
     * The value under a pixel's centre, when the pattern is stretched to {@code width} by {@code height} pixels and
     * tiled from the origin.
     */
    public int under(int x, int y, int width, int height) {
        return at(cell(x, width, columns), cell(y, height, rows));
    }

    private static int cell(int pixel, int pixels, int cells) {
        int within = pixel >= 0 && pixel < pixels ? pixel : Math.floorMod(pixel, pixels);
        return pixels == cells ? within : (int) ((2L * within + 1) * cells / (2L * pixels));
    }
}
