package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Explanation;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer of the pixel that was last clicked. It is kept up to date. */
final class PixelPanel implements Panel {
    private static final float LABEL_WIDTH = 112;

    private Breakpoints.@Nullable Position asked;

    @Override
    public String name() {
        return "Pixel";
    }

    void ask(Breakpoints.Position at) {
        asked = at;
    }

    List<Explanation.Fact> facts(Transport transport) {
        return asked == null
                ? List.of()
                : Explanation.of(
                        transport.analyser(),
                        asked.x(),
                        asked.y(),
                        transport.viewer().light(asked.x(), asked.y()));
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        if (asked == null) {
            ui.text(
                    "Click the tube to ask a pixel why it looks as it does. The wheel comes"
                            + " closer, and dragging moves about.",
                    Colours.TEXT);
            return;
        }
        ui.row(1);
        boolean stops = transport.breakpoints().beam().equals(Optional.of(asked));
        if (ui.choice("Stop when the beam is here", stops)) {
            transport.breakpoints().setBeam(stops ? null : asked);
        }
        for (Explanation.Fact fact : facts(transport)) {
            List<String> lines = Widgets.wrap(fact.text(), Widgets.columns(ui.width() - LABEL_WIDTH));
            Canvas canvas = ui.canvas(lines.size() * Widgets.LINE + 4);
            canvas.text(0, 0, fact.label(), Colours.QUIET);
            for (int i = 0; i < lines.size(); i++) {
                canvas.text(LABEL_WIDTH, i * Widgets.LINE, lines.get(i), Colours.TEXT);
            }
        }
    }
}
