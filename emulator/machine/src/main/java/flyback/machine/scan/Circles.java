package flyback.machine.scan;

import flyback.hardware.CircleMethod;
import java.util.Arrays;

/** The circle algorithms, and the midpoint ellipse. Each pixel is emitted once, also on the axes and the diagonals. */
public final class Circles {
    /** Cycles for each step beyond its writes, all this design's own: a shift and add; a sine and a cosine; a root. */
    private static final int MULTIPLY = 1;

    private static final int TRIGONOMETRY = 8;
    private static final int ROOT = 16;

    private Circles() {}

    public static void draw(CircleMethod method, int processors, int xc, int yc, int radius, SpanSink sink) {
        switch (method) {
            case MIDPOINT -> midpoint(xc, yc, radius, sink);
            case DIFFERENCES -> differences(xc, yc, radius, sink);
            case BRESENHAM -> bresenham(xc, yc, radius, sink);
            case POLAR -> polar(xc, yc, radius, sink);
            case ROOT -> root(xc, yc, radius, sink);
            case PARALLEL -> parallel(processors, xc, yc, radius, sink);
        }
    }

    public static void midpoint(int xc, int yc, int radius, SpanSink sink) {
        int y = radius;
        int decision = 1 - radius;
        int x = 0;
        for (; x <= y; x++) {
            octants(xc, yc, x, y, sink);
            int deciding = decision;
            if (decision >= 0) {
                y--;
                decision -= 2 * y;
            }
            decision += 2 * x + 3;
            decided(deciding, x + 1, y, sink);
        }
        sink.steps(MULTIPLY * x);
    }

    private static void differences(int xc, int yc, int radius, SpanSink sink) {
        int y = radius;
        int decision = 1 - radius;
        int east = 3;
        int southEast = 5 - 2 * radius;
        for (int x = 0; x <= y; x++) {
            octants(xc, yc, x, y, sink);
            boolean down = decision >= 0;
            y -= down ? 1 : 0;
            decided(decision, x + 1, y, sink);
            decision += down ? southEast : east;
            east += 2;
            southEast += down ? 4 : 2;
        }
    }

    private static void bresenham(int xc, int yc, int radius, SpanSink sink) {
        int y = radius;
        int decision = 3 - 2 * radius;
        for (int x = 0; x <= y; x++) {
            octants(xc, yc, x, y, sink);
            int deciding = decision;
            decision += decision < 0 ? 4 * x + 6 : 4 * (x - y--) + 10;
            sink.steps(2 * MULTIPLY);
            decided(deciding, x + 1, y, sink);
        }
    }

    /** A step of 1 / r radians moves about a pixel. The decision value is the angle in degrees. */
    private static void polar(int xc, int yc, int radius, SpanSink sink) {
        int steps = (int) Math.ceil(radius * Math.PI / 4);
        long before = -1;
        for (int step = 0; step <= steps; step++) {
            double angle = step == 0 ? 0 : Math.PI / 4 * step / steps;
            int x = (int) Math.round(radius * StrictMath.sin(angle));
            int y = (int) Math.round(radius * StrictMath.cos(angle));
            sink.steps(TRIGONOMETRY);
            sink.decided(Math.toDegrees(angle), x, y);
            if (before != ((long) x << Integer.SIZE | y)) {
                octants(xc, yc, x, y, sink);
            }
            before = (long) x << Integer.SIZE | y;
        }
    }

    private static void root(int xc, int yc, int radius, SpanSink sink) {
        for (int x = 0; x <= radius; x++) {
            double y = Math.sqrt(radius * radius - x * x);
            sink.steps(ROOT);
            sink.decided(y, x, (int) Math.round(y));
            quadrants(xc, yc, x, (int) Math.round(y), sink);
        }
    }

    /** Each processor takes a square root to find where its arc of the octant starts, and then they step together. */
    private static void parallel(int processors, int xc, int yc, int radius, SpanSink sink) {
        int width = ((int) (radius / Math.sqrt(2)) + 1 + processors) / processors;
        int[] ys = new int[processors];
        int[] decisions = new int[processors];
        Arrays.setAll(ys, part ->
                (int) Math.round(Math.sqrt(Math.max(0, (double) radius * radius - Math.pow(part * width, 2)))));
        Arrays.setAll(
                decisions,
                part -> (part * width + 1) * (part * width + 1) + ys[part] * (ys[part] - 1) - radius * radius);
        SpanSink alongside = (x, y, length) -> sink.pixelAlongside(x, y);
        sink.steps(ROOT);
        for (int offset = 0; offset < width; offset++) {
            for (int part = 0; part < processors; part++) {
                int x = part * width + offset;
                if (x <= ys[part]) {
                    sink.note(sink.tracing() ? "processor " + part : "");
                    sink.decided(decisions[part], x, ys[part]);
                    octants(xc, yc, x, ys[part], alongside);
                    decisions[part] += 2 * x + 3 - (decisions[part] >= 0 ? 2 * --ys[part] : 0);
                }
            }
            sink.steps(8 + MULTIPLY);
        }
    }

    /** Decision values are kept times four, which makes them whole; they fit in 64 bits at every radius. */
    public static void ellipse(int xc, int yc, int rx, int ry, SpanSink sink) {
        long rx2 = (long) rx * rx;
        long ry2 = (long) ry * ry;
        int x = 0;
        int y = ry;
        quadrants(xc, yc, x, y, sink);

        // Where the curve is flatter than 45 degrees, there is a pixel in each column.
        sink.note("region 1");
        long decision = 4 * ry2 - 4 * rx2 * ry + rx2;
        while (ry2 * x < rx2 * y) {
            x++;
            boolean down = decision >= 0;
            y -= down ? 1 : 0;
            sink.decided(decision / 4.0, x, y);
            decision += 8 * ry2 * x + 4 * ry2 - (down ? 8 * rx2 * y : 0);
            quadrants(xc, yc, x, y, sink);
        }

        sink.note("region 2");
        decision = ry2 * (2L * x + 1) * (2L * x + 1) - 4 * rx2 * ry2 + 4 * rx2 * (y - 1) * (y - 1);
        while (y > 0) {
            y--;
            boolean out = decision <= 0 && x < rx;
            x += out ? 1 : 0;
            sink.decided(decision / 4.0, x, y);
            decision += 4 * rx2 - 8 * rx2 * y + (out ? 8 * ry2 * x : 0);
            quadrants(xc, yc, x, y, sink);
        }

        // A thin ellipse meets its axis short of the tip.
        sink.note("tip");
        while (x < rx) {
            x++;
            sink.decided(0, x, 0);
            quadrants(xc, yc, x, 0, sink);
        }
    }

    /** The step that leaves the octant chooses no pixel. */
    private static void decided(int value, int x, int y, SpanSink sink) {
        if (x <= y) {
            sink.decided(value, x, y);
        }
    }

    private static void octants(int xc, int yc, int x, int y, SpanSink sink) {
        quadrants(xc, yc, x, y, sink);
        if (x != y) {
            quadrants(xc, yc, y, x, sink);
        }
    }

    private static void quadrants(int xc, int yc, int x, int y, SpanSink sink) {
        sink.pixel(xc + x, yc + y);
        if (x != 0) {
            sink.pixel(xc - x, yc + y);
        }
        if (y != 0) {
            sink.pixel(xc + x, yc - y);
            if (x != 0) {
                sink.pixel(xc - x, yc - y);
            }
        }
    }
}
