package flyback.machine.raster;

import flyback.machine.memory.PageLayout;
import flyback.machine.scan.Clip;
import flyback.machine.scan.CoverageSink;
import flyback.machine.scan.SpanSink;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Gives the pixels of a shape their paint, clips them, and queues them. A pixel or run that is cut off costs a cycle.
 * Shapes that may come to a pixel twice ask it to let each through once.
 */
final class Painter implements SpanSink, CoverageSink {
    /** The value for each pixel, or {@link AccessQueue#SKIP}. */
    interface Paint {
        int at(int x, int y);
    }

    private final AccessQueue queue;
    private final int width;
    private final Blender blender;
    private final int[] row = new int[AccessQueue.LONGEST_RUN];

    /** The pixels that this instruction has painted, and the stretch in which they lie. */
    private final BitSet painted = new BitSet();

    private int paintedFrom = Integer.MAX_VALUE;
    private int paintedTo;
    private boolean once;
    private Clip clip;
    private int value;
    private @Nullable Paint paint;

    Painter(AccessQueue queue, PageLayout layout, Blender blender) {
        this.queue = queue;
        this.blender = blender;
        width = layout.width();
        clip = Clip.of(width, layout.height());
    }

    Clip clip() {
        return clip;
    }

    void clipTo(Clip newClip) {
        clip = newClip;
    }

    /** Starts on a new instruction. */
    void begin(int newValue) {
        if (once) {
            painted.clear(Math.min(paintedFrom, paintedTo), paintedTo);
            paintedFrom = Integer.MAX_VALUE;
            paintedTo = 0;
            once = false;
        }
        load(newValue);
    }

    /** From now to the end of the instruction, paints no pixel twice. */
    Painter once() {
        once = true;
        return this;
    }

    void load(int newValue) {
        value = newValue;
        paint = null;
    }

    void load(Paint newPaint) {
        paint = newPaint;
    }

    @Override
    public void span(int x, int y, int length) {
        put(x, y, length, 1, 0);
    }

    @Override
    public void cover(int x, int y, int length, float share) {
        put(x, y, length, share, 0);
    }

    /** A pixel for which the beam is to be shifted. */
    void phased(int x, int y, int phase) {
        put(x, y, 1, 1, phase);
    }

    @Override
    public void pixelAlongside(int x, int y) {
        if (once || paint != null) {
            pixel(x, y);
        } else if (clip.contains(x, y)) {
            queue.fillAlongside(y * width + x, value);
        }
    }

    @Override
    public void steps(int count) {
        queue.pause(count);
    }

    private void put(int x, int y, int length, float share, int phase) {
        int from = y * width + Math.max(x, clip.left());
        int to = y * width + Math.min(x + length - 1, clip.right()) + 1;
        if (y < clip.bottom() || y > clip.top() || from >= to) {
            queue.pause(1);
        } else if (!once) {
            write(from, to, y, share, phase);
        } else {
            for (int start = nextUnpainted(from, to); start < to; ) {
                int end = start + 1;
                while (end < to && !painted.get(end)) {
                    end++;
                }
                write(start, end, y, share, phase);
                start = nextUnpainted(end, to);
            }
            painted.set(from, to);
            paintedFrom = Math.min(paintedFrom, from);
            paintedTo = Math.max(paintedTo, to);
        }
    }

    private int nextUnpainted(int from, int to) {
        int at = from;
        while (at < to && painted.get(at)) {
            at++;
        }
        return at;
    }

    private void write(int from, int to, int y, float share, int phase) {
        if (paint == null && share == 1 && phase == 0) {
            queue.fill(from, to - from, blender.full(value));
            return;
        }
        for (int at = from; at < to; at++) {
            int ink = paint == null ? value : paint.at(at - y * width, y);
            row[at - from] = ink == AccessQueue.SKIP ? ink : blender.blend(at - y * width, y, ink, share) | phase;
        }
        // Blending reads each pixel first.
        queue.pause(share < 1 ? 2L * (to - from) : 0);
        queue.block(from, to - from, row);
    }
}
