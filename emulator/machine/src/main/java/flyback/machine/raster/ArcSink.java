package flyback.machine.raster;

import flyback.machine.scan.SpanSink;

/**
 * Lets through the pixels of an upright ellipse that lie within an angle, so that an arc has the whole curve's pixels.
 */
final class ArcSink implements SpanSink {
    private final int xc;
    private final int yc;
    private final double rx;
    private final double ry;
    private final double start;
    private final double sweep;
    private final SpanSink next;

    /** Angles are in degrees. */
    ArcSink(int xc, int yc, int rx, int ry, int start, int sweep, SpanSink next) {
        this.xc = xc;
        this.yc = yc;
        this.rx = Math.max(0.5, rx);
        this.ry = Math.max(0.5, ry);
        this.next = next;
        // Half a pixel more at each end keeps the pixel in which the arc ends.
        double slack = Math.toDegrees(0.5 / Math.max(this.rx, this.ry));
        this.start = (double) start + Math.min(0, sweep) - slack;
        this.sweep = Math.abs((double) sweep) + 2 * slack;
    }

    @Override
    public void span(int x, int y, int length) {
        double beyond = (Math.toDegrees(StrictMath.atan2((y - yc) / ry, (x - xc) / rx)) - start) % 360;
        if ((beyond < 0 ? beyond + 360 : beyond) <= sweep || (x == xc && y == yc)) {
            next.span(x, y, length);
        } else {
            next.steps(1);
        }
    }

    @Override
    public void steps(int count) {
        next.steps(count);
    }
}
