package flyback.window.inspector;

import flyback.instruments.debug.Cause;
import flyback.instruments.debug.Listing;
import flyback.machine.Machine;
import flyback.machine.bus.CommandFifo;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.stream.Collectors;

/** The processor's registers, the FIFO, and the program's text with the processor's place in it. */
final class ProgramPanel implements Panel {
    /** The background of a line that has a breakpoint. */
    private static final int BREAKPOINT = 0x6B2420;

    /** The index of the first line in view. */
    private int topLine;

    /** How many characters are scrolled out of view to the left. */
    private int leftColumn;

    /**
     * The processor's line when the view last followed it, or -1. While it stays the same, the user may scroll away.
     */
    private int followedLine = -1;

    /** The processor's count of instructions in the previous frame. */
    private long lastRetired;

    @Override
    public String name() {
        return "Program";
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        Machine machine = transport.machine();
        DisplayProcessor processor = machine.processor();
        machine.bus()
                .fifo()
                .ifPresentOrElse(fifo -> fifo(ui, fifo.waiting(machine.now())), () -> registers(ui, processor));
        String activity = processor.fault().isPresent()
                ? "stopped by a fault"
                : processor.idle() ? "idle" : Cause.describe(processor.instruction());
        ui.canvas(Widgets.LINE).text(0, 0, "Processor: " + activity, Colours.YELLOW);
        Listing listing = transport.analyser().listing();
        if (listing.lines().isEmpty()) {
            ui.text("This kind of program has no source.", Colours.QUIET);
            return;
        }
        int current =
                processor.idle() ? -1 : listing.indexOf(processor.instruction().source());
        source(ui.canvas(ui.remaining() - Widgets.ROW), listing, current, transport);
        ui.row(3);
        ui.label("Click to break.", Colours.QUIET);
        if (ui.button("Clear breakpoints")) {
            transport.breakpoints().clear();
        }
        if (ui.choice("Ends of lines", leftColumn > 0)) {
            leftColumn = leftColumn > 0 ? 0 : Widgets.columns(ui.width()) - 10;
        }
    }

    private static void registers(Widgets ui, DisplayProcessor processor) {
        Canvas canvas = ui.canvas(4 * Widgets.LINE);
        for (int number = 0; number < Words.REGISTERS; number++) {
            int row = number / 4;
            float x = canvas.text(
                    number % 4 * canvas.width() / 4,
                    row * Widgets.LINE,
                    Panel.format("%-4s", "r" + number),
                    Colours.QUIET);
            canvas.text(x, row * Widgets.LINE, Integer.toString(processor.register(number)), Colours.TEXT);
        }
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

    private void source(Canvas canvas, Listing listing, int current, Transport transport) {
        List<Listing.Line> lines = listing.lines();
        int visibleLines = Math.max(1, (int) (canvas.height() / Widgets.LINE));
        // The view follows the current line only at one instruction a frame or slower, or it would jump about.
        boolean follows = transport.paused() || transport.machine().processor().retired() - lastRetired <= 1;
        lastRetired = transport.machine().processor().retired();
        if (follows
                && current >= 0
                && current != followedLine
                && (current < topLine || current >= topLine + visibleLines)) {
            topLine = current - visibleLines / 3;
        }
        followedLine = follows ? current : followedLine;
        topLine = Math.max(0, Math.min(lines.size() - visibleLines, topLine - 3 * canvas.wheel()));
        canvas.click()
                .map(at -> topLine + (int) (at.y / Widgets.LINE))
                .filter(index -> index < lines.size())
                .ifPresent(transport.breakpoints()::toggleLine);
        canvas.fill(0, 0, canvas.width(), canvas.height(), Colours.WELL);
        for (int index = topLine; index < Math.min(lines.size(), topLine + visibleLines); index++) {
            float y = (index - topLine) * Widgets.LINE;
            boolean hasBreakpoint = transport.breakpoints().onLine(index);
            if (hasBreakpoint || index == current) {
                canvas.fill(0, y, canvas.width(), Widgets.LINE, index == current ? Colours.CHOSEN : BREAKPOINT);
            }
            if (hasBreakpoint) {
                canvas.mark(6, y + Widgets.LINE / 2, 8, Colours.RED);
            }
            Listing.Line line = lines.get(index);
            float x = canvas.text(4, y, Panel.format("%4d ", line.number()), Colours.QUIET);
            String text = line.text().replace("\t", "    ").replace("    ", "  ");
            canvas.text(x, y, text.substring(Math.min(leftColumn, text.length())), Colours.TEXT);
        }
        canvas.fill(
                canvas.width() - 4,
                canvas.height() * topLine / lines.size(),
                4,
                canvas.height() * Math.min(visibleLines, lines.size()) / lines.size(),
                Colours.HOVER);
    }
}
