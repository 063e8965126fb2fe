package flyback.window.marks;

import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Listens to an X-Y cable, and keeps the latest strokes and blanked moves. It allocates nothing as it listens. */
final class StrokeTrail implements XySink {
    /** A curve is many short strokes, and a source may send all of one before the beam has drawn them. */
    private static final int KEPT = 2048;

    /** The length of the path that is given, in heights of the screen. */
    private static final double LENGTH = 1.5;

    private final Stroke[] strokes = Stream.generate(Stroke::new).limit(KEPT).toArray(Stroke[]::new);
    private final boolean[] lit = new boolean[KEPT];
    private long count;
    private int height = 1;

    /** The path up to a time, oldest leg first, and empty if nothing has been heard. The last leg ends at the beam. */
    List<Leg> at(long nowPicos) {
        Deque<Leg> legs = new ArrayDeque<>();
        double length = 0;
        for (long n = count - 1; n >= Math.max(0, count - KEPT) && length < LENGTH * height; n--) {
            Stroke stroke = strokes[(int) (n % KEPT)];
            if (stroke.startPicos() > nowPicos) {
                continue;
            }
            if (legs.isEmpty() && stroke.endPicos() < nowPicos) {
                // The beam is waiting, with the gun off.
                legs.add(new Leg(stroke.x1(), stroke.y1(), stroke.x1(), stroke.y1(), false));
            }
            double share =
                    (nowPicos - stroke.startPicos()) / (double) Math.max(1, stroke.endPicos() - stroke.startPicos());
            Leg leg = new Leg(stroke.x0(), stroke.y0(), stroke.x1(), stroke.y1(), lit[(int) (n % KEPT)])
                    .upTo(Math.min(1, share));
            legs.addFirst(leg);
            length += leg.length();
        }
        return List.copyOf(legs);
    }

    /** How long the beam has stood still at a time, in picoseconds; 0 if it is moving or has not been heard. */
    long idlePicos(long nowPicos) {
        return count == 0 ? 0 : Math.max(0, nowPicos - strokes[(int) ((count - 1) % KEPT)].endPicos());
    }

    @Override
    public void start(long timePicos, Extent extent) {
        height = extent.height();
        count = 0;
    }

    @Override
    public void stroke(Stroke stroke) {
        keep(stroke, true);
    }

    @Override
    public boolean wantsMoves() {
        return true;
    }

    @Override
    public void move(Stroke move) {
        keep(move, false);
    }

    @Override
    public void refresh(long timePicos) {
        // The path runs on from one pass into the next.
    }

    @Override
    public void erase(long timePicos, long durationPicos) {
        // An erase floods the tube, and does not move the writing beam.
    }

    private void keep(Stroke stroke, boolean gunOn) {
        int index = (int) (count++ % KEPT);
        strokes[index].copy(stroke);
        lit[index] = gunOn;
    }
}
