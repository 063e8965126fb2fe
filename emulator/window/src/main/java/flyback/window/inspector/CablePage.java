package flyback.window.inspector;

import flyback.monitor.decoder.Separation;
import flyback.monitor.input.InputSpec;
import flyback.signal.composite.Cable;
import flyback.signal.refusal.Names;
import flyback.window.app.CableMenu;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.Optional;

/** The page of the Set-up panel that shows the {@link CableMenu}. */
final class CablePage {
    private final CableMenu menu;

    CablePage(CableMenu menu) {
        this.menu = menu;
    }

    /** Lays the page out, and says whether the user changed anything. */
    boolean show(Widgets ui) {
        if (!menu.applies()) {
            ui.text("Cables and holds are for a raster. This display is sent strokes.", Colours.TEXT);
            return false;
        }
        InputSpec before = menu.current();
        if (!menu.cables().isEmpty()) {
            choose(ui, "cable", menu.cables(), before.cable().cable()).ifPresent(menu::select);
        }
        Cable cable = before.cable().cable();
        if (cable == Cable.COMPOSITE || cable == Cable.RF) {
            choose(ui, "decoder", List.of(Separation.values()), before.decoder().separation())
                    .ifPresent(menu::select);
        }
        for (CableMenu.Knob knob : menu.knobs()) {
            ui.text(knob.setting().replace('-', ' ') + ": " + menu.reading(knob), Colours.QUIET);
            ui.row(1);
            int notch = menu.notch(knob);
            int moved = Math.round(ui.slider(0, notch, knob.notches(), 1));
            if (moved != notch) {
                menu.turn(knob, moved);
            }
        }
        if (cable == Cable.RGB) {
            ui.text("The other cables need a television mode: ntsc, pal, 240p or ntsc228.", Colours.QUIET);
        }
        return !menu.current().equals(before);
    }

    private static <E extends Enum<E>> Optional<E> choose(Widgets ui, String name, List<E> choices, E current) {
        ui.text(name, Colours.QUIET);
        ui.row(choices.size());
        Optional<E> chosen = Optional.empty();
        for (E choice : choices) {
            chosen = ui.choice(Names.of(choice), choice == current) ? Optional.of(choice) : chosen;
        }
        return chosen;
    }
}
