package flyback.machine.display.raster;

import flyback.hardware.Antialias;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.LineSink;
import flyback.machine.drawing.scanconversion.GridWalk;
import flyback.signal.video.Phase;

/** The two kinds of antialiasing that follow a line across the grid: Pitteway and Watkinson's, and pixel phasing. */
final class EdgeSmoother {
    private final Painter painter;
    private final GridWalk walk = new GridWalk();
    private final GridWalk.Visitor linePixel = this::linePixel;
    private final GridWalk.Visitor edgePixel = this::edgePixel;
    private final LineSink line = this::line;
    private final LineSink edge = this::edge;
    private boolean phasing;

    /** 1 if the current area goes anticlockwise, and -1 if it goes clockwise. */
    private double turn;

    private double run;
    private double rise;

    EdgeSmoother(Painter painter) {
        this.painter = painter;
    }

    static boolean does(Antialias method) {
        return method == Antialias.PITTEWAY || method == Antialias.PHASING;
    }

    void lines(Figure lines, Antialias method) {
        phasing = method == Antialias.PHASING;
        painter.once();
        lines.forEachLine(line);
    }

    /** Smooths the boundary of an area, which must have only one contour. */
    void edges(Figure area, Antialias method) {
        phasing = method == Antialias.PHASING;
        turn = Math.signum(area.twiceArea(0));
        painter.once();
        area.forEachLine(edge);
    }

    private void line(double x0, double y0, double x1, double y1) {
        walk.line(x0, y0, x1, y1, painter.clip(), linePixel);
    }

    private void edge(double x0, double y0, double x1, double y1) {
        run = x1 - x0;
        rise = y1 - y0;
        walk.line(x0 - 0.5, y0 - 0.5, x1 - 0.5, y1 - 0.5, painter.clip(), edgePixel);
    }

    /**
     * The midpoint test's value says how far the line is from the pixel: share its light with the next, or move the
     * beam.
     */
    private void linePixel(int x, int y, boolean steep, double offset) {
        if (phasing) {
            shift(x, y, steep, (int) Math.round(4 * offset));
            return;
        }
        int side = (int) Math.signum(offset);
        painter.cover(x, y, 1, (float) (1 - Math.abs(offset)));
        if (side != 0) {
            painter.cover(steep ? x + side : x, steep ? y : y + side, 1, (float) Math.abs(offset));
        }
    }

    /** The offset of an edge from a pixel's centre is how much more than half of the pixel is covered. */
    private void edgePixel(int x, int y, boolean steep, double offset) {
        // 1 if the inside is towards larger x, for a steep edge, or larger y.
        int inward = (int) (turn * Math.signum(steep ? -rise : run));
        double share = 0.5 - inward * offset;
        int quarters = inward * (int) Math.round(4 * (1 - share));
        if (inward != 0 && !phasing && share > 0) {
            painter.cover(x, y, 1, (float) share);
        } else if (inward != 0 && phasing && Math.abs(quarters) < 4) {
            shift(x, y, steep, quarters);
        }
    }

    private void shift(int x, int y, boolean steep, int quarters) {
        painter.phased(x, y, steep ? Phase.of(quarters, 0) : Phase.of(0, quarters));
    }
}
