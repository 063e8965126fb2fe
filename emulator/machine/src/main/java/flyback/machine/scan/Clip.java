package flyback.machine.scan;

import flyback.machine.geometry.Box;

/** The pixels that matter, edges included. A converter may leave out any others, but changes none inside. */
public record Clip(int left, int bottom, int right, int top) {
    public static Clip of(int width, int height) {
        return new Clip(0, 0, width - 1, height - 1);
    }

    public boolean contains(int x, int y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }

    public Clip grown(int margin) {
        return new Clip(left - margin, bottom - margin, right + margin, top + margin);
    }

    /** The centres of its pixels, and a margin around them. */
    public Box box(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }
}
