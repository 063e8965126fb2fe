package flyback.window.app;

import flyback.monitor.optics.MonitorModel;
import java.util.Optional;

/**
 * The user's choices in the window that need only new monitors. An empty one is left to the program and the options.
 *
 * @param model the name of a monitor model
 * @param phosphor the name of a built-in phosphor
 */
public record MonitorSetup(Optional<String> model, Optional<String> phosphor, InputSetup inputs) {
    public static final MonitorSetup NONE = new MonitorSetup(Optional.empty(), Optional.empty(), InputSetup.NONE);

    /** A model with the phosphor that it is built with. */
    static MonitorSetup of(MonitorModel model) {
        return new MonitorSetup(Optional.of(model.name()), Optional.of(model.phosphor()), InputSetup.NONE);
    }

    MonitorSetup withPhosphor(String chosen) {
        return new MonitorSetup(model, Optional.of(chosen), inputs);
    }

    MonitorSetup withInputs(InputSetup chosen) {
        return new MonitorSetup(model, phosphor, chosen);
    }
}
