package flyback.machine.raster;

import flyback.hardware.Antialias;
import flyback.hardware.Cap;
import flyback.hardware.FillRule;
import flyback.hardware.Join;
import flyback.hardware.LineMethod;
import flyback.hardware.Nib;
import flyback.machine.beam.Phase;
import flyback.machine.display.Attributes;
import flyback.machine.display.Conics;
import flyback.machine.geometry.Box;
import flyback.machine.geometry.DashPattern;
import flyback.machine.geometry.Dasher;
import flyback.machine.geometry.Figure;
import flyback.machine.geometry.Stroker;
import flyback.machine.isa.Choices;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import flyback.machine.scan.AreaFill;
import flyback.machine.scan.Circles;
import flyback.machine.scan.Clip;
import flyback.machine.scan.Coverage;
import flyback.machine.scan.GridWalk;
import flyback.machine.scan.Lines;
import flyback.machine.scan.Ring;
import flyback.machine.scan.SpanSink;

/** Draws lines and curves with their attributes: algorithm, dashes, width, nib, brush and antialiasing. */
final class LinePen {
    /** The attributes that differ between a line, an edge and a character. */
    record Style(int width, DashPattern dashes, Stroker.Style outline, Nib nib, int brush) {
        static Style thin(DashPattern dashes) {
            return of(1, dashes, Cap.BUTT, Join.MITER);
        }

        static Style of(double width, DashPattern dashes, Cap cap, Join join) {
            return new Style(
                    (int) Math.round(width), dashes, new Stroker.Style(width, cap, join, 10), Nib.GEOMETRIC, 0);
        }
    }

    /** Curves are cut into chords as if they were this many times as large. */
    static final double CURVE_FINENESS = 8;

    private final Attributes attributes;
    private final Painter painter;
    private final AreaFill areas = new AreaFill();
    private final Coverage coverage = new Coverage();
    private final Stroker stroker = new Stroker();
    private final Dasher dasher = new Dasher();
    private final Figure moved = new Figure();
    private final Ring ring = new Ring();
    private final Figure figure = new Figure();

    LinePen(Attributes attributes, Painter painter) {
        this.attributes = attributes;
        this.painter = painter;
    }

    /** The style that the attributes give lines. */
    Style style() {
        int width = attributes.get(Opcode.LINE_WIDTH);
        Stroker.Style outline = new Stroker.Style(
                width,
                attributes.get(Opcode.CAP, Choices.CAPS),
                attributes.get(Opcode.JOIN, Choices.JOINS),
                attributes.get(Opcode.MITER_LIMIT));
        return new Style(
                width,
                attributes.dashes(),
                outline,
                attributes.get(Opcode.NIB, Choices.NIBS),
                attributes.get(Opcode.BRUSH));
    }

    /** Whether lines are just what their algorithm gives. */
    boolean plain() {
        return attributes.get(Opcode.LINE_WIDTH) == 1
                && attributes.dashes().solid()
                && (attributes.get(Opcode.BRUSH) | attributes.get(Opcode.ANTIALIAS) | attributes.get(Opcode.GEOMETRIC))
                        == 0;
    }

    /** A line whose ends are pixels, by the chosen algorithm. */
    void line(int x0, int y0, int x1, int y1, Clip clip, SpanSink sink) {
        Lines.draw(
                attributes.get(Opcode.LINE_METHOD, Choices.LINE_METHODS),
                attributes.get(Opcode.PROCESSORS),
                x0,
                y0,
                x1,
                y1,
                clip,
                sink);
    }

    /** A circle or an upright ellipse, by the chosen algorithm. */
    void round(int xc, int yc, int rx, int ry, boolean circle, SpanSink sink) {
        if (circle) {
            Circles.draw(
                    attributes.get(Opcode.CIRCLE_METHOD, Choices.CIRCLE_METHODS),
                    attributes.get(Opcode.PROCESSORS),
                    xc,
                    yc,
                    rx,
                    sink);
        } else {
            Circles.ellipse(xc, yc, rx, ry, sink);
        }
    }

    /** Draws straight lines, with the dashes starting so far in. Returns how far they have then got. */
    double lines(Figure lines, Style style, double phase) {
        if (byGeometry(style)) {
            geometry(lines, style, phase);
            return phase + length(lines);
        }
        double reached = phase;
        for (int chain = 0; chain < lines.chains(); chain++) {
            reached = phase;
            int first = lines.start(chain);
            for (int from = first; from < Math.max(first + 1, lines.lastLine(chain)); from++) {
                int to = lines.next(chain, from);
                reached += pixels(
                        nearest(lines.x(from)),
                        nearest(lines.y(from)),
                        nearest(lines.x(to)),
                        nearest(lines.y(to)),
                        style,
                        reached);
            }
        }
        return reached;
    }

