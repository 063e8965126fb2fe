package flyback.machine.drawing.geometry;

/** Receives straight lines. A line whose ends are equal is a dot. */
public interface LineSink {
    void line(double x0, double y0, double x1, double y1);
}
