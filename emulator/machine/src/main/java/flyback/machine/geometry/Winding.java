package flyback.machine.geometry;

import flyback.hardware.FillRule;

/** The meaning of each {@link FillRule}. An anticlockwise outline winds +1 around its inside. */
public final class Winding {
    private Winding() {}

    public static boolean inside(int winding, FillRule rule) {
        return rule == FillRule.NONZERO ? winding != 0 : (winding & 1) != 0;
    }
}
