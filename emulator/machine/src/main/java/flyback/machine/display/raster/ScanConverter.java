package flyback.machine.display.raster;

import flyback.hardware.RasterOp;
import flyback.machine.controller.LookupTable;
import flyback.machine.controller.VideoController;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.Contours;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.Markers;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.shading.ShadingUnit;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;

/**
 * Holds the drawing attributes, and turns each drawing instruction into memory accesses. It lasts as long as a mode.
 */
final class ScanConverter {
    /** In pixels: further than any curve, with its width, goes from its centre. */
    private static final int CURVE_REACH = 1 << 18;

    private final VideoMemory memory;
    private final PageLayout layout;
    private final LookupTable table;
    private final Attributes attributes;
    private final WritePort port;
    private final Blender blender;
    private final Painter painter;
    private final Blitter blitter;
    private final LinePen pen;
    private final AreaBrush brush;
    private final Lettering lettering;
    private final RegionFill regions;
    private final ShadingUnit shading;
    private final Contours contours = new Contours();
    private final Figure figure = new Figure();
    private final Clip nearClip = Clip.of(0, 0);

    private int page;

    /** How far the current chain of draws is into the dash pattern, in pixels. */
    private double dashPhase;

    ScanConverter(VideoController controller, Fonts fonts, WritePort port) {
        this(controller, fonts, port, new Attributes(controller.layout().depth()));
    }

    /** The attributes may be shared with the converter of another head. */
    ScanConverter(VideoController controller, Fonts fonts, WritePort port, Attributes attributes) {
        this.port = port;
        memory = controller.memory();
        layout = memory.layout();
        table = controller.table();
        this.attributes = attributes;
        blender = new Blender(table, this::pixel);
        painter = new Painter(port, layout, blender);
        blitter = new Blitter(memory, port);
        pen = new LinePen(attributes, painter);
        brush = new AreaBrush(attributes, painter, pen);
        lettering = new Lettering(attributes, fonts, painter, pen, brush);
        regions = new RegionFill(memory, table, port, painter);
        shading = new ShadingUnit(layout, attributes, painter.clip(), new ShadePort(port, layout.width()));
        page = 1 % layout.pages();
    }

    int page() {
        return page;
    }

    Attributes attributes() {
        return attributes;
    }

    /** Brings the clip and the ramp up to date with the attributes. */
    void followAttributes() {
        attributes.clip(layout.width(), layout.height(), painter.clip());
        blender.useRamp(attributes.get(Opcode.RAMP), blends() ? attributes.get(Opcode.RAMP, 1) : 0);
    }

    void drawOn(int newPage) {
        page = newPage;
    }

    /**
     * Whether an instruction reads the lookup table or a block of memory, so that the controller must first be caught
     * up.
     */
    boolean readsFirst(Opcode opcode) {
        return switch (opcode) {
            case COLOR_RGB, SOFT_FILL, SOFT_FILL_TWO, COPY -> true;
            case LINE3 -> !layout.depth().direct();
            default -> blends();
        };
    }

    void setAttribute(Instruction instruction) {
        switch (instruction.opcode()) {
            case PAGE -> page = instruction.operand(0);
            case COLOR_RGB -> {
                attributes.set(instruction, table);
                open(RasterOp.REPLACE);
                port.pause(layout.depth().direct() ? 0 : layout.depth().maxValue() + 1);
            }
            case CLIP, NO_CLIP, RESTORE, DEFAULTS, RAMP, ANTIALIAS, EQUAL_INTENSITY -> {
                attributes.set(instruction, table);
                followAttributes();
            }
            default -> attributes.set(instruction, table);
        }
    }

