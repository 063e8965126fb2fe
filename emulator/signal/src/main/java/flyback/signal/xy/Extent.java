package flyback.signal.xy;

/**
 * How the coordinates of strokes lie on a 4:3 face. They run from 0 to one less than the width and the height.
 *
 * @param squareUnits whether to keep units square and centre them, rather than stretch them over the face
 */
public record Extent(int width, int height, boolean squareUnits) {
    private static final double ASPECT = 4.0 / 3;

    /** The width of a unit, as a share of the picture's height. */
    public double unitWidth() {
        return squareUnits ? unitHeight() : ASPECT / width;
    }

    public double unitHeight() {
        return squareUnits ? Math.min(1.0 / height, ASPECT / width) : 1.0 / height;
    }

    /** A coordinate as a place from -1 to 1 across the picture. */
    public double pictureX(double x) {
        return (x + 0.5 - width / 2.0) * unitWidth() * 2 / ASPECT;
    }

    public double pictureY(double y) {
        return (y + 0.5 - height / 2.0) * unitHeight() * 2;
    }

    /** The column nearest to a place across the picture. */
    public int column(double pictureX) {
        return within(pictureX * ASPECT / 2 / unitWidth(), width);
    }

    public int row(double pictureY) {
        return within(pictureY / 2 / unitHeight(), height);
    }

    private static int within(double fromCentre, int count) {
        return Math.max(0, Math.min(count - 1, (int) Math.floor(fromCentre + count / 2.0)));
    }
}
