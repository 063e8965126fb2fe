package flyback.instruments.inside;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.PixelHistory;
import flyback.instruments.inside.BlockDiagram.Block;
import flyback.instruments.inside.BlockDiagram.Link;
import flyback.instruments.inside.BlockDiagram.Part;
import flyback.instruments.inside.BlockDiagram.Slot;
import flyback.machine.Machine;
import flyback.machine.controller.LookupTable;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoController;
import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A raster's blocks: the x and y registers, video memory and the lookup table, with the pixel that is being shown. */
final class RasterBlocks {
    /** How many pixels of memory, and how many entries of the table, are shown. */
    private static final int SLOTS = 5;

    private static final int ENTRIES = 3;

    private RasterBlocks() {}

    static void add(BlockDiagram diagram, Analyser analyser, BeamSignal beam) {
        VideoController controller = analyser.machine().controller();
        MemoryRows memory = new MemoryRows(controller);
        addRegisters(diagram, analyser.machine(), beam);
        addWrite(diagram, analyser, memory);
        Optional<PixelHistory.Scanned> pixel = beam.pixel();
        Optional<MemoryRows.Cell> cell = pixel.flatMap(scanned -> memory.cellAt(scanned.address()));
        boolean reading = pixel.isPresent();
        String where = cell.map(found -> memory.addressText(found))
                .or(() -> pixel.map(scanned -> scanned.address() == PixelHistory.SNOW
                        ? "snow: a write has the memory"
                        : "this pixel has no address of its own"))
                .orElse(beam.phase() == BeamSignal.Phase.UNSEEN_PIXEL ? "not seen yet" : "not read in blanking");
        List<Slot> slots = cell.map(found -> neighbours(memory, found, pixel.orElseThrow()))
                .orElse(List.of());
        diagram.blocks()
                .add(new Block(
                        Part.MEMORY, "Video memory, " + memory.depth() + " a pixel", List.of(where), slots, reading));
        diagram.links().add(new Link(Part.REGISTERS, Part.MEMORY, "", reading));
        String value = pixel.map(
                        scanned -> "value " + memory.text(cell.isPresent() ? scanned.stored() : scanned.value()))
                .orElse("");
        diagram.links().add(new Link(Part.MEMORY, Part.COLOUR, value, reading));
        diagram.blocks().add(memory.depth().direct() ? directColour(memory.depth(), pixel) : table(controller, pixel));
        diagram.links()
                .add(new Link(Part.COLOUR, Part.GUNS, reading ? "drive " + Rgb.text(beam.drive()) : "", reading));
    }

    private static void addRegisters(BlockDiagram diagram, Machine machine, BeamSignal beam) {
        ScanTiming timing = machine.controller().timing();
        long dot = BeamSignal.lastDot(machine);
        String doing =
                switch (beam.phase()) {
                    case VERTICAL_RETRACE -> "v. blanking";
                    case HORIZONTAL_RETRACE -> "h. blanking";
                    default -> "counting";
                };
        diagram.blocks()
                .add(new Block(
                        Part.REGISTERS,
                        "x, y registers",
                        true,
                        "x=" + timing.column(dot) + " y=" + timing.row(dot),
                        doing));
        String sync = timing.verticalSync(dot) ? "v. sync" : timing.horizontalSync(dot) ? "h. sync" : "";
        diagram.links().add(new Link(Part.REGISTERS, Part.DEFLECTION, sync.isEmpty() ? "sync" : sync, !sync.isEmpty()));
    }

    /** A write is too short to be caught, so one counts as active for the time of a scan line after it. */
    private static void addWrite(BlockDiagram diagram, Analyser analyser, MemoryRows memory) {
        Machine machine = analyser.machine();
        ScanTiming timing = machine.controller().timing();
        long linePicos = timing.timeOf(timing.mode().across().total()) - timing.timeOf(0);
        Optional<PixelHistory.Store> store = analyser.pixels().lastStore();
        for (Part writer :
                machine.bus().host().isPresent() ? List.of(Part.CPU, Part.PROCESSOR) : List.of(Part.PROCESSOR)) {
            Optional<PixelHistory.Store> own = store.filter(last -> last.byHost() == (writer == Part.CPU));
            String text = own.flatMap(last -> memory.cellAt(last.address()))
                    .map(cell ->
                            "wrote " + memory.text(memory.valueOf(cell)) + " at " + cell.column() + "," + cell.row())
                    .orElse("");
            boolean recent = own.filter(last -> machine.nowPicos() - last.timePicos() <= linePicos)
                    .isPresent();
            diagram.links().add(new Link(writer, Part.MEMORY, text, recent));
        }
    }

    /** The pixels on each side of the one that is being shown. That one is given as it was fetched. */
    private static List<Slot> neighbours(MemoryRows memory, MemoryRows.Cell cell, PixelHistory.Scanned pixel) {
        MemoryRows.Patch patch = memory.around(cell, SLOTS, 1);
        List<Slot> slots = new ArrayList<>();
        for (int column = patch.firstColumn(); column < patch.firstColumn() + patch.columns(); column++) {
            boolean chosen = column == cell.column();
            int value = chosen ? pixel.stored() : memory.valueOf(new MemoryRows.Cell(cell.block(), column, cell.row()));
            slots.add(new Slot(memory.text(value), memory.colourOf(value), chosen));
        }
        return List.copyOf(slots);
    }

    private static Block table(VideoController controller, Optional<PixelHistory.Scanned> shown) {
        if (shown.isEmpty()) {
            return new Block(Part.COLOUR, "Lookup table", false, "no entry is being read");
        }
        PixelHistory.Scanned pixel = shown.get();
        int entries = controller.linear().active()
                ? LookupTable.ENTRIES
                : controller.layout().depth().maxValue() + 1;
        int first = Math.max(0, Math.min(entries - ENTRIES, pixel.value() - ENTRIES / 2));
        List<Slot> slots = new ArrayList<>();
        for (int index = first; index < Math.min(entries, first + ENTRIES); index++) {
            boolean chosen = index == pixel.value();
            slots.add(new Slot(
                    "entry " + index,
                    chosen ? pixel.entry() : controller.table().entry(index),
                    chosen));
        }
        return new Block(
                Part.COLOUR,
                "Lookup table",
                List.of("entry " + pixel.value() + " holds " + Rgb.text(pixel.entry())),
                List.copyOf(slots),
                true);
    }

    private static Block directColour(Depth depth, Optional<PixelHistory.Scanned> shown) {
        int greenBits = (depth.bits() + 2) / 3;
        int otherBits = depth.bits() / 3;
        List<Slot> slots = shown.map(pixel -> List.of(
                        new Slot("R " + (pixel.value() >> (greenBits + otherBits)), pixel.entry() & 0xFF0000, false),
                        new Slot(
                                "G " + ((pixel.value() >> otherBits) & ((1 << greenBits) - 1)),
                                pixel.entry() & 0xFF00,
                                false),
                        new Slot("B " + (pixel.value() & ((1 << otherBits) - 1)), pixel.entry() & 0xFF, false)))
                .orElse(List.of());
        return new Block(
                Part.COLOUR,
                "Direct colour: no table",
                List.of("the bits split " + otherBits + ", " + greenBits + ", " + otherBits),
                slots,
                shown.isPresent());
    }
}
