package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Explanation;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Explains the pixel that was last clicked. The explanation is worked out again in every frame. */
final class PixelPanel implements Panel {
    /** In points. */
    private static final float LABEL_WIDTH = 112;

    private Breakpoints.@Nullable Position selected;

    @Override
    public String name() {
        return "Pixel";
    }

    void select(Breakpoints.Position at) {
        selected = at;
    }

    /** The explanation; empty until a pixel has been selected. */
    List<Explanation.Fact> facts(Transport transport) {
        return selected == null
                ? List.of()
                : Explanation.of(
                        transport.analyser(),
                        transport.viewer(),
                        selected.x(),
                        selected.y(),
                        transport.viewer().light(selected.x(), selected.y()));
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        if (selected == null) {
            ui.text(
                    "Click the tube to ask a pixel why it looks as it does. The wheel comes"
                            + " closer, and dragging moves about.",
                    Colours.TEXT);
            return;
        }
        ui.row(1);
        boolean stops = transport.breakpoints().beam().equals(Optional.of(selected));
        if (ui.choice("Stop when the beam is here", stops)) {
            transport.breakpoints().setBeam(stops ? null : selected);
        }
        for (Explanation.Fact fact : facts(transport)) {
            List<String> lines = Widgets.wrap(fact.text(), Widgets.columns(ui.width() - LABEL_WIDTH));
            Canvas canvas = ui.canvas(lines.size() * Widgets.LINE + 4);
            canvas.text(0, 0, fact.label(), Colours.QUIET);
            for (int i = 0; i < lines.size(); i++) {
                canvas.text(LABEL_WIDTH, i * Widgets.LINE, lines.get(i), Colours.TEXT);
            }
        }
        if (!transport.analyser().fromPowerOn()) {
            ui.text("F5 restarts the program, so that the inspector sees all of it.", Colours.QUIET);
        }
    }
}
