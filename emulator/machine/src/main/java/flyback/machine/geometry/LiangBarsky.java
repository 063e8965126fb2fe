package flyback.machine.geometry;

/** Clips a line to a rectangle by its parameter, 0 at one end and 1 at the other. */
public final class LiangBarsky {
    private double enter;
    private double leave;

    /** Says whether any of the line is inside, edges included. */
    public boolean clip(double x0, double y0, double x1, double y1, Box box) {
        enter = 0;
        leave = 1;
        return edge(x0 - x1, x0 - box.left())
                && edge(x1 - x0, box.right() - x0)
                && edge(y0 - y1, y0 - box.bottom())
                && edge(y1 - y0, box.top() - y0);
    }

    public double enter() {
        return enter;
    }

    public double leave() {
        return leave;
    }

    private boolean edge(double p, double q) {
        if (p < 0) {
            enter = Math.max(enter, q / p);
        } else if (p > 0) {
            leave = Math.min(leave, q / p);
        }
        return (p != 0 || q >= 0) && enter <= leave;
    }
}
