package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_X;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_A;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_B;
import static org.lwjgl.glfw.GLFW.GLFW_JOYSTICK_1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwGetGamepadState;
import static org.lwjgl.glfw.GLFW.glfwJoystickIsGamepad;

import flyback.hardware.Key;
import flyback.machine.Machine;
import flyback.machine.beam.Extent;
import flyback.machine.clock.Time;
import flyback.machine.input.InputEvent;
import flyback.machine.view.Viewer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWGamepadState;

/** Hands the host's keys, pointer, wheel and gamepad to every machine. */
final class Controls {
    /** A tap is held for this much emulated time, so that a program which looks once a frame sees it. */
    private static final long SHORTEST_PRESS = 35 * Time.MILLISECOND;

    /** In percent; a stick that leans less is at rest. */
    private static final int DEAD_ZONE = 12;

    private static final Map<Integer, Key> KEYS = keys();
    private static final List<Key> BUTTONS = List.of(Key.BUTTON_1, Key.BUTTON_2, Key.BUTTON_3);

    private final Show show;
    private final GLFWGamepadState pad = GLFWGamepadState.create();
    private final Set<Key> down = EnumSet.noneOf(Key.class);

    /** When each key's last change acts. Later changes must not overtake it. */
    private final Map<Key, Long> changed = new EnumMap<>(Key.class);

    private InputEvent.Joystick stick = new InputEvent.Joystick(0, 0);
    private double wheel;
    private @Nullable Machine machine;

    Controls(Show show) {
        this.show = show;
    }

    /** Starts afresh if the first machine has been changed for a new one. */
    void follow(Machine first) {
        if (!first.equals(machine)) {
            machine = first;
            changed.clear();
            down.clear();
        }
    }

    void key(int code, int action) {
        Key key = KEYS.get(code);
        if (key != null) {
            change(key, action != GLFW_RELEASE);
        }
        if (action != GLFW_RELEASE && (key == Key.ENTER || key == Key.BACKSPACE)) {
            typed(key == Key.ENTER ? '\n' : '\b');
        }
    }

    void typed(int codePoint) {
        send(0, new InputEvent.Typed(codePoint));
    }

    void button(int button, boolean pressed) {
        if (button < BUTTONS.size()) {
            change(BUTTONS.get(button), pressed);
        }
    }

    /** The wheel is dial 0; with Shift it is 1, with Control 2, and with both 3. */
    void scroll(double clicks) {
        wheel += clicks;
        if (Math.abs(wheel) >= 1) {
            send(0, new InputEvent.Dial((down.contains(Key.SHIFT) ? 1 : 0) + (down.contains(Key.CONTROL) ? 2 : 0), (int)
                    wheel));
            wheel %= 1;
        }
    }

    /** Takes a place in picture coordinates. */
    void point(float x, float y) {
        for (Viewer viewer : show.viewers()) {
            Extent screen = viewer.machine().display().extent();
            viewer.machine()
                    .input()
                    .schedule(viewer.machine().now() + 1, new InputEvent.Pointer(screen.column(x), screen.row(y)));
        }
    }

    void pollGamepad() {
        if (glfwJoystickIsGamepad(GLFW_JOYSTICK_1) && glfwGetGamepadState(GLFW_JOYSTICK_1, pad)) {
            InputEvent.Joystick leaning = new InputEvent.Joystick(
                    lean(pad.axes(GLFW_GAMEPAD_AXIS_LEFT_X)), -lean(pad.axes(GLFW_GAMEPAD_AXIS_LEFT_Y)));
            if (!leaning.equals(stick)) {
                stick = leaning;
                send(0, stick);
            }
            change(Key.FIRE_1, pad.buttons(GLFW_GAMEPAD_BUTTON_A) == GLFW_PRESS);
            change(Key.FIRE_2, pad.buttons(GLFW_GAMEPAD_BUTTON_B) == GLFW_PRESS);
        }
    }

    private void change(Key key, boolean pressed) {
        if (pressed ? down.add(key) : down.remove(key)) {
            long earliest = changed.getOrDefault(key, 0L) + (pressed ? 0 : SHORTEST_PRESS);
            changed.put(key, Math.max(earliest, show.viewers().get(0).machine().now()));
            send(earliest, new InputEvent.KeyChange(key, pressed));
        }
    }

    private void send(long earliest, InputEvent event) {
        show.viewers()
                .forEach(viewer -> viewer.machine()
                        .input()
                        .schedule(Math.max(earliest, viewer.machine().now() + 1), event));
    }

    private static int lean(float axis) {
        int percent = Math.round(100 * axis);
        return Math.abs(percent) < DEAD_ZONE ? 0 : percent;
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
