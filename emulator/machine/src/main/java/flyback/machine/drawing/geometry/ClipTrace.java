package flyback.machine.drawing.geometry;

import java.util.List;

/** Is told of each step of a clipping algorithm. */
public interface ClipTrace {
    /** In the order in which the algorithms take them. */
    List<String> SIDES = List.of("left", "right", "bottom", "top");

    /** Takes the step's deciding value, the point that it concerns, and what happened. */
    void step(double value, double x, double y, String note);
}
