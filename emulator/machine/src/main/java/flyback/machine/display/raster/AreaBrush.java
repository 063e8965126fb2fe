package flyback.machine.display.raster;

import flyback.hardware.Antialias;
import flyback.hardware.Cap;
import flyback.hardware.FillRule;
import flyback.hardware.Flip;
import flyback.hardware.Interior;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.CellPattern;
import flyback.machine.drawing.Flips;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.scanconversion.AreaFill;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.Coverage;
import flyback.machine.drawing.scanconversion.Quadrant;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;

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
    private final EdgeSmoother smoother;
    private final AreaFill areas = new AreaFill();
    private final Coverage coverage;
    private final Quadrant quadrant = new Quadrant();
    private final Figure figure = new Figure();
    private final Figure outline = new Figure();
    private final CellPattern cells = new CellPattern();
    private final Painter.Paint cellPaint = this::cellAt;
    private final Painter.Paint flippedCellPaint = this::flippedCellAt;
    private final Painter.Paint hatchPaint = this::hatchAt;

    // The current cells or hatch: where they start, and how often they repeat.
    private CellPattern pattern = cells;
    private int left;
    private int bottom;
    private int across;
    private int up;
    private Flip flip = Flip.NONE;

    AreaBrush(Attributes attributes, Painter painter, LinePen pen) {
        this.attributes = attributes;
        this.painter = painter;
        this.pen = pen;
        smoother = new EdgeSmoother(painter);
        coverage = new Coverage(painter::steps);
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

    /** Loads the painter with the interior's colour, pattern or hatch. */
    void loadInterior() {
        Interior interior = attributes.get(Opcode.INTERIOR, Choices.INTERIORS);
        if (interior == Interior.SOLID || interior == Interior.HOLLOW) {
            painter.load(attributes.get(Opcode.COLOR));
            return;
        }
        boolean hatched = interior == Interior.HATCH;
        pattern = attributes.pattern(attributes.get(Opcode.PATTERN));
        left = attributes.get(Opcode.PATTERN_ORIGIN, 0);
        bottom = attributes.get(Opcode.PATTERN_ORIGIN, 1);
        across = repeat(0, hatched ? HATCH_PITCH : pattern.columns());
        up = repeat(1, hatched ? HATCH_PITCH : pattern.rows());
        painter.load(hatched ? hatchPaint : cellPaint);
    }

    void cells(Instruction instruction) {
        pattern = cells.load(instruction.operand(4), instruction.tail(), instruction.tailLength());
        left = Clip.limited(instruction.operand(0));
        bottom = Clip.limited(instruction.operand(1));
        across = instruction.operand(2);
        up = instruction.operand(3);
        flip = attributes.get(Opcode.FLIP, Choices.FLIPS);
        painter.load(flip == Flip.NONE ? cellPaint : flippedCellPaint);
        AreaFill.rectangle(left, bottom, across, up, painter.clip(), painter);
    }

    void rectangle(Instruction instruction) {
        int x = attributes.pixels(instruction.operand(0));
        int y = attributes.pixels(instruction.operand(1));
        int right = attributes.pixels((long) instruction.operand(0) + instruction.operand(2));
        int top = attributes.pixels((long) instruction.operand(1) + instruction.operand(3));
        if (edged() && right > x && top > y) {
            edge(outline.clear().rectangle(x, y, right - 1, top - 1), false);
        }
        if (attributes.on(Opcode.ANTIALIAS)) {
            double x0 = attributes.units(instruction.operand(0));
            double y0 = attributes.units(instruction.operand(1));
            double x1 = x0 + attributes.units(instruction.operand(2));
            double y1 = y0 + attributes.units(instruction.operand(3));
            interior(figure.clear().rectangle(x0, y0, x1, y1), FillRule.NONZERO);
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

    /**
     * Fills a disc, oval, chord or sector. A plain upright disc or oval has exactly its outline's pixels and those
     * inside.
     */
    void curved(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        boolean whole = opcode == Opcode.DISC || (opcode == Opcode.OVAL && attributes.get(Opcode.TILT) % 360 == 0);
        if (whole && !attributes.on(Opcode.ANTIALIAS) && !edged()) {
            int rx = attributes.pixels(instruction.operand(2));
            loadInterior();
            (opcode == Opcode.DISC
                            ? quadrant.circle(rx)
                            : quadrant.ellipse(rx, attributes.pixels(instruction.operand(3))))
                    .fill(
                            attributes.pixels(instruction.operand(0)),
                            attributes.pixels(instruction.operand(1)),
                            attributes.on(Opcode.GEOMETRIC),
                            painter.clip(),
                            painter);
            return;
        }
        attributes.curve(instruction, LinePen.CURVE_FINENESS, outline);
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
        boolean byEdges = EdgeSmoother.does(method) && area.chains() == 1;
        if (byEdges) {
            smoother.edges(area, method);
        }
        if (method == Antialias.OFF || byEdges) {
            areas.fill(area, rule, painter.clip(), painter);
        } else {
            coverage.fill(area, rule, method, painter.clip(), painter);
        }
    }

    private void edge(Figure boundary, boolean curved) {
        if (attributes.get(Opcode.EDGE) == Attributes.NONE) {
            pen.style().thin();
        } else {
            DashPattern dashes = DashPattern.of(Choices.LINE_TYPES.get(attributes.get(Opcode.EDGE, 2)));
            pen.style()
                    .of(attributes.get(Opcode.EDGE, 1), dashes, Cap.BUTT, attributes.get(Opcode.JOIN, Choices.JOINS));
        }
        loadEdge();
        if (curved) {
            pen.curves(boundary);
        } else {
            pen.lines(boundary, 0);
        }
    }

    private int cellAt(int x, int y) {
        int value = pattern.under(x - left, y - bottom, across, up);
        return value == attributes.get(Opcode.TRANSPARENT) ? AccessQueue.SKIP : value;
    }

    private int flippedCellAt(int x, int y) {
        return cellAt(
                Flips.horizontal(flip) ? 2 * left + across - 1 - x : x,
                Flips.vertical(flip) ? 2 * bottom + up - 1 - y : y);
    }

    private int hatchAt(int x, int y) {
        boolean rising = (x - left - (y - bottom)) % across == 0;
        boolean falling = (x - left + y - bottom) % across == 0;
        boolean lined =
                switch (attributes.get(Opcode.HATCH, Choices.HATCHES)) {
                    case RISING -> rising;
                    case FALLING -> falling;
                    case DIAGONAL_CROSS -> rising || falling;
                    case HORIZONTAL -> (y - bottom) % up == 0;
                    case VERTICAL -> (x - left) % across == 0;
                    case CROSS -> (y - bottom) % up == 0 || (x - left) % across == 0;
                };
        return attributes.get(lined ? Opcode.COLOR : Opcode.BACKGROUND);
    }

    private int repeat(int axis, int natural) {
        int size = attributes.get(Opcode.PATTERN_SIZE, axis);
        return size > 0 ? size : natural;
    }
}
