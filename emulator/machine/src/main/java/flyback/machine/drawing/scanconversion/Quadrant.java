package flyback.machine.drawing.scanconversion;

/**
 * Computes the midpoint method's pixels in the first quadrant of a circle or an ellipse directly, without stepping
 * through those before. That lets an algorithm start where the clip does. Coordinates are relative to the centre.
 *
 * <p>From the top to the <em>knee</em> the curve is flat, with a pixel in each column. Below the knee it is steep, with
 * a pixel in each row. A thin ellipse ends with a <em>tip</em> along its axis.
 */
public final class Quadrant {
    private boolean circle;
    private int rx;
    private int ry;
    private int kneeX;
    private int kneeY;

    /** The last column before the slope reaches 45 degrees. After it, the algorithm may lag behind the true curve. */
    private int diagonalColumn;

    /** The lowest row on which the steep part is still in the knee's column. */
    private int kneeBottomRow;

    // The least and greatest distances from the centre to the clip, along each axis.
    private int nearX;

    private int farX;
    private int nearY;
    private int farY;

    public Quadrant circle(int radius) {
        circle = true;
        rx = radius;
        ry = radius;
        kneeX = (int) (radius / Math.sqrt(2)) + 1;
        while (kneeX > nearestRow(kneeX)) {
            kneeX--;
        }
        kneeY = nearestRow(kneeX);
        return this;
    }

    public Quadrant ellipse(int newRx, int newRy) {
        circle = false;
        rx = newRx;
        ry = newRy;
        diagonalColumn = (int) (square(rx) / Math.sqrt((double) Math.max(1, square(rx) + square(ry))));
        kneeX = 0;
        for (int beyond = rx; kneeX < beyond; ) {
            int x = (kneeX + beyond) / 2;
            if (square(ry) * x < square(rx) * rowAt(x)) {
                kneeX = x + 1;
            } else {
                beyond = x;
            }
        }
        kneeY = rowAt(kneeX);
        kneeBottomRow = 0;
        for (int beyond = kneeY; kneeBottomRow < beyond; ) {
            int y = (kneeBottomRow + beyond) / 2;
            if (nearestColumn(y) > kneeX) {
                kneeBottomRow = y + 1;
            } else {
                beyond = y;
            }
        }
        return this;
    }

    /**
     * Fills the rows of the whole shape that are within the clip, from the top down, and charges a cycle for each.
     *
     * @param geometric whether the centre is a grid crossing and not a pixel, which makes the shape a pixel smaller
     */
    public void fill(int xc, int yc, boolean geometric, Clip clip, SpanSink sink) {
        int inset = geometric ? 1 : 0;
        int reach = Math.max(inset, ry);
        int lowest = Math.max(-reach, clip.bottom() - yc);
        for (int y = Math.min(reach - inset, clip.top() - yc); y >= lowest; y--) {
            int away = y < 0 ? -y : y + inset;
            int half = Math.max(inset, halfWidth(away <= inset ? 0 : away));
            sink.steps(1);
            sink.span(xc - half, yc + y, 2 * half + 1 - inset);
        }
    }

    int rx() {
        return rx;
    }

    int ry() {
        return ry;
    }

    /** Records the clip's distances from the centre, for {@link #first} and {@link #last}. */
    void crop(int xc, int yc, Clip clip) {
        nearX = Math.max(0, Math.max(clip.left() - xc, xc - clip.right()));
        farX = Math.max(clip.right() - xc, xc - clip.left());
        nearY = Math.max(0, Math.max(clip.bottom() - yc, yc - clip.top()));
        farY = Math.max(clip.top() - yc, yc - clip.bottom());
    }

    int nearX() {
        return nearX;
    }

    int nearY() {
        return nearY;
    }

    int farX() {
        return farX;
    }

    /** The lowest row of the steep part, or the first column of the flat part, that the clip may show. */
    int first(boolean steep) {
        return Math.max(steep ? nearY : nearX, firstWithin(steep, steep ? farX : farY));
    }

    /** The highest row of the steep part, or the last column of the flat part, that the clip may show. */
    int last(boolean steep) {
        return Math.min(steep ? farY : farX, firstWithin(steep, (steep ? nearX : nearY) - 1) - 1);
    }

    /** The row of the flat part's pixel in column x. */
    int rowAt(int x) {
        int row = nearestRow(x);
        for (int from = diagonalColumn; !circle && from < Math.min(x, diagonalColumn + 2); from++) {
            row = Math.max(row, nearestRow(from) - (x - from));
        }
        return row;
    }

    /** The column of the steep part's pixel on row y. */
    int columnAt(int y) {
        if (circle) {
            return nearestRow(y);
        }
        return y >= kneeBottomRow ? kneeX : Math.min(kneeX + kneeBottomRow - y, nearestColumn(y));
    }

    /** How many steps lead from the right end to the top. */
    int steps() {
        return rx - columnAt(0) + (circle ? kneeX + Integer.signum(kneeY - kneeX) : kneeY) + kneeX;
    }

    /** Whether a pixel of the quadrant is on the steep part. */
    boolean steep(int x, int y) {
        return circle ? x >= y : y < kneeY && (y > 0 || x <= columnAt(0));
    }

    /**
     * Four times the ellipse's implicit function at a point in half pixels: negative inside. It fits a {@code long} for
     * radii up to 32767.
     */
    long implicit(int twiceX, int twiceY) {
        return square(ry) * square(twiceX) - 4 * square(rx) * square(ry) + square(rx) * square(twiceY);
    }

    /** The first step of a part at which its other coordinate has come down to a limit; or the step after its last. */
    private int firstWithin(boolean steep, int limit) {
        int first = 0;
        int beyond = steep && !circle ? kneeY : kneeX + 1;
        if (limit < 0 || limit >= (steep ? rx : ry)) {
            return limit < 0 ? beyond : first;
        }
        while (first < beyond) {
            int step = (first + beyond) / 2;
            if ((steep ? columnAt(step) : rowAt(step)) > limit) {
                first = step + 1;
            } else {
                beyond = step;
            }
        }
        return first;
    }

    private int halfWidth(int y) {
        if (y <= (circle ? kneeX : kneeY)) {
            return y == 0 ? rx : columnAt(y);
        }
        int x = Math.min(kneeX, (int) (rx * across((y - 0.5) / ry)) + 1);
        while (x < kneeX && rowAt(x + 1) >= y) {
            x++;
        }
        while (rowAt(x) < y) {
            x--;
        }
        return x;
    }

    /** The highest row whose lower edge is inside the curve. An exact test corrects the floating-point estimate. */
    private int nearestRow(int x) {
        int y = x == 0 ? ry : (int) (ry * across(x / (double) rx));
        return y < ry && implicit(2 * x, 2 * y + 1) < 0 ? y + 1 : y;
    }

    private int nearestColumn(int y) {
        int x = y == 0 ? rx : (int) (rx * across(y / (double) ry));
        return x < rx && implicit(2 * x + 1, 2 * y) <= 0 ? x + 1 : x;
    }

    /** One coordinate of a point on the unit circle, given the other. */
    private static double across(double along) {
        return along >= 1 ? 0 : Math.sqrt(1 - along * along);
    }

    private static long square(int value) {
        return (long) value * value;
    }
}
