package flyback.machine.display.raster;

import flyback.hardware.Nib;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.CellPattern;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.CurveSink;
import flyback.machine.drawing.scanconversion.DecisionTrace;
import flyback.machine.drawing.scanconversion.SpanSink;
import flyback.machine.processor.isa.Opcode;

/**
 * Stamps a pen or a brush on those pixels of a line or a curve that its dashes have on. The rest still take a cycle.
 */
final class Stamp implements SpanSink, CurveSink {
    private static final int NOWHERE = Integer.MIN_VALUE;

    private final Attributes attributes;
    private final Painter painter;
    private final LineStyle style;
    private final Clip reach = Clip.of(0, 0);

    // The current line: its first end, how far the dashes have got there, and how far each step takes them.
    private int startX;
    private int startY;
    private boolean steepLine;
    private double phase;
    private double perStep;
    private int omitted = NOWHERE;

    /** How much of each pixel the current line covers: less than 1 only where it is dimmed for its slope. */
    private float share = 1;

    Stamp(Attributes attributes, Painter painter, LineStyle style) {
        this.attributes = attributes;
        this.painter = painter;
        this.style = style;
    }

    /**
     * Prepares for the current style. Returns the clip, enlarged to hold each pixel whose stamp could reach into it.
     */
    Clip begin() {
        share = 1;
        CellPattern brush = attributes.pattern(style.brush());
        int margin = style.brush() != 0 ? Math.max(brush.columns(), brush.rows()) : style.width() / 2;
        return painter.once().clip().grown(margin, reach);
    }

    /** Announces the line whose pixels will arrive through {@link #span}. Returns its length as dashes measure it. */
    double aim(int x0, int y0, int x1, int y1, double newPhase) {
        startX = x0;
        startY = y0;
        phase = newPhase;
        long run = (long) x1 - x0;
        long rise = (long) y1 - y0;
        steepLine = Math.abs(rise) > Math.abs(run);
        double steps = (double) Math.max(Math.abs(run), Math.abs(rise));
        perStep = attributes.on(Opcode.EQUAL_DASHES) && steps > 0
                ? StrictMath.hypot((double) run, (double) rise) / steps
                : 1;
        // A diagonal has the fewest pixels for its length, so every other line is dimmed to match it.
        boolean dimmed = attributes.on(Opcode.EQUAL_INTENSITY) && style.width() == 1 && steps > 0;
        share = dimmed
                ? painter.shareForLight(StrictMath.hypot((double) run, (double) rise) / (steps * Math.sqrt(2)))
                : 1;
        // A line that keeps its length covers the squares between its ends, and so stops short of the larger.
        boolean shortened = attributes.on(Opcode.GEOMETRIC) && steps > 0;
        omitted = !shortened ? NOWHERE : steepLine ? Math.max(y0, y1) : Math.max(x0, x1);
        return steps * perStep;
    }

    @Override
    public void span(int x, int y, int length) {
        if ((steepLine ? y : x) == omitted) {
            painter.steps(1);
        } else {
            stamp(x, y, steepLine, phase + perStep * Math.abs(steepLine ? (double) y - startY : (double) x - startX));
        }
    }

    @Override
    public void pixel(int x, int y, boolean steep, int steps, int diagonals) {
        stamp(x, y, steep, steps + (attributes.on(Opcode.EQUAL_DASHES) ? diagonals * (Math.sqrt(2) - 1) : 0));
    }

    @Override
    public DecisionTrace trace() {
        return DecisionTrace.NONE;
    }

    @Override
    public void steps(int count) {
        painter.steps(count);
    }

    private void stamp(int x, int y, boolean steep, double along) {
        DashPattern dashes = style.dashes();
        if (!reach.contains(x, y) || !dashes.on((long) (along / dashes.scale()))) {
            painter.steps(1);
        } else if (style.brush() != 0) {
            stampBrush(x, y, attributes.pattern(style.brush()));
        } else if (share < 1) {
            painter.cover(x, y, 1, share);
        } else {
            stampPen(x, y, steep);
        }
    }

    private void stampPen(int x, int y, boolean steep) {
        int width = style.width();
        int rows = style.nib() == Nib.SPANS && steep ? 1 : width;
        int columns = style.nib() == Nib.SPANS && !steep ? 1 : width;
        for (int row = 0; row < rows; row++) {
            double up = row + 0.5 - width / 2.0;
            int inset = style.nib() == Nib.ROUND
                    ? (int) Math.round(width / 2.0 - Math.sqrt(width * width / 4.0 - up * up))
                    : 0;
            painter.span(x - columns / 2 + inset, y - rows / 2 + row, columns - 2 * inset);
        }
        painter.steps(rows * columns / 32);
    }

    private void stampBrush(int x, int y, CellPattern brush) {
        for (int row = 0; row < brush.rows(); row++) {
            for (int column = 0; column < brush.columns(); column++) {
                if (brush.at(column, row) != 0) {
                    painter.pixel(x - brush.columns() / 2 + column, y - brush.rows() / 2 + row);
                }
            }
        }
        painter.steps(brush.rows() * brush.columns() / 4);
    }
}
