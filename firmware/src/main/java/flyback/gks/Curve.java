package flyback.gks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** A curve: a point for each value of a parameter from 0 to 1. */
public final class Curve {
    /** A curve is first taken at this many even steps for each of its pieces, so that no wiggle is missed. */
    private static final int STEPS_A_PIECE = 16;

    /** A step is halved at most this often, and until it strays less than a tenth of a pixel. */
    private static final int MOST_HALVINGS = 7;

    private static final double FLATNESS = 0.1;

    /** A smooth step that is still longer than the screen may be halved more often. */
    private static final int MOST_SMOOTH_HALVINGS = 24;

    /** The pieces of a curve that is given by a function. */
    private static final int FUNCTION_PIECES = 32;

    private final int pieces;
    private final DoubleFunction<? extends Vector2dc> function;

    private Curve(int pieces, DoubleFunction<? extends Vector2dc> function) {
        this.pieces = pieces;
        this.function = function;
    }

    /** The curve of the points (x(t), y(t)), as t goes from {@code from} to {@code to}. */
    public static Curve parametric(DoubleUnaryOperator x, DoubleUnaryOperator y, double from, double to) {
        Checks.finite("from", from);
        Checks.finite("to", to);
        return new Curve(FUNCTION_PIECES, u -> {
            double t = from + u * (to - from);
            Vector2d point = new Vector2d(x.applyAsDouble(t), y.applyAsDouble(t));
            return point.isFinite() ? point : Checks.finite("at " + t + ", the function's point", point);
        });
    }

    /** The graph of y = f(x), as x goes from {@code fromX} to {@code toX}. */
    public static Curve function(DoubleUnaryOperator f, double fromX, double toX) {
        return parametric(x -> x, f, fromX, toX);
    }

    /** The curve r = radius(angle) about the origin, as the angle goes from {@code from} to {@code to} radians. */
    public static Curve polar(DoubleUnaryOperator radius, double from, double to) {
        return parametric(
                angle -> radius.applyAsDouble(angle) * StrictMath.cos(angle),
                angle -> radius.applyAsDouble(angle) * StrictMath.sin(angle),
                from,
                to);
    }

    /** The circle with centre (x, y). */
    public static Curve circle(double x, double y, double radius) {
        return arc(x, y, Checks.size("radius", radius), radius, 0, 2 * Math.PI);
    }

    /** An arc of the ellipse with centre (x, y) and radii rx and ry. Angles are anticlockwise, in radians from +x. */
    public static Curve arc(double x, double y, double rx, double ry, double start, double sweep) {
        Checks.finite("centre", new Vector2d(x, y));
        Checks.size("rx", rx);
        Checks.size("ry", ry);
        Checks.finite("start", start);
        Checks.finite("sweep", sweep);
        return new Curve(
                1,
                u -> new Vector2d(
                        x + rx * StrictMath.cos(start + u * sweep), y + ry * StrictMath.sin(start + u * sweep)));
    }

    /** The Bezier curve of any number of control points, by de Casteljau's construction. */
    public static Curve bezier(List<? extends Vector2dc> controls) {
        List<Vector2dc> points = some(controls);
        return new Curve((points.size() + 2) / 3, u -> {
            List<Vector2d> level = points.stream().map(Vector2d::new).toList();
            for (int count = level.size() - 1; count > 0; count--) {
                for (int i = 0; i < count; i++) {
                    level.get(i).lerp(level.get(i + 1), u);
                }
            }
            return level.get(0);
        });
    }

