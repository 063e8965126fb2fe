package flyback.machine.drawing.scanconversion;

/**
 * The midpoint ellipse, shared among processors. Each region in turn is cut into equal arcs: by columns where the curve
 * is flat, and by rows where it is steep. Each processor takes a square root to find the pixel before its arc and the
 * decision value there, and then they step together. Between them they choose the serial method's pixels.
 */
final class ParallelEllipse {
    /** The cycles of a step, as for the parallel circle: one for each of four writes, and a multiplication. */
    private static final int STEP_CYCLES = 4 + Circles.MULTIPLY_CYCLES;

    private final Quadrant quadrant;

    // Each processor's registers: the coordinate that it decides, and four times its decision value.
    private int[] minors = {};
    private long[] decisions = {};

    ParallelEllipse(Quadrant quadrant) {
        this.quadrant = quadrant;
    }

    /** Emits the ellipse that the quadrant has been loaded with and cropped for, centred on a pixel. */
    void draw(int processors, int xc, int yc, SpanSink sink) {
        if (minors.length < processors) {
            minors = new int[processors];
            decisions = new long[processors];
        }
        flat(processors, xc, yc, sink);
        steep(processors, xc, yc, sink);
        tip(processors, xc, yc, sink);
    }

    private void flat(int processors, int xc, int yc, SpanSink sink) {
        int first = quadrant.first(false);
        int last = quadrant.last(false);
        if (first > last) {
            return;
        }
        long rx2 = (long) quadrant.rx() * quadrant.rx();
        long ry2 = (long) quadrant.ry() * quadrant.ry();
        int width = (last - first + processors - 1) / processors;
        sink.mirrored(xc, yc, first, quadrant.rowAt(first), true);
        sink.steps(Circles.ROOT_CYCLES);
        for (int offset = 0; offset < width; offset++) {
            for (int part = 0, x = first + 1 + offset; x <= last; part++, x += width) {
                if (offset == 0) {
                    minors[part] = quadrant.rowAt(x - 1);
                    decisions[part] = quadrant.implicit(2 * x, 2 * minors[part] - 1);
                }
                boolean down = decisions[part] >= 0;
                minors[part] -= down ? 1 : 0;
                report("region 1", part, decisions[part], x, minors[part], sink);
                decisions[part] += 8 * ry2 * x + 4 * ry2 - (down ? 8 * rx2 * minors[part] : 0);
                sink.mirrored(xc, yc, x, minors[part], true);
            }
            sink.steps(STEP_CYCLES);
        }
    }

    private void steep(int processors, int xc, int yc, SpanSink sink) {
        int highest = quadrant.last(true);
        int lowest = quadrant.first(true);
        if (highest < lowest) {
            return;
        }
        long rx2 = (long) quadrant.rx() * quadrant.rx();
        long ry2 = (long) quadrant.ry() * quadrant.ry();
        int height = (highest - lowest + processors) / processors;
        sink.steps(Circles.ROOT_CYCLES);
        for (int offset = 0; offset < height; offset++) {
            for (int part = 0, y = highest - offset; y >= lowest; part++, y -= height) {
                if (offset == 0) {
                    minors[part] = quadrant.columnAt(y + 1);
                    decisions[part] = quadrant.implicit(2 * minors[part] + 1, 2 * y);
                }
                boolean out = decisions[part] <= 0 && minors[part] < quadrant.rx();
                minors[part] += out ? 1 : 0;
                report("region 2", part, decisions[part], minors[part], y, sink);
                decisions[part] += 4 * rx2 - 8 * rx2 * y + (out ? 8 * ry2 * minors[part] : 0);
                sink.mirrored(xc, yc, minors[part], y, true);
            }
            sink.steps(STEP_CYCLES);
        }
    }

    /** A thin ellipse meets its axis short of the tip. The rest needs no decisions. */
    private void tip(int processors, int xc, int yc, SpanSink sink) {
        int first = Math.max(quadrant.columnAt(0) + 1, quadrant.nearX());
        int last = quadrant.nearY() == 0 ? Math.min(quadrant.rx(), quadrant.farX()) : -1;
        int width = (last - first + processors) / processors;
        for (int offset = 0; offset < width; offset++) {
            for (int part = 0, x = first + offset; x <= last; part++, x += width) {
                report("tip", part, 0, x, 0, sink);
                sink.mirrored(xc, yc, x, 0, true);
            }
            sink.steps(STEP_CYCLES);
        }
    }

    private static void report(String region, int processor, long decision, int x, int y, SpanSink sink) {
        if (sink.trace().recording()) {
            sink.trace().note(region + ": processor " + processor);
            sink.trace().decided(decision / 4.0, x, y);
        }
    }
}
