package flyback.monitor.wall;

import flyback.signal.picture.Rgb;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;

/**
 * The deflection amplifiers of one monitor of a wall that is driven by strokes. They enlarge and shift the signal so
 * that the monitor's part fills its face. Beyond that part the gun is off, and the beam waits at the edge.
 */
public final class TileDeflection implements XySink {
    private static final Ink DARK = new Ink(0, Rgb.WHITE, false, false);

    private final Tile tile;
    private final XySink monitor;
    private final Stroke enlarged = new Stroke();
    private final Stroke part = new Stroke();
    private Extent source = Wall.MONITOR;

    /** The shares of the enlarged stroke at which it enters and leaves the face. */
    private double enter;

    private double leave;

    public TileDeflection(Tile tile, XySink monitor) {
        this.tile = tile;
        this.monitor = monitor;
    }

    @Override
    public void start(long timePicos, Extent extent) {
        source = extent;
        monitor.start(timePicos, Wall.MONITOR);
    }

    @Override
    public void stroke(Stroke stroke) {
        pass(stroke, true);
    }

    @Override
    public boolean wantsMoves() {
        return monitor.wantsMoves();
    }

    @Override
    public void move(Stroke move) {
        pass(move, false);
    }

    @Override
    public void refresh(long timePicos) {
        monitor.refresh(timePicos);
    }

    @Override
    public void erase(long timePicos, long durationPicos) {
        monitor.erase(timePicos, durationPicos);
    }

    private void pass(Stroke stroke, boolean lit) {
        enlarged.set(
                stroke.startPicos(),
                stroke.endPicos(),
                tile.x(source, stroke.x0()),
                tile.y(source, stroke.y0()),
                tile.x(source, stroke.x1()),
                tile.y(source, stroke.y1()),
                stroke.ink());
        enter = 0;
        leave = 1;
        clip(enlarged.x0(), enlarged.x1(), Wall.MONITOR.width());
        clip(enlarged.y0(), enlarged.y1(), Wall.MONITOR.height());
        if (enter >= leave) {
            moveAlongEdge(0, 1);
            return;
        }
        moveAlongEdge(0, enter);
        if (lit) {
            monitor.stroke(part.copyPart(enlarged, enter, leave));
        } else {
            monitor.move(part.copyPart(enlarged, enter, leave));
        }
        moveAlongEdge(leave, 1);
    }

    /** Narrows the two shares to where one coordinate lies on the face, as Liang and Barsky do. */
    private void clip(double from, double to, int pixels) {
        double low = -0.5 - from;
        double high = pixels - 0.5 - from;
        if (from == to) {
            leave = low <= 0 && high > 0 ? leave : 0;
        } else {
            enter = Math.max(enter, Math.min(low / (to - from), high / (to - from)));
            leave = Math.min(leave, Math.max(low / (to - from), high / (to - from)));
        }
    }

    private void moveAlongEdge(double from, double to) {
        if (from < to && monitor.wantsMoves()) {
            part.copyPart(enlarged, from, to);
            int width = Wall.MONITOR.width();
            int height = Wall.MONITOR.height();
            part.set(
                    part.startPicos(),
                    part.endPicos(),
                    limit(part.x0(), width),
                    limit(part.y0(), height),
                    limit(part.x1(), width),
                    limit(part.y1(), height),
                    DARK);
            monitor.move(part);
        }
    }

    private static double limit(double place, int pixels) {
        return Math.max(-0.5, Math.min(pixels - 0.5, place));
    }
}
