package flyback.machine.scan;

/** Circles and ellipses by the midpoint method. Each pixel is emitted once, also on the axes and the diagonals. */
public final class MidpointCurves {
    private MidpointCurves() {}

    public static void circle(int xc, int yc, int radius, SpanSink sink) {
        int y = radius;
        int decision = 1 - radius;
        for (int x = 0; x <= y; x++) {
            quadrants(xc, yc, x, y, sink);
            if (x != y) {
                quadrants(xc, yc, y, x, sink);
            }
            if (decision >= 0) {
                y--;
                decision -= 2 * y;
            }
            decision += 2 * x + 3;
        }
    }

    /** Decision values are kept times four, which makes them whole; they fit in 64 bits at every radius. */
    public static void ellipse(int xc, int yc, int rx, int ry, SpanSink sink) {
        long rx2 = (long) rx * rx;
        long ry2 = (long) ry * ry;
        int x = 0;
        int y = ry;
        quadrants(xc, yc, x, y, sink);

        // Region 1, where the curve is flatter than 45 degrees: a pixel in each column.
        long decision = 4 * ry2 - 4 * rx2 * ry + rx2;
        while (ry2 * x < rx2 * y) {
            x++;
            if (decision >= 0) {
                y--;
                decision -= 8 * rx2 * y;
            }
            decision += 8 * ry2 * x + 4 * ry2;
            quadrants(xc, yc, x, y, sink);
        }

        // Region 2: a pixel in each row.
        decision = ry2 * (2L * x + 1) * (2L * x + 1) - 4 * rx2 * ry2 + 4 * rx2 * (y - 1) * (y - 1);
        while (y > 0) {
            y--;
            if (decision <= 0 && x < rx) {
                x++;
                decision += 8 * ry2 * x;
            }
            decision += 4 * rx2 - 8 * rx2 * y;
            quadrants(xc, yc, x, y, sink);
        }

        // A thin ellipse meets its axis short of the tip.
        while (x < rx) {
            x++;
            quadrants(xc, yc, x, 0, sink);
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
