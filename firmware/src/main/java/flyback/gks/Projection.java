package flyback.gks;

import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/**
 * A view of three dimensions. Its picture is centred on the origin, and runs from -1 to 1 up. The named views that take
 * no {@code up} have y up, and are in front of the world when they are on the side of +z.
 *
 * <p>A perspective view cuts off whatever is behind the eye. {@link #volume} gives any view all six planes.
 */
public final class Projection {
    /** Whatever is nearer to the eye than this share of the target's distance is cut off, in a perspective view. */
    private static final double NEAR = 1e-3;

    /** Directions that differ by less than this, in radians, count as the same. */
    private static final double SAME_DIRECTION = 1e-9;

    private static final Vector3dc Y = new Vector3d(0, 1, 0);
    private static final Vector3dc Z = new Vector3d(0, 0, 1);

    /** Turns and moves, and never scales or shears, so that lengths and angles hold in the viewer's coordinates. */
    private final Matrix4dc toView;

    private final boolean perspective;
    private final double scale;

    /** How far the picture of a point moves for each unit of its depth, before scaling and the division by depth. */
    private final Vector2dc shear;

    /** The depth of the front plane; minus infinity if there is none. */
    private final double near;

    /** In perspective, the least depth that Z can stand for. It may be short of the front plane, as a depth cue may. */
    private final double nearest;

    private final ViewVolume volume;

    private Projection(Matrix4dc toView, boolean perspective, double scale, Vector2dc shear, double near) {
        this.toView = toView;
        this.perspective = perspective;
        this.scale = scale;
        this.shear = shear;
        this.near = near;
        nearest = near;
        volume = new ViewVolume(perspective ? List.of(new Vector4d(0, 0, -1, -near)) : List.of());
    }

    private Projection(Projection view, double near, ViewVolume volume) {
        toView = view.toView;
        perspective = view.perspective;
        scale = view.scale;
        shear = view.shear;
        this.near = near;
        // Z gives up at most two of its nine digits for this.
        nearest = Math.min(near, Math.max(view.nearest, near / 100));
        this.volume = volume;
    }

    /** An orthographic view centred on the target. {@code height} world units fill the picture from bottom to top. */
    public static Projection parallel(Vector3dc eye, Vector3dc target, Vector3dc up, double height) {
        return parallel(facing(eye, towardEye(eye, target), up), height, new Vector2d());
    }

    /**
     * The orthographic view from the direction (1, 1, 1), which shortens all three axes equally. {@code height} world
     * units fill the picture from bottom to top. Depths are measured from the target.
     */
    public static Projection isometric(Vector3dc target, double height) {
        return parallel(facing(Checks.finite("target", target), new Vector3d(1, 1, 1), Y), height, new Vector2d());
    }

    /**
     * An oblique parallel view. Planes of constant z keep their true shape. Its depths are counted from the target.
     *
     * @param alpha the angle between the projectors and the view plane, in degrees. A length along z is drawn
     *     1 / tan(alpha) times as long
     * @param phi the direction in which lines recede in the picture, in degrees anticlockwise from the right
     */
    public static Projection oblique(Vector3dc target, double height, double alpha, double phi) {
        if (!(alpha > 0 && alpha <= 90)) {
            throw new Refusal("alpha is " + alpha + ", and must be more than 0 and at most 90");
        }
        double length = Checks.finite("1 / tan(alpha)", 1 / StrictMath.tan(StrictMath.toRadians(alpha)));
        double turn = StrictMath.toRadians(Checks.finite("phi", phi));
        Vector2d shear = new Vector2d(StrictMath.cos(turn), StrictMath.sin(turn)).mul(length);
        return parallel(facing(Checks.finite("target", target), Z, Y), height, shear);
    }

    /** The {@link #oblique} view in which lines along z recede at {@code phi} degrees, at their full length. */
    public static Projection cavalier(Vector3dc target, double height, double phi) {
        return oblique(target, height, 45, phi);
    }

    /** The {@link #oblique} view in which lines along z recede at {@code phi} degrees, at half their length. */
    public static Projection cabinet(Vector3dc target, double height, double phi) {
        return oblique(target, height, StrictMath.toDegrees(StrictMath.atan(2)), phi);
    }

    /** A perspective view centred on the target, with a vertical field of view between 0 and 180 degrees. */
    public static Projection perspective(Vector3dc eye, Vector3dc target, Vector3dc up, double degrees) {
        Vector3dc back = towardEye(eye, target);
        return new Projection(facing(eye, back, up), true, scale(degrees), new Vector2d(), NEAR * back.length());
    }

