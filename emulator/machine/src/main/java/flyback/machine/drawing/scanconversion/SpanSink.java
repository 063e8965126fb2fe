package flyback.machine.drawing.scanconversion;

/**
 * Receives the pixels that a scan converter chooses, with y up. The sink clips them, paints them and charges time for
 * writing them.
 *
 * <p>The default methods all reduce to {@link #span} and {@link #steps}. A sink overrides them to work in bulk.
 */
public interface SpanSink {
    /** A sink for drawing outside the machine. It passes the pixels on, and discards the cycles and the decisions. */
    static SpanSink untimed(RunSink pixels) {
        return new SpanSink() {
            @Override
            public void span(int x, int y, int length) {
                pixels.span(x, y, length);
            }

            @Override
            public void steps(int count) {}

            @Override
            public DecisionTrace trace() {
                return DecisionTrace.NONE;
            }
        };
    }

    /** A run of pixels on row y, from column x to the right. It may lie partly or wholly outside the clip. */
    void span(int x, int y, int length);

    default void pixel(int x, int y) {
        span(x, y, 1);
    }

    /** The same run on each of {@code rows} rows, from row y down. */
    default void block(int x, int y, int length, int rows) {
        for (int row = 0; row < rows; row++) {
            span(x, y - row, length);
        }
    }

    /** The remaining rows of a trapezoid. They are between the clip's bottom and top, but may pass its sides. */
    default void trapezoid(Trapezoid rows) {
        rows.emit(rows.remaining(), this);
    }

    /**
     * The pixels at offsets (x, {@code ys[x]}) from a centre, for x from {@code first} to {@code last} inclusive, each
     * with its mirror images in all eight octants. The array is valid only during the call.
     */
    default void octant(int xc, int yc, int first, int last, int[] ys) {
        for (int x = first; x <= last; x++) {
            mirrored(xc, yc, x, ys[x], false);
            if (x != ys[x]) {
                mirrored(xc, yc, ys[x], x, false);
            }
        }
    }

    /** The remaining pixels of a line that has been started. */
    default void line(Bresenham line) {
        line.emit(line.remaining(), this);
    }

    /**
     * The pixel at offset (x, y) from a centre, and its mirror images in the other quadrants, each once.
     *
     * @param alongside whether to emit them through {@link #pixelAlongside}
     */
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

    /** A pixel that one of several parallel processors writes, in the same cycle as the next write. */
    default void pixelAlongside(int x, int y) {
        pixel(x, y);
    }

    /** Reports processor cycles that the algorithm spends without emitting a pixel, such as in stepping an edge. */
    void steps(int count);

    /** Where the algorithm reports its decisions; {@link DecisionTrace#NONE} for a sink that only draws. */
    DecisionTrace trace();
}
