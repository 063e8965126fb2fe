package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_X;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_A;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_B;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwGetGamepadState;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;

import flyback.hardware.Key;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.machine.input.InputEvent;
import flyback.machine.input.Peripheral;
import flyback.monitor.wall.Tile;
import flyback.signal.cable.SignalSource;
import flyback.signal.picture.AspectRatio;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWGamepadState;

/** Hands the host's keys, pointer, wheel and gamepad to every machine. */
final class Controls {
    /** A tap is held for this much emulated time, so that a program which looks once a frame sees it. */
    static final long SHORTEST_PRESS = 35 * Time.MILLISECOND;

    private static final List<Key> BUTTONS = List.of(Key.BUTTON_1, Key.BUTTON_2, Key.BUTTON_3);

    /** The counts by which an arrow rolls the trackball, each time that it repeats. */
    private static final int ROLL = 16;

    private final Session session;
    private final Consumer<String> toast;

    /** The devices that the mouse stands in for, on each machine. */
    private final Map<Machine, MouseDevices> mice = new HashMap<>();

    private final Keyboard keyboard = new Keyboard(code -> glfwGetKeyName(code, 0));
    private final GLFWGamepadState pad = GLFWGamepadState.create();
    private final Set<Key> down = EnumSet.noneOf(Key.class);

    /** When each key's last change acts. Later changes must not overtake it. */
    private final Map<Key, Long> changed = new EnumMap<>(Key.class);

    private Joystick joystick = Joystick.AT_REST;
    private double wheel;

    /** Whether the left Alt is down. The right one is left alone, since many layouts type with it. */
    private boolean alt;

    private @Nullable SignalSource source;

    Controls(Session session, Consumer<String> toast) {
        this.session = session;
        this.toast = toast;
    }

    /** Starts afresh if the first machine has been changed for a new one. */
    void follow(SignalSource first) {
        if (!first.equals(source)) {
            source = first;
            changed.clear();
            down.clear();
            mice.clear();
            joystick = Joystick.AT_REST;
        }
    }

    void key(int code, int action) {
        alt = code == GLFW_KEY_LEFT_ALT ? action != GLFW_RELEASE : alt;
        if (action == GLFW_RELEASE) {
            keyboard.release(code).ifPresent(key -> change(key, false));
            return;
        }
        if (alt && uses(Peripheral.TRACKBALL) && code >= GLFW_KEY_RIGHT && code <= GLFW_KEY_UP) {
            int right = (code == GLFW_KEY_RIGHT ? ROLL : 0) - (code == GLFW_KEY_LEFT ? ROLL : 0);
            int up = (code == GLFW_KEY_UP ? ROLL : 0) - (code == GLFW_KEY_DOWN ? ROLL : 0);
            forEachMouse(mouse -> mouse.roll(right, up));
            return;
        }
        (worksBox() ? keyboard.pressOnBox(code) : keyboard.press(code)).ifPresent(key -> {
            change(key, true);
            if (key == Key.ENTER || key == Key.BACKSPACE) {
                typed(key == Key.ENTER ? '\n' : '\b');
            }
        });
    }

    void typed(int codePoint) {
        if (!worksBox()) {
            send(0, new InputEvent.Typed(codePoint));
        }
    }

    void button(int button, boolean pressed) {
        if (button < BUTTONS.size()) {
            change(BUTTONS.get(button), pressed);
        }
        if (button == GLFW_MOUSE_BUTTON_LEFT) {
            forEachMouse(mouse -> mouse.press(pressed));
        } else if (button == GLFW_MOUSE_BUTTON_RIGHT) {
            forEachMouse(mouse -> mouse.grip(pressed));
        }
    }

    /**
     * The wheel is dial 0; with Shift it is 1, with Control 2, and with both 3. It sets the pressure of a tablet's
     * stylus instead, with Alt or if the program reads no dial.
     */
    void scroll(double clicks) {
        wheel += clicks;
        int whole = (int) wheel;
        wheel %= 1;
        if (whole != 0 && uses(Peripheral.TABLET) && (alt || !uses(Peripheral.DIALS))) {
            forEachMouse(mouse -> toast.accept("The stylus presses with " + mouse.changePressure(whole) + " of "
                    + InputEvent.Stylus.FULL_PRESSURE));
        } else if (whole != 0) {
            int dial = (down.contains(Key.SHIFT) ? 1 : 0) + (down.contains(Key.CONTROL) ? 2 : 0);
            send(0, new InputEvent.Dial(dial, whole));
        }
    }

    /** Takes a place on one monitor. Every other machine is given the same place on its first monitor. */
    void point(Monitors.Place place) {
        Viewer under = session.viewers().get(place.index());
        float x = place.picture().x;
        float y = place.picture().y;
        // All the monitors of a wall show one picture.
        int picture = (int) session.viewers().stream()
                .limit(place.index() + 1L)
                .filter(viewer -> viewer.socket().tile().map(Tile::isFirst).orElse(true))
                .count();
        for (Viewer first : oneForEachMachine()) {
            Viewer viewer = machineOf(first).equals(machineOf(under)) ? under : first;
            int head = under.machine().map(Machine::head).orElse(0);
            Extent screen = viewer.source().extent();
            AspectRatio shape = viewer.monitor().shape();
            schedule(viewer, 0, new InputEvent.Pointer(screen.column(x, shape), screen.row(y, shape), head));
            first.machine()
                    .ifPresent(
                            machine -> mouseOf(machine).move(screen.x(x, shape), screen.y(y, shape), screen, picture));
        }
    }

    /** Sends what the mouse has done since the last frame to the devices that it stands in for. */
    void updateDevices() {
        MouseDevices.Grip grip = down.contains(Key.CONTROL)
                ? MouseDevices.Grip.DEPTH
                : down.contains(Key.SHIFT) ? MouseDevices.Grip.SLIDE : MouseDevices.Grip.TWIST;
        mice.forEach((machine, mouse) -> mouse.update(machine.nowPicos(), grip));
    }

    /** How to work each device that the program has read and the host does not have. */
    List<String> help() {
        return DeviceHelp.of(this::uses);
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

    private boolean uses(Peripheral device) {
        return session.viewers().stream()
                .flatMap(viewer -> viewer.machine().stream())
                .anyMatch(machine -> machine.input().programUses(device));
    }

    private boolean worksBox() {
        return alt && uses(Peripheral.BUTTON_BOX);
    }

    private void forEachMouse(Consumer<MouseDevices> action) {
        oneForEachMachine()
                .forEach(viewer -> viewer.machine().map(this::mouseOf).ifPresent(action));
    }

    private MouseDevices mouseOf(Machine machine) {
        return mice.computeIfAbsent(
                machine,
                unused -> new MouseDevices(
                        machine.input()::programUses, event -> session.runner().input(machine, 0, event)));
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
        Set<Optional<Machine>> seen = new HashSet<>();
        return session.viewers().stream()
                .filter(viewer -> seen.add(machineOf(viewer)))
                .toList();
    }

    /** It is the same for both heads of one machine. */
    private static Optional<Machine> machineOf(Viewer viewer) {
        return viewer.machine().map(machine -> machine.heads().get(0));
    }

    /** A signal from outside has no input devices, so it gets nothing. */
    private void schedule(Viewer viewer, long earliest, InputEvent event) {
        viewer.machine().ifPresent(machine -> session.runner().input(machine, earliest, event));
    }
}
