package flyback.machine.raster;

import flyback.machine.geometry.DashPattern;
import flyback.machine.scan.SpanSink;

/**
 * Lets through the pixels of a line that a pattern has on, counting one for each pixel. The rest still take their
 * cycle.
 */
final class DashedSink implements SpanSink {
    private final SpanSink next;
    private DashPattern pattern = DashPattern.SOLID;
    private long position;

    DashedSink(SpanSink next) {
        this.next = next;
    }

    /** The sink through which to draw with a pattern, from so many pixels into it. */
    SpanSink with(DashPattern newPattern, long start) {
        pattern = newPattern;
        position = start;
        return pattern.solid() ? next : this;
    }

    @Override
    public void span(int x, int y, int length) {
        if (pattern.on(position++ / pattern.scale())) {
            next.span(x, y, length);
        } else {
            next.steps(1);
        }
    }

    @Override
    public void passOver(int pixels) {
        position += pixels;
    }
}
