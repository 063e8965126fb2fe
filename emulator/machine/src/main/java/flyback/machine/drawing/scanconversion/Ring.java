package flyback.machine.drawing.scanconversion;

/** Takes the pixels of a circle or an ellipse, and passes each on with its place, anticlockwise from the right. */
public final class Ring implements SpanSink {
    private final Quadrant quadrant;
    private final CurveSink sink;
    private boolean geometric;

    /** Takes the quadrant of the algorithm that will draw into it. */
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
        // A straight step moves by one in all, and a diagonal one by two.
        int diagonals = quadrant.rx() - x + y - steps;
        int quarterDiagonals = quadrant.rx() + quadrant.ry() - quarter;
        for (int turn = 0; turn < 4; turn++) {
            boolean left = turn == 1 || turn == 2;
            boolean below = turn >= 2;
            // The second quadrant and the fourth run backwards from their ends.
            int quarters = turn + turn % 2;
            int way = 1 - turn % 2 * 2;
            if (geometric || ((x != 0 || !left) && (y != 0 || !below))) {
                sink.pixel(
                        xc + offset(x, left),
                        yc + offset(y, below),
                        steep,
                        quarters * quarter + way * steps,
                        quarters * quarterDiagonals + way * diagonals);
            }
        }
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
