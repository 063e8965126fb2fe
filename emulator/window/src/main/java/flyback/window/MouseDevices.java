package flyback.window;

import flyback.machine.input.InputEvent;
import flyback.machine.input.Peripheral;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Vector2d;

/**
 * Works one machine's stylus, finger, trackball and spaceball with the host's mouse. A device gets events only once the
 * program has read it, so a recording holds no more than is needed. It makes no GLFW calls.
 */
final class MouseDevices {
    /** In picoseconds: a stylus that is put down would take so long to reach full pressure. An estimate of a hand. */
    private static final long PRESSURE_RISE = 150 * Time.MILLISECOND;

    private static final int USUAL_PRESSURE = 160;
    private static final int PRESSURE_A_CLICK = 16;

    /** The drag that gives the spaceball its full force, as a share of the screen's height. */
    private static final double FULL_DRAG = 0.25;

    /** Which axes of the spaceball a drag works. */
    enum Grip {
        /** Across is the yaw, and up and down is the pitch. */
        TWIST,
        /** Across is x, and up and down is y. */
        SLIDE,
        /** Across is the roll, and up and down is z. */
        DEPTH
    }

    private final Predicate<Peripheral> used;
    private final Consumer<InputEvent> machine;

    /** The mouse, in the program's units. It is NaN until it has moved, and may be off the screen. */
    private final Vector2d mouse = new Vector2d(Double.NaN);

    private final Vector2d grippedAt = new Vector2d();

    /** The motion that the trackball has not yet reported, in counts. */
    private final Vector2d rolled = new Vector2d();

    private Extent screen = new Extent(1, 1, false);
    private int picture;
    private boolean pressed;

    /** Whether button 1 has gone down since the last update. It may have come up again. */
    private boolean newPress;

    /** The devices that the program had read when button 1 went down. Any other waits for the next press. */
    private final Set<Peripheral> pressing = EnumSet.noneOf(Peripheral.class);

    private boolean gripped;
    private long pressedAtPicos = -Controls.SHORTEST_PRESS;
    private int pressure = USUAL_PRESSURE;
    private InputEvent.Stylus stylus = InputEvent.Stylus.AWAY;
    private InputEvent.Finger finger = InputEvent.Finger.AWAY;
    private InputEvent.Spaceball force = InputEvent.Spaceball.AT_REST;

    /** Takes a test of whether the program has read a device, and where to send the events. */
    MouseDevices(Predicate<Peripheral> used, Consumer<InputEvent> machine) {
        this.used = used;
        this.machine = machine;
    }

    /**
     * The mouse is at a place in the units of a screen, where a whole number is the middle of a pixel.
     *
     * @param newPicture the number of the picture that it is over. Each has coordinates of its own, so the step from
     *     one to another is no motion
     */
    void move(double x, double y, Extent extent, int newPicture) {
        boolean wasOnScreen = onScreen();
        double right = x - mouse.x;
        double up = y - mouse.y;
        mouse.set(x, y);
        screen = extent;
        if (newPicture != picture) {
            picture = newPicture;
            grippedAt.add(right, up);
            return;
        }
        // Off the picture the coordinates can be anything, as they are before the window has been laid out.
        if (wasOnScreen && onScreen()) {
            roll(right, up);
        }
    }

    /** Rolls the trackball by counts, to the right and up. */
    void roll(double right, double up) {
        if (used.test(Peripheral.TRACKBALL)) {
            rolled.add(right, up);
        }
    }

    /** Button 1 puts the stylus and the finger down. */
    void press(boolean down) {
        pressed = down;
        newPress |= down;
        if (down) {
            Stream.of(Peripheral.values()).filter(used).forEach(pressing::add);
        }
    }

    /** Button 2 takes hold of the spaceball. */
    void grip(boolean down) {
        gripped = down && onScreen();
        grippedAt.set(mouse);
    }

    /** Changes the pressure that the stylus comes to by clicks of the wheel, and returns it. */
    int changePressure(int clicks) {
        pressure = Math.max(
                PRESSURE_A_CLICK, Math.min(InputEvent.Stylus.FULL_PRESSURE, pressure + clicks * PRESSURE_A_CLICK));
        return pressure;
    }

    /** Sends what has changed since the last call. The time is the machine's, in picoseconds. */
    void update(long nowPicos, Grip grip) {
        pressedAtPicos = newPress ? nowPicos : pressedAtPicos;
        newPress = false;
        boolean down = pressed || nowPicos - pressedAtPicos < Controls.SHORTEST_PRESS;
        if (used.test(Peripheral.TABLET)) {
            stylus = send(stylus, stylusAt(down && pressing.contains(Peripheral.TABLET), nowPicos - pressedAtPicos));
        }
        if (used.test(Peripheral.TOUCH_PANEL)) {
            finger = send(
                    finger,
                    down && pressing.contains(Peripheral.TOUCH_PANEL) && onScreen()
                            ? new InputEvent.Finger((int) Math.round(mouse.x), (int) Math.round(mouse.y), true)
                            : InputEvent.Finger.AWAY);
        }
        if (used.test(Peripheral.SPACEBALL)) {
            force = send(force, gripped ? forceOf(grip) : InputEvent.Spaceball.AT_REST);
        }
        int right = (int) Math.round(rolled.x);
        int up = (int) Math.round(rolled.y);
        if (right != 0 || up != 0) {
            rolled.sub(right, up);
            machine.accept(new InputEvent.Trackball(right, up));
        }
    }

    private <E extends InputEvent> E send(E before, E now) {
        if (!now.equals(before)) {
            machine.accept(now);
        }
        return now;
    }

    private boolean onScreen() {
        return mouse.x >= -0.5 && mouse.x < screen.width() - 0.5 && mouse.y >= -0.5 && mouse.y < screen.height() - 0.5;
    }

    /** A stroke that runs off the screen goes on along the tablet's edge. */
    private InputEvent.Stylus stylusAt(boolean down, long heldPicos) {
        if (!onScreen() && !(down && stylus.pressure() > 0)) {
            return InputEvent.Stylus.AWAY;
        }
        long risen = 1 + Math.min(heldPicos, PRESSURE_RISE) * InputEvent.Stylus.FULL_PRESSURE / PRESSURE_RISE;
        return new InputEvent.Stylus(
                steps(mouse.x, screen.width()),
                steps(mouse.y, screen.height()),
                down ? (int) Math.min(pressure, risen) : 0);
    }

    private static int steps(double place, int pixels) {
        return (int) Math.round(Math.max(0, Math.min(pixels - 1, place)) * InputEvent.Stylus.STEPS);
    }

    /** The signs make the near side of a model follow the mouse. */
    private InputEvent.Spaceball forceOf(Grip grip) {
        int right = percent(mouse.x - grippedAt.x);
        int up = percent(mouse.y - grippedAt.y);
        return switch (grip) {
            case TWIST -> new InputEvent.Spaceball(0, 0, 0, -up, right, 0);
            case SLIDE -> new InputEvent.Spaceball(right, up, 0, 0, 0, 0);
            case DEPTH -> new InputEvent.Spaceball(0, 0, -up, 0, 0, -right);
        };
    }

    private int percent(double drag) {
        double share = Math.max(-1, Math.min(1, drag / (FULL_DRAG * screen.height())));
        return (int) Math.round(share * InputEvent.Spaceball.FULL_FORCE);
    }
}
