package flyback.machine.raster;

import flyback.machine.memory.PageLayout;
import flyback.machine.scan.Clip;
import flyback.machine.scan.SpanSink;

/**
 * Clips the pixels of a shape to the page and queues them in one value. A pixel or run that is cut off costs a cycle.
 */
final class Painter implements SpanSink {
    private final AccessQueue queue;
    private final int width;
    private final Clip clip;
    private int value;

    Painter(AccessQueue queue, PageLayout layout) {
        this.queue = queue;
        width = layout.width();
        clip = Clip.of(width, layout.height());
    }

    Clip clip() {
        return clip;
    }

    void load(int newValue) {
        value = newValue;
    }

    @Override
    public void span(int x, int y, int length) {
        int from = Math.max(x, clip.left());
        int to = Math.min(x + length - 1, clip.right());
        if (from > to || y < clip.bottom() || y > clip.top()) {
            queue.pause(1);
        } else {
            queue.fill(y * width + from, to - from + 1, value);
        }
    }

    @Override
    public void steps(int count) {
        queue.pause(count);
    }
}
