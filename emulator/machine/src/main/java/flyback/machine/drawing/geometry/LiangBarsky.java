package flyback.machine.drawing.geometry;

import java.util.List;
import java.util.Locale;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** The Liang-Barsky line clipper. It finds the visible range of a line's parameter, which runs from 0 to 1. */
public final class LiangBarsky {
    private double enter;
    private double leave;
    private @Nullable ClipTrace trace;

    /** Reports the steps of all later clips to {@code steps}, and returns this clipper. */
    public LiangBarsky traced(ClipTrace steps) {
        trace = steps;
        return this;
    }

    /**
     * Whether any of the line is inside the box, edges included. If so, {@link #enter} and {@link #leave} say which
     * part.
     */
    public boolean clip(double x0, double y0, double x1, double y1, Box box) {
        enter = 0;
        leave = 1;
        boolean inside = true;
        for (int side = 0; side < ClipTrace.SIDES.size() && inside; side++) {
            double p = (side < 2 ? x1 - x0 : y1 - y0) * (side % 2 == 0 ? -1 : 1);
            double q =
                    switch (side) {
                        case 0 -> x0 - box.left();
                        case 1 -> box.right() - x0;
                        case 2 -> y0 - box.bottom();
                        default -> box.top() - y0;
                    };
            inside = edge(p, q);
            if (trace != null) {
                double u = p == 0 ? 0 : q / p;
                trace.step(
                        u,
                        x0 + u * (x1 - x0),
                        y0 + u * (y1 - y0),
                        String.format(
                                Locale.ROOT,
                                "%s: p %.4g, q %.4g; u from %.4g to %.4g%s",
                                ClipTrace.SIDES.get(side),
                                p,
                                q,
                                enter,
                                leave,
                                inside ? "" : "; rejected"));
            }
        }
        return inside;
    }

    /** Returns the two ends of the part of the line inside the box, or an empty list if no part is. */
    public List<Vector2dc> clip(Vector2dc from, Vector2dc to, Box box) {
        return clip(from.x(), from.y(), to.x(), to.y(), box)
                ? List.of(from.lerp(to, enter, new Vector2d()), from.lerp(to, leave, new Vector2d()))
                : List.of();
    }

    /** The parameter at which the line last clipped enters the box: 0 if it starts inside. */
    public double enter() {
        return enter;
    }

    /** The parameter at which the line last clipped leaves the box: 1 if it ends inside. */
    public double leave() {
        return leave;
    }

    private boolean edge(double p, double q) {
        if (p < 0) {
            enter = Math.max(enter, q / p);
        } else if (p > 0) {
            leave = Math.min(leave, q / p);
        }
        return (p != 0 || q >= 0) && enter <= leave;
    }
}
