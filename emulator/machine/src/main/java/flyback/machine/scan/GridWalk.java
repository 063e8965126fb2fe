package flyback.machine.scan;

import flyback.machine.geometry.Figure;

/**
 * Follows lines with real coordinates across the grid. At each column, or each row where a line is steep, it gives the
 * nearest pixel, which is the one that the midpoint test picks, and how far the line is from that pixel's centre.
 */
public final class GridWalk {
    /** Takes each pixel. The offset, from -1/2 to 1/2, is along x if the line is steep and otherwise along y. */
    public interface Visitor {
        void visit(int x, int y, boolean steep, double offset);
    }

    private GridWalk() {}

    /** From the first end to the second. Columns or rows outside the clip are left out. */
    public static void line(double x0, double y0, double x1, double y1, Clip clip, Visitor visitor) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        double from = steep ? y0 : x0;
        double to = steep ? y1 : x1;
        double start = steep ? x0 : y0;
        double slope = from == to ? 0 : ((steep ? x1 : y1) - start) / (to - from);
        int low = (int) Math.max(Math.ceil(Math.min(from, to) - 1e-9), steep ? clip.bottom() : clip.left());
        int high = (int) Math.min(Math.floor(Math.max(from, to) + 1e-9), steep ? clip.top() : clip.right());
        for (int i = low; i <= high; i++) {
            int along = from <= to ? i : low + high - i;
            double exact = start + slope * (along - from);
            int across = (int) Math.round(exact);
            visitor.visit(steep ? across : along, steep ? along : across, steep, exact - across);
        }
    }

    /** The pixels of curves, each next to the one before. Nothing is left out, so that dashes can count them. */
    public static void curves(Figure figure, SpanSink sink) {
        Clip everywhere = new Clip(-1 << 18, -1 << 18, 1 << 18, 1 << 18);
        for (int chain = 0; chain < figure.chains(); chain++) {
            int first = figure.start(chain);
            int[] last = {(int) Math.round(figure.x(first)), (int) Math.round(figure.y(first))};
            sink.pixel(last[0], last[1]);
            Visitor join = (x, y, steep, offset) -> {
                while (x != last[0] || y != last[1]) {
                    last[0] += Integer.signum(x - last[0]);
                    last[1] += Integer.signum(y - last[1]);
                    sink.pixel(last[0], last[1]);
                }
            };
            int to = first;
            for (int from = first; from < figure.lastLine(chain); from++) {
                to = figure.next(chain, from);
                line(figure.x(from), figure.y(from), figure.x(to), figure.y(to), everywhere, join);
            }
            join.visit((int) Math.round(figure.x(to)), (int) Math.round(figure.y(to)), false, 0);
        }
    }
}