    /** Draws any of the curved instructions. */
    void curve(Instruction instruction, Style style) {
        Opcode opcode = instruction.opcode();
        int rx = attributes.pixels(instruction.operand(2));
        int ry = opcode == Opcode.CIRCLE ? rx : attributes.pixels(instruction.operand(3));
        boolean upright = opcode == Opcode.CIRCLE || attributes.get(Opcode.TILT) % 360 == 0;
        if (byGeometry(style) || !upright || opcode == Opcode.PARABOLA || opcode == Opcode.HYPERBOLA) {
            curves(
                    Conics.of(
                            opcode,
                            instruction::operand,
                            attributes.units(1),
                            attributes.get(Opcode.TILT),
                            CURVE_FINENESS,
                            figure),
                    style);
            return;
        }
        int xc = attributes.pixels(instruction.operand(0));
        int yc = attributes.pixels(instruction.operand(1));
        round(0, 0, rx, ry, opcode != Opcode.ELLIPSE && rx == ry, ring.clear());
        SpanSink sink = along(style, 0, Double.NaN);
        if (opcode == Opcode.ARC) {
            sink = new ArcSink(xc, yc, rx, ry, instruction.operand(4), instruction.operand(5), sink);
        }
        ring.around(xc, yc, attributes.on(Opcode.GEOMETRIC), sink);
    }

    void curves(Figure curves, Style style) {
        if (byGeometry(style)) {
            geometry(curves, style, 0);
        } else {
            GridWalk.curves(curves, along(style, 0, Double.NaN));
        }
    }

    private boolean byGeometry(Style style) {
        return style.brush() == 0
                && (style.width() > 1 ? style.nib() == Nib.GEOMETRIC : attributes.on(Opcode.ANTIALIAS));
    }

    /** One line, pixel by pixel. Returns its length as dashes measure it. */
    private double pixels(int x0, int y0, int x1, int y1, Style style, double phase) {
        int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        double perPixel =
                attributes.on(Opcode.EQUAL_DASHES) && steps > 0 ? StrictMath.hypot(x1 - x0, y1 - y0) / steps : 1;
        NibSink nib = new NibSink(style, attributes.pattern(style.brush()), painter.once());
        nib.aim(Math.abs(y1 - y0) > Math.abs(x1 - x0));
        SpanSink sink = new DashedSink(style.dashes(), phase, perPixel, nib);
        if (attributes.on(Opcode.GEOMETRIC) && steps > 0) {
            // The line covers the squares between its ends, so the pixel at the end with the larger coordinate is left
            // out.
            boolean firstIsLarger = Math.abs(y1 - y0) > Math.abs(x1 - x0) ? y0 > y1 : x0 > x1;
            nib.omit(firstIsLarger ? x0 : x1, firstIsLarger ? y0 : y1);
        }
        Clip clip = painter.clip().grown(nib.reach());
        LineMethod method = attributes.get(Opcode.LINE_METHOD, Choices.LINE_METHODS);
        if (method == LineMethod.PARALLEL || method == LineMethod.DISTANCE) {
            // Dashes need the pixels in order. They are the same pixels.
            Lines.bresenham(x0, y0, x1, y1, clip, sink);
        } else {
            line(x0, y0, x1, y1, clip, sink);
        }
        return steps * perPixel;
    }

    /** A sink for the pixels of a curve, in order. With NaN for the length of a step, each is measured. */
    private SpanSink along(Style style, double phase, double perPixel) {
        return new DashedSink(
                style.dashes(),
                phase,
                attributes.on(Opcode.EQUAL_DASHES) ? perPixel : 1,
                new NibSink(style, attributes.pattern(style.brush()), painter.once()));
    }

    private void geometry(Figure lines, Style style, double phase) {
        Antialias method = attributes.get(Opcode.ANTIALIAS, Choices.ANTIALIASES);
        Box reach = painter.clip().box(style.outline().reach() + 3);
        Figure dashes = dasher.cut(lines, style.dashes(), phase, reach);
        painter.once();
        if (style.width() == 1 && (method == Antialias.PITTEWAY || method == Antialias.PHASING)) {
            dashes.forEachLine((x0, y0, x1, y1) -> thin(x0, y0, x1, y1, method));
            return;
        }
        // A line's coordinates are the centres of pixels, and an area's are their corners.
        Figure area = stroker.widen(moved.clear().add(dashes, 0.5, 0.5), style.outline(), reach);
        if (method == Antialias.OFF) {
            areas.fill(area, FillRule.NONZERO, painter.clip(), painter);
        } else {
            coverage.fill(area, FillRule.NONZERO, method, painter.clip(), painter);
        }
    }

    /**
     * The midpoint test's value says how far the line is from the pixel: share its light with the next, or move the
     * beam.
     */
    private void thin(double x0, double y0, double x1, double y1, Antialias method) {
        GridWalk.line(x0, y0, x1, y1, painter.clip(), (x, y, steep, offset) -> {
            if (method == Antialias.PHASING) {
                int quarters = (int) Math.round(4 * offset);
                painter.phased(x, y, steep ? Phase.of(quarters, 0) : Phase.of(0, quarters));
                return;
            }
            int side = (int) Math.signum(offset);
            painter.cover(x, y, 1, (float) (1 - Math.abs(offset)));
            if (side != 0) {
                painter.cover(steep ? x + side : x, steep ? y : y + side, 1, (float) Math.abs(offset));
            }
        });
    }

    private static double length(Figure lines) {
        double[] sum = {0};
        lines.forEachLine((x0, y0, x1, y1) -> sum[0] += StrictMath.hypot(x1 - x0, y1 - y0));
        return sum[0];
    }

    private static int nearest(double units) {
        return (int) Math.round(units);
    }
}
