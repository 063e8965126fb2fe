package flyback.gks;

import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A curved surface: a point and a normal for each pair of parameters u and v, both from 0 to 1.
 *
 * <p>The closed surfaces are centred on the origin. On them u goes anticlockwise around the z axis from +x. On an
 * ellipsoid v goes from the pole at -z to the one at +z, and on a torus it goes around the tube from the outer equator.
 */
public final class Surface {
    /** The most steps of a table, or curves of a drawing, along one parameter. */
    static final int MOST_STEPS = 512;

    /** Where a surface has no tangent plane, its normal is taken this share of the way to the middle. An estimate. */
    private static final double NUDGE = 1e-6;

    /** A multiple of 8, so that a curve has a point at each crease and corner of a superquadric. */
    private static final int CLOSED_STEPS = 16;

    /** A vector for each pair of parameters. */
    private interface Field {
        Vector3dc at(double u, double v);
    }

    /** Which ways a surface joins itself, and so the fewest steps that enclose anything. */
    enum Form {
        PATCH(1, 1),
        SPHERE(3, 2),
        TORUS(3, 3);

        private final int fewestU;
        private final int fewestV;

        Form(int fewestU, int fewestV) {
            this.fewestU = fewestU;
            this.fewestV = fewestV;
        }
    }

    private final Form form;
    private final int steps;
    private final Field points;

    /** Of any length. */
    private final Field normals;

    private Surface(Form form, int steps, Field points, Field normals) {
        this.form = form;
        this.steps = steps;
        this.points = points;
        this.normals = normals;
    }

    /** A sphere that is centred on the origin, with its poles on the z axis. */
    public static Surface sphere(double radius) {
        return ellipsoid(Checks.positive("radius", radius), radius, radius);
    }

    /** An ellipsoid that is centred on the origin, with a radius along each axis and its poles on the z axis. */
    public static Surface ellipsoid(double rx, double ry, double rz) {
        return superellipsoid(rx, ry, rz, 1, 1);
    }

    /**
     * A superquadric: an ellipsoid whose sines and cosines are raised to powers. A power near 0 gives a square section,
     * 1 a round one, 2 a diamond, and more a pinched one.
     *
     * @param s1 the power for the sections from pole to pole
     * @param s2 the power for the sections of constant z
     */
    public static Surface superellipsoid(double rx, double ry, double rz, double s1, double s2) {
        Vector3dc radii = new Vector3d(Checks.positive("rx", rx), Checks.positive("ry", ry), Checks.positive("rz", rz));
        checkPowers(s1, s2);
        return new Surface(
                Form.SPHERE,
                CLOSED_STEPS,
                (u, v) -> revolved(superellipse(v / 2 - 0.25, s1), u, s2).mul(radii),
                (u, v) ->
                        revolved(superellipse(v / 2 - 0.25, 2 - s1), u, 2 - s2).div(radii));
    }

    /** A ring around the z axis. {@code radius} reaches the centre of the tube, whose own radius must be no greater. */
    public static Surface torus(double radius, double tube) {
        return supertoroid(radius, tube, 1, 1);
    }

    /**
     * The superquadric form of the torus, with powers as in {@link #superellipsoid}.
     *
     * @param s1 the power for the section of the tube
     * @param s2 the power for the ring
     */
    public static Surface supertoroid(double radius, double tube, double s1, double s2) {
        if (Checks.positive("radius", radius) < Checks.positive("tube", tube)) {
            throw new Refusal("tube is " + tube + ", and must be no more than radius, which is " + radius);
        }
        checkPowers(s1, s2);
        return new Surface(
                Form.TORUS,
                CLOSED_STEPS,
                (u, v) -> revolved(superellipse(v, s1).mul(tube).add(radius, 0), u, s2),
                (u, v) -> revolved(superellipse(v, 2 - s1), u, 2 - s2));
    }

    /**
     * The Bezier patch of a grid of control points, which has from 2 to 65 rows and columns. The parameter u goes along
     * a row, and v from the first row to the last. The outside is the side from which v is anticlockwise from u.
     */
    public static Surface bezier(List<? extends List<? extends Vector3dc>> controls) {
        Patch patch = Patch.bezier(controls);
        return new Surface(Form.PATCH, patch.steps(), patch::point, patch::normal);
    }

