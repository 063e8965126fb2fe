package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Explanation;
import flyback.instruments.view.Viewer;
import flyback.window.app.FaceMarks;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.Optional;

/**
 * Explains the one or two pixels that have been asked, and has the switches for what is drawn over the face. The
 * explanations are worked out again in every frame.
 */
final class PixelPanel implements Panel {
    /** In points, as is the gap between the two answers. */
    private static final float LABEL_WIDTH = 108;

    private static final float GUTTER = 9;

    private final FaceMarks marks;

    PixelPanel(FaceMarks marks) {
        this.marks = marks;
    }

    @Override
    public String name() {
        return "Pixel";
    }

    /** The explanation of a pixel. Its monitor must show a machine, and the debuggers must be attached. */
    static List<Explanation.Fact> facts(Transport transport, FaceMarks.Pixel at) {
        Viewer viewer = transport.viewers().get(at.monitor());
        return Explanation.of(transport.analyserOf(viewer), viewer, at.x(), at.y(), viewer.light(at.x(), at.y()));
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        ui.row(3);
        offer(ui, "Mark the beam", FaceMarks.Switch.BEAM);
        offer(ui, "Grid, close up", FaceMarks.Switch.GRID);
        offer(ui, "Without the mask", FaceMarks.Switch.BARE_PIXELS);
        marks.forgetMissing(transport.viewers());
        List<FaceMarks.Pixel> asked = marks.asked();
        if (asked.isEmpty()) {
            ui.text(
                    "Click the tube to ask a pixel why it looks as it does. The wheel comes"
                            + " closer, and dragging moves about.",
                    Colours.TEXT);
            return;
        }
        showButtons(ui, transport, asked);
        if (asked.size() == 1) {
            facts(transport, asked.get(0)).forEach(fact -> showRow(ui, fact.label(), List.of(fact.text())));
            ui.text("Click another pixel to compare it with this one.", Colours.QUIET);
        } else {
            showBoth(ui, transport, asked);
        }
        if (!transport.analyser().fromPowerOn()) {
            ui.text("F5 restarts the program, so that the inspector sees all of it.", Colours.QUIET);
        }
    }

    private void offer(Widgets ui, String label, FaceMarks.Switch which) {
        if (ui.choice(label, marks.isOn(which))) {
            marks.toggle(which);
        }
    }

    private void showButtons(Widgets ui, Transport transport, List<FaceMarks.Pixel> asked) {
        ui.row(2 * asked.size());
        for (int i = 0; i < asked.size(); i++) {
            FaceMarks.Pixel pixel = asked.get(i);
            Breakpoints.Position at = new Breakpoints.Position(pixel.x(), pixel.y());
            boolean stops = transport.focus() == pixel.monitor()
                    && transport.breakpoints().beam().equals(Optional.of(at));
            if (ui.choice((asked.size() == 1 ? "Stop the beam at " : "Stop at ") + FaceMarks.letter(i), stops)) {
                transport.focusOn(pixel.monitor());
                transport.breakpoints().setBeam(stops ? null : at);
            }
            if (ui.button("Forget " + FaceMarks.letter(i))) {
                marks.forget(pixel);
            }
        }
    }

    private static void showBoth(Widgets ui, Transport transport, List<FaceMarks.Pixel> asked) {
        Canvas heading = ui.canvas(Widgets.LINE);
        for (int i = 0; i < asked.size(); i++) {
            float left = LABEL_WIDTH + i * (ui.width() - LABEL_WIDTH) / 2;
            heading.fill(left, 0, (ui.width() - LABEL_WIDTH) / 2 - GUTTER, Widgets.LINE, Colours.ofAsked(i));
            heading.text(left + 4, 0, FaceMarks.letter(i), Colours.WELL);
        }
        for (Comparison.Row row : Comparison.of(facts(transport, asked.get(0)), facts(transport, asked.get(1)))) {
            showRow(
                    ui,
                    row.label(),
                    row.differs() ? List.of(row.first(), row.second()) : List.of("both: " + row.first()));
        }
    }

    /** Shows one text across the panel, or two side by side, each in the colour of its pixel's mark. */
    private static void showRow(Widgets ui, String label, List<String> texts) {
        float width = (ui.width() - LABEL_WIDTH) / texts.size();
        List<List<String>> columns = texts.stream()
                .map(text -> Widgets.wrap(text.isEmpty() ? "-" : text, Widgets.columns(width - GUTTER)))
                .toList();
        Canvas canvas = ui.canvas(columns.stream().mapToInt(List::size).max().orElse(1) * Widgets.LINE + 2);
        canvas.text(0, 0, label, Colours.QUIET);
        for (int column = 0; column < columns.size(); column++) {
            List<String> lines = columns.get(column);
            for (int i = 0; i < lines.size(); i++) {
                canvas.text(
                        LABEL_WIDTH + column * width,
                        i * Widgets.LINE,
                        lines.get(i),
                        texts.size() == 1 ? Colours.TEXT : Colours.ofAsked(column));
            }
        }
    }
}
