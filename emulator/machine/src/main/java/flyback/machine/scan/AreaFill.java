package flyback.machine.scan;

import flyback.hardware.FillRule;
import flyback.machine.geometry.Winding;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Filled rectangles and polygons. Vertices name grid crossings, and a pixel is filled when its centre is inside. A
 * centre on an edge belongs to the area on the edge's right, so neighbours neither overlap nor leave a gap.
 */
public final class AreaFill {
    private static final Comparator<Edge> BY_FIRST_ROW = Comparator.comparingInt(edge -> edge.bottom);
    private static final Comparator<Edge> BY_CROSSING = Comparator.comparingInt(edge -> edge.column);

    /** An edge that is not horizontal, taken from its lower end. */
    private static final class Edge {
        int left;
        int bottom;
        int run;
        int rise;
        int winding;

        /** The first column on this row whose centre is on the edge or to its right. */
        int column;

        void cross(int y) {
            long twiceAlong = (2L * (y - bottom) + 1) * run - rise;
            column = left - (int) Math.floorDiv(-twiceAlong, 2L * rise);
        }
    }

    private Edge[] table = new Edge[0];
    private Edge[] active = new Edge[0];

    /** Fills from the top row down, the way the beam goes. */
    public static void rectangle(int x, int y, int width, int height, Clip clip, SpanSink sink) {
        for (int row = Math.min(y + height - 1, clip.top()); row >= Math.max(y, clip.bottom()) && width > 0; row--) {
            sink.span(x, row, width);
        }
    }

    /**
     * Fills from the bottom row up, with a sorted edge table and an active list.
     *
     * @param points x and y of each vertex in turn
     */
    public void polygon(int[] points, int vertices, FillRule rule, Clip clip, SpanSink sink) {
        int edges = buildTable(points, vertices);
        int waiting = 0;
        int live = 0;
        int y = edges == 0 ? clip.bottom() : Math.max(clip.bottom(), table[0].bottom);
        for (; y <= clip.top() && (live > 0 || waiting < edges); y++) {
            while (waiting < edges && table[waiting].bottom <= y) {
                active[live++] = table[waiting++];
            }
            int kept = 0;
            for (int i = 0; i < live; i++) {
                Edge edge = active[i];
                if (y < edge.bottom + edge.rise) {
                    edge.cross(y);
                    active[kept++] = edge;
                }
            }
            live = kept;
            Arrays.sort(active, 0, live, BY_CROSSING);
            sink.steps(live);
            fillRow(y, live, rule, sink);
        }
    }

    private int buildTable(int[] points, int vertices) {
        if (table.length < vertices) {
            table = new Edge[vertices];
            Arrays.setAll(table, i -> new Edge());
            active = new Edge[vertices];
        }
        int edges = 0;
        for (int i = 0; i < vertices; i++) {
            int from = 2 * i;
            int to = 2 * ((i + 1) % vertices);
            if (points[from + 1] != points[to + 1]) {
                boolean upward = points[to + 1] > points[from + 1];
                int lower = upward ? from : to;
                int upper = upward ? to : from;
                Edge edge = table[edges++];
                edge.left = points[lower];
                edge.bottom = points[lower + 1];
                edge.run = points[upper] - edge.left;
                edge.rise = points[upper + 1] - edge.bottom;
                edge.winding = upward ? -1 : 1;
            }
        }
        Arrays.sort(table, 0, edges, BY_FIRST_ROW);
        return edges;
    }

    private void fillRow(int y, int live, FillRule rule, SpanSink sink) {
        int winding = 0;
        int start = 0;
        for (int i = 0; i < live; i++) {
            boolean wasInside = Winding.inside(winding, rule);
            winding += active[i].winding;
            if (!wasInside) {
                start = active[i].column;
            } else if (!Winding.inside(winding, rule) && active[i].column > start) {
                sink.span(start, y, active[i].column - start);
            }
        }
    }
}
