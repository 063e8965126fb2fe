package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_X;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_A;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_B;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwGetGamepadState;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;

import flyback.hardware.Key;
import flyback.instruments.view.Viewer;
import flyback.machine.input.InputEvent;
import flyback.signal.cable.SignalSource;
import flyback.signal.picture.AspectRatio;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWGamepadState;

/** Hands the host's keys, pointer, wheel and gamepad to every machine. */
final class Controls {
    /** A tap is held for this much emulated time, so that a program which looks once a frame sees it. */
    private static final long SHORTEST_PRESS = 35 * Time.MILLISECOND;

    private static final List<Key> BUTTONS = List.of(Key.BUTTON_1, Key.BUTTON_2, Key.BUTTON_3);

    private final Session session;
    private final Keyboard keyboard = new Keyboard(code -> glfwGetKeyName(code, 0));
    private final GLFWGamepadState pad = GLFWGamepadState.create();
    private final Set<Key> down = EnumSet.noneOf(Key.class);

    /** When each key's last change acts. Later changes must not overtake it. */
    private final Map<Key, Long> changed = new EnumMap<>(Key.class);

    private Joystick joystick = Joystick.AT_REST;
    private double wheel;
    private @Nullable SignalSource source;

    Controls(Session session) {
        this.session = session;
    }

    /** Starts afresh if the first machine has been changed for a new one. */
    void follow(SignalSource first) {
        if (!first.equals(source)) {
            source = first;
            changed.clear();
            down.clear();
            joystick = Joystick.AT_REST;
        }
    }

    void key(int code, int action) {
        if (action == GLFW_RELEASE) {
            keyboard.release(code).ifPresent(key -> change(key, false));
            return;
        }
        keyboard.press(code).ifPresent(key -> {
            change(key, true);
            if (key == Key.ENTER || key == Key.BACKSPACE) {
                typed(key == Key.ENTER ? '\n' : '\b');
            }
        });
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

    /** Takes a place on one monitor. Every other machine is given the same place on its first monitor. */
    void point(Monitors.Place place) {
        Viewer under = session.viewers().get(place.index());
        float x = place.picture().x;
        float y = place.picture().y;
        for (Viewer first : oneForEachMachine()) {
            Viewer viewer = first.source().equals(under.source()) ? under : first;
            Extent screen = viewer.source().extent();
            AspectRatio shape = viewer.monitor().shape();
            schedule(viewer, 0, new InputEvent.Pointer(screen.column(x, shape), screen.row(y, shape)));
        }
    }

    void pollGamepads() {
        Joystick now = Joystick.ofAll(this::gamepadIn);
        if (now.x() != joystick.x() || now.y() != joystick.y()) {
            send(0, new InputEvent.Joystick(now.x(), now.y()));
        }
        joystick = now;
        change(Key.FIRE_1, now.fire1());
        change(Key.FIRE_2, now.fire2());
    }

    private @Nullable Joystick gamepadIn(int slot) {
        if (!glfwGetGamepadState(slot, pad)) {
            return null;
        }
        return Joystick.ofGamepad(
                pad.axes(GLFW_GAMEPAD_AXIS_LEFT_X),
                pad.axes(GLFW_GAMEPAD_AXIS_LEFT_Y),
                pad.buttons(GLFW_GAMEPAD_BUTTON_A) == GLFW_PRESS,
                pad.buttons(GLFW_GAMEPAD_BUTTON_B) == GLFW_PRESS);
    }

    private void change(Key key, boolean pressed) {
        if (pressed ? down.add(key) : down.remove(key)) {
            long earliest = changed.getOrDefault(key, 0L) + (pressed ? 0 : SHORTEST_PRESS);
            changed.put(
                    key, Math.max(earliest, session.viewers().get(0).source().nowPicos()));
            send(earliest, new InputEvent.KeyChange(key, pressed));
        }
    }

    private void send(long earliest, InputEvent event) {
        oneForEachMachine().forEach(viewer -> schedule(viewer, earliest, event));
    }

    private List<Viewer> oneForEachMachine() {
        Set<SignalSource> seen = new HashSet<>();
        return session.viewers().stream()
                .filter(viewer -> seen.add(viewer.source()))
                .toList();
    }

    /** A signal from outside has no input devices, so it gets nothing. */
    private static void schedule(Viewer viewer, long earliest, InputEvent event) {
        viewer.machine()
                .ifPresent(machine -> machine.input().schedule(Math.max(earliest, machine.nowPicos() + 1), event));
    }
}
