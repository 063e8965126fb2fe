package flyback.machine.raster;

import flyback.hardware.RasterOp;
import flyback.machine.display.Attributes;
import flyback.machine.display.CellPattern;
import flyback.machine.display.Contours;
import flyback.machine.display.Fonts;
import flyback.machine.geometry.DashPattern;
import flyback.machine.geometry.Figure;
import flyback.machine.geometry.Markers;
import flyback.machine.isa.Choices;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import flyback.machine.scan.AreaFill;
import flyback.machine.scan.Clip;
import flyback.machine.scan.SeedFill;
import flyback.machine.video.LookupTable;
import flyback.machine.video.VideoController;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Holds the drawing attributes, and turns each drawing instruction into memory accesses. It lasts as long as a mode.
 */
final class ScanConverter {
    private static final int SEEDS_AT_A_TIME = 256;

    private final VideoMemory memory;
    private final PageLayout layout;
    private final LookupTable table;
    private final Attributes attributes;
    private final AccessQueue queue;
    private final Blender blender;
    private final Painter painter;
    private final Blitter blitter;
    private final LinePen pen;
    private final AreaBrush brush;
    private final Lettering lettering;
    private final SeedFill seeds = new SeedFill();
    private final Contours contours = new Contours();
    private final Figure figure = new Figure();
    private int page;

    /** How far along its dashes a chain of draws has got. */
    private double dashPhase;

    ScanConverter(VideoController controller, Fonts fonts, AccessQueue queue) {
        this.queue = queue;
        memory = controller.memory();
        layout = memory.layout();
        table = controller.table();
        attributes = new Attributes(layout.depth());
        blender = new Blender(table, this::pixel);
        painter = new Painter(queue, layout, blender);
        blitter = new Blitter(memory, queue);
        pen = new LinePen(attributes, painter);
        brush = new AreaBrush(attributes, painter, pen);
        lettering = new Lettering(attributes, fonts, painter, pen, brush);
        page = 1 % layout.pages();
    }

    int page() {
        return page;
    }

    void drawOn(int newPage) {
        page = newPage;
    }

    /** Whether an instruction's pixels depend on the lookup table, which must then be up to date. */
    boolean readsTable(Opcode opcode) {
        return opcode == Opcode.COLOR_RGB
                || opcode == Opcode.SOFT_FILL
                || opcode == Opcode.SOFT_FILL_TWO
                || attributes.on(Opcode.ANTIALIAS);
    }

    void setAttribute(Instruction instruction) {
        switch (instruction.opcode()) {
            case PAGE -> page = instruction.operand(0);
            case COLOR_RGB -> {
                attributes.set(instruction, table);
                open(RasterOp.REPLACE);
                queue.pause(layout.depth().direct() ? 0 : layout.depth().maxValue() + 1);
            }
            case CLIP, NO_CLIP, RESTORE, DEFAULTS, RAMP, ANTIALIAS -> {
                attributes.set(instruction, table);
                painter.clipTo(attributes.clip(layout.width(), layout.height()));
                blender.useRamp(
                        attributes.get(Opcode.RAMP),
                        attributes.on(Opcode.ANTIALIAS) ? attributes.get(Opcode.RAMP, 1) : 0);
            }
            default -> attributes.set(instruction, table);
        }
    }

    void draw(Instruction instruction, int[] registers) {
        int a = instruction.operand(0);
        int b = instruction.operand(1);
        int c = instruction.operand(2);
        open(attributes.op());
        painter.begin(attributes.get(Opcode.COLOR));
        switch (instruction.opcode()) {
            case CLEAR -> clear(0);
            case CLEAR_TO -> clear(a);
            case FLOOD, BOUNDARY_FILL, SOFT_FILL, SOFT_FILL_TWO -> seedFill(instruction);
            case READ -> {
                registers[a] = pixel(b, c);
                queue.read(0, 1);
            }
            case COPY ->
                blitter.copy(
                        new Blitter.Block(a, b, c, instruction.operand(3), instruction.operand(4)),
                        instruction.operand(5),
                        instruction.operand(6),
                        attributes.get(Opcode.TRANSPARENT),
                        painter.clip());
            case ENCODE -> {
                queue.open(page, RasterOp.REPLACE, -1);
                registers[a] = blitter.encode(instruction.choice(1, Choices.ENCODINGS), c);
            }
            case CELLS -> cells(instruction);
            case RECT -> brush.rectangle(instruction);
            case POLYGON ->
                brush.polygon(attributes.points(instruction, figure.clear()).close());
            case CONTOUR -> contours.add(instruction, attributes);
            case AREA -> brush.polygon(contours.take());
            case DISC, OVAL, CHORD, SECTOR -> brush.curved(instruction);
            case TEXT, NUMBER -> lettering.draw(instruction);
            default -> outline(instruction);
        }
    }

    /** Whether a seed fill has more to queue. */
    boolean unfinished() {
        return !seeds.finished();
    }

    void refill() {
        open(attributes.op());
        seeds.fill(SEEDS_AT_A_TIME, painter);
    }