    /**
     * A perspective view whose view plane need not be square to the line of sight, as with a shifted lens or one eye of
     * a stereo pair. The target is still at the centre of the picture.
     *
     * @param normal the view plane's normal, either way round
     * @param degrees the angle that the picture would take in from bottom to top, if it were centred on the normal
     */
    public static Projection offAxis(Vector3dc eye, Vector3dc target, Vector3dc up, Vector3dc normal, double degrees) {
        Vector3dc back = towardEye(eye, target);
        Vector3dc unit = Checks.direction("normal", normal);
        double depth = unit.dot(back);
        if (Math.abs(depth) <= SAME_DIRECTION * back.length()) {
            throw new Refusal("the line from eye to target lies in the view plane, so the view is singular");
        }
        Matrix4d toView = facing(eye, unit.mul(Math.signum(depth), new Vector3d()), up);
        Vector3d offset = toView.transformDirection(back, new Vector3d());
        Vector2d shear = new Vector2d(offset.x, offset.y).div(Math.abs(depth));
        return new Projection(toView, true, scale(degrees), shear, NEAR * Math.abs(depth));
    }

    /** The perspective view whose plane is parallel to x and y, so that only lines along z converge. */
    public static Projection onePoint(Vector3dc eye, Vector3dc target, double degrees) {
        return offAxis(eye, target, Y, Z, degrees);
    }

    /**
     * The perspective view whose plane is upright and turned towards the eye, so that lines along y stay parallel.
     * Those along x and z converge, unless the eye is square on to one of them.
     */
    public static Projection twoPoint(Vector3dc eye, Vector3dc target, double degrees) {
        Vector3dc back = towardEyeFromTheSide(eye, target);
        return offAxis(eye, target, Y, new Vector3d(back.x(), 0, back.z()), degrees);
    }

    /**
     * The perspective view whose plane is square to the line of sight. Lines along each axis converge, if the eye and
     * the target differ in that coordinate.
     */
    public static Projection threePoint(Vector3dc eye, Vector3dc target, double degrees) {
        towardEyeFromTheSide(eye, target);
        return perspective(eye, target, Y, degrees);
    }

    /**
     * This view, clipped to a view volume: a frustum in perspective, and otherwise a parallelepiped.
     *
     * @param window the part of the picture that the four sides pass through
     * @param front the depth of the front plane: its distance from the eye, square to the view plane. In perspective it
     *     must be more than 0
     * @param back the depth of the back plane
     */
    public Projection volume(Rectangle window, double front, double back) {
        Checks.depths(front, back);
        if (perspective) {
            Checks.positive("front", front);
        }
        // The picture of a point is (x / w, y / w), where each of the three is linear in the point.
        Vector4d x = new Vector4d(scale, 0, -scale * shear.x(), 0);
        Vector4d y = new Vector4d(0, scale, -scale * shear.y(), 0);
        Vector4d w = perspective ? new Vector4d(0, 0, -1, 0) : new Vector4d(0, 0, 0, 1);
        List<Vector4d> planes = List.of(
                new Vector4d(0, 0, -1, -front),
                new Vector4d(0, 0, 1, back),
                new Vector4d(w).mul(-window.left()).add(x),
                new Vector4d(w).mul(window.right()).sub(x),
                new Vector4d(w).mul(-window.bottom()).add(y),
                new Vector4d(w).mul(window.top()).sub(y));
        return new Projection(this, front, new ViewVolume(planes));
    }

    /** Where a point of the world falls in the picture, unless it is behind the eye or outside the view volume. */
    public Optional<Vector2dc> project(Vector3dc point) {
        Vector3dc seen = seen(Checks.finite("point", point));
        return volume.contains(seen) ? Optional.of(flat(seen)) : Optional.empty();
    }

    /** The point of the picture at which all lines in a direction meet, or empty if they stay parallel. */
    public Optional<Vector2dc> vanishingPoint(Vector3dc direction) {
        Vector3d seen = toView.transformDirection(Checks.direction("direction", direction), new Vector3d());
        return perspective && Math.abs(seen.z) > SAME_DIRECTION
                ? Optional.of(
                        new Vector2d(seen.x, seen.y).div(-seen.z).add(shear).mul(scale))
                : Optional.empty();
    }

    /** From a model's coordinates to the viewer's, in which the eye is at the origin and depth is -z. */
    Matrix4d from(Matrix4dc modelToWorld) {
        Arrays.stream(modelToWorld.get(new double[16])).forEach(part -> Checks.finite("a part of modelToWorld", part));
        return toView.mul(modelToWorld, new Matrix4d());
    }

    /**
     * A point of the world, in the viewer's coordinates. Those below take points and planes in them, unless they say
     * otherwise.
     */
    Vector3dc seen(Vector3dc point) {
        return toView.transformPosition(point, new Vector3d());
    }

