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
    /** The name by which it was made, and by which the light pen reports it. */
    String name();

    /** Shows it or hides it. */
    void visible(boolean visible);

    /** Makes it stand out: brighter on random scan, and bolder elsewhere. */
    void highlight(boolean highlighted);

    /** Moves it from where it was drawn, in place of any earlier transform. The matrix is copied. */
    void transform(Matrix3x2dc matrix);

    /** Scales it and turns it anticlockwise about the origin, and then moves the origin to a place. */
    void place(double x, double y, double degrees, double scale);

    /** Removes it for good. */
    void delete();
}
