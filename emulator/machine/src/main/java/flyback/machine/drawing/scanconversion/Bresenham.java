package flyback.machine.drawing.scanconversion;

import flyback.machine.memory.VideoMemory;
import flyback.signal.time.Time;

/**
 * Bresenham's line, in terms of its longer (major) and its shorter (minor) axis. It is a cursor that can start at any
 * step and pause after any, so it skips the steps whose major coordinate is outside the clip.
 */
public final class Bresenham {
    private static final int FRACTION_BITS = 40;

    private boolean steep;
    private int major;
    private int minor;
    private int majorStep;
    private int minorStep;
    // The line's extent along the major axis and along the minor axis; neither is negative.
    private int length;
    private int minorLength;

    /** The least decision value at which the minor coordinate moves: 0 if a tie moves it, or else 1. */
    private int threshold;

    // The next step and the last, counted from the first end; then the minor moves and decision value at the next.
    private int step;

    private int last;
    private int moves;
    private int decision;

    /**
     * Starts a line at its first step within the clip. A tie takes the larger minor coordinate; with
     * {@code tiesStayLevel}, the midpoint rule, it keeps the minor coordinate when the line goes right or up.
     */
    void start(int x0, int y0, int x1, int y1, Clip clip, boolean tiesStayLevel) {
        steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        major = steep ? y0 : x0;
        minor = steep ? x0 : y0;
        int run = steep ? y1 - y0 : x1 - x0;
        int rise = steep ? x1 - x0 : y1 - y0;
        majorStep = run >> 31 | 1;
        minorStep = rise >> 31 | 1;
        length = Math.abs(run);
        minorLength = Math.abs(rise);
        threshold = (tiesStayLevel ? ~run : rise) >>> 31;
        int low = ((steep ? clip.bottom() : clip.left()) - major) * majorStep;
        int high = ((steep ? clip.top() : clip.right()) - major) * majorStep;
        last = Math.min(length, majorStep > 0 ? high : low);
        goTo(Math.max(0, majorStep > 0 ? low : high));
    }

    /** How many pixels are still to come. */
    public int remaining() {
        return last + 1 - step;
    }

    /** Whether all remaining pixels are certainly inside the clip, which must be the one that the line started with. */
    public boolean inside(Clip clip) {
        int end = minor + minorLength * minorStep;
        return Math.min(minor, end) >= (steep ? clip.left() : clip.bottom())
                && Math.max(minor, end) <= (steep ? clip.right() : clip.top());
    }

    /** Emits the next {@code count} pixels, which must be at most {@link #remaining}. */
    public void emit(int count, SpanSink sink) {
        for (int i = 0; i < count; i++) {
            sink.pixel(x(step, moves), y(step, moves));
            int deciding = decision;
            if (decision >= threshold) {
                moves++;
                decision -= 2 * length;
            }
            decision += 2 * minorLength;
            if (step++ < last) {
                sink.trace().decided(deciding, x(step, moves), y(step, moves));
            }
        }
    }

    /**
     * The fast form of {@link #emit}: stores the next {@code count} pixels straight into the page at address
     * {@code base}. They must be on the page, and {@link VideoMemory#takesBytes} must be true.
     *
     * <p>The decision value becomes a fixed-point fraction whose carries are the minor moves, so there is no branch to
     * mispredict. The fraction is rounded up by too little to change any carry.
     */
    public void store(int count, VideoMemory memory, int base, byte value) {
        int width = memory.layout().width();
        int address = base + y(step, moves) * width + x(step, moves);
        int along = majorStep * (steep ? width : 1);
        int across = minorStep * (steep ? 1 : width);
        double unit = length == 0 ? 0 : (1L << FRACTION_BITS) / (2.0 * length);
        long slope = (long) (2 * minorLength * unit) + 2;
        long error = (long) ((decision - threshold + 2 * (length - minorLength)) * unit) + 2;
        for (int i = 0; i < count; i++) {
            memory.store(address + (int) (error >> FRACTION_BITS) * across, value);
            address += along;
            error += slope;
        }
        goTo(step + count);
    }

    /** How many remaining pixels precede the first on rows {@code lowRow} to {@code highRow}; all, if none is there. */
    public int before(int lowRow, int highRow) {
        int row = y(step, moves);
        boolean upward = (steep ? majorStep : minorStep) > 0;
        int rows = upward ? lowRow - row : row - highRow;
        if (rows <= 0) {
            return row >= lowRow && row <= highRow ? 0 : remaining();
        }
        if (steep || moves + rows > minorLength) {
            return steep ? Math.min(rows, remaining()) : remaining();
        }
        return (int) Math.min(
                remaining(), Time.ceilDiv(2L * length * (moves + rows) - length + threshold, 2L * minorLength) - step);
    }

    int step() {
        return step;
    }

    int length() {
        return length;
    }

    int minorLength() {
        return minorLength;
    }

    int threshold() {
        return threshold;
    }

    boolean steep() {
        return steep;
    }

    int x(int atStep, int atMoves) {
        return steep ? minor + atMoves * minorStep : major + atStep * majorStep;
    }

    int y(int atStep, int atMoves) {
        return steep ? major + atStep * majorStep : minor + atMoves * minorStep;
    }

    /** How many times the minor coordinate has moved on reaching a step. */
    int movesBy(int atStep) {
        return atStep == 0 || length == 0
                ? 0
                : (int) ((2L * minorLength * atStep + length - threshold) / (2L * length));
    }

    int decisionAfter(int atStep, int atMoves) {
        return (int) (2L * minorLength * (atStep + 1) - length - 2L * length * atMoves);
    }

    private void goTo(int newStep) {
        step = newStep;
        if (step <= last) {
            moves = movesBy(step);
            decision = decisionAfter(step, moves);
        }
    }
}
