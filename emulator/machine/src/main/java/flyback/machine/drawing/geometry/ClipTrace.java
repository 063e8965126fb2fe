package flyback.machine.drawing.geometry;

import java.util.List;

/** Receives each step of a clipping or splitting algorithm, so that the steps can be shown. */
public interface ClipTrace {
    /** The names of a box's sides, in the order in which the algorithms test them. */
    List<String> SIDES = List.of("left", "right", "bottom", "top");

    /**
     * Reports one step.
     *
     * @param value the outcode (Cohen-Sutherland); the line's parameter (Liang-Barsky); a cross product, or the
     *     parameter of a cut (Nicholl-Lee-Nicholl); the index of the side (Sutherland-Hodgman); the number of the piece
     *     (Weiler-Atherton); or what a splitting method tests the sign of
     * @param note what happened at the point (x, y), in words
     */
    void step(double value, double x, double y, String note);
}
