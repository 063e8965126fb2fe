package flyback.window.inspector;

import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;

/** The switches on the machine and the monitor. */
final class SetupPanel implements Panel {
    private final RunControl control;
    private boolean programHasPointer;

    SetupPanel(RunControl control) {
        this.control = control;
    }

    boolean programHasPointer() {
        return programHasPointer;
    }

    @Override
    public String name() {
        return "Set-up";
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        for (RunControl.Selector selector : control.selectors()) {
            ui.text(selector.name(), Colours.QUIET);
            int longest =
                    selector.choices().stream().mapToInt(String::length).max().orElse(1);
            ui.row(Math.min(selector.choices().size(), Widgets.columns(ui.width()) / (longest + 1)));
            for (String choice : selector.choices()) {
                if (ui.choice(choice, choice.equalsIgnoreCase(selector.chosen()))) {
                    control.select(selector.name(), choice);
                    transport.prepare(true);
                }
            }
        }
        ui.text("The first three restart the program.", Colours.QUIET);
        ui.row(1);
        programHasPointer ^= ui.choice("Give clicks and the wheel to the program", programHasPointer);
    }
}
