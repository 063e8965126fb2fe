package flyback.machine.drawing.scanconversion;

import flyback.machine.drawing.geometry.Figure;

/**
 * Follows lines with real coordinates across the grid. At each column, or each row where a line is steep, it gives the
 * nearest pixel, which is the one that the midpoint test picks.
 */
public final class GridWalk {
    /** Takes each pixel, and how far the line is from its centre: from -1/2 to 1/2, along x if it is steep. */
    public interface Visitor {
        void visit(int x, int y, boolean steep, double offset);
    }

    // The line in hand: its first end along its longer axis and across it, and the grid lines that it crosses.
    private boolean steep;
    private double from;
    private double start;
    private double slope;
    private int way;
    private int firstAlong;
    private int crossings;

    // The curve in hand: its last pixel, and that pixel's place.
    private int lastX;
    private int lastY;
    private int steps;
    private int diagonals;

    /** From the first end to the second. Columns or rows outside the clip are left out. */
    public void line(double x0, double y0, double x1, double y1, Clip clip, Visitor visitor) {
        aim(x0, y0, x1, y1);
        for (int i = firstIn(clip); i <= lastIn(clip); i++) {
            visitor.visit(x(i), y(i), steep, exact(i) - across(i));
        }
    }

    /**
     * The pixels of curves, each next to the one before. A chord takes a cycle, and no more if it is outside the clip.
     */
    public void curves(Figure figure, Clip clip, CurveSink sink) {
        sink.steps(figure.points());
        for (int chain = 0; chain < figure.chains(); chain++) {
            int first = figure.start(chain);
            int to = figure.next(chain, first);
            aim(figure.x(first), figure.y(first), figure.x(to), figure.y(to));
            lastX = (int) Math.round(figure.x(first));
            lastY = (int) Math.round(figure.y(first));
            steps = 0;
            diagonals = 0;
            sink.pixel(lastX, lastY, steep, 0, 0);
            for (int point = first; point < figure.lastLine(chain); point++) {
                to = figure.next(chain, point);
                aim(figure.x(point), figure.y(point), figure.x(to), figure.y(to));
                if (crossings > 0) {
                    chord(clip, sink);
                }
            }
            join((int) Math.round(figure.x(to)), (int) Math.round(figure.y(to)), clip, sink);
        }
    }

    private void chord(Clip clip, CurveSink sink) {
        join(x(0), y(0), clip, sink);
        int first = across(0);
        int last = across(crossings - 1);
        if (Math.max(first, last) >= (steep ? clip.left() : clip.bottom())
                && Math.min(first, last) <= (steep ? clip.right() : clip.top())) {
            for (int i = Math.max(1, firstIn(clip)); i <= lastIn(clip); i++) {
                sink.pixel(x(i), y(i), steep, steps + i, diagonals + Math.abs(across(i) - first));
            }
        }
        steps += crossings - 1;
        diagonals += Math.abs(last - first);
        lastX = x(crossings - 1);
        lastY = y(crossings - 1);
    }

    /** Closes the gap that may be left where two chords meet. */
    private void join(int x, int y, Clip clip, CurveSink sink) {
        while (x != lastX || y != lastY) {
            steps++;
            diagonals += x != lastX && y != lastY ? 1 : 0;
            lastX += Integer.signum(x - lastX);
            lastY += Integer.signum(y - lastY);
            if (clip.contains(lastX, lastY)) {
                sink.pixel(lastX, lastY, steep, steps, diagonals);
            }
        }
    }

    private void aim(double x0, double y0, double x1, double y1) {
        steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        from = steep ? y0 : x0;
        double to = steep ? y1 : x1;
        start = steep ? x0 : y0;
        slope = from == to ? 0 : ((steep ? x1 : y1) - start) / (to - from);
        int low = (int) Math.ceil(Math.min(from, to) - 1e-9);
        int high = (int) Math.floor(Math.max(from, to) + 1e-9);
        way = from <= to ? 1 : -1;
        firstAlong = way > 0 ? low : high;
        crossings = high - low + 1;
    }

    private int firstIn(Clip clip) {
        return Math.max(0, (edge(clip, way < 0) - firstAlong) * way);
    }

    private int lastIn(Clip clip) {
        return Math.min(crossings - 1, (edge(clip, way > 0) - firstAlong) * way);
    }

    private int edge(Clip clip, boolean high) {
        return steep ? (high ? clip.top() : clip.bottom()) : (high ? clip.right() : clip.left());
    }

    private double exact(int crossing) {
        return start + slope * (firstAlong + way * crossing - from);
    }

    private int across(int crossing) {
        return (int) Math.round(exact(crossing));
    }

    private int x(int crossing) {
        return steep ? across(crossing) : firstAlong + way * crossing;
    }

    private int y(int crossing) {
        return steep ? firstAlong + way * crossing : across(crossing);
    }
}
