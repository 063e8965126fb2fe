package flyback.machine.input;

import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import org.jspecify.annotations.Nullable;

/**
 * A photocell at the pointer. It fires when a lit beam passes within its aperture, and so sees nothing in the dark. Of
 * the places at which it fires in one refresh it keeps the nearest, until the program reads it.
 *
 * <p>In a bright room it also fires by itself, and then latches wherever the beam is. That hit stands until it is read,
 * or until the pen fires in a later refresh. The circuit ignores the pen while the beam is blanked for a retrace or a
 * move.
 *
 * <p>Times are in picoseconds. Each {@code height} is that of the screen, in the program's units.
 */
public final class LightPen {
    /** The radius of the aperture, as a share of the screen's height. An estimate: 2 mm on a 17-inch tube. */
    private static final double APERTURE = 4.0 / 480;

    /** The level of the brightest gun below which a dot is too dark. An estimate. */
    private static final int THRESHOLD = 64;

    /**
     * What the pen latched.
     *
     * @param segment 0 outside any segment, and always on a raster
     */
    public record Hit(int segment, int x, int y) {}

    private final InputReader position;
    private final int head;
    private RoomLight room = RoomLight.DARK;
    private boolean latched;

    /** Null while the screen has a beam for the pen to see. Otherwise it is run whenever the pen is asked for a hit. */
    private @Nullable Runnable askedInVain;

    /** The refresh in which the room fired the pen, if that hit is still in the latch; or else -1. */
    private long falseRefresh = -1;

    private long firedAt;
    private long refresh = -1;
    private double nearest;
    private int hitSegment;
    private int hitX;
    private int hitY;

    /** It sees the beam of one head, and only while the pointer is on that head. */
    LightPen(InputReader position, int head) {
        this.head = head;
        this.position = position;
    }

    void lightRoom(RoomLight light) {
        room = light;
    }

    void holdToPanel(Runnable asked) {
        askedInVain = asked;
    }

    /**
     * Whether the pointer is on the screen or has a move scheduled, or the room can fire the pen. If not, a display
     * need not report its beam.
     */
    public boolean inUse() {
        return position.pointing() || position.anythingComing() || room.hertz() > 0;
    }

    /** When the room first fires the pen at or after one time and before another, or {@link Time#NEVER}. */
    public long roomFiresBetween(long from, long to) {
        return room.firstBetween(from, to);
    }

    /** Reports where the beam was at a time that {@link #roomFiresBetween} gave, and in which field or pass. */
    public void latchFalseHit(long time, long number, int segment, double x, double y) {
        latch(time, segment, x, y);
        falseRefresh = number;
    }

    /** Whether the aperture reaches a row that begins at a time. This samples the pointer for the whole of that row. */
    public boolean nearRow(long time, int row, int height) {
        return onScreenAt(time) && Math.abs(row - position.pointerY()) <= APERTURE * height;
    }

    /**
     * Reports a dot of a row for which {@link #nearRow} was true.
     *
     * @param field the number of fields since power-on
     * @param drive the dot's colour, as 0xRRGGBB
     */
    public void seeDot(long time, long field, int x, int y, int drive, int height) {
        if (Math.max(Rgb.red(drive), Math.max(Rgb.green(drive), Rgb.blue(drive))) >= THRESHOLD) {
            see(time, field, 0, x, y, height);
        }
    }

    /** Reports a lit stroke as it begins, with the number of its refresh pass and of its segment. */
    public void seeStroke(Stroke stroke, long pass, int segment, int height) {
        long fired = room.firstBetween(stroke.startPicos(), stroke.endPicos());
        if (fired != Time.NEVER) {
            double along = fractionAt(stroke, fired);
            latchFalseHit(
                    fired,
                    pass,
                    segment,
                    stroke.x0() + along * (stroke.x1() - stroke.x0()),
                    stroke.y0() + along * (stroke.y1() - stroke.y0()));
        }
        if (!onScreenAt(stroke.startPicos())) {
            return;
        }
        double dx = stroke.x1() - stroke.x0();
        double dy = stroke.y1() - stroke.y0();
        double t = stroke.nearestTo(position.pointerX(), position.pointerY());
        see(
                stroke.startPicos() + (long) (t * (stroke.endPicos() - stroke.startPicos())),
                pass,
                segment,
                stroke.x0() + t * dx,
                stroke.y0() + t * dy,
                height);
    }

    /**
     * For a display that the pen stops: the fraction of a lit stroke, from 0 to 1, at which the pen first fires, or -1
     * if it does not. That is where the beam is nearest, if it passes within the aperture. Nothing is latched.
     */
    public double firesAlong(Stroke stroke, int height) {
        tellIfBlind();
        double seen = nearestWithinAperture(stroke, height);
        long fired = room.firstBetween(stroke.startPicos(), stroke.endPicos());
        return fired == Time.NEVER || (seen >= 0 && seen < fractionAt(stroke, fired))
                ? seen
                : fractionAt(stroke, fired);
    }

    /** Returns the hit and clears the latch; or null if the pen had not fired by this time, or has been read since. */
    public @Nullable Hit take(long time) {
        tellIfBlind();
        if (!latched || firedAt > time) {
            return null;
        }
        latched = false;
        falseRefresh = -1;
        return new Hit(hitSegment, hitX, hitY);
    }

    private void tellIfBlind() {
        if (askedInVain != null) {
            askedInVain.run();
        }
    }

    private boolean onScreenAt(long time) {
        return position.at(time).pointing() && position.pointerHead() == head && askedInVain == null;
    }

    private void see(long time, long number, int segment, double x, double y, int height) {
        double dx = x - position.pointerX();
        double dy = y - position.pointerY();
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance <= APERTURE * height && (number != refresh || distance < nearest)) {
            refresh = number;
            nearest = distance;
            if (number != falseRefresh) {
                latch(time, segment, x, y);
            }
        }
    }

    private void latch(long time, int segment, double x, double y) {
        latched = true;
        firedAt = time;
        hitSegment = segment;
        hitX = (int) Math.round(x);
        hitY = (int) Math.round(y);
    }

    private static double fractionAt(Stroke stroke, long time) {
        return (time - stroke.startPicos()) / (double) (stroke.endPicos() - stroke.startPicos());
    }

    private double nearestWithinAperture(Stroke stroke, int height) {
        if (!onScreenAt(stroke.startPicos())) {
            return -1;
        }
        double t = stroke.nearestTo(position.pointerX(), position.pointerY());
        double dx = stroke.x0() + t * (stroke.x1() - stroke.x0()) - position.pointerX();
        double dy = stroke.y0() + t * (stroke.y1() - stroke.y0()) - position.pointerY();
        return Math.sqrt(dx * dx + dy * dy) <= APERTURE * height ? t : -1;
    }
}