    private void outline(Instruction instruction) {
        int a = attributes.pixels(instruction.operand(0));
        int b = attributes.pixels(instruction.operand(1));
        int c = attributes.pixels(instruction.operand(2));
        int d = attributes.pixels(instruction.operand(3));
        Opcode opcode = instruction.opcode();
        switch (opcode) {
            case POINT -> painter.pixel(a, b);
            case LINE ->
                line(
                        attributes.units(instruction.operand(0)),
                        attributes.units(instruction.operand(1)),
                        attributes.units(instruction.operand(2)),
                        attributes.units(instruction.operand(3)),
                        0);
            case MOVE, RMOVE -> {
                attributes.movePen(instruction);
                dashPhase = 0;
            }
            case DRAW, RDRAW -> {
                double x = attributes.penX();
                double y = attributes.penY();
                attributes.movePen(instruction);
                dashPhase = line(x, y, attributes.penX(), attributes.penY(), dashPhase);
            }
            case POLYLINE -> pen.lines(attributes.points(instruction, figure.clear()), pen.style(), 0);
            case POLYMARKER -> markers(instruction);
            default -> {
                if (pen.plain()
                        && (opcode == Opcode.CIRCLE || (opcode == Opcode.ELLIPSE && !attributes.on(Opcode.TILT)))) {
                    pen.round(a, b, c, d, opcode == Opcode.CIRCLE, painter);
                } else {
                    pen.curve(instruction, pen.style());
                }
            }
        }
    }

    private double line(double x0, double y0, double x1, double y1, double phase) {
        if (pen.plain()) {
            pen.line(
                    (int) Math.round(x0),
                    (int) Math.round(y0),
                    (int) Math.round(x1),
                    (int) Math.round(y1),
                    painter.clip(),
                    painter);
            return 0;
        }
        return pen.lines(figure.clear().moveTo(x0, y0).lineTo(x1, y1), pen.style(), phase);
    }

    private void markers(Instruction instruction) {
        int size = attributes.get(Opcode.MARKER, 1);
        figure.clear();
        for (int i = 0; i < instruction.tailLength(); i += 2) {
            int x = attributes.pixels(instruction.tail()[i]);
            int y = attributes.pixels(instruction.tail()[i + 1]);
            if (painter.clip().grown(size).contains(x, y)) {
                Markers.add(attributes.get(Opcode.MARKER, Choices.MARKERS), size, x, y, figure);
            }
        }
        pen.curves(figure, LinePen.Style.thin(DashPattern.SOLID));
    }

    private void cells(Instruction instruction) {
        int left = instruction.operand(0);
        int bottom = instruction.operand(1);
        int width = instruction.operand(2);
        int height = instruction.operand(3);
        int transparent = attributes.get(Opcode.TRANSPARENT);
        CellPattern cells =
                new CellPattern(instruction.operand(4), Arrays.copyOf(instruction.tail(), instruction.tailLength()));
        painter.load((x, y) -> {
            int value = cells.under(x - left, y - bottom, width, height);
            return value == transparent ? AccessQueue.SKIP : value;
        });
        AreaFill.rectangle(left, bottom, width, height, painter.clip(), painter);
    }

    /** The region is found on the whole page, so that the clip only crops it. */
    private void seedFill(Instruction instruction) {
        int x = instruction.operand(0);
        int y = instruction.operand(1);
        int third = instruction.operand(2);
        IntPredicate belongs;
        brush.loadInterior();
        if (instruction.opcode() == Opcode.FLOOD) {
            int seed = pixel(x, y);
            belongs = value -> value == seed;
        } else if (instruction.opcode() == Opcode.BOUNDARY_FILL) {
            belongs = value -> value != third;
        } else {
            SoftFill soft = new SoftFill(
                    third,
                    instruction.operand(3),
                    instruction.operand(instruction.opcode().fixed() - 1));
            int ink = table.colourOf(attributes.get(Opcode.COLOR));
            belongs = value -> soft.inside(table.colourOf(value));
            painter.load((atX, atY) -> table.nearest(soft.repaint(table.colourOf(pixel(atX, atY)), ink)));
        }
        SeedFill.Region region = new SeedFill.Region() {
            @Override
            public boolean has(int atX, int atY) {
                return belongs.test(pixel(atX, atY));
            }

            @Override
            public void examined(int atX, int atY, int length) {
                queue.read(layout.address(page, atX, atY), length);
            }
        };
        seeds.start(x, y, region, attributes.get(Opcode.CONNECT) == 8, Clip.of(layout.width(), layout.height()));
    }

    private int pixel(int x, int y) {
        return memory.pixel(page, x, y);
    }

    private void open(RasterOp op) {
        queue.open(page, op, attributes.get(Opcode.PLANES));
    }

    private void clear(int value) {
        open(RasterOp.REPLACE);
        for (int y = layout.height() - 1; y >= 0; y--) {
            queue.fill(y * layout.width(), layout.width(), value);
        }
    }
}
