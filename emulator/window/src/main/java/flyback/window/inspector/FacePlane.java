package flyback.window.inspector;

/**
 * An upright plane in a drawing, seen from the front and the left, so that its right edge is further away and shorter.
 * Positions on it run from 0 at its left and bottom to 1.
 *
 * @param middle the y of its centre
 * @param nearHalf half the height of its left edge
 * @param farHalf half the height of its right edge
 */
record FacePlane(float left, float right, float middle, float nearHalf, float farHalf) {
    float x(double across) {
        return (float) (left + across * (right - left));
    }

    float y(double across, double up) {
        return (float) (middle - (2 * up - 1) * halfAt(across));
    }

    double halfAt(double across) {
        return nearHalf + across * (farHalf - nearHalf);
    }

    /** Its corners, clockwise from the top left. */
    float[] corners() {
        return new float[] {
            left, middle - nearHalf, right, middle - farHalf, right, middle + farHalf, left, middle + nearHalf
        };
    }

    /** Converts a list of positions on it to points of the drawing. */
    float[] place(float... positions) {
        float[] points = new float[positions.length];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = x(positions[i]);
            points[i + 1] = y(positions[i], positions[i + 1]);
        }
        return points;
    }

    FacePlane movedBy(float distance) {
        return new FacePlane(left + distance, right + distance, middle, nearHalf, farHalf);
    }
}