    /** The natural cubic spline through some points, which are at even steps of the parameter. */
    public static Curve spline(List<? extends Vector2dc> controls) {
        List<Vector2dc> points = some(controls);
        int last = points.size() - 1;
        // The second derivatives, 0 at the ends, solve a tridiagonal system with 1, 4, 1 on each row.
        List<Vector2d> bends = Stream.generate(Vector2d::new).limit(last + 2L).toList();
        double[] upper = new double[last + 1];
        for (int i = 1; i < last; i++) {
            upper[i] = 1 / (4 - upper[i - 1]);
            bends.get(i)
                    .set(points.get(i - 1))
                    .fma(-2, points.get(i))
                    .add(points.get(i + 1))
                    .mul(6)
                    .sub(bends.get(i - 1))
                    .mul(upper[i]);
        }
        for (int i = last - 1; i > 0; i--) {
            bends.get(i).fma(-upper[i], bends.get(i + 1));
        }
        return new Curve(Math.max(1, last), u -> {
            int i = (int) Math.max(0, Math.min(last - 1, u * last));
            double t = u * last - i;
            return points.get(i)
                    .lerp(points.get(Math.min(last, i + 1)), t, new Vector2d())
                    .fma(t * (t - 1) * (2 - t) / 6, bends.get(i))
                    .fma(t * (t * t - 1) / 6, bends.get(i + 1));
        });
    }

    /** The open uniform B-spline of a degree from 1 to 64. It begins and ends at the first and last control points. */
    public static Curve bSpline(List<? extends Vector2dc> controls, int degree) {
        List<Vector2dc> points = some(controls);
        int order = Math.min(Checks.count("degree", degree, 1, 64), points.size() - 1);
        int spans = points.size() - order;
        IntUnaryOperator knot = i -> Math.max(0, Math.min(spans, i - order));
        return new Curve(spans, u -> {
            int span = (int) Math.max(0, Math.min(spans - 1, u * spans));
            List<Vector2d> level = points.subList(span, span + order + 1).stream()
                    .map(Vector2d::new)
                    .toList();
            for (int round = 1; round <= order; round++) {
                for (int j = order; j >= round; j--) {
                    int from = knot.applyAsInt(span + j);
                    level.get(j)
                            .lerp(
                                    level.get(j - 1),
                                    1 - (u * spans - from) / (knot.applyAsInt(span + j + order + 1 - round) - from));
                }
            }
            return level.get(order);
        });
    }

    /** The point at a parameter from 0 to 1. */
    public Vector2d at(double u) {
        return new Vector2d(function.apply(Checks.finite("u", u)));
    }

    /**
     * Points close enough together for their chords to pass for the curve, wherever a matrix puts it near the screen.
     */
    List<Vector2dc> flatten(Matrix3x2dc toScreen, Rectangle near) {
        List<Vector2dc> points = new ArrayList<>(List.of(at(0)));
        int steps = pieces * STEPS_A_PIECE;
        for (int step = 0; step < steps; step++) {
            halve(step / (double) steps, (step + 1.0) / steps, 0, toScreen, near, points);
        }
        return points;
    }

    private void halve(
            double from, double to, int halvings, Matrix3x2dc toScreen, Rectangle near, List<Vector2dc> points) {
        Vector2d end = at(to);
        Vector2d a = toScreen.transformPosition(points.get(points.size() - 1), new Vector2d());
        Vector2d b = toScreen.transformPosition(end, new Vector2d());
        double stray = toScreen.transformPosition(at((from + to) / 2)).distance(a.lerp(b, 0.5, new Vector2d()));
        double reach = 2 * stray + a.distance(b) / 2;
        boolean unseen = Math.max(a.x, b.x) + reach < near.left()
                || Math.min(a.x, b.x) - reach > near.right()
                || Math.max(a.y, b.y) + reach < near.bottom()
                || Math.min(a.y, b.y) - reach > near.top();
        boolean vastAndSmooth = a.distance(b) > near.width() / 4 && stray < a.distance(b) / 16;
        if (stray < FLATNESS || unseen || halvings >= (vastAndSmooth ? MOST_SMOOTH_HALVINGS : MOST_HALVINGS)) {
            points.add(end);
        } else {
            halve(from, (from + to) / 2, halvings + 1, toScreen, near, points);
            halve((from + to) / 2, to, halvings + 1, toScreen, near, points);
        }
    }

    private static List<Vector2dc> some(List<? extends Vector2dc> controls) {
        Checks.count("the number of controls", controls.size(), 1, Integer.MAX_VALUE);
        return Checks.points("controls", controls);
    }
}
