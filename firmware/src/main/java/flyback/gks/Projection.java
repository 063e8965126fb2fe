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

/** A view of three dimensions. Its picture is centred on the origin, and runs from -1 to 1 up. */
public final class Projection {
    /** Whatever is nearer to the eye than this share of the target's distance is cut off, in a perspective view. */
    private static final double NEAR = 1e-3;

    private final Matrix4d toView;
    private final boolean perspective;
    private final double scale;
    private final double near;

    private Projection(Vector3dc eye, Vector3dc target, Vector3dc up, boolean perspective, double scale) {
        Vector3d sight = Checks.finite("target", target).sub(Checks.finite("eye", eye), new Vector3d());
        near = NEAR * Checks.positive("the distance from eye to target", sight.length());
        if (!(sight.cross(Checks.finite("up", up), new Vector3d()).length() > 1e-9 * sight.length() * up.length())) {
            throw new Refusal("up lies along the line of sight, or has no length, so the view is singular");
        }
        toView = new Matrix4d().lookAt(eye, target, up);
        this.perspective = perspective;
        this.scale = scale;
    }

    /** An orthographic view that takes in so much of the world from bottom to top. */
    public static Projection parallel(Vector3dc eye, Vector3dc target, Vector3dc up, double height) {
        return new Projection(eye, target, up, false, 2 / Checks.positive("height", height));
    }

    /** A perspective view that takes in an angle from bottom to top. */
    public static Projection perspective(Vector3dc eye, Vector3dc target, Vector3dc up, double degrees) {
        if (!(degrees > 0 && degrees < 180)) {
            throw new Refusal("degrees is " + degrees + ", and must be between 0 and 180");
        }
        return new Projection(eye, target, up, true, 1 / StrictMath.tan(StrictMath.toRadians(degrees / 2)));
    }

    /** Where a point of the world falls in the picture, unless it is behind the eye. */
    public Optional<Vector2dc> project(Vector3dc point) {
        Vector3d seen = toView.transformPosition(Checks.finite("point", point), new Vector3d());
        return inFront(seen) ? Optional.of(flat(seen)) : Optional.empty();
    }

    /** From a model's coordinates to the viewer's, in which the eye is at the origin and looks along -z. */
    Matrix4d from(Matrix4dc modelToWorld) {
        Arrays.stream(modelToWorld.get(new double[16])).forEach(part -> Checks.finite("a part of modelToWorld", part));
        return toView.mul(modelToWorld, new Matrix4d());
    }

    /** Takes a plane in the viewer's coordinates. */
    boolean faces(PolygonTable.Plane plane) {
        return (perspective ? plane.d() : plane.c()) > 0;
    }

    /** The picture of a chain of points in the viewer's coordinates, cut where it goes behind the eye. */
    List<Vector2dc> picture(List<? extends Vector3dc> chain, boolean closed) {
        List<Vector2dc> picture = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            Vector3dc point = chain.get(i);
            Vector3dc before = i > 0 ? chain.get(i - 1) : closed ? chain.get(chain.size() - 1) : point;
            if (inFront(before) != inFront(point)) {
                picture.add(flat(before.lerp(point, (-near - before.z()) / (point.z() - before.z()), new Vector3d())));
            }
            if (inFront(point)) {
                picture.add(flat(point));
            }
        }
        return picture;
    }

    private boolean inFront(Vector3dc seen) {
        return !perspective || seen.z() <= -near;
    }

    private Vector2dc flat(Vector3dc seen) {
        return new Vector2d(seen.x(), seen.y()).mul(perspective ? scale / -seen.z() : scale);
    }
}
