package flyback.gks;

import flyback.hardware.StereoEye;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The two views of a stereo picture. Each eye looks at the same picture plane, which passes through the target, so the
 * views are sheared and not turned. Turned views would put a point at different heights for the two eyes.
 *
 * <p>What is as far away as the target appears on the screen, what is nearer in front of it, and what is further
 * behind.
 */
public final class StereoPair {
    /** The stereographer's rule for a comfortable picture: the eyes are a thirtieth of the distance apart. */
    private static final double USUAL_SEPARATION = 1.0 / 30;

    private final Vector3dc head;
    private final Vector3dc sight;
    private final Vector3dc up;
    private final double degrees;
    private final double separation;
    private final Map<StereoEye, Projection> views = new EnumMap<>(StereoEye.class);

    private StereoPair(Vector3dc head, Vector3dc target, Vector3dc up, double degrees, double separation) {
        views.put(StereoEye.BOTH, Projection.perspective(head, target, up, degrees));
        this.head = new Vector3d(head);
        this.up = new Vector3d(up);
        this.degrees = degrees;
        this.separation = Checks.size("separation", separation);
        sight = target.sub(head, new Vector3d());
        Vector3d half = across().mul(separation / 2);
        views.put(StereoEye.LEFT, Projection.offAxis(head.sub(half, new Vector3d()), target, up, sight, degrees));
        views.put(StereoEye.RIGHT, Projection.offAxis(head.add(half, new Vector3d()), target, up, sight, degrees));
    }

    /**
     * Makes the perspective views of two eyes that look at a target.
     *
     * @param head the point between the eyes
     * @param degrees the vertical field of view
     * @param separation the distance between the eyes, in world units
     */
    public static StereoPair of(Vector3dc head, Vector3dc target, Vector3dc up, double degrees, double separation) {
        return new StereoPair(head, target, up, degrees, separation);
    }

    /**
     * Makes the perspective views of two eyes that are a thirtieth of the target's distance apart. {@code head} is the
     * point between the eyes, and {@code degrees} is the vertical field of view.
     */
    public static StereoPair of(Vector3dc head, Vector3dc target, Vector3dc up, double degrees) {
        return of(head, target, up, degrees, USUAL_SEPARATION * head.distance(target));
    }

    /** What one eye sees. For {@link StereoEye#BOTH} it is the view from between them. */
    public Projection view(StereoEye eye) {
        return Objects.requireNonNull(views.get(eye));
    }

    /**
     * The pair after the head has turned, as in a headset. It is raised first, and then turned about {@code up}.
     *
     * @param rightDegrees how far it turns to the right
     * @param upDegrees how far it is raised
     */
    public StereoPair turned(double rightDegrees, double upDegrees) {
        Vector3d across = across();
        Quaterniond turn = new Quaterniond()
                .rotateAxis(-StrictMath.toRadians(Checks.finite("rightDegrees", rightDegrees)), up)
                .rotateAxis(StrictMath.toRadians(Checks.finite("upDegrees", upDegrees)), across);
        // The head's own up is turned with it, so that the view is not singular even straight overhead.
        Vector3d crown = turn.transform(across.cross(sight, new Vector3d()));
        return of(head, turn.transform(sight, new Vector3d()).add(head), crown, degrees, separation);
    }

    /** The unit vector from the left eye to the right. */
    private Vector3d across() {
        return sight.cross(up, new Vector3d()).normalize();
    }
}
