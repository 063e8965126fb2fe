package flyback.machine.raster;

import flyback.hardware.Antialias;
import flyback.hardware.Cap;
import flyback.hardware.FillRule;
import flyback.hardware.Hatch;
import flyback.hardware.Interior;
import flyback.machine.beam.Phase;
import flyback.machine.display.Attributes;
import flyback.machine.display.CellPattern;
import flyback.machine.display.Conics;
import flyback.machine.geometry.DashPattern;
import flyback.machine.geometry.Figure;
import flyback.machine.isa.Choices;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import flyback.machine.scan.AreaFill;
import flyback.machine.scan.Circles;
import flyback.machine.scan.Coverage;
import flyback.machine.scan.GridWalk;
import flyback.machine.scan.Ring;

/**
 * Fills areas with their attributes: interior, edge and antialiasing. The edge goes first, so no pixel is painted
 * twice.
 */
final class AreaBrush {
    /** Between hatch lines, in pixels, unless a pattern size is set. */
    private static final int HATCH_PITCH = 8;

    private final Attributes attributes;
    private final Painter painter;
    private final LinePen pen;
    private final AreaFill areas = new AreaFill();
    private final Coverage coverage = new Coverage();
    private final Ring ring = new Ring();
    private final Figure figure = new Figure();
    private final Figure outline = new Figure();

    AreaBrush(Attributes attributes, Painter painter, LinePen pen) {
        this.attributes = attributes;
        this.painter = painter;
        this.pen = pen;
    }

    boolean hollow() {
        return attributes.get(Opcode.INTERIOR, Choices.INTERIORS) == Interior.HOLLOW;
    }

    /** Whether areas have any outline. */
    boolean edged() {
        return hollow() || attributes.get(Opcode.EDGE) != Attributes.NONE;
    }

    /** Loads the painter with the edge's value. */
    void loadEdge() {
        int edge = attributes.get(Opcode.EDGE);
        painter.load(edge != Attributes.NONE ? edge : attributes.get(Opcode.COLOR));
    }

    /** Loads it with the interior. */
    void loadInterior() {
        painter.load(attributes.get(Opcode.COLOR));
        switch (attributes.get(Opcode.INTERIOR, Choices.INTERIORS)) {
            case PATTERN -> painter.load(pattern());
            case HATCH -> painter.load(hatch());
            case SOLID, HOLLOW -> {}
        }
    }

    void rectangle(Instruction instruction) {
        int x = attributes.pixels(instruction.operand(0));
        int y = attributes.pixels(instruction.operand(1));
        int right = attributes.pixels(instruction.operand(0) + instruction.operand(2));
        int top = attributes.pixels(instruction.operand(1) + instruction.operand(3));
        if (edged() && right > x && top > y) {
            edge(outline.clear().rectangle(x, y, right - 1, top - 1), false);
        }
        if (attributes.on(Opcode.ANTIALIAS)) {
            double left = attributes.units(instruction.operand(0));
            double bottom = attributes.units(instruction.operand(1));
            interior(
                    figure.clear()
                            .rectangle(
                                    left,
                                    bottom,
                                    left + attributes.units(instruction.operand(2)),
                                    bottom + attributes.units(instruction.operand(3))),
                    FillRule.NONZERO);
        } else if (!hollow()) {
            loadInterior();
            AreaFill.rectangle(x, y, right - x, top - y, painter.clip(), painter);
        }
    }

    void polygon(Figure area) {
        if (edged()) {
            edge(area, false);
        }
        interior(area, attributes.rule());
    }

    /** A whole, upright one has the pixels of its outline and all those inside. */
    void curved(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        boolean whole = opcode == Opcode.DISC || (opcode == Opcode.OVAL && attributes.get(Opcode.TILT) % 360 == 0);
        if (whole && !attributes.on(Opcode.ANTIALIAS) && !edged()) {
            int rx = attributes.pixels(instruction.operand(2));
            if (opcode == Opcode.DISC) {
                Circles.midpoint(0, 0, rx, ring.clear());
            } else {
                Circles.ellipse(0, 0, rx, attributes.pixels(instruction.operand(3)), ring.clear());
            }
            loadInterior();
            ring.fill(
                    attributes.pixels(instruction.operand(0)),
                    attributes.pixels(instruction.operand(1)),
                    attributes.on(Opcode.GEOMETRIC),
                    attributes.on(Opcode.GEOMETRIC) ? painter.once() : painter);
            return;
        }
        Conics.of(
                opcode,
                instruction::operand,
                attributes.units(1),
                attributes.get(Opcode.TILT),
                LinePen.CURVE_FINENESS,
                outline);
        if (edged()) {
            edge(outline, true);
        }
        // The centre of a curve is the centre of a pixel, unless its size is to be kept.
        double shift = attributes.on(Opcode.GEOMETRIC) ? 0 : 0.5;
        interior(figure.clear().add(outline, shift, shift), FillRule.NONZERO);
    }

