package flyback.instruments.inside;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Cause;
import flyback.instruments.inside.BlockDiagram.Block;
import flyback.instruments.inside.BlockDiagram.Link;
import flyback.instruments.inside.BlockDiagram.Part;
import flyback.machine.Machine;
import flyback.machine.bus.CommandFifo;
import flyback.machine.bus.InstructionSetCpu;
import flyback.machine.bus.Vt11Port;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.vector.vt11.Octal;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.processor.isa.Opcode;
import java.util.List;
import java.util.Optional;

/** The first blocks of a diagram: the display processor, and whatever gives it its instructions. */
final class ProcessorBlocks {
    private ProcessorBlocks() {}

    static void add(BlockDiagram diagram, Analyser analyser) {
        Machine machine = analyser.machine();
        boolean hasCpu = machine.bus().host().isPresent();
        if (hasCpu) {
            diagram.blocks().add(cpu(machine));
        }
        Vt11Port vt11 = machine.bus().vt11();
        if (vt11 != null) {
            diagram.blocks()
                    .add(new Block(
                            Part.DISPLAY_FILE,
                            "Display file",
                            vt11.running(),
                            "in core, at",
                            Octal.word(vt11.itemAddress())));
            diagram.blocks()
                    .add(new Block(
                            Part.PROCESSOR,
                            "VT11",
                            vt11.running(),
                            vt11.running() ? vt11.item().text() : "stopped"));
            diagram.links().add(new Link(Part.DISPLAY_FILE, Part.PROCESSOR, "", vt11.running()));
            if (hasCpu) {
                diagram.links().add(new Link(Part.CPU, Part.DISPLAY_FILE, "", cpuRuns(machine)));
            }
            return;
        }
        DisplayProcessor processor = machine.processor();
        boolean working = working(machine);
        String activity = processor.fault().isPresent()
                ? "stopped by a fault"
                : working ? Cause.describe(processor.instruction()) : "idle";
        diagram.blocks().add(new Block(Part.PROCESSOR, "Processor", working, activity, processor.retired() + " done"));
        Optional<CommandFifo> fifo = machine.bus().fifo();
        if (fifo.isPresent()) {
            List<Opcode> waiting = fifo.get().waiting(machine.nowPicos());
            String next =
                    waiting.isEmpty() ? "empty" : "next: " + waiting.get(0).mnemonic();
            diagram.blocks()
                    .add(new Block(
                            Part.FIFO,
                            "FIFO",
                            !waiting.isEmpty(),
                            waiting.size() + " of " + CommandFifo.CAPACITY,
                            next));
            diagram.links().add(new Link(Part.FIFO, Part.PROCESSOR, "", working));
            if (hasCpu) {
                diagram.links().add(new Link(Part.CPU, Part.FIFO, "", !waiting.isEmpty() && cpuRuns(machine)));
            }
        } else {
            String line = working
                    ? lineAt(analyser, processor.instruction().source()).orElse("no source")
                    : processor
                            .fault()
                            .map(fault -> lineAt(analyser, fault.source()).orElse("no source"))
                            .orElse("at its end");
            diagram.blocks().add(new Block(Part.DISPLAY_FILE, "Display file (there is no CPU)", working, line));
            diagram.links().add(new Link(Part.DISPLAY_FILE, Part.PROCESSOR, "", working));
        }
    }

    /** The program's line at a position, after its number. */
    static Optional<String> lineAt(Analyser analyser, SourcePosition source) {
        return analyser.listing()
                .lineOf(source)
                .map(line -> (line.octalAddress() ? "" : "line ") + line.label() + ": "
                        + line.text().strip().replaceAll("\\s+", " "));
    }

    /** Whether the processor, or the VT11 in its place, has an instruction in hand. */
    static boolean working(Machine machine) {
        Vt11Port vt11 = machine.bus().vt11();
        return vt11 != null
                ? vt11.running()
                : !machine.processor().idle() && machine.processor().fault().isEmpty();
    }

    private static Block cpu(Machine machine) {
        InstructionSetCpu cpu = machine.bus().instructionSetCpu();
        String state =
                cpuRuns(machine) ? "running" : cpu != null && cpu.fault().isPresent() ? "stopped by a fault" : "ended";
        if (cpu == null) {
            return new Block(Part.CPU, "CPU", cpuRuns(machine), state);
        }
        InstructionSetCpu.Register counter = cpu.registers().stream()
                .filter(register -> register.name().equalsIgnoreCase("pc"))
                .findFirst()
                .orElse(cpu.registers().get(0));
        return new Block(Part.CPU, "CPU", cpuRuns(machine), state, counter.name() + " " + counter.value());
    }

    private static boolean cpuRuns(Machine machine) {
        InstructionSetCpu cpu = machine.bus().instructionSetCpu();
        return !machine.hostHalted() && (cpu == null || cpu.fault().isEmpty());
    }
}
