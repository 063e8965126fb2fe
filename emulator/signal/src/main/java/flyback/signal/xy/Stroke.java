package flyback.signal.xy;

/**
 * A straight sweep of the beam at an even speed, or a dot if its ends are equal. Coordinates are in the units of the
 * source's {@link Extent}, and times are on the emulated clock.
 *
 * <p>It is mutable so that a source can reuse one object. A sink that keeps a stroke must {@link #copy} it.
 */
public final class Stroke {
    private long startPicos;
    private long endPicos;
    private double x0;
    private double y0;
    private double x1;
    private double y1;
    private Ink ink = Ink.FULL;

    public void set(long fromPicos, long toPicos, double fromX, double fromY, double toX, double toY, Ink newInk) {
        startPicos = fromPicos;
        endPicos = toPicos;
        x0 = fromX;
        y0 = fromY;
        x1 = toX;
        y1 = toY;
        ink = newInk;
    }

    /** Makes this stroke equal to another, and returns this one. */
    public Stroke copy(Stroke other) {
        set(other.startPicos, other.endPicos, other.x0, other.y0, other.x1, other.y1, other.ink);
        return this;
    }

    /** Makes this stroke the part of another between two fractions of its length, and returns this one. */
    public Stroke copyPart(Stroke other, double from, double to) {
        double dx = other.x1 - other.x0;
        double dy = other.y1 - other.y0;
        long picos = other.endPicos - other.startPicos;
        set(
                other.startPicos + (long) (from * picos),
                other.startPicos + (long) (to * picos),
                other.x0 + from * dx,
                other.y0 + from * dy,
                other.x0 + to * dx,
                other.y0 + to * dy,
                other.ink);
        return this;
    }

    /** The fraction of its length, from 0 to 1, at which the stroke comes nearest to a point. */
    public double nearestTo(double x, double y) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double along = (x - x0) * dx + (y - y0) * dy;
        return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
    }

    public long startPicos() {
        return startPicos;
    }

    public long endPicos() {
        return endPicos;
    }

    public double x0() {
        return x0;
    }

    public double y0() {
        return y0;
    }

    public double x1() {
        return x1;
    }

    public double y1() {
        return y1;
    }

    public Ink ink() {
        return ink;
    }
}
