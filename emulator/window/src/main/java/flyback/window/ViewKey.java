package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;

import flyback.window.app.Appearance;
import flyback.window.app.FaceMarks;
import java.util.Arrays;
import java.util.Optional;

/** The function keys that, with Shift, change how the window shows things. */
enum ViewKey {
    CONTRAST(1, "High contrast, on or off"),
    SMALLER_TEXT(2, "Smaller text"),
    LARGER_TEXT(3, "Larger text"),
    BEAM(6, "Marks the beam, or does not"),
    GRID(7, "The pixel grid, on or off"),
    BARE_PIXELS(8, "Pixels without the mask, or with it");

    private final int number;
    private final String help;

    ViewKey(int number, String help) {
        this.number = number;
        this.help = help;
    }

    /** The meaning of a GLFW key code while Shift is down, if it has one. */
    static Optional<ViewKey> of(int code) {
        return Arrays.stream(values())
                .filter(key -> GLFW_KEY_F1 + key.number - 1 == code)
                .findFirst();
    }

    String key() {
        return "Shift+F" + number;
    }

    String help() {
        return help;
    }

    /** Makes the change, and returns a line that tells the user of it. */
    String press(Appearance appearance, FaceMarks marks) {
        return switch (this) {
            case CONTRAST -> {
                appearance.setHighContrast(!appearance.highContrast());
                yield "High contrast is " + (appearance.highContrast() ? "on" : "off");
            }
            case SMALLER_TEXT -> {
                appearance.reduceText();
                yield "Text at " + appearance.textPercent() + "%";
            }
            case LARGER_TEXT -> {
                appearance.enlargeText();
                yield "Text at " + appearance.textPercent() + "%";
            }
            case BEAM ->
                toggle(marks, FaceMarks.Switch.BEAM)
                        ? "The beam is marked when slow or paused"
                        : "The beam is not marked";
            case GRID -> toggle(marks, FaceMarks.Switch.GRID) ? "The grid shows close up (Insert)" : "The grid is off";
            case BARE_PIXELS ->
                toggle(marks, FaceMarks.Switch.BARE_PIXELS) ? "Pixels without the mask" : "The tube as it is";
        };
    }

    private static boolean toggle(FaceMarks marks, FaceMarks.Switch which) {
        marks.toggle(which);
        return marks.isOn(which);
    }
}
