package flyback.machine.drawing.scanconversion;

import flyback.machine.drawing.geometry.Figure;

/**
 * Scan converts lines whose ends have real coordinates, with pixel centres at whole numbers. In each column, or each
 * row where a line is steep, it picks the nearest pixel, as the midpoint test does.
 */
public final class GridWalk {
    /** Receives each pixel, and the line's offset from its centre: -1/2 to 1/2, along x if steep and otherwise y. */
    public interface Visitor {
        void visit(int x, int y, boolean steep, double offset);
    }

    // The current line: its first end on the major and minor axes, and the grid lines that it crosses.
    private boolean steep;
    private double majorStart;
    private double minorStart;
    private double slope;
    private int direction;
    private long firstMajor;
    private long crossings;

    // The current curve: its latest pixel, and the steps and diagonal steps that led there.
    private int lastX;
    private int lastY;
    private int steps;
    private int diagonals;

    /** Visits a line's pixels from its first end to its second, skipping major coordinates outside the clip. */
    public void line(double x0, double y0, double x1, double y1, Clip clip, Visitor visitor) {
        loadLine(x0, y0, x1, y1);
        for (long i = firstIn(clip); i <= lastIn(clip); i++) {
            visitor.visit(x(i), y(i), steep, exactMinor(i) - (double) Math.round(exactMinor(i)));
        }
    }

    /**
     * Emits each chain as an 8-connected curve. It charges a cycle for each point, and skips chords outside the clip.
     */
    public void curves(Figure figure, Clip clip, CurveSink sink) {
        sink.steps(figure.points());
        for (int chain = 0; chain < figure.chains(); chain++) {
            int first = figure.start(chain);
            int to = figure.next(chain, first);
            loadLine(figure.x(first), figure.y(first), figure.x(to), figure.y(to));
            lastX = (int) Math.round(figure.x(first));
            lastY = (int) Math.round(figure.y(first));
            steps = 0;
            diagonals = 0;
            sink.pixel(lastX, lastY, steep, 0, 0);
            for (int point = first; point < figure.lastLine(chain); point++) {
                to = figure.next(chain, point);
                loadLine(figure.x(point), figure.y(point), figure.x(to), figure.y(to));
                if (crossings > 0) {
                    chord(clip, sink);
                }
            }
            join((int) Math.round(figure.x(to)), (int) Math.round(figure.y(to)), clip, sink);
        }
    }

    private void chord(Clip clip, CurveSink sink) {
        join(x(0), y(0), clip, sink);
        int first = nearestMinor(0);
        int last = nearestMinor(crossings - 1);
        if (Math.max(first, last) >= (steep ? clip.left() : clip.bottom())
                && Math.min(first, last) <= (steep ? clip.right() : clip.top())) {
            for (long i = Math.max(1, firstIn(clip)); i <= lastIn(clip); i++) {
                sink.pixel(x(i), y(i), steep, steps + (int) i, diagonals + Math.abs(nearestMinor(i) - first));
            }
        }
        steps += (int) crossings - 1;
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

    private void loadLine(double x0, double y0, double x1, double y1) {
        steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        majorStart = steep ? y0 : x0;
        double to = steep ? y1 : x1;
        minorStart = steep ? x0 : y0;
        slope = majorStart == to ? 0 : ((steep ? x1 : y1) - minorStart) / (to - majorStart);
        long low = (long) Math.ceil(Math.min(majorStart, to) - 1e-9);
        long high = (long) Math.floor(Math.max(majorStart, to) + 1e-9);
        direction = majorStart <= to ? 1 : -1;
        firstMajor = direction > 0 ? low : high;
        crossings = high - low + 1;
    }

    private long firstIn(Clip clip) {
        return Math.max(0, (edge(clip, direction < 0) - firstMajor) * direction);
    }

    private long lastIn(Clip clip) {
        return Math.min(crossings - 1, (edge(clip, direction > 0) - firstMajor) * direction);
    }

    private int edge(Clip clip, boolean high) {
        return steep ? (high ? clip.top() : clip.bottom()) : (high ? clip.right() : clip.left());
    }

    private double exactMinor(long crossing) {
        return minorStart + slope * ((double) (firstMajor + direction * crossing) - majorStart);
    }

    private int nearestMinor(long crossing) {
        return Clip.limited(Math.round(exactMinor(crossing)));
    }

    private int x(long crossing) {
        return steep ? nearestMinor(crossing) : (int) (firstMajor + direction * crossing);
    }

    private int y(long crossing) {
        return steep ? (int) (firstMajor + direction * crossing) : nearestMinor(crossing);
    }
}
