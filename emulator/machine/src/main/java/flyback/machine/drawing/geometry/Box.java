package flyback.machine.drawing.geometry;

/** A mutable, axis-aligned rectangle with real coordinates and y up. */
public final class Box {
    private double left;
    private double bottom;
    private double right;
    private double top;

    public Box() {}

    public Box(double left, double bottom, double right, double top) {
        set(left, bottom, right, top);
    }

    public Box set(double newLeft, double newBottom, double newRight, double newTop) {
        left = newLeft;
        bottom = newBottom;
        right = newRight;
        top = newTop;
        return this;
    }

    public double left() {
        return left;
    }

    public double bottom() {
        return bottom;
    }

    public double right() {
        return right;
    }

    public double top() {
        return top;
    }
}
