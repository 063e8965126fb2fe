package flyback.gks;

import flyback.machine.drawing.geometry.ClipTrace;
import flyback.machine.drawing.geometry.Clipping;
import flyback.machine.drawing.geometry.LiangBarsky;
import java.util.List;
import org.joml.Vector2dc;

/** The classic clipping algorithms. A rectangle's sides count as inside it. */
public final class Clipper {
    private static final ClipTrace UNWATCHED = (value, x, y, note) -> {};

    private Clipper() {}

    /** The two ends of a line's part inside a rectangle, or an empty list; by region codes. */
    public static List<Vector2dc> cohenSutherland(Vector2dc from, Vector2dc to, Rectangle within) {
        return Clipping.cohenSutherland(Checks.finite("from", from), Checks.finite("to", to), within.box(), UNWATCHED);
    }

    /** The same, by the line's parameter. */
    public static List<Vector2dc> liangBarsky(Vector2dc from, Vector2dc to, Rectangle within) {
        return new LiangBarsky().clip(Checks.finite("from", from), Checks.finite("to", to), within.box());
    }

    /**
     * A polygon's part inside a rectangle. If that is in several pieces, they are joined along the rectangle's sides.
     */
    public static List<Vector2dc> sutherlandHodgman(List<? extends Vector2dc> polygon, Rectangle within) {
        return Clipping.sutherlandHodgman(Checks.points("polygon", polygon), within.box(), UNWATCHED);
    }
}
