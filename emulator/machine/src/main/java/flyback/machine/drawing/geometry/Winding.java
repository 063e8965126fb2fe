package flyback.machine.drawing.geometry;

import flyback.hardware.FillRule;
import java.util.List;
import org.joml.Vector2dc;

/** The meaning of each {@link FillRule}. An anticlockwise outline winds +1 around its inside. */
public final class Winding {
    private Winding() {}

    /**
     * How often a polygon winds around a point. A point on an edge counts as just to the right of it, or just above a
     * level edge, as a pixel's centre does in a fill.
     */
    public static int number(List<? extends Vector2dc> polygon, Vector2dc point) {
        int winding = 0;
        for (int i = 0; i < polygon.size(); i++) {
            Edge edge = new Edge(polygon.get(i), polygon.get((i + 1) % polygon.size()));
            int rise = (edge.to().y() > point.y() ? 1 : 0) - (edge.from().y() > point.y() ? 1 : 0);
            winding += rise != 0 && edge.side(point) == rise ? rise : 0;
        }
        return winding;
    }

    public static boolean inside(int winding, FillRule rule) {
        return switch (rule) {
            case EVEN_ODD -> (winding & 1) != 0;
            case NONZERO -> winding != 0;
            case UNION, DIFFERENCE -> winding > 0;
            case INTERSECTION -> winding > 1;
        };
    }

    /** The factor for a contour's winding: -1 for every contour after the first in a difference, and otherwise 1. */
    public static int sense(int contour, FillRule rule) {
        return rule == FillRule.DIFFERENCE && contour > 0 ? -1 : 1;
    }
}
