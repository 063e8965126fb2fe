package flyback.window.app;

import java.util.HashMap;
import java.util.Map;

/**
 * The user's choices in the window of the cable, of the controls behind it, of a panel's options, and of the viewer.
 *
 * @param texts the text of each setting that has been chosen, by the setting's name
 */
public record InputSetup(Map<String, String> texts) {
    public static final InputSetup NONE = new InputSetup(Map.of());

    InputSetup with(String setting, String text) {
        Map<String, String> changed = new HashMap<>(texts);
        changed.put(setting, text);
        return new InputSetup(Map.copyOf(changed));
    }
}
