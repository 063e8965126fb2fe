package flyback.machine.drawing.scanconversion;

import flyback.hardware.FillRule;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.Winding;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Filled rectangles and polygons. Vertices name grid crossings, and a pixel is filled when its centre is inside. A
 * centre on an edge belongs to the area on the edge's right, so neighbours neither overlap nor leave a gap.
 */
public final class AreaFill {
    /** Vertices are rounded to 1/SUBPIXELS of a pixel, and from there on the arithmetic is exact. */
    private static final int SUBPIXELS = 256;

    /**
     * In subpixels. A trapezoid's fractions are rounded up by less than 2^-32 on each row. For an edge that rises less
     * than this, their error stays under 1 / rise, and so changes no column.
     */
    private static final int GREATEST_RISE = 1 << 22;

    /** An edge that crosses the middle of some row. Its lower end, run and rise are in subpixels. */
    private static final class Edge {
        /** The next edge that begins on the same row. */
        @Nullable
        Edge next;

        /** The first row above those that the edge crosses. */
        int endRow;

        int winding;
        long left;
        long bottom;
        long run;
        long rise;

        /** The first column on this row whose centre is on the edge or to its right. */
        long column;

        /** The distance from the edge to that centre, in units of 1/divisor of a pixel. */
        long shortfall;

        long divisor;
        /** Each row moves the edge right by {@code wholeStep + partStep / divisor} pixels. */
        long wholeStep;

        long partStep;

        void start(int row) {
            divisor = rise * SUBPIXELS;
            long up = (long) row * SUBPIXELS + SUBPIXELS / 2 - bottom;
            // The products overflow for an edge with a far end. Their difference from a good guess is small, and so
            // it is still exact.
            long guess = (long) (((double) left + (double) up * (double) run / (double) rise) / SUBPIXELS);
            long beyond = (left - SUBPIXELS / 2) * rise + up * run - guess * divisor;
            long further = -Math.floorDiv(-beyond, divisor);
            column = guess + further;
            shortfall = further * divisor - beyond;
            wholeStep = Math.floorDiv(run, rise);
            partStep = (run - wholeStep * rise) * SUBPIXELS;
        }

        void step() {
            long carry = shortfall - partStep >> 63;
            shortfall += (divisor & carry) - partStep;
            column += wholeStep - carry;
        }

        /** Whether fixed point will do: the edge is not too tall, and stays within {@link Clip#FAR} of the origin. */
        boolean near() {
            return rise < GREATEST_RISE && Math.abs(left) + Math.abs(run) < (long) Clip.FAR * SUBPIXELS;
        }

        /** The column in fixed point. Its fraction carries on the row where {@link #step} would. */
        long fixedColumn() {
            return (column << Trapezoid.FRACTION_BITS) + fraction((divisor - 1 - shortfall) / SUBPIXELS);
        }

        long fixedSlope() {
            return (wholeStep << Trapezoid.FRACTION_BITS) + fraction(partStep / SUBPIXELS);
        }

        /** The same as so many calls of {@link #step}. */
        void skip(int rows) {
            long carries = -Math.floorDiv(shortfall - rows * partStep, divisor);
            shortfall += carries * divisor - rows * partStep;
            column += rows * wholeStep + carries;
        }

        private long fraction(long numerator) {
            return Time.ceilDiv(numerator << Trapezoid.FRACTION_BITS, rise);
        }

        double crossing() {
            return (double) column + 0.5 - shortfall / (double) divisor;
        }
    }

    private Edge[] edges = {};

    /** The edge table: for each row of the clip, the first of the edges that begin there. */
    private @Nullable Edge[] table = {};

    private int lowestRow;
    private final Trapezoid trapezoid = new Trapezoid();

    private Edge[] active = {};

    /**
     * Fills a rectangle whose lower left pixel is (x, y), from the top row down, the way the beam goes. Only rows are
     * clipped.
     */
    public static void rectangle(int x, int y, int width, int height, Clip clip, SpanSink sink) {
        int top = Math.min(y + height - 1, clip.top());
        int rows = top + 1 - Math.max(y, clip.bottom());
        if (width > 0 && rows > 0) {
            sink.block(x, top, width, rows);
        }
    }

    /** Fills from the bottom row up, with a sorted edge table and an active list. Every chain is taken as closed. */
    public void fill(Figure area, FillRule rule, Clip clip, SpanSink sink) {
        int waiting = buildTable(area, rule, clip);
        int activeCount = 0;
        sink.steps(area.points());
        for (int y = lowestRow; y <= clip.top() && (activeCount > 0 || waiting > 0); y++) {
            int kept = 0;
            for (int i = 0; i < activeCount; i++) {
                if (y < active[i].endRow) {
                    active[i].step();
                    insert(active[i], kept++);
                }
            }
            activeCount = kept;
            for (Edge edge = table[y - clip.bottom()]; edge != null; edge = edge.next) {
                edge.start(y);
                insert(edge, activeCount++);
                waiting--;
                if (sink.trace().recording()) {
                    traceEntry(edge, y, sink);
                }
            }
            table[y - clip.bottom()] = null;
            sink.steps(Math.max(1, activeCount));
            fillRow(y, activeCount, rule, sink);
            if (activeCount == 2
                    && active[0].near()
                    && active[1].near()
                    && !sink.trace().recording()
                    && Winding.inside(active[0].winding, rule)
                    && Winding.inside(active[1].winding, rule)) {
                y = fillBetween(y, waiting > 0, clip, sink);
            }
        }
    }

