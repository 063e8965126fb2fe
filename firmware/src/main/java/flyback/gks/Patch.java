package flyback.gks;

import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A tensor-product B-spline with open uniform knots. A Bezier patch is the case with one span each way. */
final class Patch {
    /** The same limit as a {@link Curve}'s. */
    private static final int HIGHEST_DEGREE = 64;

    /** Tangents whose cross product is less than this share of their lengths' lie along one line. An estimate. */
    private static final double PARALLEL = 1e-12;

    /** A point of a curve, and a positive multiple of the derivative there that depends only on the parameter. */
    private record Sample(Vector3dc point, Vector3dc tangent) {}

    private final List<List<Vector3dc>> rows = new ArrayList<>();
    private final int degree;

    private Patch(List<? extends List<? extends Vector3dc>> controls, int degree, int mostPoints) {
        this.degree = degree;
        Checks.count("the number of rows of controls", controls.size(), 2, mostPoints);
        int columns =
                Checks.count("the number of controls in a row", controls.get(0).size(), 2, mostPoints);
        for (List<? extends Vector3dc> row : controls) {
            String name = "controls[" + rows.size() + "]";
            if (row.size() != columns) {
                throw new Refusal(
                        name + " has " + row.size() + " points, and must have " + columns + " like the first row");
            }
            rows.add(Checks.points3(name, row));
        }
    }

    static Patch bezier(List<? extends List<? extends Vector3dc>> controls) {
        return new Patch(controls, HIGHEST_DEGREE, HIGHEST_DEGREE + 1);
    }

    static Patch bSpline(List<? extends List<? extends Vector3dc>> controls, int degree) {
        Patch patch = new Patch(controls, Checks.count("degree", degree, 1, HIGHEST_DEGREE), Integer.MAX_VALUE);
        if (degree >= patch.longerSide()) {
            throw new Refusal("degree is " + degree + ", which needs " + (degree + 1)
                    + " controls along a side, and the longer side has " + patch.longerSide());
        }
        return patch;
    }

    /** Four steps for each control point along the longer side. */
    int steps() {
        return 4 * longerSide();
    }

    private int longerSide() {
        return Math.max(rows.size(), rows.get(0).size());
    }

    Vector3dc point(double u, double v) {
        return deBoor(rows.size(), row -> along(row, u).point(), v).point();
    }

    /** The cross product of the unit tangents, or (0, 0, 0) where they span no plane. */
    Vector3dc normal(double u, double v) {
        Vector3dc alongU =
                deBoor(rows.size(), row -> along(row, u).tangent(), v).point();
        Vector3dc alongV = deBoor(rows.size(), row -> along(row, u).point(), v).tangent();
        Vector3d normal = alongU.normalize(new Vector3d()).cross(alongV.normalize(new Vector3d()));
        return normal.length() > PARALLEL ? normal : normal.zero();
    }

    private Sample along(int row, double u) {
        return deBoor(rows.get(row).size(), rows.get(row)::get, u);
    }

    /** The last two points of de Boor's construction lie on the tangent. */
    private Sample deBoor(int count, IntFunction<Vector3dc> control, double parameter) {
        int order = Math.min(degree, count - 1);
        int spans = count - order;
        double t = parameter * spans;
        int span = (int) Math.min(spans - 1, t);
        Vector3dc[] level =
                IntStream.rangeClosed(span, span + order).mapToObj(control).toArray(Vector3dc[]::new);
        Vector3d tangent = new Vector3d();
        for (int round = 1; round <= order; round++) {
            level[order].sub(level[order - 1], tangent);
            for (int j = order; j >= round; j--) {
                int from = Math.max(0, span + j - order);
                int to = Math.min(spans, span + j + 1 - round);
                level[j] = ViewVolume.between(level[j - 1], level[j], (t - from) / (to - from));
            }
        }
        return new Sample(level[order], tangent);
    }
}
