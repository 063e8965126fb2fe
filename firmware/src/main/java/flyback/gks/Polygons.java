package flyback.gks;

import flyback.hardware.FillRule;
import flyback.machine.drawing.geometry.Splitter;
import flyback.machine.drawing.geometry.Winding;
import flyback.signal.refusal.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Tests polygons, and splits concave ones. Only the inside tests suit a polygon that crosses itself. */
public final class Polygons {
    private Polygons() {}

    /** The signed area of a polygon, which is positive if its vertices are in anticlockwise order. */
    public static double area(List<? extends Vector2dc> polygon) {
        List<Vector2dc> points = Checks.points("polygon", polygon);
        return IntStream.range(1, points.size() - 1)
                        .mapToDouble(i -> turn(points.get(0), points.get(i), points.get(i + 1)))
                        .sum()
                / 2;
    }

    /**
     * Whether a point is inside, by the odd-even rule, the nonzero winding rule or any other that a fill can have. A
     * point on an edge belongs to the area on the edge's right, or above it if it is level, as in a fill.
     */
    public static boolean contains(List<? extends Vector2dc> polygon, Vector2dc point, FillRule rule) {
        return Winding.inside(windingNumber(polygon, point), rule);
    }

    /** How often the polygon goes anticlockwise around a point, less how often it goes clockwise. */
    public static int windingNumber(List<? extends Vector2dc> polygon, Vector2dc point) {
        return Winding.number(Checks.points("polygon", polygon), Checks.finite("point", point));
    }

    /**
     * Splits a polygon into convex, anticlockwise pieces by the vector method. Where the cross product of two edges
     * shows a concave vertex, the first edge is extended until it meets the outline. A polygon with no area has no
     * pieces.
     */
    public static List<List<Vector2dc>> splitByVectors(List<? extends Vector2dc> polygon) {
        return Splitter.split(Checks.points("polygon", polygon), Splitter.Method.VECTOR, Clipper.UNWATCHED);
    }

    /**
     * Splits a polygon into convex, anticlockwise pieces by the rotational method. Each edge in turn is rotated onto
     * the x axis, and the polygon is cut along that axis if the next vertex is below it.
     */
    public static List<List<Vector2dc>> splitByRotation(List<? extends Vector2dc> polygon) {
        return Splitter.split(Checks.points("polygon", polygon), Splitter.Method.ROTATIONAL, Clipper.UNWATCHED);
    }

    /**
     * Tests whether a polygon is convex: the cross products of successive edges never change sign, and the edges make
     * exactly one full turn, unlike those of a star.
     */
    public static boolean isConvex(List<? extends Vector2dc> polygon) {
        List<Vector2dc> points = anticlockwise(polygon);
        return IntStream.range(0, points.size()).allMatch(i -> turnAt(points, i) >= 0) && turnsOnce(points);
    }

    /** Splits a polygon into convex, anticlockwise pieces. Each cut joins two vertices, so none are added. */
    public static List<List<Vector2dc>> split(List<? extends Vector2dc> polygon) {
        List<List<Vector2dc>> convex = new ArrayList<>();
        Deque<List<Vector2dc>> waiting = new ArrayDeque<>(List.of(anticlockwise(polygon)));
        while (!waiting.isEmpty()) {
            List<Vector2dc> points = waiting.removeFirst();
            int concave = IntStream.range(0, points.size())
                    .filter(i -> turnAt(points, i) < 0)
                    .findFirst()
                    .orElse(-1);
            if (concave < 0) {
                if (!turnsOnce(points)) {
                    throw crossesItself();
                }
                convex.add(List.copyOf(points));
                continue;
            }
            Collections.rotate(points, -concave);
            int other = IntStream.range(2, points.size() - 1)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> points.get(i).distanceSquared(points.get(0))))
                    .filter(i -> isDiagonal(points, i))
                    .findFirst()
                    .orElseThrow(Polygons::crossesItself);
            List<Vector2dc> rest = new ArrayList<>(points.subList(other, points.size()));
            rest.add(points.get(0));
            waiting.add(new ArrayList<>(points.subList(0, other + 1)));
            waiting.add(rest);
        }
        return convex;
    }

    private static Refusal crossesItself() {
        return new Refusal("polygon crosses or touches itself, so it cannot be split");
    }

    /** For an outline that never turns clockwise: whether its turns add up to less than two whole ones. */
    private static boolean turnsOnce(List<Vector2dc> points) {
        double radians = 0;
        for (int i = 0; i < points.size(); i++) {
            Vector2d in = points.get(i).sub(points.get((i + points.size() - 1) % points.size()), new Vector2d());
            Vector2d out = points.get((i + 1) % points.size()).sub(points.get(i), new Vector2d());
            radians += StrictMath.atan2(Math.abs(turnAt(points, i)), in.dot(out));
        }
        return radians < 3 * Math.PI;
    }

    /** Whether the line from the first vertex, which is concave, to another lies wholly inside. */
    private static boolean isDiagonal(List<Vector2dc> points, int other) {
        Vector2dc from = points.get(0);
        Vector2dc to = points.get(other);
        boolean setsOffInside = turn(from, points.get(1), to) > 0 || turn(points.get(points.size() - 1), from, to) > 0;
        return setsOffInside
                && IntStream.range(1, points.size() - 1)
                        .filter(i -> i != other && i + 1 != other)
                        .noneMatch(i -> meet(from, to, points.get(i), points.get(i + 1)));
    }

    private static boolean meet(Vector2dc a, Vector2dc b, Vector2dc c, Vector2dc d) {
        boolean boxesMeet = IntStream.range(0, 2)
                .allMatch(axis -> Math.max(a.get(axis), b.get(axis)) >= Math.min(c.get(axis), d.get(axis))
                        && Math.max(c.get(axis), d.get(axis)) >= Math.min(a.get(axis), b.get(axis)));
        return boxesMeet && turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0;
    }

    /** A copy, without repeated vertices. */
    private static List<Vector2dc> anticlockwise(List<? extends Vector2dc> polygon) {
        List<Vector2dc> given = Checks.points("polygon", polygon);
        List<Vector2dc> points = IntStream.range(0, given.size())
                .filter(i -> !given.get(i).equals(given.get((i + 1) % given.size())))
                .mapToObj(given::get)
                .collect(Collectors.toCollection(ArrayList::new));
        if (area(points) < 0) {
            Collections.reverse(points);
        }
        return points;
    }

    private static double turnAt(List<Vector2dc> points, int i) {
        return turn(
                points.get((i + points.size() - 1) % points.size()),
                points.get(i),
                points.get((i + 1) % points.size()));
    }

    private static double turn(Vector2dc a, Vector2dc b, Vector2dc c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
