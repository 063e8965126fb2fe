package flyback.signal.xy;

/** A straight, lit sweep of the beam at an even speed, or a dot if its ends are equal. It is filled again and again. */
public final class Stroke {
    private long start;
    private long end;
    private double x0;
    private double y0;
    private double x1;
    private double y1;
    private Ink ink = Ink.FULL;

    public void set(long from, long to, double fromX, double fromY, double toX, double toY, Ink newInk) {
        start = from;
        end = to;
        x0 = fromX;
        y0 = fromY;
        x1 = toX;
        y1 = toY;
        ink = newInk;
    }

    public Stroke copy(Stroke other) {
        set(other.start, other.end, other.x0, other.y0, other.x1, other.y1, other.ink);
        return this;
    }

    /** Becomes the part of another between two shares of its length. */
    public Stroke copyPart(Stroke other, double from, double to) {
        double dx = other.x1 - other.x0;
        double dy = other.y1 - other.y0;
        long picos = other.end - other.start;
        set(
                other.start + (long) (from * picos),
                other.start + (long) (to * picos),
                other.x0 + from * dx,
                other.y0 + from * dy,
                other.x0 + to * dx,
                other.y0 + to * dy,
                other.ink);
        return this;
    }

    /** The share of its length at which it comes nearest to a place. */
    public double nearestTo(double x, double y) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double along = (x - x0) * dx + (y - y0) * dy;
        return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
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
