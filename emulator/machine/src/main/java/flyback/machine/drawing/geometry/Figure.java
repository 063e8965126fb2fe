package flyback.machine.drawing.geometry;

import java.util.Arrays;
import org.joml.Matrix3x2dc;

/**
 * A set of chains (polylines), open or closed, with real coordinates and y up. Points are numbered consecutively across
 * all chains.
 *
 * <p>A figure is mutable, so that it can be cleared and refilled without allocating. Methods that return a figure
 * return this one.
 */
public final class Figure {
    /** How far a chord may stray from its curve, in screen units. The value is this design's own. */
    private static final double FLATNESS = 0.08;

    private double[] xs = new double[64];
    private double[] ys = new double[64];
    private int points;
    private int[] starts = new int[8];
    private boolean[] closed = new boolean[8];
    private int chains;

    public Figure clear() {
        points = 0;
        chains = 0;
        return this;
    }

    public int chains() {
        return chains;
    }

    /** The index of a chain's first point. */
    public int start(int chain) {
        return starts[chain];
    }

    /** The index after a chain's last point. */
    public int end(int chain) {
        return chain + 1 < chains ? starts[chain + 1] : points;
    }

    /** Whether a line joins the chain's last point to its first. */
    public boolean closed(int chain) {
        return closed[chain];
    }

    /** The index of the following point. After the chain's last point comes its first, even if the chain is open. */
    public int next(int chain, int point) {
        return point + 1 == end(chain) ? starts[chain] : point + 1;
    }

    /** The index after the chain's last point that begins a line: the exclusive bound for a loop over its lines. */
    public int lastLine(int chain) {
        return closed[chain] ? end(chain) : end(chain) - 1;
    }

    public int points() {
        return points;
    }

    public double x(int point) {
        return xs[point];
    }

    public double y(int point) {
        return ys[point];
    }

    /** Starts a new chain at a point. */
    public Figure moveTo(double x, double y) {
        if (chains == starts.length) {
            starts = Arrays.copyOf(starts, 2 * chains);
            closed = Arrays.copyOf(closed, 2 * chains);
        }
        closed[chains] = false;
        starts[chains++] = points;
        return lineTo(x, y);
    }

    /** Adds a point to the last chain. */
    public Figure lineTo(double x, double y) {
        if (points == xs.length) {
            xs = Arrays.copyOf(xs, 2 * points);
            ys = Arrays.copyOf(ys, 2 * points);
        }
        xs[points] = x;
        ys[points++] = y;
        return this;
    }

    /** Calls {@link #moveTo} if {@code first} is true, and otherwise {@link #lineTo}. */
    public Figure to(boolean first, double x, double y) {
        return first ? moveTo(x, y) : lineTo(x, y);
    }

    /** Marks the last chain as closed. */
    public Figure close() {
        closed[chains - 1] = true;
        return this;
    }

    public Figure rectangle(double left, double bottom, double right, double top) {
        return moveTo(left, bottom)
                .lineTo(right, bottom)
                .lineTo(right, top)
                .lineTo(left, top)
                .close();
    }

    /** Adds an ellipse as a closed chain of chords, anticlockwise from its right tip. */
    public Figure ellipse(double xc, double yc, double rx, double ry) {
        return ellipse(xc, yc, rx, ry, 1);
    }

    /** Adds an ellipse whose chords are short enough not to show when it is scaled by {@code enlargement}. */
    public Figure ellipse(double xc, double yc, double rx, double ry, double enlargement) {
        int chords = 4 * chordsFor(Math.min(Short.MAX_VALUE, Math.max(rx, ry) * enlargement), Math.PI / 2);
        for (int i = 0; i < chords; i++) {
            double angle = 2 * Math.PI * i / chords;
            to(i == 0, xc + rx * Sines.cos(angle), yc + ry * Sines.sin(angle));
        }
        return close();
    }

    /** Twice the area that a chain encloses; negative if it goes clockwise. */
    public double twiceArea(int chain) {
        double sum = 0;
        for (int i = start(chain); i < end(chain); i++) {
            sum += xs[i] * ys[next(chain, i)] - xs[next(chain, i)] * ys[i];
        }
        return sum;
    }

    /** The total length of the figure's lines. */
    public double length() {
        double sum = 0;
        for (int chain = 0; chain < chains; chain++) {
            for (int from = starts[chain]; from < lastLine(chain); from++) {
                sum += StrictMath.hypot(xs[next(chain, from)] - xs[from], ys[next(chain, from)] - ys[from]);
            }
        }
        return sum;
    }

    /** Turns every point anticlockwise about the origin, and then moves it. */
    public Figure place(double radians, double dx, double dy) {
        double cos = Sines.cos(radians);
        double sin = Sines.sin(radians);
        for (int i = 0; i < points; i++) {
            double x = xs[i];
            xs[i] = cos * x - sin * ys[i] + dx;
            ys[i] = sin * x + cos * ys[i] + dy;
        }
        return this;
    }

    /** Adds the chains of another figure, moved by an offset. */
    public Figure add(Figure other, double dx, double dy) {
        for (int chain = 0; chain < other.chains; chain++) {
            for (int i = other.start(chain); i < other.end(chain); i++) {
                to(i == other.start(chain), other.xs[i] + dx, other.ys[i] + dy);
            }
            closed[chains - 1] = other.closed[chain];
        }
        return this;
    }

    /** Emits each line. A chain of one point is a dot. */
    public void forEachLine(LineSink sink) {
        for (int chain = 0; chain < chains; chain++) {
            for (int from = starts[chain]; from < Math.max(starts[chain] + 1, lastLine(chain)); from++) {
                int to = next(chain, from);
                sink.line(xs[from], ys[from], xs[to], ys[to]);
            }
        }
    }

    /** Moves every point through a matrix. */
    public Figure transform(Matrix3x2dc matrix) {
        return transform(matrix, 0);
    }

    /** Transforms the points from index {@code first} on, and leaves earlier ones alone. */
    public Figure transform(Matrix3x2dc matrix, int first) {
        for (int i = first; i < points; i++) {
            double x = xs[i];
            xs[i] = matrix.m00() * x + matrix.m10() * ys[i] + matrix.m20();
            ys[i] = matrix.m01() * x + matrix.m11() * ys[i] + matrix.m21();
        }
        return this;
    }

    /** How many chords, at least 2, keep a circular arc within the flatness tolerance. */
    public static int chordsFor(double radius, double radians) {
        return Math.max(2, (int) Math.ceil(Math.abs(radians) * Math.sqrt(radius / (8 * FLATNESS))));
    }
}
