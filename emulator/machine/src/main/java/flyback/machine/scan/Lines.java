package flyback.machine.scan;

import flyback.hardware.LineMethod;
import java.util.Arrays;

/** The line algorithms. Each emits from the first end to the second, both included. */
public final class Lines {
    /**
     * Cycles beyond the write, all this design's own: a rounded floating-point step; a partition's first values; a
     * test.
     */
    private static final int FLOAT_STEP = 2;

    private static final int PARTITION_SET_UP = 12;
    private static final int DISTANCE_TEST = 2;

    private Lines() {}

    public static void draw(
            LineMethod method, int processors, int x0, int y0, int x1, int y1, Clip clip, SpanSink sink) {
        switch (method) {
            case BRESENHAM -> bresenham(x0, y0, x1, y1, clip, sink);
            case MIDPOINT -> new Walk(x0, y0, x1, y1, clip, true).serially(sink);
            case DDA -> dda(x0, y0, x1, y1, sink);
            case SYMMETRICAL -> symmetrical(x0, y0, x1, y1, sink);
            case PARALLEL -> new Walk(x0, y0, x1, y1, clip, false).inParts(processors, sink);
            case DISTANCE -> new Walk(x0, y0, x1, y1, clip, false).byDistance(processors, clip, sink);
        }
    }

    /**
     * The nearest pixel in each column, or in each row if it is steep. A tie takes the larger coordinate, from either
     * end.
     */
    public static void bresenham(int x0, int y0, int x1, int y1, Clip clip, SpanSink sink) {
        new Walk(x0, y0, x1, y1, clip, false).serially(sink);
    }

    /** Single precision, as the textbooks have it. */
    private static void dda(int x0, int y0, int x1, int y1, SpanSink sink) {
        int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        float x = x0;
        float y = y0;
        sink.pixel(x0, y0);
        for (int step = 0; step < steps; step++) {
            x += (x1 - x0) / (float) steps;
            y += (y1 - y0) / (float) steps;
            sink.steps(FLOAT_STEP);
            sink.decided(steep ? x : y, Math.round(x), Math.round(y));
            sink.pixel(Math.round(x), Math.round(y));
        }
    }

    /** Dividing by a power of two is a shift, and exact. Some steps then stay in the same pixel. */
    private static void symmetrical(int x0, int y0, int x1, int y1, SpanSink sink) {
        int length = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        int steps = length == 0 ? 0 : Integer.highestOneBit(2 * length - 1);
        double x = x0;
        double y = y0;
        sink.pixel(x0, y0);
        for (int step = 0; step < steps; step++) {
            int oldX = (int) Math.round(x);
            int oldY = (int) Math.round(y);
            x += (x1 - x0) / (double) steps;
            y += (y1 - y0) / (double) steps;
            sink.decided(Math.abs(y1 - y0) > Math.abs(x1 - x0) ? x : y, (int) Math.round(x), (int) Math.round(y));
            if (Math.round(x) == oldX && Math.round(y) == oldY) {
                sink.steps(1);
            } else {
                sink.pixel((int) Math.round(x), (int) Math.round(y));
            }
        }
    }

    /** Bresenham's line in terms of its longer and its shorter axis. It can start at any step. */
    private static final class Walk {
        private final boolean steep;
        private final int major;
        private final int minor;
        private final int majorStep;
        private final int minorStep;
        private final int length;
        private final int climb;

        /** The least decision value at which the minor coordinate moves: 0 if a tie moves it, or else 1. */
        private final int threshold;

        /** The steps whose major coordinate is inside the clip. */
        private final int first;

        private final int last;

