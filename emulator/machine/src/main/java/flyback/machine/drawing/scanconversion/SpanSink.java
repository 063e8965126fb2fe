package flyback.machine.drawing.scanconversion;

/** Takes the pixels that a scan converter chooses. It knows their paint and their cost; the converter knows neither. */
public interface SpanSink {
    /** A run of pixels on row y, from column x to the right. It may lie partly or wholly outside the clip. */
    void span(int x, int y, int length);

    default void pixel(int x, int y) {
        span(x, y, 1);
    }

    /** The same run on so many rows, from row y down. */
    default void block(int x, int y, int length, int rows) {
        for (int row = 0; row < rows; row++) {
            span(x, y - row, length);
        }
    }

    /** A run on each of so many rows, from row y up, between two straight edges. Each row first takes some steps. */
    default void between(int y, int rows, int[] lefts, int[] rights, int steps) {
        for (int row = 0; row < rows; row++) {
            steps(steps);
            if (rights[row] > lefts[row]) {
                span(lefts[row], y + row, rights[row] - lefts[row]);
            }
        }
    }

    /**
     * The pixels of an octant, each with all its mirror images: those at x and {@code ys[x]}, from one x to another.
     */
    default void octant(int xc, int yc, int first, int last, int[] ys) {
        for (int x = first; x <= last; x++) {
            mirrored(xc, yc, x, ys[x], false);
            if (x != ys[x]) {
                mirrored(xc, yc, ys[x], x, false);
            }
        }
    }

    /** All the pixels that a line has left. */
    default void line(Bresenham line) {
        line.emit(line.left(), this);
    }

    /** The pixel at an offset from a centre, and its mirror images in the other quadrants, each once. */
    default void mirrored(int xc, int yc, int x, int y, boolean alongside) {
        for (int image = 0; image < 4; image++) {
            int across = image % 2 == 0 ? x : -x;
            int up = image < 2 ? y : -y;
            if ((x == 0 && image % 2 == 1) || (y == 0 && image >= 2)) {
                continue;
            }
            if (alongside) {
                pixelAlongside(xc + across, yc + up);
            } else {
                pixel(xc + across, yc + up);
            }
        }
    }

    /** A pixel that one of several processors writes, in the same cycle as the next. */
    default void pixelAlongside(int x, int y) {
        pixel(x, y);
    }

    /** Cycles of the algorithm that choose no pixel, such as moving an edge on by a row. */
    default void steps(int count) {}

    /** A decision value, and the pixel that it chose. A trace shows these; a display ignores them. */
    default void decided(double value, int x, int y) {}

    /** Whether it is worth wording {@link #note}s. */
    default boolean tracing() {
        return false;
    }

    /** What else a trace should say about the decisions that follow. */
    default void note(String text) {}
}
