package flyback.machine.scan;

import flyback.hardware.FillRule;
import flyback.machine.geometry.Figure;
import flyback.machine.geometry.Winding;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Filled rectangles and polygons. Vertices name grid crossings, and a pixel is filled when its centre is inside. A
 * centre on an edge belongs to the area on the edge's right, so neighbours neither overlap nor leave a gap.
 */
public final class AreaFill {
    /** Vertices are rounded to this part of a pixel, and from there on the arithmetic is exact. */
    private static final int GRAIN = 256;

    private static final Comparator<Edge> BY_FIRST_ROW = Comparator.comparingInt(edge -> edge.firstRow);

    /** An edge that crosses the middle of some row, taken from its lower end. */
    private static final class Edge {
        int firstRow;
        int endRow;
        int winding;
        long left;
        long bottom;
        long run;
        long rise;

        /** The first column on this row whose centre is on the edge or to its right. */
        int column;

        /** How far short of that centre the edge is, and what a row adds, in parts of the divisor. */
        long shortfall;

        long divisor;
        int wholeStep;
        long partStep;

        void start(int row) {
            divisor = rise * GRAIN;
            long beyond = (left - GRAIN / 2) * rise + ((long) row * GRAIN + GRAIN / 2 - bottom) * run;
            column = (int) -Math.floorDiv(-beyond, divisor);
            shortfall = column * divisor - beyond;
            wholeStep = (int) Math.floorDiv(run, rise);
            partStep = (run - wholeStep * rise) * GRAIN;
        }

        void step() {
            shortfall -= partStep;
            column += wholeStep + (shortfall < 0 ? 1 : 0);
            shortfall += shortfall < 0 ? divisor : 0;
        }

        double crossing() {
            return column + 0.5 - shortfall / (double) divisor;
        }
    }

    private Edge[] table = {};
    private Edge[] active = {};

    /** Fills from the top row down, the way the beam goes. */
    public static void rectangle(int x, int y, int width, int height, Clip clip, SpanSink sink) {
        for (int row = Math.min(y + height - 1, clip.top()); row >= Math.max(y, clip.bottom()) && width > 0; row--) {
            sink.span(x, row, width);
        }
    }

    /** Fills from the bottom row up, with a sorted edge table and an active list. Every chain is taken as closed. */
    public void fill(Figure area, FillRule rule, Clip clip, SpanSink sink) {
        int edges = buildTable(area, rule, clip);
        int waiting = 0;
        int live = 0;
        sink.steps(area.points());
        for (int y = edges == 0 ? 0 : table[0].firstRow; y <= clip.top() && (live > 0 || waiting < edges); y++) {
            int kept = 0;
            for (int i = 0; i < live; i++) {
                if (y < active[i].endRow) {
                    active[i].step();
                    insert(active[i], kept++);
                }
            }
            for (live = kept; waiting < edges && table[waiting].firstRow == y; waiting++) {
                table[waiting].start(y);
                insert(table[waiting], live++);
                if (sink.tracing()) {
                    traceEntry(table[waiting], y, sink);
                }
            }
            sink.steps(Math.max(1, live));
            fillRow(y, live, rule, sink);
        }
    }

    /** The list stays nearly sorted from row to row, which suits an insertion sort. */
    private void insert(Edge edge, int sorted) {
        int at = sorted;
        for (; at > 0 && active[at - 1].column > edge.column; at--) {
            active[at] = active[at - 1];
        }
        active[at] = edge;
    }

    private int buildTable(Figure area, FillRule rule, Clip clip) {
        if (table.length < area.points()) {
            table = new Edge[2 * area.points()];
            Arrays.setAll(table, i -> new Edge());
            active = new Edge[table.length];
        }
        int edges = 0;
        for (int chain = 0; chain < area.chains(); chain++) {
            for (int from = area.start(chain); from < area.end(chain); from++) {
                int to = area.next(chain, from);
                boolean upward = area.y(to) > area.y(from);
                Edge edge = table[edges];
                edge.left = grains(area.x(upward ? from : to));
                edge.bottom = grains(area.y(upward ? from : to));
                edge.run = grains(area.x(upward ? to : from)) - edge.left;
                edge.rise = grains(area.y(upward ? to : from)) - edge.bottom;
                edge.firstRow = Math.max(clip.bottom(), rowAtOrAbove(edge.bottom));
                edge.endRow = rowAtOrAbove(edge.bottom + edge.rise);
                edge.winding = (upward ? -1 : 1) * Winding.sense(chain, rule);
                edges += edge.firstRow < edge.endRow ? 1 : 0;
            }
        }
        Arrays.sort(table, 0, edges, BY_FIRST_ROW);
        return edges;
    }

    private void fillRow(int y, int live, FillRule rule, SpanSink sink) {
        if (sink.tracing()) {
            sink.note(Arrays.stream(active, 0, live)
                    .map(edge -> String.format(Locale.ROOT, "%.2f", edge.crossing()))
                    .collect(Collectors.joining(" ", "active list: x = ", "")));
        }
        int winding = 0;
        int start = 0;
        for (int i = 0; i < live; i++) {
            boolean wasInside = Winding.inside(winding, rule);
            winding += active[i].winding;
            if (!wasInside) {
                start = active[i].column;
            } else if (!Winding.inside(winding, rule) && active[i].column > start) {
                sink.decided(active[i].column - start, start, y);
                sink.span(start, y, active[i].column - start);
            }
        }
    }

    private static void traceEntry(Edge edge, int y, SpanSink sink) {
        sink.note(String.format(
                Locale.ROOT,
                "edge table: rows %d to %d, x = %.2f, 1/m = %.3f",
                y,
                edge.endRow - 1,
                edge.crossing(),
                edge.run / (double) edge.rise));
        sink.decided(0, edge.column, y);
    }

    private static int rowAtOrAbove(long y) {
        return (int) Math.floorDiv(y + GRAIN / 2 - 1, GRAIN);
    }

    private static long grains(double coordinate) {
        return Math.round(coordinate * GRAIN);
    }
}
