package flyback.instruments.inside;

import flyback.instruments.debug.Analyser;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.optics.MonitorModel;
import flyback.signal.picture.Rgb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The blocks that a machine has between its program and its screen, and the values in them and between them now. */
public record BlockDiagram(List<Block> blocks, List<Link> links) {
    /** The kinds of block. A diagram has at most one of each. */
    public enum Part {
        CPU,
        FIFO,
        /** A display file that a processor fetches its instructions from. */
        DISPLAY_FILE,
        PROCESSOR,
        /** A display file that a processor writes, and that a refresh processor runs in each pass. */
        REFRESH_FILE,
        MEMORY,
        VECTOR_GENERATOR,
        REGISTERS,
        /** The lookup table, or what stands in its place. */
        COLOUR,
        DEFLECTION,
        GUNS
    }

    /**
     * One value of several in a block, such as a pixel of memory or an entry of the table.
     *
     * @param rgb the colour that stands for it
     * @param chosen whether it is the one that is being read
     */
    public record Slot(String text, int rgb, boolean chosen) {}

    /**
     * One block.
     *
     * @param lines what it holds, the most important first
     * @param active whether it is working now
     */
    public record Block(Part part, String title, List<String> lines, List<Slot> slots, boolean active) {
        Block(Part part, String title, boolean active, String... lines) {
            this(part, title, List.of(lines), List.of(), active);
        }
    }

    /**
     * The wires from one block to another.
     *
     * @param value what they carry, or last carried; it may be empty
     * @param active whether they carry it now
     */
    public record Link(Part from, Part to, String value, boolean active) {}

    /** The diagram of the analyser's machine, as far as a screen. */
    public static BlockDiagram of(Analyser analyser, ScreenSpec screen, MonitorModel monitor) {
        BeamSignal beam = BeamSignal.of(analyser);
        BlockDiagram diagram = new BlockDiagram(new ArrayList<>(), new ArrayList<>());
        ProcessorBlocks.add(diagram, analyser);
        if (analyser.machine().display().hasPixels()) {
            RasterBlocks.add(diagram, analyser, beam);
        } else {
            StrokeBlocks.add(diagram, analyser, beam);
        }
        TubeState.of(screen, monitor, beam).ifPresentOrElse(diagram::addTube, () -> diagram.addPanel(beam));
        return new BlockDiagram(List.copyOf(diagram.blocks), List.copyOf(diagram.links));
    }

    public Optional<Block> block(Part part) {
        return blocks.stream().filter(block -> block.part() == part).findFirst();
    }

    public Optional<Link> link(Part from, Part to) {
        return links.stream()
                .filter(link -> link.from() == from && link.to() == to)
                .findFirst();
    }

    private void addTube(TubeState tube) {
        BeamSignal beam = tube.beam();
        blocks.add(new Block(
                Part.DEFLECTION,
                tube.plates() ? "Plates" : "Yoke",
                true,
                percent(beam.x()) + " across",
                percent(beam.y()) + " up"));
        boolean three = tube.kind() == TubeState.Kind.THREE_GUNS;
        List<Slot> slots = new ArrayList<>();
        for (int gun = 0; gun < tube.currents().size(); gun++) {
            double current = tube.currents().get(gun);
            int full = three ? 0xFF0000 >> (8 * gun) : Rgb.WHITE;
            slots.add(new Slot(
                    (three ? "RGB".charAt(gun) + " " : "") + percent(current),
                    Rgb.mix(0, full, TubeState.lightness(current)),
                    false));
        }
        String doing = beam.unblanked()
                ? "beam current"
                : beam.phase() == BeamSignal.Phase.UNSEEN_PIXEL ? "not seen yet" : "cut off";
        blocks.add(new Block(
                Part.GUNS, three ? "Three guns" : "Gun", List.of(doing), List.copyOf(slots), beam.unblanked()));
    }

    private void addPanel(BeamSignal beam) {
        blocks.add(new Block(
                Part.DEFLECTION, "Panel timing", true, percent(beam.x()) + " across", percent(beam.y()) + " up"));
        blocks.add(new Block(
                Part.GUNS,
                "Panel's drivers",
                beam.unblanked(),
                "A flat panel has no guns. It",
                "scales the signal to its cells."));
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
