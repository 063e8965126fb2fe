package flyback.gks;

import flyback.graphics.Graphics;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Works out why something in three dimensions has left no mark on the screen. */
final class Unseen {
    static final String FACES_AWAY = "every face is turned away from the viewer, and so is left out;"
            + " a face lists its vertices anticlockwise, as they are seen from outside";

    static final String SURFACE_FACES_AWAY =
            "the surface is turned away from the viewer; curves draws both of its sides";
    static final String NO_AREA = "no face has any area in the picture";
    static final String CLIPPED = "the model is behind the eye, or outside the view volume";

    private static final String OFF_SCREEN = "the model's picture is off the screen;"
            + " a view's picture runs from -1 to 1 about the origin, so set the window of the Gks around that";

    private Unseen() {}

    /**
     * The cause, or nothing if the box around what was drawn meets the screen.
     *
     * @param drawn the points that were sent, in pixels
     * @param model points of the model, which tell whether it is in the view volume
     * @param otherwise the cause if the model is in view and yet nothing was sent
     */
    static Optional<String> why(
            Gks gks,
            List<Vector2dc> drawn,
            List<Vector3dc> model,
            Matrix4dc modelToWorld,
            Projection view,
            String otherwise) {
        if (!drawn.isEmpty()) {
            return meetsScreen(gks.graphics(), drawn) ? Optional.empty() : Optional.of(OFF_SCREEN);
        }
        Matrix4dc toView = view.from(modelToWorld);
        List<Vector2dc> inVolume = model.stream()
                .map(point -> toView.transformPosition(point, new Vector3d()))
                .filter(view.bounds()::contains)
                .<Vector2dc>map(point -> gks.toScreen().transformPosition(view.flat(point), new Vector2d()))
                .toList();
        if (inVolume.isEmpty()) {
            return Optional.of(model.isEmpty() ? "the model has no points" : CLIPPED);
        }
        return Optional.of(meetsScreen(gks.graphics(), inVolume) ? otherwise : OFF_SCREEN);
    }

    private static boolean meetsScreen(Graphics graphics, List<Vector2dc> points) {
        Vector2d least = new Vector2d(Double.POSITIVE_INFINITY);
        Vector2d most = new Vector2d(Double.NEGATIVE_INFINITY);
        for (Vector2dc point : points) {
            least.min(point);
            most.max(point);
        }
        return most.x >= -1 && most.y >= -1 && least.x <= graphics.width() && least.y <= graphics.height();
    }
}
