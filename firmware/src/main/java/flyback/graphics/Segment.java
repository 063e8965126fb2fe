package flyback.graphics;

import org.joml.Matrix3x2dc;

/**
 * A named part of the picture, which stays until it is deleted. It is drawn with attributes of its own, over the rest.
 *
 * <p>On random scan it is a subroutine of the display file, and a change acts between two passes. On a raster or a
 * storage tube the picture is cleared and drawn again, at the program's next wait or swap, or at its end. Programs do
 * not implement this interface.
 */
public interface Segment {
    /** The name that was given to {@link Graphics#segment}. */
    String name();

    /** Shows or hides this segment. */
    void visible(boolean visible);

    /** Sets whether this segment stands out: it is brighter on random scan, and bolder on the other displays. */
    void highlight(boolean highlighted);

    /** Sets the matrix, in pixels, that is applied to this segment. It is copied, and replaces the previous one. */
    void transform(Matrix3x2dc matrix);

    /**
     * Scales this segment and rotates it anticlockwise about (0, 0), and then moves that point to the pixel (x, y).
     * This replaces the previous transform.
     */
    void place(double x, double y, double degrees, double scale);

    /** Removes this segment from the picture permanently. */
    void delete();
}
