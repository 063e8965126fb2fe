package flyback.gks;

import flyback.machine.display.BeamTiming;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.signal.xy.VarifocalMirror;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector2d;

/**
 * Decides when to plot each point of a varifocal picture, as the mirror swings out. A point is best plotted as the
 * image passes its depth, but the beam needs some microseconds for each. Where points crowd, they are spread evenly
 * about their best times. Lengths are in metres, and times in picoseconds from the start of the pass.
 */
final class PlotSchedule {
    /** Kept free at each end of the swing, for the start of the pass and the first move. */
    private static final double MARGIN_PICOS = 30.0 * Time.MICROSECOND;

    /** The processor's cycles for a point and its wait, and the rounding of that wait. */
    private static final double OVERHEAD_PICOS = 0.3 * Time.MICROSECOND;

    /**
     * Points whose best times are this close, which is at most 1.5 mm, are taken in the order that saves most travel.
     */
    private static final double SLAB_PICOS = 60.0 * Time.MICROSECOND;

    private static final int MOST_IN_SLAB = 24;

    /** A point of the image: across and up from the mirror's axis, and behind the mirror. */
    record Dot(double x, double y, double depth, double picos) {
        /** At its best time. */
        static Dot at(double x, double y, double depth) {
            return new Dot(x, y, depth, VarifocalMirror.picosOfDepth(depth));
        }

        /** Where it must be on the tube, in heights from the middle, for the mirror to magnify it to its place. */
        Vector2d onTube() {
            return new Vector2d(x, y).div(VarifocalMirror.magnification(picos) * VarifocalMirror.TUBE_HEIGHT);
        }
    }

    private PlotSchedule() {}

    /** The dots in the order of plotting, each with its time. Throws a {@link Refusal} if a swing is too short. */
    static List<Dot> of(List<Dot> dots) {
        List<Dot> order = new ArrayList<>(dots);
        order.sort(Comparator.comparingDouble(Dot::picos));
        shortenTravel(order);
        // With the time that the earlier dots take subtracted, all that is asked of the times is that they never fall.
        double[] taken = new double[order.size()];
        double[] slack = new double[order.size()];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = i == 0 ? 0 : taken[i - 1] + picosBetween(order.get(i - 1), order.get(i));
            slack[i] = order.get(i).picos() - taken[i];
        }
        double needed = taken.length == 0 ? 0 : taken[taken.length - 1];
        double latest = VarifocalMirror.CYCLE_PICOS / 2.0 - MARGIN_PICOS - needed;
        if (latest < MARGIN_PICOS) {
            throw new Refusal("the beam needs " + Time.format((long) needed) + " for " + dots.size()
                    + " points, and a swing of the mirror lasts " + Time.format(VarifocalMirror.CYCLE_PICOS / 2));
        }
        makeRising(slack);
        for (int i = 0; i < taken.length; i++) {
            Dot dot = order.get(i);
            order.set(
                    i,
                    new Dot(
                            dot.x(),
                            dot.y(),
                            dot.depth(),
                            taken[i] + Math.max(MARGIN_PICOS, Math.min(latest, slack[i]))));
        }
        return order;
    }

    /** How long before the middle of a dot its instruction must begin, if the beam is at another. */
    static double leadPicos(Dot before, Dot dot) {
        return picosBetween(before, dot) - BeamTiming.REFRESH.dwell() / 2.0;
    }

    private static double picosBetween(Dot before, Dot dot) {
        BeamTiming beam = BeamTiming.REFRESH;
        return OVERHEAD_PICOS
                + beam.setUp()
                + beam.moving() * before.onTube().distance(dot.onTube())
                + beam.settling()
                + beam.dwell();
    }

    /** Within each thin slab of depth, goes on to the nearest dot that is left. */
    private static void shortenTravel(List<Dot> order) {
        for (int first = 1, end = 1; first < order.size(); first = end) {
            while (end < Math.min(order.size(), first + MOST_IN_SLAB)
                    && order.get(end).picos() - order.get(first).picos() < SLAB_PICOS) {
                end++;
            }
            for (int next = first; next < end; next++) {
                Dot from = order.get(next - 1);
                for (int other = next + 1; other < end; other++) {
                    if (distanceSquared(from, order.get(other)) < distanceSquared(from, order.get(next))) {
                        Collections.swap(order, next, other);
                    }
                }
            }
        }
    }

    private static double distanceSquared(Dot a, Dot b) {
        return Vector2d.distanceSquared(a.x(), a.y(), b.x(), b.y());
    }

    /** Changes the values to the nearest that never fall, by pooling adjacent violators. */
    private static void makeRising(double[] values) {
        double[] means = new double[values.length];
        int[] sizes = new int[values.length];
        int pools = 0;
        for (double value : values) {
            means[pools] = value;
            sizes[pools++] = 1;
            for (; pools > 1 && means[pools - 2] > means[pools - 1]; pools--) {
                sizes[pools - 2] += sizes[pools - 1];
                means[pools - 2] += (means[pools - 1] - means[pools - 2]) * sizes[pools - 1] / sizes[pools - 2];
            }
        }
        for (int pool = 0, at = 0; pool < pools; at += sizes[pool++]) {
            Arrays.fill(values, at, at + sizes[pool], means[pool]);
        }
    }
}
