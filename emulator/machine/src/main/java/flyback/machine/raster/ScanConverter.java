package flyback.machine.raster;

import flyback.hardware.Encoding;
import flyback.hardware.FillRule;
import flyback.hardware.RasterOp;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Kind;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import flyback.machine.scan.AreaFill;
import flyback.machine.scan.BitmapFont;
import flyback.machine.scan.BresenhamLine;
import flyback.machine.scan.Clip;
import flyback.machine.scan.MidpointCurves;
import flyback.machine.scan.SeedFill;
import flyback.machine.video.LookupTable;
import flyback.machine.video.VideoController;
import java.util.List;

/**
 * Holds the drawing attributes, and turns each drawing instruction into memory accesses. It lasts as long as a mode.
 */
final class ScanConverter {
    private static final List<RasterOp> OPS = List.of(RasterOp.values());
    private static final List<FillRule> RULES = List.of(FillRule.values());
    private static final List<Encoding> ENCODINGS = List.of(Encoding.values());

    private final VideoMemory memory;
    private final PageLayout layout;
    private final LookupTable table;
    private final BitmapFont font;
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
    private int colour;
    private RasterOp op = RasterOp.REPLACE;
    private FillRule rule = FillRule.EVEN_ODD;
    private int planes = -1;
    private int transparent = AccessQueue.SKIP;
    private int textScale = 1;
    private int penX;
    private int penY;

    ScanConverter(VideoController controller, BitmapFont font, AccessQueue queue) {
        this.font = font;
        this.queue = queue;
        memory = controller.memory();
        layout = memory.layout();
        table = controller.table();
        painter = new Painter(queue, layout);
        blitter = new Blitter(memory, queue);
        page = 1 % layout.pages();
        Depth depth = layout.depth();
        colour = depth.direct() ? depth.maxValue() : Math.min(7, depth.maxValue());
    }

    int page() {
        return page;
    }

    void drawOn(int newPage) {
        page = newPage;
    }

    void setAttribute(Instruction instruction) {
        int value = instruction.operand(0);
        switch (instruction.opcode()) {
            case COLOR -> colour = value;
            case COLOR_RGB -> {
                colour = table.nearest(value);
                queue.open(page, op, planes);
                queue.pause(layout.depth().direct() ? 0 : layout.depth().maxValue() + 1);
            }
            case OP -> op = instruction.choice(0, OPS);
            case RULE -> rule = instruction.choice(0, RULES);
            case PLANES -> planes = value;
            case PAGE -> page = value;
            case TRANSPARENT -> transparent = value;
            case OPAQUE -> transparent = AccessQueue.SKIP;
            case TEXT_HEIGHT -> textScale = font.scaleFor(value);
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    void draw(Instruction instruction, int[] registers) {
        int a = instruction.operand(0);
        int b = instruction.operand(1);
        int c = instruction.operand(2);
        int d = instruction.operand(3);
        Clip clip = painter.clip();
        queue.open(page, op, planes);
        painter.load(colour);
        switch (instruction.opcode()) {
            case CLEAR -> clear(0);
            case CLEAR_TO -> clear(a);
            case POINT -> painter.pixel(a, b);
            case LINE -> BresenhamLine.draw(a, b, c, d, clip, painter);
            case MOVE -> moveTo(a, b);
            case RMOVE -> moveTo(penX + a, penY + b);
            case DRAW -> drawTo(a, b);
            case RDRAW -> drawTo(penX + a, penY + b);
            case CIRCLE -> MidpointCurves.circle(a, b, c, painter);
            case ELLIPSE -> MidpointCurves.ellipse(a, b, c, d, painter);
            case RECT -> AreaFill.rectangle(a, b, c, d, clip, painter);
            case POLYGON -> areas.polygon(instruction.tail(), instruction.tailLength() / 2, rule, clip, painter);
            case FLOOD -> seeds.flood(a, b, drawingPage, clip, painter);
            case TEXT -> font.draw(a, b, instruction.tail(), instruction.tailLength(), textScale, clip, painter);
            case NUMBER -> {
                int[] digits = Integer.toString(c).chars().toArray();
                font.draw(a, b, digits, digits.length, textScale, clip, painter);
            }
            case READ -> {
                registers[a] = memory.pixel(page, b, c);
                queue.read(0, 1);
            }
            case COPY ->
                blitter.copy(
                        new Blitter.Block(a, b, c, d, instruction.operand(4)),
                        instruction.operand(5),
                        instruction.operand(6),
                        transparent,
                        clip);
            case ENCODE -> {
                queue.open(page, RasterOp.REPLACE, -1);
                registers[a] = blitter.encode(instruction.choice(1, ENCODINGS), c);
            }
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    private void clear(int value) {
        queue.open(page, RasterOp.REPLACE, planes);
        for (int y = layout.height() - 1; y >= 0; y--) {
            queue.fill(y * layout.width(), layout.width(), value);
        }
    }

    private void drawTo(int x, int y) {
        int fromX = penX;
        int fromY = penY;
        moveTo(x, y);
        BresenhamLine.draw(fromX, fromY, x, y, painter.clip(), painter);
    }

    private void moveTo(int x, int y) {
        Kind.COORDINATE.check("the current position's X", x);
        Kind.COORDINATE.check("the current position's Y", y);
        penX = x;
        penY = y;
    }
}
