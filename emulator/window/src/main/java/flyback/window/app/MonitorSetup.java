package flyback.window.app;

import flyback.monitor.optics.MonitorModel;
import flyback.signal.refusal.Names;
import java.util.Optional;

/**
 * The user's choices in the window that need only new monitors. An empty one is left to the program and the options.
 *
 * @param model the name of a monitor model
 * @param phosphor the name of a built-in phosphor
 * @param mask the name of a mask
 */
public record MonitorSetup(
        Optional<String> model, Optional<String> phosphor, Optional<String> mask, InputSetup inputs) {
    public static final MonitorSetup NONE =
            new MonitorSetup(Optional.empty(), Optional.empty(), Optional.empty(), InputSetup.NONE);

    /** A model with the phosphor and the mask that it is built with, if it has a tube. */
    static MonitorSetup of(MonitorModel model) {
        if (model.panel().isPresent()) {
            return new MonitorSetup(Optional.of(model.name()), Optional.empty(), Optional.empty(), InputSetup.NONE);
        }
        return new MonitorSetup(
                Optional.of(model.name()),
                Optional.of(model.phosphor()),
                Optional.of(Names.of(model.triads().mask())),
                InputSetup.NONE);
    }

    MonitorSetup withPhosphor(String chosen) {
        return new MonitorSetup(model, Optional.of(chosen), mask, inputs);
    }

    MonitorSetup withMask(String chosen) {
        return new MonitorSetup(model, phosphor, Optional.of(chosen), inputs);
    }

    MonitorSetup withInputs(InputSetup chosen) {
        return new MonitorSetup(model, phosphor, mask, chosen);
    }
}
