package flyback.gks;

import flyback.machine.drawing.geometry.Box;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** An upright rectangle: a window, a viewport, or the place of a cell array. */
public record Rectangle(double left, double bottom, double right, double top) {
    /**
     * Throws {@link IllegalArgumentException} unless the sides are finite, right exceeds left and top exceeds bottom.
     */
    public Rectangle {
        Checks.positive("right - left", Checks.finite("right", right) - Checks.finite("left", left));
        Checks.positive("top - bottom", Checks.finite("top", top) - Checks.finite("bottom", bottom));
    }

    /** The distance from the left side to the right side. */
    public double width() {
        return right - left;
    }

    /** The distance from the bottom to the top. */
    public double height() {
        return top - bottom;
    }

    /** The four corners, anticlockwise from the bottom left. */
    public List<Vector2dc> corners() {
        return List.of(
                new Vector2d(left, bottom),
                new Vector2d(right, bottom),
                new Vector2d(right, top),
                new Vector2d(left, top));
    }

    Box box() {
        return new Box(left, bottom, right, top);
    }

    /** The matrix that takes this one onto another. */
    Matrix3x2d onto(Rectangle other) {
        return new Matrix3x2d()
                .translation(other.left, other.bottom)
                .scale(other.width() / width(), other.height() / height())
                .translate(-left, -bottom);
    }
}
