package flyback.machine.display.raster;

import flyback.machine.controller.LookupTable;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.SeedFill;
import flyback.machine.memory.VideoMemory;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;

/**
 * The flood, boundary and soft fills of a page. The region is found on the whole page, so that the clip only crops it.
 */
final class RegionFill implements SeedFill.Region, Painter.Paint {
    private static final int SEEDS_AT_A_TIME = 256;

    private final VideoMemory memory;
    private final LookupTable table;
    private final WritePort port;
    private final Painter painter;
    private final Clip bounds;
    private final SeedFill seeds = new SeedFill();
    private final SoftFill soft = new SoftFill();
    private Opcode kind = Opcode.FLOOD;
    private int page;

    /** The seed's value, the boundary's, or for a soft fill the new colour. */
    private int key;

    RegionFill(VideoMemory memory, LookupTable table, WritePort port, Painter painter) {
        this.memory = memory;
        this.table = table;
        this.port = port;
        this.painter = painter;
        bounds = Clip.of(memory.layout().width(), memory.layout().height());
    }

    void start(Instruction instruction, int drawingPage, Attributes attributes) {
        int x = Clip.limited(instruction.operand(0));
        int y = Clip.limited(instruction.operand(1));
        kind = instruction.opcode();
        page = drawingPage;
        if (kind == Opcode.FLOOD || kind == Opcode.BOUNDARY_FILL) {
            key = kind == Opcode.FLOOD ? memory.pixel(page, x, y) : instruction.operand(2);
        } else {
            soft.load(instruction.operand(2), instruction.operand(3), instruction.operand(kind.fixed() - 1));
            key = table.colourOf(attributes.get(Opcode.COLOR));
            painter.load(this);
        }
        seeds.start(x, y, this, attributes.get(Opcode.CONNECT) == 8, bounds);
    }

    boolean finished() {
        return seeds.finished();
    }

    void fillSome() {
        seeds.fill(SEEDS_AT_A_TIME, painter);
    }

    @Override
    public boolean has(int x, int y) {
        int value = memory.pixel(page, x, y);
        if (kind == Opcode.FLOOD) {
            return value == key;
        }
        return kind == Opcode.BOUNDARY_FILL ? value != key : soft.inside(table.colourOf(value));
    }

    @Override
    public void examined(int x, int y, int length) {
        port.read(memory.layout().address(page, x, y), length);
    }

    @Override
    public int at(int x, int y) {
        return table.nearest(soft.repaint(table.colourOf(memory.pixel(page, x, y)), key));
    }
}
