package flyback.machine.scan;

import java.util.Arrays;

/** Takes the pixels of a circle or an ellipse about the origin, and gives them back in order along it, or as rows. */
public final class Ring implements SpanSink {
    private static final int FIELD = 0xFFFF;

    /** The first quadrant, each pixel as a number that sorts from the right tip to the top. */
    private long[] quadrant = new long[256];

    private int count;
    private int steps;
    private boolean sorted;

    public Ring clear() {
        count = 0;
        steps = 0;
        sorted = false;
        return this;
    }

    @Override
    public void span(int x, int y, int length) {
        if (x >= 0 && y >= 0) {
            quadrant = count < quadrant.length ? quadrant : Arrays.copyOf(quadrant, 2 * count);
            quadrant[count++] = (long) (FIELD - x) << 16 | y;
        }
    }

    @Override
    public void steps(int more) {
        steps += more;
    }

    /**
     * Emits the pixels anticlockwise from the right tip.
     *
     * @param geometric whether the centre is a grid crossing, which makes the ring one pixel narrower
     */
    public void around(int xc, int yc, boolean geometric, SpanSink sink) {
        sort(sink);
        for (int turn = 0; turn < 4; turn++) {
            boolean left = turn == 1 || turn == 2;
            boolean below = turn >= 2;
            for (int i = 0; i < count; i++) {
                long pixel = quadrant[turn % 2 == 0 ? i : count - 1 - i];
                // A pixel on an axis belongs to two quadrants.
                if (geometric || !((left && x(pixel) == 0) || (below && y(pixel) == 0))) {
                    sink.pixel(xc + offset(x(pixel), left, geometric), yc + offset(y(pixel), below, geometric));
                }
            }
        }
    }

    /** Emits each row from its leftmost pixel to its rightmost. */
    public void fill(int xc, int yc, boolean geometric, SpanSink sink) {
        sort(sink);
        for (int i = 0; i < count; i++) {
            int y = y(quadrant[i]);
            if (i == 0 || y != y(quadrant[i - 1])) {
                int left = offset(x(quadrant[i]), true, geometric);
                int length = offset(x(quadrant[i]), false, geometric) - left + 1;
                sink.span(xc + left, yc + offset(y, false, geometric), length);
                if (y != 0 || geometric) {
                    sink.span(xc + left, yc + offset(y, true, geometric), length);
                }
            }
        }
    }

    private void sort(SpanSink sink) {
        if (!sorted) {
            Arrays.sort(quadrant, 0, count);
            sink.steps(steps + count);
            sorted = true;
        }
    }

    private static int offset(int distance, boolean negative, boolean geometric) {
        int reach = geometric ? Math.max(1, distance) : distance;
        return negative ? -reach : geometric ? reach - 1 : reach;
    }

    private static int x(long pixel) {
        return FIELD - (int) (pixel >> 16);
    }

    private static int y(long pixel) {
        return (int) pixel & FIELD;
    }
}