        Walk(int x0, int y0, int x1, int y1, Clip clip, boolean tiesStayLevel) {
            steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
            major = steep ? y0 : x0;
            minor = steep ? x0 : y0;
            int run = steep ? y1 - y0 : x1 - x0;
            int rise = steep ? x1 - x0 : y1 - y0;
            majorStep = run < 0 ? -1 : 1;
            minorStep = rise < 0 ? -1 : 1;
            length = Math.abs(run);
            climb = Math.abs(rise);
            threshold = (tiesStayLevel ? majorStep > 0 : minorStep < 0) ? 1 : 0;
            int low = (steep ? clip.bottom() : clip.left()) - major;
            int high = (steep ? clip.top() : clip.right()) - major;
            first = Math.max(0, majorStep > 0 ? low : -high);
            last = Math.min(length, majorStep > 0 ? high : -low);
        }

        void serially(SpanSink sink) {
            int moves = movesBy(first);
            int decision = decisionAfter(first, moves);
            int along = major + first * majorStep;
            int across = minor + moves * minorStep;
            sink.passOver(first);
            for (int step = first; step <= last; step++) {
                sink.pixel(steep ? across : along, steep ? along : across);
                int deciding = decision;
                if (decision >= threshold) {
                    across += minorStep;
                    decision -= 2 * length;
                }
                decision += 2 * climb;
                along += majorStep;
                if (step < last) {
                    sink.decided(deciding, steep ? across : along, steep ? along : across);
                }
            }
        }

        /** Each processor works out where its own part starts, and then they step together. */
        void inParts(int processors, SpanSink sink) {
            int width = Math.max(1, (last - first + processors - 1) / processors);
            int[] moves = new int[processors];
            int[] decisions = new int[processors];
            Arrays.setAll(moves, part -> movesBy(first + part * width));
            Arrays.setAll(decisions, part -> decisionAfter(first + part * width, moves[part]));
            sink.steps(PARTITION_SET_UP);
            for (int offset = 0; offset <= width; offset++) {
                for (int part = 0; part < processors; part++) {
                    int step = first + part * width + offset;
                    // The last part also takes the line's last pixel.
                    if (step <= last && (offset < width || part == processors - 1)) {
                        emit(step, moves[part], decisions[part], sink.tracing() ? "processor " + part : "", sink);
                        boolean moved = decisions[part] >= threshold;
                        moves[part] += moved ? 1 : 0;
                        decisions[part] += 2 * climb - (moved ? 2 * length : 0);
                    }
                }
                sink.steps(1);
            }
        }

        /** All of the bounding box is charged for, though only the pixels beside the line could pass the test. */
        void byDistance(int processors, Clip clip, SpanSink sink) {
            int tests = DISTANCE_TEST
                    * Math.min(climb + 1, steep ? clip.right() - clip.left() + 1 : clip.top() - clip.bottom() + 1);
            long owed = 0;
            for (int step = first; step <= last; step++) {
                int below = length == 0 ? 0 : (int) ((long) climb * step / length);
                for (int moves = below; moves <= below + 1; moves++) {
                    // Twice the distance across, times the length.
                    long distance = 2 * ((long) climb * step - (long) moves * length);
                    if (distance >= threshold - length && distance < threshold + length
                            || (length == 0 && moves == 0)) {
                        emit(step, moves, length == 0 ? 0 : distance / (2 * Math.hypot(length, climb)), "", sink);
                    }
                }
                owed += Math.max(0, tests);
                sink.steps((int) (owed / processors));
                owed %= processors;
            }
        }

        private void emit(int step, int moves, double decision, String note, SpanSink sink) {
            int along = major + step * majorStep;
            int across = minor + moves * minorStep;
            sink.note(note);
            sink.decided(decision, steep ? across : along, steep ? along : across);
            sink.pixelAlongside(steep ? across : along, steep ? along : across);
        }

        private int movesBy(int step) {
            return step == 0 || length == 0 ? 0 : (int) ((2L * climb * step + length - threshold) / (2L * length));
        }

        private int decisionAfter(int step, int moves) {
            return (int) (2L * climb * (step + 1) - length - 2L * length * moves);
        }
    }
}
