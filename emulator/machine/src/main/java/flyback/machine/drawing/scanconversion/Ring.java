package flyback.machine.drawing.scanconversion;

/**
 * Adapts a circle or ellipse algorithm to a {@link CurveSink}. It passes on each pixel with its distance along the
 * curve, anticlockwise from the rightmost point. It accepts only mirrored pixels, and throws if given a span.
 */
public final class Ring implements SpanSink {
    private final Quadrant quadrant;
    private final CurveSink sink;
    private boolean geometric;

    /** The quadrant must be {@link Circles#quadrant} of the object that will draw into this ring. */
    public Ring(Quadrant quadrant, CurveSink sink) {
        this.quadrant = quadrant;
        this.sink = sink;
    }

    /** Sets whether the centre is a grid crossing, which makes the ring one pixel narrower. */
    public Ring geometric(boolean on) {
        geometric = on;
        return this;
    }

    @Override
    public void span(int x, int y, int length) {
        throw new UnsupportedOperationException("a ring is made of mirrored pixels");
    }

    @Override
    public void mirrored(int xc, int yc, int x, int y, boolean alongside) {
        int quarter = quadrant.steps();
        int tip = quadrant.rx() - quadrant.columnAt(0);
        boolean steep = quadrant.steep(x, y);
        int steps = y == 0 ? quadrant.rx() - x : steep ? tip + y : quarter - x;
        // A straight step adds 1 to the Manhattan distance, and a diagonal one adds 2.
        int diagonals = quadrant.rx() - x + y - steps;
        int quarterDiagonals = quadrant.rx() + quadrant.ry() - quarter;
        for (int turn = 0; turn < 4; turn++) {
            boolean left = turn == 1 || turn == 2;
            boolean below = turn >= 2;
            // The second quadrant and the fourth run backwards from their ends.
            int quarters = turn + turn % 2;
            int direction = 1 - turn % 2 * 2;
            if (geometric || ((x != 0 || !left) && (y != 0 || !below))) {
                sink.pixel(
                        xc + offset(x, left),
                        yc + offset(y, below),
                        steep,
                        quarters * quarter + direction * steps,
                        quarters * quarterDiagonals + direction * diagonals);
            }
        }
    }

    @Override
    public DecisionTrace trace() {
        return DecisionTrace.NONE;
    }

    @Override
    public void steps(int count) {
        sink.steps(count);
    }

    private int offset(int distance, boolean negative) {
        int reach = geometric ? Math.max(1, distance) : distance;
        return negative ? -reach : geometric ? reach - 1 : reach;
    }
}
