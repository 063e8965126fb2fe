package flyback.machine.display.vector;

import flyback.machine.display.BeamTiming;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.LiangBarsky;
import flyback.machine.drawing.geometry.LineSink;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.signal.xy.Extent;

/** Moves the beam: clips each line, cuts it into dashes, and queues it with the time that it takes. */
final class VectorGenerator implements LineSink {
    private final BeamTiming timing;
    private final StrokeQueue queue;
    private final Box screen;
    private final double unitWidth;
    private final double unitHeight;
    private final LiangBarsky clipper = new LiangBarsky();
    private final DashPattern.Dash dash = this::dash;

    private double beamX;
    private double beamY;
    private DashPattern dashes = DashPattern.SOLID;
    private double phase;
    private double slowness = 1;
    private boolean lit = true;

    // The line being cut into dashes: its start, and a unit of distance along it.
    private double originX;
    private double originY;
    private double stepX;
    private double stepY;

    VectorGenerator(BeamTiming timing, Extent extent, StrokeQueue queue) {
        this.timing = timing;
        this.queue = queue;
        screen = new Box(0, 0, extent.width() - 1, extent.height() - 1);
        unitWidth = extent.unitWidth();
        unitHeight = extent.unitHeight();
    }

    Box screen() {
        return screen;
    }

    /**
     * Sets how the next lines are drawn.
     *
     * @param shining false to go through the same motions with the beam off
     */
    void load(DashPattern pattern, int speedPercent, boolean shining) {
        dashes = pattern;
        slowness = 100.0 / speedPercent;
        lit = shining;
    }

    void clipTo(Clip clip) {
        clip.box(0, screen);
    }

    void restartDashes() {
        phase = 0;
    }

    @Override
    public void line(double x0, double y0, double x1, double y1) {
        queue.dark(timing.setUp());
        chord(x0, y0, x1, y1);
    }

    /** Traces each chain of a figure, with a set-up for each line or, if they are curves, for each chain. */
    void trace(Figure figure, boolean curves) {
        for (int chain = 0; chain < figure.chains(); chain++) {
            restartDashes();
            int first = figure.start(chain);
            for (int from = first; from < Math.max(first + 1, figure.lastLine(chain)); from++) {
                int to = figure.next(chain, from);
                // A chord of a curve still takes a moment to work out.
                queue.dark(curves && from > first ? timing.setUp() / 50 : timing.setUp());
                chord(figure.x(from), figure.y(from), figure.x(to), figure.y(to));
            }
        }
    }

    /** Draws a line with no set-up, as a further part of one that has had its own. */
    void chord(double x0, double y0, double x1, double y1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        if (clipper.clip(x0, y0, x1, y1, screen)) {
            double enter = clipper.enter();
            double leave = clipper.leave();
            moveTo(x0 + enter * dx, y0 + enter * dy);
            if (dx == 0 && dy == 0) {
                sweepTo(x0, y0, (double) timing.dwell(), true);
            } else if (dashes.solid()) {
                writeTo(leave == 1 ? x1 : x0 + leave * dx, leave == 1 ? y1 : y0 + leave * dy, true);
            } else {
                double length = Math.sqrt(dx * dx + dy * dy);
                originX = x0;
                originY = y0;
                stepX = dx / length;
                stepY = dy / length;
                dashes.cut(phase, enter * length, leave * length, dash);
            }
        }
        if (!dashes.solid()) {
            phase = (phase + Math.sqrt(dx * dx + dy * dy)) % dashes.period();
        }
    }

    private void dash(double from, double to, boolean on) {
        writeTo(originX + to * stepX, originY + to * stepY, on);
    }

    private void moveTo(double x, double y) {
        double distance = distanceTo(x, y);
        if (distance > 1e-9) {
            queue.move(beamX, beamY, x, y, (long) (distance * timing.moving()));
            queue.dark(timing.settling());
        }
        beamX = x;
        beamY = y;
    }

    private void writeTo(double x, double y, boolean on) {
        sweepTo(x, y, distanceTo(x, y) * timing.writing(), on);
    }

    private void sweepTo(double x, double y, double picos, boolean on) {
        if (on && lit && picos > 0) {
            queue.stroke(beamX, beamY, x, y, (long) (picos * slowness));
        } else {
            queue.dark((long) (picos * slowness));
        }
        beamX = x;
        beamY = y;
    }

    private double distanceTo(double x, double y) {
        double across = (x - beamX) * unitWidth;
        double up = (y - beamY) * unitHeight;
        return Math.sqrt(across * across + up * up);
    }
}
