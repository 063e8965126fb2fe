package flyback.instruments.inside;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Cause;
import flyback.instruments.inside.BlockDiagram.Block;
import flyback.instruments.inside.BlockDiagram.Link;
import flyback.instruments.inside.BlockDiagram.Part;
import flyback.instruments.inside.BlockDiagram.Slot;
import flyback.machine.Machine;
import flyback.machine.display.Display;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The blocks of a display that draws strokes: the vector generator, its registers, and the state of the gun. */
final class StrokeBlocks {
    private StrokeBlocks() {}

    static void add(BlockDiagram diagram, Analyser analyser, BeamSignal beam) {
        Machine machine = analyser.machine();
        Display display = machine.display();
        boolean drawing = beam.unblanked();
        if (display.redrawsFile()
                && machine.bus().fifo().isPresent()
                && machine.bus().vt11() == null) {
            diagram.blocks()
                    .add(new Block(
                            Part.REFRESH_FILE,
                            "Display file",
                            true,
                            display.load().memoryBytes() + " bytes",
                            "pass " + display.frames()));
            diagram.links().add(new Link(Part.PROCESSOR, Part.REFRESH_FILE, "", ProcessorBlocks.working(machine)));
            diagram.links().add(new Link(Part.REFRESH_FILE, Part.VECTOR_GENERATOR, "", drawing));
        } else {
            diagram.links().add(new Link(Part.PROCESSOR, Part.VECTOR_GENERATOR, "", drawing));
        }
        diagram.blocks().add(generator(analyser, beam));
        List<String> place = beam.stroke()
                .map(drawn -> drawn.placeAt(machine.nowPicos() - 1))
                .map(at -> List.of("x=" + Math.round(at.x) + " y=" + Math.round(at.y)))
                .orElse(List.of("no stroke yet"));
        diagram.blocks().add(new Block(Part.REGISTERS, "x, y registers", place, List.of(), drawing));
        diagram.links().add(new Link(Part.VECTOR_GENERATOR, Part.REGISTERS, "", drawing));
        diagram.links().add(new Link(Part.REGISTERS, Part.DEFLECTION, "x, y", drawing));
        Optional<Ink> ink = beam.stroke().map(drawn -> drawn.stroke().ink());
        diagram.blocks()
                .add(new Block(
                        Part.COLOUR,
                        "Intensity and colour",
                        ink.map(used -> List.of("intensity " + Math.round(100 * used.intensity()) + "%"
                                        + (used.writeThrough() ? ", write-through" : "")))
                                .orElse(List.of()),
                        ink.map(used -> List.of(new Slot(Rgb.text(used.hue()), used.hue(), false)))
                                .orElse(List.of()),
                        drawing));
        diagram.links().add(new Link(Part.VECTOR_GENERATOR, Part.COLOUR, "", drawing));
        diagram.links().add(new Link(Part.COLOUR, Part.GUNS, drawing ? "beam on" : "beam off", drawing));
    }

    private static Block generator(Analyser analyser, BeamSignal beam) {
        List<String> lines = new ArrayList<>();
        beam.stroke()
                .ifPresentOrElse(
                        drawn -> {
                            Stroke stroke = drawn.stroke();
                            lines.add(String.format(
                                    Locale.ROOT,
                                    "%s %d,%d to %d,%d",
                                    beam.unblanked() ? "drawing" : "drew",
                                    Math.round(stroke.x0()),
                                    Math.round(stroke.y0()),
                                    Math.round(stroke.x1()),
                                    Math.round(stroke.y1())));
                            Cause cause = drawn.cause();
                            if (cause != null) {
                                lines.add(ProcessorBlocks.lineAt(analyser, cause.source())
                                        .orElse(cause.toString()));
                            }
                        },
                        () -> lines.add(
                                beam.phase() == BeamSignal.Phase.ERASE ? "waiting for the erase to end" : "idle"));
        return new Block(Part.VECTOR_GENERATOR, "Vector generator", List.copyOf(lines), List.of(), beam.unblanked());
    }
}
