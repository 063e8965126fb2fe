package flyback.machine.raster;

import flyback.hardware.Nib;
import flyback.machine.display.CellPattern;
import flyback.machine.scan.SpanSink;

/** Stamps a pen or a brush on each pixel of a line or a curve. */
final class NibSink implements SpanSink {
    private final LinePen.Style style;
    private final CellPattern brush;
    private final Painter painter;
    private boolean aimed;
    private boolean steep = true;
    private int lastX = Integer.MIN_VALUE;
    private int lastY;
    private int omittedX = Integer.MIN_VALUE;
    private int omittedY;

    NibSink(LinePen.Style style, CellPattern brush, Painter painter) {
        this.style = style;
        this.brush = brush;
        this.painter = painter;
    }

    /**
     * Says which way the line goes, for spans across it. Unless told, it goes by the last step that was not diagonal.
     */
    void aim(boolean isSteep) {
        aimed = true;
        steep = isSteep;
    }

    void omit(int x, int y) {
        omittedX = x;
        omittedY = y;
    }

    /** How far from a pixel the stamp can go. */
    int reach() {
        return style.brush() != 0 ? Math.max(brush.columns(), brush.rows()) : style.width() / 2;
    }

    @Override
    public void span(int x, int y, int length) {
        steep = aimed || (x != lastX && y != lastY) ? steep : x == lastX;
        lastX = x;
        lastY = y;
        if ((x == omittedX && y == omittedY) || !painter.clip().grown(reach()).contains(x, y)) {
            painter.steps(1);
        } else if (style.brush() != 0) {
            stampBrush(x - brush.columns() / 2, y - brush.rows() / 2);
        } else {
            stampPen(x, y);
        }
    }

    @Override
    public void steps(int count) {
        painter.steps(count);
    }

    private void stampPen(int x, int y) {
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

    private void stampBrush(int left, int bottom) {
        for (int row = 0; row < brush.rows(); row++) {
            for (int column = 0; column < brush.columns(); column++) {
                if (brush.at(column, row) != 0) {
                    painter.pixel(left + column, bottom + row);
                }
            }
        }
        painter.steps(brush.rows() * brush.columns() / 4);
    }
}
