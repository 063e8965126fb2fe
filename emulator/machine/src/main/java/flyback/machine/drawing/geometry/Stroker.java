package flyback.machine.drawing.geometry;

import flyback.hardware.Cap;
import flyback.hardware.Join;

/**
 * Widens lines into areas: a piece for each line, join and cap, all anticlockwise, to be filled by the nonzero rule.
 */
public final class Stroker {
    private final Figure pieces = new Figure();
    private final LiangBarsky clipper = new LiangBarsky();

    private double width = 1;
    private Cap ends = Cap.BUTT;
    private Join corners = Join.MITER;
    private double miterLimit;

    /** Sets the width, in screen units, and the style. A miter longer than {@code limit} widths is bevelled. */
    public Stroker load(double newWidth, Cap cap, Join join, double limit) {
        width = newWidth;
        ends = cap;
        corners = join;
        miterLimit = limit;
        return this;
    }

    /** An upper bound on how far the widened line extends from its path, in screen units. */
    public double reach() {
        return width * (corners == Join.MITER ? Math.max(1, miterLimit / 2) : 1);
    }

    /**
     * Returns the pieces, in a figure that the next call overwrites. Lines whose paths miss the box are omitted, so the
     * box should include a margin of {@link #reach}.
     */
    public Figure widen(Figure lines, Box box) {
        pieces.clear();
        for (int chain = 0; chain < lines.chains(); chain++) {
            chain(lines, chain, box);
        }
        return pieces;
    }

    private void chain(Figure lines, int chain, Box box) {
        double half = width / 2;
        int first = lines.start(chain);
        double firstX = 0;
        double firstY = 0;
        double lastX = 0;
        double lastY = 0;
        for (int from = first; from < lines.lastLine(chain); from++) {
            int to = lines.next(chain, from);
            double dx = lines.x(to) - lines.x(from);
            double dy = lines.y(to) - lines.y(from);
            double scale = half / Math.sqrt(dx * dx + dy * dy);
            if (Double.isInfinite(scale)) {
                continue;
            }
            boolean begun = lastX != 0 || lastY != 0;
            if (clipper.clip(lines.x(from), lines.y(from), lines.x(to), lines.y(to), box)) {
                band(lines.x(from), lines.y(from), lines.x(to), lines.y(to), dx * scale, dy * scale);
                if (begun) {
                    join(lines.x(from), lines.y(from), lastX, lastY, dx * scale, dy * scale);
                }
            }
            lastX = dx * scale;
            lastY = dy * scale;
            firstX = begun ? firstX : lastX;
            firstY = begun ? firstY : lastY;
        }
        int last = lines.end(chain) - 1;
        if (lastX == 0 && lastY == 0) {
            // A line of no length is a dot of the pen's shape.
            Cap dot = ends == Cap.ROUND ? Cap.ROUND : Cap.SQUARE;
            cap(lines.x(first), lines.y(first), half, 0, dot);
            cap(lines.x(first), lines.y(first), -half, 0, dot);
        } else if (lines.closed(chain) || (lines.x(first) == lines.x(last) && lines.y(first) == lines.y(last))) {
            join(lines.x(first), lines.y(first), lastX, lastY, firstX, firstY);
        } else {
            cap(lines.x(first), lines.y(first), -firstX, -firstY, ends);
            cap(lines.x(last), lines.y(last), lastX, lastY, ends);
        }
    }

    /** Adds a line's rectangle. Here, in caps and in joins, a direction vector is half the line's width long. */
    private void band(double x0, double y0, double x1, double y1, double alongX, double alongY) {
        pieces.moveTo(x0 + alongY, y0 - alongX)
                .lineTo(x1 + alongY, y1 - alongX)
                .lineTo(x1 - alongY, y1 + alongX)
                .lineTo(x0 - alongY, y0 + alongX)
                .close();
    }

    private void cap(double x, double y, double outX, double outY, Cap cap) {
        if (cap == Cap.SQUARE) {
            band(x, y, x + outX, y + outY, outX, outY);
        } else if (cap == Cap.ROUND) {
            fan(x, y, outY, -outX, Math.PI);
        }
    }

    /** Fills the wedge on the outside of the turn, which runs anticlockwise from one offset to the other. */
    private void join(double x, double y, double inX, double inY, double outX, double outY) {
        double cross = inX * outY - inY * outX;
        double dot = inX * outX + inY * outY;
        double fromX = cross >= 0 ? inY : -outY;
        double fromY = cross >= 0 ? -inX : outX;
        double toX = cross >= 0 ? outY : -inY;
        double toY = cross >= 0 ? -outX : inX;
        if (corners == Join.ROUND) {
            fan(x, y, fromX, fromY, StrictMath.atan2(Math.abs(cross), dot));
            return;
        }
        pieces.moveTo(x, y).lineTo(x + fromX, y + fromY);
        double onePlusCosine = 1 + dot / (inX * inX + inY * inY);
        if (corners == Join.MITER && onePlusCosine * miterLimit * miterLimit >= 2) {
            pieces.lineTo(x + (fromX + toX) / onePlusCosine, y + (fromY + toY) / onePlusCosine);
        }
        pieces.lineTo(x + toX, y + toY).close();
    }

    /** Adds a circular sector about (x, y), anticlockwise from the offset (fromX, fromY). */
    private void fan(double x, double y, double fromX, double fromY, double radians) {
        int chords = 2 * Figure.chordsFor(Math.abs(fromX) + Math.abs(fromY), radians);
        pieces.moveTo(x, y);
        for (int i = 0; i <= chords; i++) {
            double cos = Sines.cos(radians * i / chords);
            double sin = Sines.sin(radians * i / chords);
            pieces.lineTo(x + cos * fromX - sin * fromY, y + sin * fromX + cos * fromY);
        }
        pieces.close();
    }
}
