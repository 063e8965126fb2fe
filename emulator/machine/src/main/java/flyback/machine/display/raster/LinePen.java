package flyback.machine.display.raster;

import flyback.hardware.Antialias;
import flyback.hardware.CircleMethod;
import flyback.hardware.FillRule;
import flyback.hardware.LineMethod;
import flyback.hardware.Nib;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.Dasher;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.scanconversion.AreaFill;
import flyback.machine.drawing.scanconversion.Circles;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.Coverage;
import flyback.machine.drawing.scanconversion.GridWalk;
import flyback.machine.drawing.scanconversion.Lines;
import flyback.machine.drawing.scanconversion.Ring;
import flyback.machine.drawing.scanconversion.SpanSink;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;

/** Draws lines and curves with their attributes: algorithm, dashes, width, nib, brush and antialiasing. */
final class LinePen {
    /** Curves are cut into chords as if they were this many times as large. */
    static final double CURVE_FINENESS = 8;

    private final Attributes attributes;
    private final Painter painter;
    private final LineStyle style = new LineStyle();
    private final Lines lines = new Lines();
    private final Circles circles = new Circles();
    private final GridWalk walk = new GridWalk();
    private final Stamp stamp;
    private final ArcSink arc;
    private final Ring ring;
    private final EdgeSmoother smoother;
    private final AreaFill areas = new AreaFill();
    private final Coverage coverage;
    private final Dasher dasher = new Dasher();
    private final Figure figure = new Figure();
    private final Figure moved = new Figure();
    private final Box box = new Box();
    private final Clip wider = Clip.of(0, 0);

    LinePen(Attributes attributes, Painter painter) {
        this.attributes = attributes;
        this.painter = painter;
        stamp = new Stamp(attributes, painter, style);
        arc = new ArcSink(stamp);
        ring = new Ring(circles.quadrant(), arc);
        smoother = new EdgeSmoother(painter);
        coverage = new Coverage(painter::steps);
    }

    /** The style that {@link #lines} and {@link #curves} use. The caller sets it first. */
    LineStyle style() {
        return style;
    }

    /**
     * Draws a line as the attributes say, from {@code phase} pixels into the dash pattern. Returns the phase after it.
     */
    double line(double x0, double y0, double x1, double y1, double phase) {
        if (plain()) {
            pixels(nearest(x0), nearest(y0), nearest(x1), nearest(y1), painter.clip(), painter);
            return 0;
        }
        style.of(attributes);
        return lines(figure.clear().moveTo(x0, y0).lineTo(x1, y1), phase);
    }

    /** Draws any of the curved instructions as the attributes say. */
    void curve(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        int xc = attributes.pixels(instruction.operand(0));
        int yc = attributes.pixels(instruction.operand(1));
        int rx = attributes.pixels(instruction.operand(2));
        int ry = opcode == Opcode.CIRCLE ? rx : attributes.pixels(instruction.operand(3));
        boolean circle = opcode != Opcode.ELLIPSE && rx == ry;
        boolean upright = opcode == Opcode.CIRCLE
                || ((opcode == Opcode.ELLIPSE || opcode == Opcode.ARC) && attributes.get(Opcode.TILT) % 360 == 0);
        if (upright && opcode != Opcode.ARC && plain()) {
            round(xc, yc, rx, ry, circle, painter.clip(), painter);
            return;
        }
        style.of(attributes);
        if (!upright || byGeometry()) {
            curves(attributes.curve(instruction, CURVE_FINENESS, figure));
            return;
        }
        if (opcode == Opcode.ARC) {
            arc.aim(xc, yc, rx, ry, instruction.operand(4), instruction.operand(5));
        } else {
            arc.whole();
        }
        // Keeping the diameter moves pixels by one.
        boolean geometric = attributes.on(Opcode.GEOMETRIC);
        round(xc, yc, rx, ry, circle, stamp.begin().grown(geometric ? 1 : 0, wider), ring.geometric(geometric));
    }

    /**
     * Draws straight lines in the style, from {@code phase} pixels into the dash pattern. Returns the phase after them.
     */
    double lines(Figure chains, double phase) {
        if (byGeometry()) {
            geometry(chains, phase);
            return phase + chains.length();
        }
        Clip reach = stamp.begin();
        double reached = phase;
        for (int chain = 0; chain < chains.chains(); chain++) {
            reached = phase;
            int first = chains.start(chain);
            for (int from = first; from < Math.max(first + 1, chains.lastLine(chain)); from++) {
                int x0 = nearest(chains.x(from));
                int y0 = nearest(chains.y(from));
                int x1 = nearest(chains.x(chains.next(chain, from)));
                int y1 = nearest(chains.y(chains.next(chain, from)));
                reached += stamp.aim(x0, y0, x1, y1, reached);
                pixels(x0, y0, x1, y1, reach, stamp);
            }
        }
        return reached;
    }

    /** Draws chains of chords in the style. */
    void curves(Figure chains) {
        if (byGeometry()) {
            geometry(chains, 0);
        } else {
            walk.curves(chains, stamp.begin(), stamp);
        }
    }

    /** Whether lines are one pixel wide and solid, with no brush, dimming, antialiasing or geometric length. */
    private boolean plain() {
        return attributes.get(Opcode.LINE_WIDTH) == 1
                && attributes.dashes().solid()
                && !attributes.on(Opcode.EQUAL_INTENSITY)
                && (attributes.get(Opcode.BRUSH) | attributes.get(Opcode.ANTIALIAS) | attributes.get(Opcode.GEOMETRIC))
                        == 0;
    }

    private boolean byGeometry() {
        return style.brush() == 0
                && (style.width() > 1 ? style.nib() == Nib.GEOMETRIC : attributes.on(Opcode.ANTIALIAS));
    }

    private void pixels(int x0, int y0, int x1, int y1, Clip clip, SpanSink sink) {
        LineMethod method = attributes.get(Opcode.LINE_METHOD, Choices.LINE_METHODS);
        lines.draw(method, attributes.get(Opcode.PROCESSORS), x0, y0, x1, y1, clip, sink);
    }

    private void round(int xc, int yc, int rx, int ry, boolean circle, Clip clip, SpanSink sink) {
        CircleMethod method = attributes.get(Opcode.CIRCLE_METHOD, Choices.CIRCLE_METHODS);
        if (circle) {
            circles.draw(method, attributes.get(Opcode.PROCESSORS), xc, yc, rx, clip, sink);
        } else if (method == CircleMethod.PARALLEL) {
            circles.parallelEllipse(attributes.get(Opcode.PROCESSORS), xc, yc, rx, ry, clip, sink);
        } else {
            circles.ellipse(xc, yc, rx, ry, clip, sink);
        }
    }

    private void geometry(Figure chains, double phase) {
        Antialias method = attributes.get(Opcode.ANTIALIAS, Choices.ANTIALIASES);
        Box reach = painter.once().clip().box(style.stroker().reach() + 3, box);
        Figure dashes = dasher.cut(chains, style.dashes(), phase, reach);
        if (style.width() == 1 && EdgeSmoother.does(method)) {
            smoother.lines(dashes, method);
            return;
        }
        // A line's coordinates are the centres of pixels, and an area's are their corners.
        Figure area = style.stroker().widen(moved.clear().add(dashes, 0.5, 0.5), reach);
        if (method == Antialias.OFF) {
            areas.fill(area, FillRule.NONZERO, painter.clip(), painter);
        } else {
            coverage.fill(area, FillRule.NONZERO, method, painter.clip(), painter);
        }
    }

    private static int nearest(double units) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Math.round(units)));
    }
}
