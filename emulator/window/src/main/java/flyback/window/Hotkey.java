package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_DELETE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_END;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F10;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F11;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F12;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F2;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F3;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F4;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F5;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F6;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F7;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F8;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F9;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_HOME;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_INSERT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_UP;

import java.util.Arrays;
import java.util.Optional;

/** The keys that the window handles itself. A program cannot read any of them. */
enum Hotkey {
    KEYS(GLFW_KEY_F1, "F1", "Lists these keys"),
    INSPECTOR(GLFW_KEY_F2, "F2", "Opens or closes the inspector"),
    GALLERY(GLFW_KEY_F3, "F3", "Lists the gallery, or the lessons"),
    PANEL(GLFW_KEY_F4, "F4", "Goes to the inspector's next panel"),
    RESTART(GLFW_KEY_F5, "F5", "Restarts the program"),
    PAUSE(GLFW_KEY_F6, "F6", "Pauses or runs"),
    SLOWER(GLFW_KEY_F7, "F7", "Ten times slower"),
    FASTER(GLFW_KEY_F8, "F8", "Ten times faster, up to real time"),
    RECORD(GLFW_KEY_F9, "F9", "Starts or ends a GIF recording"),
    STEP(GLFW_KEY_F10, "F10", "Takes a step"),
    STEP_BACK(GLFW_KEY_F10, "Shift+F10", "Takes a step back"),
    FULL_SCREEN(GLFW_KEY_F11, "F11", "Fills the screen, or goes back"),
    SCREENSHOT(GLFW_KEY_F12, "F12", "Saves the tube as a PNG"),
    NEXT(GLFW_KEY_PAGE_DOWN, "Page Down", "The gallery's next program, or a lesson's next step"),
    PREVIOUS(GLFW_KEY_PAGE_UP, "Page Up", "The one before"),
    CONTROL(GLFW_KEY_END, "End", "Works the control of a lesson's step"),
    ZOOM_IN(GLFW_KEY_INSERT, "Insert", "Comes closer to the pointer"),
    ZOOM_OUT(GLFW_KEY_DELETE, "Delete", "Draws back"),
    ZOOM_RESET(GLFW_KEY_HOME, "Home", "Shows the whole tube"),
    CLOSE(GLFW_KEY_ESCAPE, "Esc", "Closes a list, or the window");

    private final int code;
    private final String key;
    private final String help;

    Hotkey(int code, String key, String help) {
        this.code = code;
        this.key = key;
        this.help = help;
    }

    /** The hotkey for a GLFW key code, if there is one. */
    static Optional<Hotkey> of(int code) {
        return Arrays.stream(values()).filter(hotkey -> hotkey.code == code).findFirst();
    }

    /** What this key does while Shift is down. */
    Hotkey shifted() {
        return this == STEP ? STEP_BACK : this;
    }

    String key() {
        return key;
    }

    String help() {
        return help;
    }
}