    void interior(Figure area, FillRule rule) {
        if (hollow()) {
            return;
        }
        loadInterior();
        Antialias method = attributes.get(Opcode.ANTIALIAS, Choices.ANTIALIASES);
        boolean byEdges = (method == Antialias.PITTEWAY || method == Antialias.PHASING) && area.chains() == 1;
        if (byEdges) {
            smoothEdges(area, method);
        }
        if (method == Antialias.OFF || byEdges) {
            areas.fill(area, rule, painter.clip(), painter);
        } else {
            coverage.fill(area, rule, method, painter.clip(), painter);
        }
    }

    /**
     * Pitteway and Watkinson: the offset of an edge from a pixel's centre is how much more than half of it is covered.
     */
    private void smoothEdges(Figure area, Antialias method) {
        double turn = Math.signum(area.twiceArea(0));
        painter.once();
        area.forEachLine((x0, y0, x1, y1) ->
                GridWalk.line(x0 - 0.5, y0 - 0.5, x1 - 0.5, y1 - 0.5, painter.clip(), (x, y, steep, offset) -> {
                    // 1 if the inside is towards larger x, for a steep edge, or larger y.
                    int inward = (int) (turn * Math.signum(steep ? y0 - y1 : x1 - x0));
                    double share = 0.5 - inward * offset;
                    int quarters = inward * (int) Math.round(4 * (1 - share));
                    if (method == Antialias.PITTEWAY && share > 0 && inward != 0) {
                        painter.cover(x, y, 1, (float) share);
                    } else if (method == Antialias.PHASING && Math.abs(quarters) < 4 && inward != 0) {
                        painter.phased(x, y, steep ? Phase.of(quarters, 0) : Phase.of(0, quarters));
                    }
                }));
    }

    private void edge(Figure boundary, boolean curved) {
        boolean given = attributes.get(Opcode.EDGE) != Attributes.NONE;
        LinePen.Style style = given
                ? LinePen.Style.of(
                        attributes.get(Opcode.EDGE, 1),
                        DashPattern.of(Choices.LINE_TYPES.get(attributes.get(Opcode.EDGE, 2))),
                        Cap.BUTT,
                        attributes.get(Opcode.JOIN, Choices.JOINS))
                : LinePen.Style.thin(DashPattern.SOLID);
        loadEdge();
        if (curved) {
            pen.curves(boundary, style);
        } else {
            pen.lines(boundary, style, 0);
        }
    }

    private Painter.Paint pattern() {
        CellPattern pattern = attributes.pattern(attributes.get(Opcode.PATTERN));
        int width = repeat(0, pattern.columns());
        int height = repeat(1, pattern.rows());
        int left = attributes.get(Opcode.PATTERN_ORIGIN, 0);
        int bottom = attributes.get(Opcode.PATTERN_ORIGIN, 1);
        int transparent = attributes.get(Opcode.TRANSPARENT);
        return (x, y) -> {
            int value = pattern.under(x - left, y - bottom, width, height);
            return value == transparent ? AccessQueue.SKIP : value;
        };
    }

    private Painter.Paint hatch() {
        Hatch hatch = attributes.get(Opcode.HATCH, Choices.HATCHES);
        int across = repeat(0, HATCH_PITCH);
        int up = repeat(1, HATCH_PITCH);
        int left = attributes.get(Opcode.PATTERN_ORIGIN, 0);
        int bottom = attributes.get(Opcode.PATTERN_ORIGIN, 1);
        int ink = attributes.get(Opcode.COLOR);
        int between = attributes.get(Opcode.BACKGROUND);
        return (x, y) -> {
            boolean rising = (x - left - (y - bottom)) % across == 0;
            boolean falling = (x - left + y - bottom) % across == 0;
            boolean lined =
                    switch (hatch) {
                        case RISING -> rising;
                        case FALLING -> falling;
                        case DIAGONAL_CROSS -> rising || falling;
                        case HORIZONTAL -> (y - bottom) % up == 0;
                        case VERTICAL -> (x - left) % across == 0;
                        case CROSS -> (y - bottom) % up == 0 || (x - left) % across == 0;
                    };
            return lined ? ink : between;
        };
    }

    private int repeat(int axis, int natural) {
        int size = attributes.get(Opcode.PATTERN_SIZE, axis);
        return size > 0 ? size : natural;
    }
}
