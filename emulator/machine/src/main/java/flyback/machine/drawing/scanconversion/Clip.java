package flyback.machine.drawing.scanconversion;

import flyback.machine.drawing.geometry.Box;

/**
 * A mutable clip rectangle of pixels, with y up and all four edges included. A scan converter may skip pixels outside
 * it or emit them, so the sink must still clip. The pixels inside never depend on the clip.
 */
public final class Clip {
    /** A distance in pixels that is far beyond any page, and yet leaves room for sums in 32 bits. */
    public static final int FAR = 1 << 28;

    private int left;
    private int bottom;
    private int right;
    private int top;

    public Clip(int left, int bottom, int right, int top) {
        set(left, bottom, right, top);
    }

    /** The clip that holds every pixel of a page of this size. */
    public static Clip of(int width, int height) {
        return new Clip(0, 0, width - 1, height - 1);
    }

    /** Holds a coordinate within {@link #FAR} of the origin, which leaves it on the same side of any clip. */
    public static int limited(long coordinate) {
        return (int) Math.max(-FAR, Math.min(FAR, coordinate));
    }

    /** Replaces the edges, and returns this clip. */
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

    /** Sets {@code into} to this clip enlarged by a margin on every side, and returns it. */
    public Clip grown(int margin, Clip into) {
        return into.set(left - margin, bottom - margin, right + margin, top + margin);
    }

    /** Sets {@code into} to the box through this clip's outermost pixels, enlarged by a margin, and returns it. */
    public Box box(double margin, Box into) {
        return into.set(left - margin, bottom - margin, right + margin, top + margin);
    }
}
