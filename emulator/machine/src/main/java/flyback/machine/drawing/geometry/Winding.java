package flyback.machine.drawing.geometry;

import flyback.hardware.FillRule;

/** The meaning of each {@link FillRule}. An anticlockwise outline winds +1 around its inside. */
public final class Winding {
    private Winding() {}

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
