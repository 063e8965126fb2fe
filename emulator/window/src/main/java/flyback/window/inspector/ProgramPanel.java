package flyback.window.inspector;

import flyback.instruments.debug.Cause;
import flyback.instruments.debug.Listing;
import flyback.machine.Machine;
import flyback.machine.bus.CommandFifo;
import flyback.machine.bus.InstructionSetCpu;
import flyback.machine.bus.Vt11Port;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.vector.vt11.Octal;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The processors' registers, the FIFO, and the program's text with each processor's place in it. */
final class ProgramPanel implements Panel {
    private static final int REGISTER_COLUMNS = 4;

    /** The view of the program; and, on a GT40, a second that follows the VT11. */
    private final ListingView program = new ListingView();

    private final ListingView displayFile = new ListingView();

    /** How many characters are scrolled out of view to the left. */
    private int leftColumn;

    @Override
    public String name() {
        return "Program";
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        Machine machine = transport.machine();
        InstructionSetCpu cpu = machine.bus().instructionSetCpu();
        Vt11Port vt11 = machine.bus().vt11();
        if (vt11 == null) {
            processor(ui, machine);
        }
        if (cpu != null) {
            ui.canvas(Widgets.LINE).text(0, 0, cpuHeading(machine), Colours.YELLOW);
            named(ui, cpu.registers());
        }
        Listing listing = transport.analyser().listing();
        if (listing.lines().isEmpty()) {
            ui.text("This kind of program has no source.", Colours.QUIET);
            return;
        }
        float height = ui.remaining() - Widgets.ROW;
        if (cpu == null) {
            DisplayProcessor processor = machine.processor();
            int current = processor.idle()
                    ? -1
                    : listing.indexOf(processor.instruction().source());
            program.show(ui.canvas(height), transport, current, processor.retired(), leftColumn);
        } else {
            Canvas canvas = ui.canvas(vt11 == null ? height : height / 2 - Widgets.LINE);
            program.show(canvas, transport, listing.indexOf(cpu.position()), cpu.retired(), leftColumn);
        }
        if (vt11 != null) {
            vt11(ui, transport, vt11);
        }
        ui.row(3);
        ui.label("Click to break.", Colours.QUIET);
        if (ui.button("Clear breakpoints")) {
            transport.breakpoints().clear();
        }
        if (ui.choice("Ends of lines", leftColumn > 0)) {
            leftColumn = leftColumn > 0 ? 0 : Widgets.columns(ui.width()) - 10;
        }
    }

    private static void processor(Widgets ui, Machine machine) {
        DisplayProcessor processor = machine.processor();
        machine.bus()
                .fifo()
                .ifPresentOrElse(fifo -> fifo(ui, fifo.waiting(machine.nowPicos())), () -> registers(ui, processor));
        ui.canvas(Widgets.LINE).text(0, 0, processorHeading(processor), Colours.YELLOW);
    }

    /** The line above a CPU's registers. A CPU that is waiting or polling counts as running. */
    static String cpuHeading(Machine machine) {
        InstructionSetCpu cpu = machine.bus().instructionSetCpu();
        boolean failed = cpu != null && cpu.fault().isPresent();
        return "CPU: " + (failed ? "stopped by a fault" : machine.hostHalted() ? "ended" : "running");
    }

    static String processorHeading(DisplayProcessor processor) {
        String activity = processor.fault().isPresent()
                ? "stopped by a fault"
                : processor.idle() ? "idle" : Cause.describe(processor.instruction());
        return "Display processor: " + activity;
    }

    private void vt11(Widgets ui, Transport transport, Vt11Port vt11) {
        ui.canvas(Widgets.LINE)
                .text(0, 0, "VT11: " + (vt11.running() ? vt11.item().text() : "stopped"), Colours.YELLOW);
        named(
                ui,
                Arrays.stream(Vt11Port.Register.values())
                        .map(register ->
                                new InstructionSetCpu.Register(register.name(), Octal.word(vt11.read(register))))
                        .toList());
        int current = transport.analyser().listing().indexOf(SourcePosition.atAddress(vt11.itemAddress()));
        displayFile.show(ui.canvas(ui.remaining() - Widgets.ROW), transport, current, vt11.itemsFetched(), leftColumn);
    }

    private static void named(Widgets ui, List<InstructionSetCpu.Register> registers) {
        int rows = (registers.size() + REGISTER_COLUMNS - 1) / REGISTER_COLUMNS;
        Canvas canvas = ui.canvas(rows * Widgets.LINE);
        for (int i = 0; i < registers.size(); i++) {
            int row = i / REGISTER_COLUMNS;
            String name = Panel.format("%-3s ", registers.get(i).name());
            float x = canvas.text(
                    i % REGISTER_COLUMNS * canvas.width() / REGISTER_COLUMNS, row * Widgets.LINE, name, Colours.QUIET);
            canvas.text(x, row * Widgets.LINE, registers.get(i).value(), Colours.TEXT);
        }
    }

    private static void registers(Widgets ui, DisplayProcessor processor) {
        named(
                ui,
                IntStream.range(0, Words.REGISTERS)
                        .mapToObj(number -> new InstructionSetCpu.Register(
                                "r" + number, Integer.toString(processor.register(number))))
                        .toList());
    }

    private static void fifo(Widgets ui, List<Opcode> waiting) {
        Canvas canvas = ui.canvas(3 * Widgets.LINE);
        canvas.text(0, 0, "FIFO: " + waiting.size() + " of " + CommandFifo.CAPACITY + " commands", Colours.TEXT);
        canvas.fill(0, Widgets.LINE + 3, canvas.width(), 12, Colours.WELL);
        canvas.fill(0, Widgets.LINE + 3, canvas.width() * waiting.size() / CommandFifo.CAPACITY, 12, Colours.BLUE);
        canvas.text(
                0,
                2 * Widgets.LINE,
                waiting.stream().limit(12).map(Opcode::mnemonic).collect(Collectors.joining(", ")),
                Colours.QUIET);
    }
}