    /**
     * The fast path for rows with exactly two active edges. It fills upwards from the row after {@code done}, at most
     * until an edge ends or begins, and returns the last row filled.
     */
    private int fillBetween(int done, boolean waiting, Clip clip, SpanSink sink) {
        Edge one = active[0];
        Edge other = active[1];
        int end = Math.min(clip.top() + 1, Math.min(one.endRow, other.endRow));
        int rows = Math.min(Trapezoid.MOST_ROWS, end - done - 1);
        for (int row = 0; waiting && row < rows; row++) {
            rows = table[done + 1 + row - clip.bottom()] == null ? rows : row;
        }
        trapezoid.start(done, rows + 1, one.fixedColumn(), one.fixedSlope(), other.fixedColumn(), other.fixedSlope());
        trapezoid.skip(1);
        sink.trapezoid(trapezoid);
        one.skip(rows);
        other.skip(rows);
        return done + rows;
    }

    /** The list stays nearly sorted from row to row, which suits an insertion sort. */
    private void insert(Edge edge, int sorted) {
        int at = sorted;
        for (; at > 0 && active[at - 1].column > edge.column; at--) {
            active[at] = active[at - 1];
        }
        active[at] = edge;
    }

    /** Fills the edge table, and returns the number of edges in it. */
    private int buildTable(Figure area, FillRule rule, Clip clip) {
        if (edges.length < area.points()) {
            edges = new Edge[2 * area.points()];
            Arrays.setAll(edges, i -> new Edge());
            active = new Edge[edges.length];
        }
        if (table.length <= clip.top() - clip.bottom()) {
            table = new Edge[clip.top() - clip.bottom() + 1];
        }
        int count = 0;
        lowestRow = Integer.MAX_VALUE;
        // Going backwards leaves each row's edges in the order in which they were given.
        for (int chain = area.chains() - 1; chain >= 0; chain--) {
            for (int from = area.end(chain) - 1; from >= area.start(chain); from--) {
                int to = area.next(chain, from);
                boolean upward = area.y(to) > area.y(from);
                Edge edge = edges[count];
                edge.left = toSubpixels(area.x(upward ? from : to));
                edge.bottom = toSubpixels(area.y(upward ? from : to));
                edge.run = toSubpixels(area.x(upward ? to : from)) - edge.left;
                edge.rise = toSubpixels(area.y(upward ? to : from)) - edge.bottom;
                edge.endRow = rowAtOrAbove(edge.bottom + edge.rise);
                edge.winding = (upward ? -1 : 1) * Winding.sense(chain, rule);
                int firstRow = Math.max(clip.bottom(), rowAtOrAbove(edge.bottom));
                if (firstRow < edge.endRow && firstRow <= clip.top()) {
                    edge.next = table[firstRow - clip.bottom()];
                    table[firstRow - clip.bottom()] = edge;
                    lowestRow = Math.min(lowestRow, firstRow);
                    count++;
                }
            }
        }
        return count;
    }

    private void fillRow(int y, int activeCount, FillRule rule, SpanSink sink) {
        if (sink.trace().recording()) {
            sink.trace()
                    .note(Arrays.stream(active, 0, activeCount)
                            .map(edge -> String.format(Locale.ROOT, "%.2f", edge.crossing()))
                            .collect(Collectors.joining(" ", "active list: x = ", "")));
        }
        int winding = 0;
        int start = 0;
        for (int i = 0; i < activeCount; i++) {
            boolean wasInside = Winding.inside(winding, rule);
            winding += active[i].winding;
            int column = Clip.limited(active[i].column);
            if (!wasInside) {
                start = column;
            } else if (!Winding.inside(winding, rule) && column > start) {
                sink.trace().decided(column - start, start, y);
                sink.span(start, y, column - start);
            }
        }
    }

    private static void traceEntry(Edge edge, int y, SpanSink sink) {
        sink.trace()
                .note(String.format(
                        Locale.ROOT,
                        "edge table: rows %d to %d, x = %.2f, 1/m = %.3f",
                        y,
                        edge.endRow - 1,
                        edge.crossing(),
                        edge.run / (double) edge.rise));
        sink.trace().decided(0, Clip.limited(edge.column), y);
    }

    private static int rowAtOrAbove(long y) {
        return Clip.limited(Math.floorDiv(y + SUBPIXELS / 2 - 1, SUBPIXELS));
    }

    private static long toSubpixels(double coordinate) {
        return Math.round(coordinate * SUBPIXELS);
    }
}