    boolean isPerspective() {
        return perspective;
    }

    /** The depth of the front plane; minus infinity if there is none. */
    double front() {
        return near;
    }

    double nearest() {
        return nearest;
    }

    /** The length in the picture of a unit of the world; in perspective, of one that is at a depth of 1. */
    double magnification() {
        return scale;
    }

    ViewVolume bounds() {
        return volume;
    }

    /** The direction from a point to the viewer, of any length. */
    Vector3dc towardViewer(Vector3dc seen) {
        return perspective ? seen.negate(new Vector3d()) : new Vector3d(shear.x(), shear.y(), 1);
    }

    boolean faces(PolygonTable.Plane plane) {
        return (perspective ? plane.d() : plane.a() * shear.x() + plane.b() * shear.y() + plane.c()) > 0;
    }

    /** The picture of a polygon's part inside the view volume. */
    List<Vector2dc> outline(List<? extends Vector3dc> polygon) {
        return volume.<Vector3dc>clip(polygon, point -> point, ViewVolume::between).stream()
                .map(this::flat)
                .toList();
    }

    /** The picture of a line's part inside the view volume: two ends, or none. */
    List<Vector2dc> line(Vector3dc from, Vector3dc to) {
        return Arrays.stream(volume.range(from, to))
                .mapToObj(share -> flat(ViewVolume.between(from, to, share)))
                .toList();
    }

    /** The picture of a chain of a model's points, in as many parts as the view volume leaves. One point is a dot. */
    List<List<Vector2dc>> polylines(List<Vector3dc> points, Matrix4dc modelToWorld) {
        Matrix4d matrix = from(modelToWorld);
        List<Vector3d> seen = points.stream()
                .map(point -> matrix.transformPosition(point, new Vector3d()))
                .toList();
        List<List<Vector2dc>> chains = new ArrayList<>();
        for (int i = seen.size() == 1 ? 0 : 1; i < seen.size(); i++) {
            join(chains, line(seen.get(Math.max(0, i - 1)), seen.get(i)));
        }
        return chains;
    }

    /**
     * Adds a {@link #line} to the last of some polylines if it starts where that ends, and otherwise starts another.
     */
    static void join(List<List<Vector2dc>> chains, List<Vector2dc> line) {
        if (line.isEmpty()) {
            return;
        }
        List<Vector2dc> last = chains.isEmpty() ? List.of() : chains.get(chains.size() - 1);
        if (!last.isEmpty() && last.get(last.size() - 1).equals(line.get(0))) {
            last.add(line.get(1));
        } else {
            chains.add(new ArrayList<>(line));
        }
    }

    /** The picture of a point. One that rounding has left short of the front plane is taken to be on it. */
    Vector2dc flat(Vector3dc seen) {
        double depth = Math.max(near, -seen.z());
        return new Vector2d(seen.x(), seen.y()).fma(depth, shear).mul(perspective ? scale / depth : scale);
    }

    private static Projection parallel(Matrix4dc toView, double height, Vector2dc shear) {
        return new Projection(toView, false, 2 / Checks.positive("height", height), shear, Double.NEGATIVE_INFINITY);
    }

    private static double scale(double degrees) {
        if (!(degrees > 0 && degrees < 180)) {
            throw new Refusal("degrees is " + degrees + ", and must be between 0 and 180");
        }
        return 1 / StrictMath.tan(StrictMath.toRadians(degrees / 2));
    }

    private static Vector3dc towardEye(Vector3dc eye, Vector3dc target) {
        Vector3d back = Checks.finite("eye", eye).sub(Checks.finite("target", target), new Vector3d());
        Checks.positive("the distance from eye to target", back.length());
        return back;
    }

    /** For the views that have y up. */
    private static Vector3dc towardEyeFromTheSide(Vector3dc eye, Vector3dc target) {
        Vector3dc back = towardEye(eye, target);
        if (Math.hypot(back.x(), back.z()) <= SAME_DIRECTION * back.length()) {
            throw new Refusal("eye is straight above or below target, so the view is singular;"
                    + " Projection.perspective can look that way, with an up of your own");
        }
        return back;
    }

    /** The matrix that takes the eye to the origin, and the view plane's normal to +z. */
    private static Matrix4d facing(Vector3dc eye, Vector3dc normal, Vector3dc up) {
        double across = normal.cross(Checks.finite("up", up), new Vector3d()).length();
        if (!(across > SAME_DIRECTION * normal.length() * up.length())) {
            throw new Refusal("up lies along the line of sight, or has no length, so the view is singular");
        }
        return new Matrix4d()
                .lookAt(normal, new Vector3d(), up)
                .setTranslation(0, 0, 0)
                .translate(-eye.x(), -eye.y(), -eye.z());
    }
}
