package flyback.machine.drawing.scanconversion;

import flyback.hardware.LineMethod;

/**
 * The line algorithms. Each goes from the first end to the second, both included, and skips what is beyond the clip.
 */
public final class Lines {
    // Cycles in addition to the write: a rounded floating-point step; setting up the partitions of a parallel line; a
    // distance test. The costs are this design's own, and no real machine's.
    private static final int FLOAT_STEP_CYCLES = 2;

    private static final int PARTITION_CYCLES = 12;
    private static final int DISTANCE_TEST_CYCLES = 2;

    private final Bresenham line = new Bresenham();

    /**
     * Emits the nearest pixel in each column, or in each row if the line is steep. A tie takes the larger coordinate,
     * so the pixels are the same from either end.
     */
    public static void bresenham(int x0, int y0, int x1, int y1, Clip clip, SpanSink sink) {
        new Lines().draw(LineMethod.BRESENHAM, 1, x0, y0, x1, y1, clip, sink);
    }

    /**
     * Emits a line. Only the parallel and distance methods use {@code processors}. A line with an end beyond 16 bits is
     * drawn by Bresenham's method whichever is asked for, though with the midpoint method's ties if that is.
     */
    public void draw(LineMethod method, int processors, int x0, int y0, int x1, int y1, Clip clip, SpanSink sink) {
        if (LongLine.isLong(x0, y0, x1, y1)) {
            LongLine.draw(x0, y0, x1, y1, clip, method == LineMethod.MIDPOINT, sink);
            return;
        }
        line.start(x0, y0, x1, y1, clip, method == LineMethod.MIDPOINT);
        if (line.remaining() <= 0) {
            return;
        }
        switch (method) {
            case BRESENHAM, MIDPOINT -> sink.line(line);
            case DDA -> dda(x0, y0, x1, y1, sink);
            case SYMMETRICAL -> symmetrical(x0, y0, x1, y1, sink);
            case PARALLEL -> partitioned(processors, sink);
            case DISTANCE -> byDistance(processors, clip, sink);
        }
    }

    /** The digital differential analyser, in single precision as in the textbooks, so long lines drift. */
    private void dda(int x0, int y0, int x1, int y1, SpanSink sink) {
        float dx = (x1 - x0) / (float) Math.max(1, line.length());
        float dy = (y1 - y0) / (float) Math.max(1, line.length());
        float x = afterAdding(x0, dx, line.step());
        float y = afterAdding(y0, dy, line.step());
        sink.pixel(Math.round(x), Math.round(y));
        for (int left = line.remaining() - 1; left > 0; left--) {
            x += dx;
            y += dy;
            sink.steps(FLOAT_STEP_CYCLES);
            sink.trace().decided(line.steep() ? x : y, Math.round(x), Math.round(y));
            sink.pixel(Math.round(x), Math.round(y));
        }
    }

    /**
     * The result of adding {@code addend} to {@code start}, {@code count} times, with each addition's rounding. Between
     * two powers of two, every addition after the first is rounded alike, so those are made in one step.
     */
    private static float afterAdding(float start, float addend, int count) {
        float sum = start;
        for (int left = count; left > 0; left--) {
            float next = sum + addend;
            float then = next + addend;
            if (sameBinade(sum, next) && sameBinade(next, then)) {
                double each = then - next;
                double lowest = Math.scalb(1.0, Math.getExponent(next));
                double room = each * next > 0 ? 2 * lowest - Math.abs(next) : Math.abs(next) - lowest;
                int alike = (int) Math.max(0, Math.min(left - 1, each == 0 ? left : room / Math.abs(each) - 2));
                next = (float) (next + alike * each);
                left -= alike;
            }
            sum = next;
        }
        return sum;
    }

    /** Whether two floats have the same sign and exponent. */
    private static boolean sameBinade(float a, float b) {
        return Float.floatToRawIntBits(a) >> 23 == Float.floatToRawIntBits(b) >> 23;
    }

    /** The symmetrical DDA. It divides by a power of two, which is exact, so some steps stay in the same pixel. */
    private void symmetrical(int x0, int y0, int x1, int y1, SpanSink sink) {
        int steps = line.length() == 0 ? 0 : Integer.highestOneBit(2 * line.length() - 1);
        double perPixel = steps / (double) Math.max(1, line.length());
        int first = (int) Math.max(0, (line.step() - 1) * perPixel);
        int last = (int) Math.min(steps, (line.step() + line.remaining()) * perPixel);
        double dx = (x1 - x0) / (double) Math.max(1, steps);
        double dy = (y1 - y0) / (double) Math.max(1, steps);
        double x = x0 + first * dx;
        double y = y0 + first * dy;
        sink.pixel((int) Math.round(x), (int) Math.round(y));
        for (int step = first; step < last; step++) {
            int oldX = (int) Math.round(x);
            int oldY = (int) Math.round(y);
            x += dx;
            y += dy;
            sink.trace().decided(line.steep() ? x : y, (int) Math.round(x), (int) Math.round(y));
            if (Math.round(x) == oldX && Math.round(y) == oldY) {
                sink.steps(1);
            } else {
                sink.pixel((int) Math.round(x), (int) Math.round(y));
            }
        }
    }

    /** Each processor works out where its own part starts, and then they step together. */
    private void partitioned(int processors, SpanSink sink) {
        int first = line.step();
        int last = first + line.remaining() - 1;
        int width = Math.max(1, (last - first + processors - 1) / processors);
        sink.steps(PARTITION_CYCLES);
        for (int offset = 0; offset <= width; offset++) {
            for (int part = 0; part < processors; part++) {
                int step = first + part * width + offset;
                // The last part also takes the line's last pixel.
                if (step <= last && (offset < width || part == processors - 1)) {
                    int moves = line.movesBy(step);
                    sink.trace().note(sink.trace().recording() ? "processor " + part : "");
                    emit(step, moves, line.decisionAfter(step, moves), sink);
                }
            }
            sink.steps(1);
        }
    }

    /**
     * Picks pixels by their distance from the line. Time is charged for testing the whole clipped bounding box, though
     * only the two pixels beside the line at each step could pass.
     */
    private void byDistance(int processors, Clip clip, SpanSink sink) {
        int length = line.length();
        int minorLength = line.minorLength();
        int across = line.steep() ? clip.right() - clip.left() + 1 : clip.top() - clip.bottom() + 1;
        int tests = DISTANCE_TEST_CYCLES * Math.max(0, Math.min(minorLength + 1, across));
        double scale = length == 0 ? 0 : 2 * Math.sqrt((double) length * length + (double) minorLength * minorLength);
        long unchargedTests = 0;
        for (int step = line.step(); step < line.step() + line.remaining(); step++) {
            int below = length == 0 ? 0 : (int) ((long) minorLength * step / length);
            for (int moves = below; moves <= below + 1; moves++) {
                // Twice the distance across, times the length.
                long distance = 2 * ((long) minorLength * step - (long) moves * length);
                boolean near = distance >= line.threshold() - length && distance < line.threshold() + length;
                if (near || (length == 0 && moves == 0)) {
                    emit(step, moves, length == 0 ? 0 : distance / scale, sink);
                }
            }
            unchargedTests += tests;
            sink.steps((int) (unchargedTests / processors));
            unchargedTests %= processors;
        }
    }

    private void emit(int step, int moves, double decision, SpanSink sink) {
        sink.trace().decided(decision, line.x(step, moves), line.y(step, moves));
        sink.pixelAlongside(line.x(step, moves), line.y(step, moves));
    }
}
