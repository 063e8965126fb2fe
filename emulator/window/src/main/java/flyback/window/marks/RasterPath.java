package flyback.window.marks;

import flyback.machine.controller.AxisTiming;
import flyback.machine.controller.ScanTiming;
import flyback.signal.xy.Extent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.joml.Vector2d;

/** The recent path of a raster's beam, worked out from the timing of its mode. */
final class RasterPath {
    private RasterPath() {}

    /** The time at which the picture next begins, if the beam is in vertical blanking; otherwise the present time. */
    static long endOfBlanking(ScanTiming timing, long nowPicos) {
        long dot = timing.dotAt(nowPicos);
        if (!timing.verticalBlanking(dot)) {
            return nowPicos;
        }
        AxisTiming across = timing.mode().across();
        long line = dot / across.total();
        while (timing.verticalBlanking(line * across.total())) {
            line++;
        }
        return timing.timeOf(line * across.total() + across.blanking());
    }

    /**
     * The present sweep or retrace as far as it has come, after the one before it. In vertical blanking it is the whole
     * way from the end of the picture. The last leg ends at the beam.
     */
    static List<Leg> at(ScanTiming timing, Extent extent, long nowPicos) {
        long dot = timing.dotDuring(Math.max(nowPicos, timing.timeOf(0)));
        AxisTiming across = timing.mode().across();
        long start = startOfLeg(across, dot);
        long end = start + (timing.horizontalBlanking(dot) ? across.blanking() : across.visible());
        double share = (nowPicos - timing.timeOf(start)) / (double) (timing.timeOf(end) - timing.timeOf(start));
        Deque<Leg> legs = new ArrayDeque<>();
        legs.add(leg(timing, extent, start, end).upTo(Math.max(0, share)));
        while (start > 0 && (legs.size() < 2 || (timing.verticalBlanking(dot) && timing.verticalBlanking(start)))) {
            end = start;
            start = startOfLeg(across, end - 1);
            legs.addFirst(leg(timing, extent, start, end));
        }
        return List.copyOf(legs);
    }

    /** A line is two legs: its blanking, in which the beam flies back, and then its sweep. */
    private static long startOfLeg(AxisTiming across, long dot) {
        long intoLine = dot % across.total();
        return dot - intoLine + (intoLine < across.blanking() ? 0 : across.blanking());
    }

    private static Leg leg(ScanTiming timing, Extent extent, long start, long end) {
        Vector2d from = place(timing, extent, start);
        Vector2d to = place(timing, extent, end);
        boolean lit = !timing.blanked(start);
        return new Leg(from.x, from.y, to.x, lit ? from.y : to.y, lit);
    }

    /** The left edge of a dot, and the middle of its scan. */
    private static Vector2d place(ScanTiming timing, Extent extent, long dot) {
        return timing.deflection(dot)
                .add(0, 0.5 / timing.mode().down().visible())
                .mul(extent.width(), extent.height())
                .sub(0.5, 0.5);
    }
}
