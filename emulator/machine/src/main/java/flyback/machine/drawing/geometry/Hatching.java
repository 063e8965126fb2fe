package flyback.machine.drawing.geometry;

import flyback.hardware.FillRule;
import java.util.Arrays;

/**
 * Fills an area with parallel lines at 45 degrees. Alternate lines run in opposite directions, which keeps the beam's
 * moves between them short.
 */
public final class Hatching {
    private static final int DIRECTION_BITS = 1;

    /** A crossing is stored as its y times this scale, shifted left, with the edge's direction in the lowest bit. */
    private static final double FIXED_POINT_SCALE = 1 << 20;

    private long[] crossings = {};

    /** The first point and the chain of each edge that a hatch line may cross. */
    private int[] starts = {};

    private int[] chains = {};
    private int edges;

    /**
     * Emits the parts inside the area of each line x - y = n * spacing that can reach the box. They are not clipped.
     *
     * @return how many tests of an edge against a line were made, so that the caller can charge time for them
     */
    public int fill(Figure area, FillRule rule, double spacing, Box box, LineSink lines) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < area.points(); i++) {
            least = Math.min(least, area.x(i) - area.y(i));
            most = Math.max(most, area.x(i) - area.y(i));
        }
        int first = (int) Math.ceil(Math.max(least, box.left() - box.top()) / spacing);
        int last = (int) Math.floor(Math.min(most, box.right() - box.bottom()) / spacing);
        selectEdges(area, first * spacing, last * spacing);
        for (int line = first; line <= last; line++) {
            emit(line * spacing, findCrossings(area, rule, line * spacing), line % 2 == 0, rule, lines);
        }
        return Math.max(0, last - first + 1) * edges;
    }

    /** Lists the edges that could cross a line whose offset, x - y, is from {@code least} to {@code most}. */
    private void selectEdges(Figure area, double least, double most) {
        if (crossings.length < area.points()) {
            crossings = new long[2 * area.points()];
            starts = new int[crossings.length];
            chains = new int[crossings.length];
        }
        edges = 0;
        for (int chain = 0; chain < area.chains(); chain++) {
            for (int from = area.start(chain); from < area.end(chain); from++) {
                double a = area.x(from) - area.y(from);
                double b = area.x(area.next(chain, from)) - area.y(area.next(chain, from));
                if (Math.max(a, b) >= least && Math.min(a, b) <= most) {
                    starts[edges] = from;
                    chains[edges++] = chain;
                }
            }
        }
    }

    /** Fills {@link #crossings} for the line x - y = offset, sorted by y, and returns their number. */
    private int findCrossings(Figure area, FillRule rule, double offset) {
        int count = 0;
        for (int edge = 0; edge < edges; edge++) {
            int from = starts[edge];
            int to = area.next(chains[edge], from);
            double a = area.x(from) - area.y(from) - offset;
            double b = area.x(to) - area.y(to) - offset;
            if ((a < 0) != (b < 0)) {
                double y = area.y(from) + (area.y(to) - area.y(from)) * a / (a - b);
                boolean forward = (a < 0) == (Winding.sense(chains[edge], rule) > 0);
                crossings[count++] = Math.round(y * FIXED_POINT_SCALE) << DIRECTION_BITS | (forward ? 1 : 0);
            }
        }
        Arrays.sort(crossings, 0, count);
        return count;
    }

    private void emit(double offset, int count, boolean upward, FillRule rule, LineSink lines) {
        int winding = 0;
        double start = 0;
        for (int i = 0; i < count; i++) {
            long crossing = crossings[upward ? i : count - 1 - i];
            double y = (crossing >> DIRECTION_BITS) / FIXED_POINT_SCALE;
            boolean wasInside = Winding.inside(winding, rule);
            winding += ((crossing & 1) == 1) == upward ? 1 : -1;
            if (!wasInside) {
                start = y;
            } else if (!Winding.inside(winding, rule) && y != start) {
                lines.line(start + offset, start, y + offset, y);
            }
        }
    }
}
