package flyback.machine.display.raster;

import flyback.machine.drawing.scanconversion.CurveSink;

/**
 * Lets through the pixels of an upright ellipse that lie within an angle, so that an arc has the whole curve's pixels.
 */
final class ArcSink implements CurveSink {
    private static final int TURN = 360;

    private final CurveSink next;
    private int xc;
    private int yc;
    private double rx;
    private double ry;
    private double start;
    private double sweep;

    ArcSink(CurveSink next) {
        this.next = next;
    }

    /** Passes only the arc that starts at {@code from} and sweeps {@code by}, both in degrees anticlockwise. */
    void aim(int x, int y, int radiusX, int radiusY, int from, int by) {
        xc = x;
        yc = y;
        rx = Math.max(0.5, radiusX);
        ry = Math.max(0.5, radiusY);
        // Half a pixel more at each end keeps the pixel in which the arc ends.
        double slack = Math.toDegrees(0.5 / Math.max(rx, ry));
        start = (double) from + Math.min(0, by) - slack;
        sweep = Math.abs((double) by) + 2 * slack;
    }

    /** Passes every pixel. */
    void whole() {
        sweep = TURN;
    }

    @Override
    public void pixel(int x, int y, boolean steep, int steps, int diagonals) {
        if (sweep >= TURN || (x == xc && y == yc) || beyondStart(x, y) <= sweep) {
            next.pixel(x, y, steep, steps, diagonals);
        } else {
            next.steps(1);
        }
    }

    @Override
    public void steps(int count) {
        next.steps(count);
    }

    private double beyondStart(int x, int y) {
        double beyond = (Math.toDegrees(StrictMath.atan2((y - yc) / ry, (x - xc) / rx)) - start) % TURN;
        return beyond < 0 ? beyond + TURN : beyond;
    }
}
