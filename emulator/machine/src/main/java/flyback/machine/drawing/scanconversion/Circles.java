package flyback.machine.drawing.scanconversion;

import flyback.hardware.CircleMethod;
import flyback.machine.drawing.geometry.Sines;

/**
 * The circle algorithms, and the midpoint ellipse. Each pixel is emitted once, also on the axes and the diagonals. A
 * step is left out if none of its pixels can be inside the clip.
 */
public final class Circles {
    // Cycles for each step, in addition to its writes: a multiplication by shift and add; a sine and a cosine; a square
    // root. The costs are this design's own, and no real machine's.
    static final int MULTIPLY_CYCLES = 1;

    private static final int TRIGONOMETRY_CYCLES = 8;
    static final int ROOT_CYCLES = 16;

    /** An upper bound on the distance between the polar method's pixels and the midpoint method's, in pixels. */
    private static final int POLAR_ERROR = 2;

    private final Quadrant quadrant = new Quadrant();
    private final ParallelEllipse parallelEllipse = new ParallelEllipse(quadrant);
    private final Clip grownClip = Clip.of(0, 0);
    private int[] ys = {};
    private int xc;
    private int yc;
    private int radius;

    /** The quadrant of the current curve. Each circle or ellipse reloads this same object. */
    public Quadrant quadrant() {
        return quadrant;
    }

    /** Emits a circle centred on pixel (x, y). Only the parallel method uses {@code processors}. */
    public void draw(CircleMethod method, int processors, int x, int y, int newRadius, Clip clip, SpanSink sink) {
        xc = x;
        yc = y;
        radius = newRadius;
        quadrant.circle(radius).crop(xc, yc, method == CircleMethod.POLAR ? clip.grown(POLAR_ERROR, grownClip) : clip);
        if (method == CircleMethod.ROOT) {
            root(sink);
            return;
        }
        // The clip may show the octant as the flat part or, mirrored, as the steep part. Two ranges of steps that
        // overlap or nearly touch are walked as one.
        int flatFirst = quadrant.first(false);
        int flatLast = quadrant.last(false);
        int steepFirst = quadrant.first(true);
        int steepLast = quadrant.last(true);
        if (flatFirst <= flatLast
                && steepFirst <= steepLast
                && Math.max(flatFirst, steepFirst) <= Math.min(flatLast, steepLast) + 4 * POLAR_ERROR) {
            octant(method, processors, Math.min(flatFirst, steepFirst), Math.max(flatLast, steepLast), sink);
        } else {
            octant(method, processors, flatFirst, flatLast, sink);
            octant(method, processors, steepFirst, steepLast, sink);
        }
    }

    /** Emits a midpoint ellipse centred on a pixel. Decision values are kept times four, which makes them whole. */
    public void ellipse(int centreX, int centreY, int rx, int ry, Clip clip, SpanSink sink) {
        xc = centreX;
        yc = centreY;
        quadrant.ellipse(rx, ry).crop(xc, yc, clip);
        sink.trace().note("region 1");
        flatRegion(quadrant.first(false), quadrant.last(false), sink);
        sink.trace().note("region 2");
        steepRegion(quadrant.last(true), quadrant.first(true), sink);
        // A thin ellipse meets its axis short of the tip.
        sink.trace().note("tip");
        int last = quadrant.nearY() == 0 ? Math.min(rx, quadrant.farX()) : -1;
        for (int x = Math.max(quadrant.columnAt(0) + 1, quadrant.nearX()); x <= last; x++) {
            sink.trace().decided(0, x, 0);
            quadrants(x, 0, sink);
        }
    }

    /** Emits the same pixels as {@link #ellipse}, with each region shared among several processors. */
    public void parallelEllipse(int processors, int centreX, int centreY, int rx, int ry, Clip clip, SpanSink sink) {
        quadrant.ellipse(rx, ry).crop(centreX, centreY, clip);
        parallelEllipse.draw(processors, centreX, centreY, sink);
    }

    /** Where the ellipse is flatter than 45 degrees, there is a pixel in each column. */
    private void flatRegion(int first, int last, SpanSink sink) {
        if (first > last) {
            return;
        }
        long rx2 = (long) quadrant.rx() * quadrant.rx();
        long ry2 = (long) quadrant.ry() * quadrant.ry();
        int y = quadrant.rowAt(first);
        long decision = quadrant.implicit(2 * first + 2, 2 * y - 1);
        quadrants(first, y, sink);
        for (int x = first + 1; x <= last; x++) {
            boolean down = decision >= 0;
            y -= down ? 1 : 0;
            sink.trace().decided(decision / 4.0, x, y);
            decision += 8 * ry2 * x + 4 * ry2 - (down ? 8 * rx2 * y : 0);
            quadrants(x, y, sink);
        }
    }

    private void steepRegion(int highest, int lowest, SpanSink sink) {
        long rx2 = (long) quadrant.rx() * quadrant.rx();
        long ry2 = (long) quadrant.ry() * quadrant.ry();
        int x = quadrant.columnAt(Math.max(0, highest + 1));
        long decision = quadrant.implicit(2 * x + 1, 2 * highest);
        for (int y = highest; y >= lowest; y--) {
            boolean out = decision <= 0 && x < quadrant.rx();
            x += out ? 1 : 0;
            sink.trace().decided(decision / 4.0, x, y);
            decision += 4 * rx2 - 8 * rx2 * y + (out ? 8 * ry2 * x : 0);
            quadrants(x, y, sink);
        }
    }

