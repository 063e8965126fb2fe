package flyback.machine.display;

/** A rectangle of pixel values: a fill pattern, a brush or a cell array. */
public final class CellPattern {
    /** What a pattern is until it is defined: a chequerboard of values 0 and 1. */
    static final CellPattern UNDEFINED = new CellPattern(2, new int[] {1, 0, 0, 1});

    private final int columns;
    private final int[] values;

    /** Takes the values from the top row, and does not copy them. */
    public CellPattern(int columns, int[] values) {
        this.columns = columns;
        this.values = values;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return values.length / columns;
    }

    /** With rows counted from the bottom. */
    public int at(int column, int row) {
        return values[(rows() - 1 - row) * columns + column];
    }

    /** The cell under a pixel's centre, when the whole is stretched over a size and repeated from the origin. */
    public int under(int x, int y, int width, int height) {
        return at((int) ((2L * Math.floorMod(x, width) + 1) * columns / (2L * width)), (int)
                ((2L * Math.floorMod(y, height) + 1) * rows() / (2L * height)));
    }
}