    void draw(Instruction instruction, int[] registers) {
        int a = instruction.operand(0);
        int b = instruction.operand(1);
        if (instruction.opcode() == Opcode.MOVE || instruction.opcode() == Opcode.RMOVE) {
            attributes.movePen(instruction);
            dashPhase = 0;
            return;
        }
        open(attributes.op());
        painter.begin(attributes.get(Opcode.COLOR));
        switch (instruction.opcode()) {
            case POINT -> painter.pixel(attributes.pixels(a), attributes.pixels(b));
            case LINE, DRAW, RDRAW -> line(instruction);
            case POLYLINE -> {
                pen.style().of(attributes);
                pen.lines(attributes.points(instruction, figure.clear()), 0);
            }
            case POLYMARKER -> markers(instruction);
            case CLEAR -> clear(0);
            case CLEAR_TO -> clear(a);
            case FLOOD, BOUNDARY_FILL, SOFT_FILL, SOFT_FILL_TWO -> {
                brush.loadInterior();
                regions.start(instruction, page, attributes);
            }
            case READ -> {
                registers[a] = pixel(b, instruction.operand(2));
                port.read(0, 1);
            }
            case COPY ->
                blitter.copy(
                        instruction,
                        attributes.get(Opcode.TRANSPARENT),
                        attributes.get(Opcode.FLIP, Choices.FLIPS),
                        painter.clip());
            case ENCODE -> {
                port.open(page, RasterOp.REPLACE, -1);
                registers[a] = blitter.encode(instruction.choice(1, Choices.ENCODINGS), instruction.operand(2));
            }
            case CELLS -> brush.cells(instruction);
            case RECT -> brush.rectangle(instruction);
            case POLYGON ->
                brush.polygon(attributes.points(instruction, figure.clear()).close());
            case FACET ->
                shading.facet(
                        instruction.tail(), instruction.tailLength(), attributes.get(Opcode.SHADING, Choices.SHADINGS));
            case LINE3 -> shading.line(instruction.operands(), table.colourOf(attributes.get(Opcode.COLOR)));
            case CLEAR_DEPTH -> shading.clearDepth();
            case CONTOUR -> contours.add(instruction, attributes);
            case AREA -> brush.polygon(contours.take());
            case DISC, OVAL, CHORD, SECTOR -> {
                if (inReach(a, b)) {
                    brush.curved(instruction);
                }
            }
            case TEXT, NUMBER -> lettering.draw(instruction);
            case CIRCLE, ELLIPSE, ARC, PARABOLA, HYPERBOLA -> {
                if (inReach(a, b)) {
                    pen.curve(instruction);
                }
            }
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    /** Whether a seed fill has more to do. */
    boolean unfinished() {
        return !regions.finished();
    }

    void refill() {
        open(attributes.op());
        regions.fillSome();
    }

    private void line(Instruction instruction) {
        if (instruction.opcode() == Opcode.LINE) {
            pen.line(
                    attributes.units(instruction.operand(0)),
                    attributes.units(instruction.operand(1)),
                    attributes.units(instruction.operand(2)),
                    attributes.units(instruction.operand(3)),
                    0);
        } else {
            double x = attributes.penX();
            double y = attributes.penY();
            attributes.movePen(instruction);
            dashPhase = pen.line(x, y, attributes.penX(), attributes.penY(), dashPhase);
        }
    }

    /** Whether a curve with this centre might reach the page. The curves' arithmetic does not hold for any other. */
    private boolean inReach(int xc, int yc) {
        return Math.abs(attributes.pixels(xc)) < CURVE_REACH && Math.abs(attributes.pixels(yc)) < CURVE_REACH;
    }

    private void markers(Instruction instruction) {
        int size = attributes.get(Opcode.MARKER, 1);
        painter.clip().grown(size, nearClip);
        figure.clear();
        for (int i = 0; i < instruction.tailLength(); i += 2) {
            int x = attributes.pixels(instruction.tail()[i]);
            int y = attributes.pixels(instruction.tail()[i + 1]);
            if (nearClip.contains(x, y)) {
                Markers.add(attributes.get(Opcode.MARKER, Choices.MARKERS), size, x, y, figure);
            }
        }
        pen.style().thin();
        pen.curves(figure);
    }

    /** Whether a pixel may be given less than the whole drawing value. */
    private boolean blends() {
        return attributes.on(Opcode.ANTIALIAS) || attributes.on(Opcode.EQUAL_INTENSITY);
    }

    private int pixel(int x, int y) {
        return memory.pixel(page, x, y);
    }

    private void open(RasterOp op) {
        port.open(page, op, attributes.get(Opcode.PLANES));
    }

    private void clear(int value) {
        open(RasterOp.REPLACE);
        port.fillRows((layout.height() - 1) * layout.width(), layout.width(), layout.height(), value);
        shading.clearAllDepth();
    }
}
