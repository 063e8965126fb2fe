package flyback.window.inspector;

import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Breakpoints;
import flyback.machine.Machine;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoMode;
import flyback.machine.display.Display;
import flyback.machine.display.Load;
import flyback.machine.processor.isa.Choices;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;

/** Where the beam is, what the controller holds, and where the time of a refresh goes. */
final class BeamPanel implements Panel {
    /** One part of the bar that divides up a refresh. The fractions of a bar add up to 1. */
    private record BarSegment(String name, double fraction, int rgb) {}

    private final FrameMap frame = new FrameMap();
    private final StrokeMap strokes = new StrokeMap();

    @Override
    public String name() {
        return "Beam";
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        if (transport.machine().display().hasPixels()) {
            frame.show(ui, transport, ui.remaining() - 12.5f * Widgets.LINE - Widgets.ROW);
            raster(ui, transport.machine());
        } else {
            strokes.show(ui, transport, ui.remaining() - 7 * Widgets.LINE - Widgets.ROW);
            strokeTime(ui, transport.analyser());
        }
        Optional<Breakpoints.Position> stop = transport.breakpoints().beam();
        ui.row(1);
        if (stop.isEmpty()) {
            ui.label("Click the picture on the map to stop the beam there.", Colours.QUIET);
        } else if (ui.button(
                "Clear the breakpoint at " + stop.get().x() + "," + stop.get().y())) {
            transport.breakpoints().setBeam(null);
        }
    }

    private static void raster(Widgets ui, Machine machine) {
        ScanTiming timing = machine.controller().timing();
        VideoMode mode = timing.mode();
        ScanStatus status = timing.status(timing.dotAt(machine.nowPicos()));
        String activity = status.verticalBlanking()
                ? "vertical blanking"
                : status.horizontalBlanking() ? "horiz. blanking" : "in the picture";
        ui.canvas(Widgets.LINE)
                .text(
                        0,
                        0,
                        Panel.format(
                                "x %-4d y %-4d field %d  frame %-6d %s",
                                status.x(), status.y(), status.field(), status.frame(), activity),
                        Colours.YELLOW);
        double down = mode.down().blanking() / (double) mode.down().total();
        double across = (1 - down) * mode.across().blanking() / mode.across().total();
        ui.text(
                Panel.format(
                        "%.2f fields a second; the processor draws for %.0f%%",
                        mode.fieldHertz(), 100 * machine.display().load().busyShare()),
                Colours.TEXT);
        bar(
                ui,
                List.of(
                        new BarSegment("picture", 1 - down - across, Colours.GREEN),
                        new BarSegment("h. blanking", across, Colours.BLUE),
                        new BarSegment("v. blanking", down, Colours.PINK)));
        ui.text(
                Choices.VIDEO_REGISTERS.stream()
                        .filter(register -> register == VideoRegister.PAGE
                                || machine.controller().register(register) != 0)
                        .map(register -> Names.of(register) + "="
                                + value(register, machine.controller().register(register)))
                        .collect(Collectors.joining(" ", "Registers: ", "; the others are 0")),
                Colours.QUIET);
    }

    private static String value(VideoRegister register, int value) {
        return register == VideoRegister.MASK
                ? "0x" + Integer.toHexString(value)
                : register == VideoRegister.BORDER ? Rgb.text(value) : Integer.toString(value);
    }

    private static void strokeTime(Widgets ui, Analyser analyser) {
        Display display = analyser.machine().display();
        Load load = display.load();
        if (display.keepsStrokes()) {
            ui.text(
                    "No refresh: the tube itself keeps the picture. Strokes seen since the last erase: "
                            + analyser.strokes().all().size(),
                    Colours.TEXT);
            return;
        }
        LongSummaryStatistics lit = analyser.strokes().all().stream()
                .filter(drawn -> drawn.pass() == display.frames() - 1)
                .mapToLong(drawn -> drawn.stroke().endPicos() - drawn.stroke().startPicos())
                .summaryStatistics();
        ui.text(
                Panel.format(
                        "Pass %d. The last had %d strokes: %.1f passes a second.",
                        display.frames(), lit.getCount(), load.refreshHertz()),
                Colours.TEXT);
        double busy = Math.min(1, load.busyShare());
        double drawing = Math.min(busy, Time.seconds(lit.getSum()) * load.refreshHertz());
        bar(
                ui,
                List.of(
                        new BarSegment("lit", drawing, Colours.GREEN),
                        new BarSegment("moves, set-up", busy - drawing, Colours.BLUE),
                        new BarSegment("waiting", 1 - busy, Colours.HOVER)));
    }

    private static void bar(Widgets ui, List<BarSegment> segments) {
        Canvas canvas = ui.canvas(2 * Widgets.LINE);
        float left = 0;
        float key = 0;
        for (BarSegment segment : segments) {
            canvas.fill(left, 0, (float) segment.fraction() * canvas.width(), Widgets.LINE - 4, segment.rgb());
            left += (float) segment.fraction() * canvas.width();
            key = canvas.legendItem(
                    key,
                    Widgets.LINE,
                    Panel.format("%s %.0f%%", segment.name(), 100 * segment.fraction()),
                    segment.rgb());
        }
    }
}
