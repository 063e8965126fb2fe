package flyback.machine.raster;

import flyback.hardware.Font;
import flyback.hardware.RasterOp;
import flyback.machine.display.Attributes;
import flyback.machine.display.Fonts;
import flyback.machine.geometry.Figure;
import flyback.machine.isa.Choices;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import flyback.machine.scan.AreaFill;
import flyback.machine.scan.BresenhamLine;
import flyback.machine.scan.Clip;
import flyback.machine.scan.MidpointCurves;
import flyback.machine.scan.SeedFill;
import flyback.machine.video.LookupTable;
import flyback.machine.video.VideoController;
import java.util.Arrays;

/**
 * Holds the drawing attributes, and turns each drawing instruction into memory accesses. It lasts as long as a mode.
 */
final class ScanConverter {
    private final VideoMemory memory;
    private final PageLayout layout;
    private final LookupTable table;
    private final Fonts fonts;
    private final Attributes attributes;
    private final Figure figure = new Figure();
    private final DashedSink dashed;
    private final AccessQueue queue;
    private final Painter painter;
    private final Blitter blitter;
    private final AreaFill areas = new AreaFill();
    private final SeedFill seeds = new SeedFill();
    private final SeedFill.Pixels drawingPage = new SeedFill.Pixels() {
        @Override
        public int at(int x, int y) {
            return memory.pixel(page, x, y);
        }

        @Override
        public void examined(int x, int y, int length) {
            queue.read(layout.address(page, x, y), length);
        }
    };

    private int page;
    /** How far along its dashes a chain of lines has got, in pixels. */
    private long dashPosition;

    ScanConverter(VideoController controller, Fonts fonts, AccessQueue queue) {
        this.fonts = fonts;
        this.queue = queue;
        memory = controller.memory();
        layout = memory.layout();
        table = controller.table();
        attributes = new Attributes(layout.depth());
        painter = new Painter(queue, layout);
        dashed = new DashedSink(painter);
        blitter = new Blitter(memory, queue);
        page = 1 % layout.pages();
    }

    int page() {
        return page;
    }

    void drawOn(int newPage) {
        page = newPage;
    }

    void setAttribute(Instruction instruction) {
        if (instruction.opcode() == Opcode.PAGE) {
            page = instruction.operand(0);
            return;
        }
        attributes.set(instruction, table);
        if (instruction.opcode() == Opcode.COLOR_RGB && !layout.depth().direct()) {
            open(RasterOp.REPLACE);
            queue.pause(layout.depth().maxValue() + 1);
        }
    }

    void draw(Instruction instruction, int[] registers) {
        int a = instruction.operand(0);
        int b = instruction.operand(1);
        int c = instruction.operand(2);
        open(attributes.op());
        painter.load(attributes.get(Opcode.COLOR));
        switch (instruction.opcode()) {
            case CLEAR -> clear(0);
            case CLEAR_TO -> clear(a);
            case FLOOD -> seeds.flood(a, b, drawingPage, painter.clip(), painter);
            case READ -> {
                registers[a] = memory.pixel(page, b, c);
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
            default -> shape(instruction);
        }
    }

    private void shape(Instruction instruction) {
        int a = attributes.pixels(instruction.operand(0));
        int b = attributes.pixels(instruction.operand(1));
        int c = attributes.pixels(instruction.operand(2));
        int d = attributes.pixels(instruction.operand(3));
        Clip clip = painter.clip();
        switch (instruction.opcode()) {
            case POINT -> painter.pixel(a, b);
            case LINE -> BresenhamLine.draw(a, b, c, d, clip, dashed.with(attributes.dashes(), 0));
            case MOVE, RMOVE -> {
                attributes.movePen(instruction);
                dashPosition = 0;
            }
            case DRAW, RDRAW -> {
                double x = attributes.penX();
                double y = attributes.penY();
                attributes.movePen(instruction);
                line(x, y, attributes.penX(), attributes.penY());
            }
            case POLYLINE -> {
                dashPosition = 0;
                attributes.points(instruction, figure).forEachLine(this::line);
            }
            case CIRCLE -> MidpointCurves.circle(a, b, c, painter);
            case ELLIPSE -> MidpointCurves.ellipse(a, b, c, d, painter);
            case RECT -> AreaFill.rectangle(a, b, c, d, clip, painter);
            case POLYGON -> {
                int[] points = Arrays.stream(instruction.tail(), 0, instruction.tailLength())
                        .map(attributes::pixels)
                        .toArray();
                areas.polygon(points, points.length / 2, attributes.rule(), clip, painter);
            }
            case TEXT -> text(a, b, instruction.tail(), instruction.tailLength());
            case NUMBER -> {
                int[] digits = Integer.toString(instruction.operand(2)).chars().toArray();
                text(a, b, digits, digits.length);
            }
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    private void text(int x, int y, int[] codePoints, int count) {
        if (attributes.font() == Font.STROKE) {
            attributes
                    .strokeText(fonts.stroke(), x, y, codePoints, count, figure)
                    .forEachLine((x0, y0, x1, y1) -> BresenhamLine.draw(
                            nearest(x0), nearest(y0), nearest(x1), nearest(y1), painter.clip(), painter));
        } else {
            int scale = fonts.bitmap().scaleFor(attributes.get(Opcode.TEXT_HEIGHT));
            fonts.bitmap().draw(x, y, codePoints, count, scale, painter.clip(), painter);
        }
    }

    private void line(double x0, double y0, double x1, double y1) {
        BresenhamLine.draw(
                nearest(x0),
                nearest(y0),
                nearest(x1),
                nearest(y1),
                painter.clip(),
                dashed.with(attributes.dashes(), dashPosition));
        dashPosition += Math.max(Math.abs(nearest(x1) - nearest(x0)), Math.abs(nearest(y1) - nearest(y0)));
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

    private static int nearest(double units) {
        return (int) Math.round(units);
    }
}
