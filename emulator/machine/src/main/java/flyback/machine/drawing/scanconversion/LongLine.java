package flyback.machine.drawing.scanconversion;

/**
 * A line with an end that does not fit in 16 bits. It has the pixels of {@link Bresenham}'s line, worked out in 64
 * bits, and takes only the steps whose major coordinate is in the clip.
 */
final class LongLine {
    private LongLine() {}

    static boolean isLong(int x0, int y0, int x1, int y1) {
        return ((x0 - Short.MIN_VALUE) | (y0 - Short.MIN_VALUE) | (x1 - Short.MIN_VALUE) | (y1 - Short.MIN_VALUE))
                        >>> Short.SIZE
                != 0;
    }

    /** Ties are broken as in {@link Bresenham#start}. */
    static void draw(int x0, int y0, int x1, int y1, Clip clip, boolean tiesStayLevel, SpanSink sink) {
        long dx = (long) x1 - x0;
        long dy = (long) y1 - y0;
        boolean steep = Math.abs(dy) > Math.abs(dx);
        long run = steep ? dy : dx;
        long rise = steep ? dx : dy;
        long major = steep ? y0 : x0;
        long minor = steep ? x0 : y0;
        long length = Math.abs(run);
        int majorStep = run < 0 ? -1 : 1;
        int threshold = (tiesStayLevel ? run >= 0 : rise < 0) ? 1 : 0;
        long low = ((steep ? clip.bottom() : clip.left()) - major) * majorStep;
        long high = ((steep ? clip.top() : clip.right()) - major) * majorStep;
        long last = Math.min(length, majorStep > 0 ? high : low);
        for (long step = Math.max(0, majorStep > 0 ? low : high); step <= last; step++) {
            int along = (int) (major + step * majorStep);
            int across = Clip.limited(minor + Long.signum(rise) * movesBy(step, Math.abs(rise), length, threshold));
            sink.pixel(steep ? across : along, steep ? along : across);
        }
    }

    /** How many times the minor coordinate has moved on reaching a step. */
    private static long movesBy(long step, long minorLength, long length, int threshold) {
        if (step == 0) {
            return 0;
        }
        // Both factors are below 2^32, so the product fits in 64 bits without a sign.
        long product = minorLength * step;
        long remainder = Long.remainderUnsigned(product, length);
        return Long.divideUnsigned(product, length) + (2 * remainder + length - threshold) / (2 * length);
    }
}
