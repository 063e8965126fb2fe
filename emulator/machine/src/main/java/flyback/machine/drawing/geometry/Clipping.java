package flyback.machine.drawing.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * The clipping algorithms that cut at one side of the box after another: Cohen-Sutherland for lines, and
 * Sutherland-Hodgman for polygons.
 */
public final class Clipping {
    private Clipping() {}

    /** Returns the two ends of the part of the line inside the box, or an empty list if no part is. */
    public static List<Vector2dc> cohenSutherland(Vector2dc from, Vector2dc to, Box box, ClipTrace trace) {
        Vector2dc[] ends = {from, to};
        // Each end is moved at most twice. The bound stops rounding errors at a corner from looping for ever.
        for (int round = 0; round <= 4; round++) {
            int first = outcode(ends[0], box);
            int second = outcode(ends[1], box);
            String codes = bits(first) + " and " + bits(second) + ": ";
            if ((first | second) == 0 || (first & second) != 0) {
                trace.step(
                        first & second,
                        ends[0].x(),
                        ends[0].y(),
                        codes + ((first | second) == 0 ? "accepted" : "rejected"));
                return (first | second) == 0 ? List.of(ends) : List.of();
            }
            int moved = first != 0 ? 0 : 1;
            int code = first != 0 ? first : second;
            int side = Integer.numberOfTrailingZeros(code);
            ends[moved] = crossing(from, to, side, box);
            trace.step(code, ends[moved].x(), ends[moved].y(), codes + "cut at the " + ClipTrace.SIDES.get(side));
        }
        return List.of();
    }

    /**
     * Returns the clipped polygon's vertices. If a concave polygon falls into several pieces, they stay joined along
     * the box's side.
     */
    public static List<Vector2dc> sutherlandHodgman(List<? extends Vector2dc> polygon, Box box, ClipTrace trace) {
        List<Vector2dc> in = List.copyOf(polygon);
        for (int side = 0; side < ClipTrace.SIDES.size(); side++) {
            List<Vector2dc> out = new ArrayList<>();
            for (int i = 0; i < in.size(); i++) {
                Vector2dc before = in.get((i + in.size() - 1) % in.size());
                Vector2dc vertex = in.get(i);
                boolean inside = (outcode(vertex, box) >> side & 1) == 0;
                if (inside != ((outcode(before, box) >> side & 1) == 0)) {
                    Vector2dc cut = crossing(before, vertex, side, box);
                    out.add(cut);
                    trace.step(
                            side, cut.x(), cut.y(), ClipTrace.SIDES.get(side) + (inside ? ": comes in" : ": goes out"));
                }
                if (inside) {
                    out.add(vertex);
                    trace.step(side, vertex.x(), vertex.y(), ClipTrace.SIDES.get(side) + ": kept");
                }
            }
            in = out;
        }
        return in;
    }

    /** From the lowest bit: left, right, below, above. */
    private static int outcode(Vector2dc point, Box box) {
        return (point.x() < box.left() ? 1 : 0)
                | (point.x() > box.right() ? 2 : 0)
                | (point.y() < box.bottom() ? 4 : 0)
                | (point.y() > box.top() ? 8 : 0);
    }

    private static Vector2dc crossing(Vector2dc a, Vector2dc b, int side, Box box) {
        if (side < 2) {
            double x = side == 0 ? box.left() : box.right();
            return new Vector2d(x, a.y() + (b.y() - a.y()) * (x - a.x()) / (b.x() - a.x()));
        }
        double y = side == 2 ? box.bottom() : box.top();
        return new Vector2d(a.x() + (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y()), y);
    }

    private static String bits(int code) {
        return Integer.toBinaryString(16 | code).substring(1);
    }
}
