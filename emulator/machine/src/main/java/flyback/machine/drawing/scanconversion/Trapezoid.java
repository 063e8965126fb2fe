package flyback.machine.drawing.scanconversion;

/**
 * The rows between two straight edges, which may cross, from the bottom up. It is a cursor that can pause after any
 * row. Each edge is a column in fixed point, to which a slope is added for each row.
 */
public final class Trapezoid {
    /** The cycles that each row takes before its writes: one to step each edge. */
    public static final int ROW_CYCLES = 2;

    /** The most rows that one has. */
    public static final int MOST_ROWS = 1023;

    static final int FRACTION_BITS = 32;

    private int y;
    private int rows;

    // Where the edges are on the next row, and how far they move in a row.
    private long one;
    private long other;
    private long oneSlope;
    private long otherSlope;

    /** Starts on row {@code firstRow}, where the edges are at {@code oneAt} and {@code otherAt}. */
    void start(int firstRow, int count, long oneAt, long oneMoves, long otherAt, long otherMoves) {
        y = firstRow;
        rows = count;
        one = oneAt;
        other = otherAt;
        oneSlope = oneMoves;
        otherSlope = otherMoves;
    }

    /** The next row. */
    public int y() {
        return y;
    }

    /** How many rows are still to come. */
    public int remaining() {
        return rows;
    }

    /** The first column of the row that is so many above the next. */
    public int left(int ahead) {
        return Math.min(column(one, oneSlope, ahead), column(other, otherSlope, ahead));
    }

    /** The column after the last of that row. It equals {@link #left} if the row is empty. */
    public int right(int ahead) {
        return Math.max(column(one, oneSlope, ahead), column(other, otherSlope, ahead));
    }

    /** Whether the remaining rows lie between the sides of a clip. The first row and the last reach furthest. */
    public boolean inside(Clip clip) {
        return Math.min(left(0), left(rows - 1)) >= clip.left()
                && Math.max(right(0), right(rows - 1)) <= clip.right() + 1;
    }

    /** Passes over so many rows, which must be at most {@link #remaining}. */
    public void skip(int count) {
        y += count;
        rows -= count;
        one += count * oneSlope;
        other += count * otherSlope;
    }

    /** Emits the next {@code count} rows, which must be at most {@link #remaining}. */
    public void emit(int count, SpanSink sink) {
        for (int row = 0; row < count; row++) {
            sink.steps(ROW_CYCLES);
            if (right(row) > left(row)) {
                sink.span(left(row), y + row, right(row) - left(row));
            }
        }
        skip(count);
    }

    private static int column(long at, long slope, int ahead) {
        return (int) ((at + ahead * slope) >> FRACTION_BITS);
    }
}
