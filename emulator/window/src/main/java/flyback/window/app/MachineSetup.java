package flyback.window.app;

import flyback.hardware.DisplayKind;
import java.util.List;
import java.util.Optional;

/**
 * The user's choices in the window that need new machines. An empty one is left to the program and the options.
 *
 * @param displays the displays to stand side by side
 * @param mode the name of a video mode, or an X11 modeline
 */
public record MachineSetup(List<DisplayKind> displays, Optional<String> mode) {
    public static final MachineSetup NONE = new MachineSetup(List.of(), Optional.empty());

    MachineSetup withDisplays(List<DisplayKind> chosen) {
        return new MachineSetup(chosen, mode);
    }

    MachineSetup withMode(String chosen) {
        return new MachineSetup(displays, Optional.of(chosen));
    }
}