    private void octant(CircleMethod method, int processors, int first, int last, SpanSink sink) {
        if (first > last) {
            return;
        }
        switch (method) {
            case DIFFERENCES -> differences(first, last, sink);
            case BRESENHAM -> bresenham(first, last, sink);
            case POLAR -> polar(first, last, sink);
            case PARALLEL -> parallel(processors, first, last, sink);
            default -> midpoint(first, last, sink);
        }
    }

    /** The midpoint method's decision value at a pixel. At the top it is 1 - r. */
    private int decisionAt(int x, int y) {
        return (x + 1) * (x + 1) + y * (y - 1) - radius * radius;
    }

    private void midpoint(int first, int last, SpanSink sink) {
        int y = quadrant.rowAt(first);
        int decision = decisionAt(first, y);
        ys = last < ys.length ? ys : new int[2 * last + 1];
        for (int x = first; x <= last; x++) {
            ys[x] = y;
            int deciding = decision;
            if (decision >= 0) {
                y--;
                decision -= 2 * y;
            }
            decision += 2 * x + 3;
            decided(deciding, x + 1, y, sink);
        }
        sink.octant(xc, yc, first, last, ys);
        sink.steps(MULTIPLY_CYCLES * (last + 1 - first));
    }

    /** The midpoint method with second-order differences, which needs only additions. */
    private void differences(int first, int last, SpanSink sink) {
        int y = quadrant.rowAt(first);
        int decision = decisionAt(first, y);
        int east = 2 * first + 3;
        int southEast = 2 * (first - y) + 5;
        for (int x = first; x <= last; x++) {
            octants(x, y, sink);
            boolean down = decision >= 0;
            y -= down ? 1 : 0;
            decided(decision, x + 1, y, sink);
            decision += down ? southEast : east;
            east += 2;
            southEast += down ? 4 : 2;
        }
    }

    /** Bresenham's circle, whose decision value at the top is 3 - 2r. */
    private void bresenham(int first, int last, SpanSink sink) {
        int y = quadrant.rowAt(first);
        int decision = 2 * decisionAt(first, y) + 1;
        for (int x = first; x <= last; x++) {
            octants(x, y, sink);
            int deciding = decision;
            decision += decision < 0 ? 4 * x + 6 : 4 * (x - y--) + 10;
            sink.steps(2 * MULTIPLY_CYCLES);
            decided(deciding, x + 1, y, sink);
        }
    }

    /** A step of 1 / r radians moves about a pixel. The decision value is the angle in degrees. */
    private void polar(int first, int last, SpanSink sink) {
        int steps = (int) Math.ceil(radius * Math.PI / 4);
        long before = -1;
        int lastStep = Math.min(steps, stepAt(last + POLAR_ERROR, steps) + 1);
        for (int step = stepAt(Math.max(0, first - POLAR_ERROR), steps); step <= lastStep; step++) {
            double angle = step == 0 ? 0 : Math.PI / 4 * step / steps;
            int x = (int) Math.round(radius * Sines.sin(angle));
            int y = (int) Math.round(radius * Sines.cos(angle));
            sink.steps(TRIGONOMETRY_CYCLES);
            sink.trace().decided(Math.toDegrees(angle), x, y);
            if (before != ((long) x << Integer.SIZE | y)) {
                octants(x, y, sink);
            }
            before = (long) x << Integer.SIZE | y;
        }
    }

    private int stepAt(int column, int steps) {
        return (int) (StrictMath.asin(Math.min(1, column / Math.max(1.0, radius))) / (Math.PI / 4) * steps);
    }

    private void root(SpanSink sink) {
        for (int x = quadrant.nearX(); x <= Math.min(radius, quadrant.farX()); x++) {
            double y = Math.sqrt(radius * radius - x * x);
            sink.steps(ROOT_CYCLES);
            sink.trace().decided(y, x, (int) Math.round(y));
            quadrants(x, (int) Math.round(y), sink);
        }
    }

    /** Each processor takes a square root to find where its arc of the octant starts, and then they step together. */
    private void parallel(int processors, int first, int last, SpanSink sink) {
        int width = (last - first + processors) / processors;
        sink.steps(ROOT_CYCLES);
        for (int offset = 0; offset < width; offset++) {
            for (int part = 0, x = first + offset; x <= last; part++, x += width) {
                int y = quadrant.rowAt(x);
                sink.trace().note(sink.trace().recording() ? "processor " + part : "");
                sink.trace().decided(decisionAt(x, y), x, y);
                sink.mirrored(xc, yc, x, y, true);
                if (x != y) {
                    sink.mirrored(xc, yc, y, x, true);
                }
            }
            sink.steps(8 + MULTIPLY_CYCLES);
        }
    }

    /** Reports a decision, except for the step that leaves the octant, which chooses no pixel. */
    private static void decided(int value, int x, int y, SpanSink sink) {
        if (x <= y) {
            sink.trace().decided(value, x, y);
        }
    }

    private void octants(int x, int y, SpanSink sink) {
        quadrants(x, y, sink);
        if (x != y) {
            quadrants(y, x, sink);
        }
    }

    private void quadrants(int x, int y, SpanSink sink) {
        sink.mirrored(xc, yc, x, y, false);
    }
}
