package flyback.machine.drawing.scanconversion;

import flyback.machine.drawing.geometry.Box;

/** The pixels that matter, edges included. A converter may leave out any others, but changes none inside. */
public final class Clip {
    private int left;
    private int bottom;
    private int right;
    private int top;

    public Clip(int left, int bottom, int right, int top) {
        set(left, bottom, right, top);
    }

    public static Clip of(int width, int height) {
        return new Clip(0, 0, width - 1, height - 1);
    }

    /** Like a register, it is loaded again rather than made anew. */
    public Clip set(int newLeft, int newBottom, int newRight, int newTop) {
        left = newLeft;
        bottom = newBottom;
        right = newRight;
        top = newTop;
        return this;
    }

    public int left() {
        return left;
    }

    public int bottom() {
        return bottom;
    }

    public int right() {
        return right;
    }

    public int top() {
        return top;
    }

    public boolean contains(int x, int y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }

    /** Loads another clip with this one and a margin around it. */
    public Clip grown(int margin, Clip into) {
        return into.set(left - margin, bottom - margin, right + margin, top + margin);
    }

    /** Loads a box with the centres of its pixels, and a margin around them. */
    public Box box(double margin, Box into) {
        return into.set(left - margin, bottom - margin, right + margin, top + margin);
    }
}
