package flyback.machine.scan;

/**
 * Bresenham's line: the nearest pixel in each column, or in each row if it is steep. A tie takes the larger
 * coordinate, so the pixels are the same from either end.
 */
public final class BresenhamLine {
    private BresenhamLine() {}

    /** Emits the pixels in order from the first end to the second, both included. */
    public static void draw(int x0, int y0, int x1, int y1, Clip clip, SpanSink sink) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        int major = steep ? y0 : x0;
        int minor = steep ? x0 : y0;
        int run = steep ? y1 - y0 : x1 - x0;
        int rise = steep ? x1 - x0 : y1 - y0;
        int majorStep = run < 0 ? -1 : 1;
        int minorStep = rise < 0 ? -1 : 1;
        int length = Math.abs(run);
        int climb = Math.abs(rise);

        // Only the steps whose major coordinate is inside the clip are taken.
        int low = (steep ? clip.bottom() : clip.left()) - major;
        int high = (steep ? clip.top() : clip.right()) - major;
        int first = Math.max(0, majorStep > 0 ? low : -high);
        int last = Math.min(length, majorStep > 0 ? high : -low);

        // Going up, a tie moves on; going down, it stays.
        int threshold = minorStep > 0 ? 0 : 1;
        long moves = first == 0 || length == 0 ? 0 : (2L * climb * first + length - threshold) / (2L * length);
        int decision = (int) (2L * climb * (first + 1) - length - 2L * length * moves);
        sink.passOver(first);
        major += first * majorStep;
        minor += (int) moves * minorStep;

        for (int step = first; step <= last; step++) {
            sink.pixel(steep ? minor : major, steep ? major : minor);
            if (decision >= threshold) {
                minor += minorStep;
                decision -= 2 * length;
            }
            decision += 2 * climb;
            major += majorStep;
        }
    }
}