    /**
     * The open uniform B-spline patch of a grid of control points, laid out as for {@link #bezier}. It passes through
     * the grid's corners. The longer side must have more points than the degree, which is lowered along the other if
     * that has too few.
     */
    public static Surface bSpline(List<? extends List<? extends Vector3dc>> controls, int degree) {
        Patch patch = Patch.bSpline(controls, degree);
        return new Surface(Form.PATCH, patch.steps(), patch::point, patch::normal);
    }

    /** The point of the surface at the parameters u and v, each from 0 to 1. */
    public Vector3d at(double u, double v) {
        // Adding 0 turns -0 into 0, so that a point which two pairs share is equal to itself.
        return new Vector3d(points.at(Checks.share("u", u), Checks.share("v", v))).add(0, 0, 0);
    }

    /**
     * The outward unit normal at a pair of parameters. On a superquadric's crease it lies midway between the two
     * sides'. It is (0, 0, 0) where a patch has shrunk to a line or a point.
     */
    public Vector3d normal(double u, double v) {
        Vector3dc normal = normals.at(Checks.share("u", u), Checks.share("v", v));
        if (normal.length() == 0) {
            normal = normals.at(u + NUDGE * (0.5 - u), v + NUDGE * (0.5 - v));
        }
        return normal.mul(normal.length() == 0 ? 0 : 1 / normal.length(), new Vector3d());
    }

    /**
     * A mesh with even steps of each parameter, and the surface's own normal at each vertex. Its faces have four sides,
     * or three at a pole. Points that coincide, as at a seam or a pole, are one vertex.
     */
    public PolygonTable table(int uSteps, int vSteps) {
        Checks.count("uSteps", uSteps, form.fewestU, MOST_STEPS);
        Checks.count("vSteps", vSteps, form.fewestV, MOST_STEPS);
        int columns = uSteps + 1;
        List<Vector3dc> grid = new ArrayList<>();
        Map<Vector3dc, Vector3d> sums = new LinkedHashMap<>();
        for (int row = 0; row <= vSteps; row++) {
            for (int column = 0; column < columns; column++) {
                double u = column / (double) uSteps;
                double v = row / (double) vSteps;
                Vector3dc point = at(u, v);
                grid.add(point);
                sums.merge(point, normal(u, v), Vector3d::add);
            }
        }
        PolygonTable table = new PolygonTable();
        Map<Vector3dc, Integer> numbers = new HashMap<>();
        sums.forEach((point, sum) -> numbers.put(
                point,
                sum.length() < PolygonTable.CANCELLED
                        ? table.vertex(point.x(), point.y(), point.z())
                        : table.vertex(point, sum)));
        for (int cell = 0; cell < uSteps * vSteps; cell++) {
            int first = cell + cell / uSteps;
            int[] corners = Stream.of(first, first + 1, first + 1 + columns, first + columns)
                    .map(grid::get)
                    .distinct()
                    .mapToInt(point -> Objects.requireNonNull(numbers.get(point)))
                    .toArray();
            if (corners.length >= 3) {
                table.face(corners);
            }
        }
        return table;
    }

    /** The points of a coarse grid. */
    List<Vector3dc> samples() {
        return table(8, 8).vertices();
    }

    Form form() {
        return form;
    }

    /** The even steps at which a curve on the surface is first taken, so that no wiggle is missed. */
    int steps() {
        return steps;
    }

    private static void checkPowers(double s1, double s2) {
        Checks.power("s1", s1);
        Checks.power("s2", s2);
    }

    /** Sweeps a point, given as a radius and a height, a share of a turn around the z axis. */
    private static Vector3d revolved(Vector2dc section, double turns, double power) {
        Vector2d around = superellipse(turns, power).mul(section.x());
        return new Vector3d(around.x, around.y, section.y());
    }

    /**
     * The cosine and sine of a share of a turn, each raised to a power with its sign kept. They are exact on the axes,
     * where a small power would turn a rounding error of 1e-16 into a visible one.
     */
    private static Vector2d superellipse(double turns, double power) {
        double quarters = Math.rint(4 * turns);
        double rest = 2 * Math.PI * (turns - quarters / 4);
        double cos = StrictMath.pow(StrictMath.cos(rest), power);
        double sin = rest == 0 ? 0 : Math.copySign(StrictMath.pow(Math.abs(StrictMath.sin(rest)), power), rest);
        return switch (Math.floorMod((int) quarters, 4)) {
            case 0 -> new Vector2d(cos, sin);
            case 1 -> new Vector2d(-sin, cos);
            case 2 -> new Vector2d(-cos, -sin);
            default -> new Vector2d(sin, -cos);
        };
    }
}
