package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;

import flyback.hardware.Key;
import flyback.machine.Machine;
import flyback.machine.clock.Time;
import flyback.machine.face.Monitor;
import flyback.machine.face.Optics;
import flyback.machine.face.Size;
import flyback.machine.memory.PageLayout;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2f;

/** Hands the host's keys and pointer to the machine. The window keeps Esc, Page Up and Page Down for itself. */
final class Controls {
    /** A tap is held for this much emulated time, so that a program which looks once a frame sees it. */
    private static final long SHORTEST_PRESS = 35 * Time.MILLISECOND;

    private static final Map<Integer, Key> KEYS = keys();
    private static final List<Key> BUTTONS = List.of(Key.BUTTON_1, Key.BUTTON_2, Key.BUTTON_3);

    private final GlWindow window;
    private final Show show;

    /** When each key's last change acts. Later changes must not overtake it. */
    private final Map<Key, Long> changed = new EnumMap<>(Key.class);

    Controls(GlWindow window, Show show) {
        this.window = window;
        this.show = show;
    }

    void listen() {
        glfwSetKeyCallback(window.handle(), (handle, key, scanCode, action, modifiers) -> key(key, action));
        glfwSetMouseButtonCallback(window.handle(), (handle, button, action, modifiers) -> {
            if (button < BUTTONS.size()) {
                change(BUTTONS.get(button), action == GLFW_PRESS);
            }
        });
        glfwSetCursorPosCallback(window.handle(), (handle, x, y) -> point(x, y));
    }

    private void key(int code, int action) {
        if (action == GLFW_REPEAT) {
            return;
        }
        Key key = KEYS.get(code);
        if (key != null) {
            change(key, action == GLFW_PRESS);
        } else if (action == GLFW_PRESS && code == GLFW_KEY_ESCAPE) {
            glfwSetWindowShouldClose(window.handle(), true);
        } else if (action == GLFW_PRESS && (code == GLFW_KEY_PAGE_DOWN || code == GLFW_KEY_PAGE_UP)) {
            changed.clear();
            show.step(code == GLFW_KEY_PAGE_DOWN ? 1 : -1);
        }
    }

    private void change(Key key, boolean down) {
        Machine machine = show.machine();
        long time = Math.max(machine.now(), changed.getOrDefault(key, 0L) + (down ? 0 : SHORTEST_PRESS));
        changed.put(key, time);
        machine.input().schedule(time, state -> state.with(key, down));
    }

    private void point(double x, double y) {
        Size size = window.size();
        Machine machine = show.machine();
        PageLayout screen = machine.controller().memory().layout();
        Optics optics = new Optics(Monitor.VGA, show.tube().raster(), size.width(), size.height());
        Vector2f picture = optics.pictureAt((float) x, (float) (size.height() - y));
        int column = pixel(picture.x, screen.width());
        int row = pixel(picture.y, screen.height());
        machine.input().schedule(machine.now(), state -> state.pointingAt(column, row));
    }

    private static int pixel(float coordinate, int pixels) {
        return Math.max(0, Math.min(pixels - 1, (int) ((coordinate + 1) / 2 * pixels)));
    }

    private static Map<Integer, Key> keys() {
        Map<Integer, Key> keys = new HashMap<>(Map.of(
                GLFW_KEY_LEFT,
                Key.LEFT,
                GLFW_KEY_RIGHT,
                Key.RIGHT,
                GLFW_KEY_UP,
                Key.UP,
                GLFW_KEY_DOWN,
                Key.DOWN,
                GLFW_KEY_SPACE,
                Key.SPACE,
                GLFW_KEY_ENTER,
                Key.ENTER,
                GLFW_KEY_TAB,
                Key.TAB,
                GLFW_KEY_BACKSPACE,
                Key.BACKSPACE));
        keys.putAll(Map.of(
                GLFW_KEY_LEFT_SHIFT,
                Key.SHIFT,
                GLFW_KEY_RIGHT_SHIFT,
                Key.SHIFT,
                GLFW_KEY_LEFT_CONTROL,
                Key.CONTROL,
                GLFW_KEY_RIGHT_CONTROL,
                Key.CONTROL));
        // GLFW's codes for letters and digits are their ASCII.
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ".chars().forEach(c -> keys.put(c, Key.valueOf(Character.toString(c))));
        "0123456789".chars().forEach(c -> keys.put(c, Key.valueOf("DIGIT_" + Character.toString(c))));
        return Map.copyOf(keys);
    }
}
