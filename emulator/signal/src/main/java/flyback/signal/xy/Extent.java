package flyback.signal.xy;

import flyback.signal.picture.AspectRatio;

/**
 * The range of a display's coordinates, which run from 0 to one less than the width and the height.
 *
 * <p>It converts them to and from picture coordinates, which run from -1 to 1 across a monitor's picture and up it.
 * Those conversions take the shape of the monitor.
 *
 * @param squareUnits whether to keep units square and centre them, rather than stretch them over the picture
 */
public record Extent(int width, int height, boolean squareUnits) {
    /** The width of a unit in picture heights, on the {@link AspectRatio#STANDARD} picture that a machine assumes. */
    public double unitWidth() {
        return unitWidth(AspectRatio.STANDARD.ratio());
    }

    /** The height of a unit, measured as {@link #unitWidth()} is. */
    public double unitHeight() {
        return unitHeight(AspectRatio.STANDARD.ratio());
    }

    /** Converts x to a picture coordinate. A whole number is the centre of its column. */
    public double pictureX(double x, AspectRatio shape) {
        double aspect = shape.ratio();
        return (x + 0.5 - width / 2.0) * unitWidth(aspect) * 2 / aspect;
    }

    /** Converts y to a picture coordinate. A whole number is the centre of its row. */
    public double pictureY(double y, AspectRatio shape) {
        return (y + 0.5 - height / 2.0) * unitHeight(shape.ratio()) * 2;
    }

    /** Converts a picture coordinate to x, which may be out of range. It is the inverse of {@link #pictureX}. */
    public double x(double pictureX, AspectRatio shape) {
        double aspect = shape.ratio();
        return pictureX * aspect / 2 / unitWidth(aspect) + width / 2.0 - 0.5;
    }

    /** The same for y. */
    public double y(double pictureY, AspectRatio shape) {
        return pictureY / 2 / unitHeight(shape.ratio()) + height / 2.0 - 0.5;
    }

    /** The column nearest to a picture coordinate. It is always in range. */
    public int column(double pictureX, AspectRatio shape) {
        double aspect = shape.ratio();
        return nearestIndex(pictureX * aspect / 2 / unitWidth(aspect), width);
    }

    /** The row nearest to a picture coordinate. It is always in range. */
    public int row(double pictureY, AspectRatio shape) {
        return nearestIndex(pictureY / 2 / unitHeight(shape.ratio()), height);
    }

    private double unitWidth(double aspect) {
        return squareUnits ? unitHeight(aspect) : aspect / width;
    }

    private double unitHeight(double aspect) {
        return squareUnits ? Math.min(1.0 / height, aspect / width) : 1.0 / height;
    }

    private static int nearestIndex(double fromCentre, int count) {
        return Math.max(0, Math.min(count - 1, (int) Math.floor(fromCentre + count / 2.0)));
    }
}
