package flyback.machine.raster;

import flyback.machine.geometry.DashPattern;
import flyback.machine.scan.SpanSink;

/** Lets through the pixels of a line or a curve that a pattern has on. The rest still take their cycle. */
final class DashedSink implements SpanSink {
    private final DashPattern pattern;
    private final double start;
    private final double perPixel;
    private final SpanSink next;
    private long pixels;
    private double measured;
    private int lastX;
    private int lastY;

    /**
     * Starts so far into the pattern. Each pixel counts for a length; or if that is NaN, for its step from the last.
     */
    DashedSink(DashPattern pattern, double start, double perPixel, SpanSink next) {
        this.pattern = pattern;
        this.start = start;
        this.perPixel = perPixel;
        this.next = next;
    }

    @Override
    public void span(int x, int y, int length) {
        measured += pixels == 0 ? 0 : x != lastX && y != lastY ? Math.sqrt(2) : 1;
        double position = start + (Double.isNaN(perPixel) ? measured : pixels * perPixel);
        pixels++;
        lastX = x;
        lastY = y;
        if (pattern.on((long) (position / pattern.scale()))) {
            next.span(x, y, length);
        } else {
            next.steps(1);
        }
    }

    @Override
    public void passOver(int count) {
        pixels += count;
    }

    @Override
    public void steps(int count) {
        next.steps(count);
    }
}
