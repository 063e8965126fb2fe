package flyback.machine.display.raster;

import flyback.machine.drawing.scanconversion.Bresenham;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.CoverageSink;
import flyback.machine.drawing.scanconversion.DecisionTrace;
import flyback.machine.drawing.scanconversion.SpanSink;
import flyback.machine.drawing.scanconversion.Trapezoid;
import flyback.machine.memory.PageLayout;

/**
 * Clips the pixels of a shape, chooses their values and writes them. A pixel or run that is clipped away costs a cycle.
 * A shape that may reach a pixel twice calls {@link #once} first.
 */
final class Painter implements SpanSink, CoverageSink {
    /** The value for each pixel, or {@link AccessQueue#SKIP}. */
    interface Paint {
        int at(int x, int y);
    }

    private final WritePort port;
    private final int width;
    private final Blender blender;
    private final Clip clip;
    private final int[] row = new int[AccessQueue.LONGEST_RUN];
    private final PixelMarks painted;

    private boolean once;
    private int value;
    private Paint paint = (x, y) -> AccessQueue.SKIP;
    private boolean patterned;

    /** Whether every pixel in the clip is simply written with the ink. */
    private boolean solid;

    private int ink;

    Painter(WritePort port, PageLayout layout, Blender blender) {
        this.port = port;
        this.blender = blender;
        width = layout.width();
        clip = Clip.of(width, layout.height());
        painted = new PixelMarks(layout.pagePixels());
    }

    Clip clip() {
        return clip;
    }

    /** Starts on a new instruction. */
    void begin(int newValue) {
        once = false;
        load(newValue);
    }

    /** From now to the end of the instruction, paints no pixel twice. */
    Painter once() {
        if (!once) {
            painted.clear();
        }
        once = true;
        solid = false;
        return this;
    }

    void load(int newValue) {
        value = newValue;
        ink = blender.full(value);
        patterned = false;
        solid = !once;
    }

    void load(Paint newPaint) {
        paint = newPaint;
        patterned = true;
        solid = false;
    }

    @Override
    public void pixel(int x, int y) {
        if (solid && clip.contains(x, y)) {
            port.pixel(y * width + x, ink);
        } else {
            put(x, y, 1, 1, 0);
        }
    }

    @Override
    public void span(int x, int y, int length) {
        if (solid && length > 0 && clip.contains(x, y) && x + length - 1 <= clip.right()) {
            port.fill(y * width + x, length, ink);
        } else {
            put(x, y, length, 1, 0);
        }
    }

    @Override
    public void block(int x, int y, int length, int rows) {
        if (solid && clip.contains(x, y) && clip.contains(x + length - 1, y + 1 - rows)) {
            port.fillRows(y * width + x, length, rows, ink);
        } else {
            SpanSink.super.block(x, y, length, rows);
        }
    }

    @Override
    public void trapezoid(Trapezoid rows) {
        if (solid && rows.inside(clip)) {
            port.trapezoid(rows, ink, this);
        } else {
            SpanSink.super.trapezoid(rows);
        }
    }

    @Override
    public void octant(int xc, int yc, int first, int last, int[] ys) {
        int reach = ys[first];
        boolean whole = solid && clip.contains(xc - reach, yc - reach) && clip.contains(xc + reach, yc + reach);
        for (int x = first; x <= last; x++) {
            x = whole ? port.octant(yc * width + xc, x, last, ys, ink) : x;
            SpanSink.super.octant(xc, yc, x, Math.min(x, last), ys);
        }
    }

    @Override
    public void line(Bresenham line) {
        if (solid && line.inside(clip)) {
            port.line(line, ink, this);
        } else {
            SpanSink.super.line(line);
        }
    }

    @Override
    public void cover(int x, int y, int length, float share) {
        put(x, y, length, share, 0);
    }

    /** The share to {@link #cover} a pixel with so that it gives a share of its light. */
    float shareForLight(double light) {
        return blender.shareForLight(light);
    }

    /** Paints a pixel with a {@code Phase}, which shifts the beam by quarters of a pixel. */
    void phased(int x, int y, int phase) {
        put(x, y, 1, 1, phase);
    }

    @Override
    public void pixelAlongside(int x, int y) {
        if (!solid) {
            pixel(x, y);
        } else if (clip.contains(x, y)) {
            port.pixelAlongside(y * width + x, ink);
        }
    }

    @Override
    public DecisionTrace trace() {
        return DecisionTrace.NONE;
    }

    @Override
    public void steps(int count) {
        port.pause(count);
    }

    private void put(int x, int y, int length, float share, int phase) {
        int from = y * width + Math.max(x, clip.left());
        int to = y * width + Math.min(x + length - 1, clip.right()) + 1;
        if (y < clip.bottom() || y > clip.top() || from >= to) {
            port.pause(1);
        } else if (!once) {
            write(from, to, y, share, phase);
        } else {
            for (int start = painted.next(false, from, to); start < to; ) {
                int end = painted.next(true, start, to);
                write(start, end, y, share, phase);
                start = painted.next(false, end, to);
            }
            painted.mark(from, to);
        }
    }

    private void write(int from, int to, int y, float share, int phase) {
        if (!patterned && share == 1 && phase == 0) {
            port.fill(from, to - from, ink);
            return;
        }
        for (int at = from; at < to; at++) {
            int own = patterned ? paint.at(at - y * width, y) : value;
            row[at - from] = own == AccessQueue.SKIP ? own : blender.blend(at - y * width, y, own, share) | phase;
        }
        // Blending reads each pixel first.
        port.pause(share < 1 ? 2L * (to - from) : 0);
        port.block(from, to - from, row);
    }
}
