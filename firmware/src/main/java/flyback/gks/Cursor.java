package flyback.gks;

import flyback.hardware.Key;
import flyback.machine.cpu.InputAccess;
import flyback.machine.input.InputEvent;
import flyback.machine.input.InputReader;
import flyback.machine.input.LightPen;
import flyback.signal.time.Time;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** The place and the button of one {@link Pointing} device, which all the logical devices on it share. */
final class Cursor {
    /** How long the light pen counts as seeing light after a hit, in picoseconds: a few refreshes. */
    private static final long PEN_HOLD = 100 * Time.MILLISECOND;

    /** The reading of a joystick or a spaceball at which the cursor crosses the screen's height in a second. */
    private static final double FULL_DEFLECTION = 100;

    private final Pointing device;
    private final InputAccess input;
    private final InputScreen screen;
    private final Vector2d place = new Vector2d();

    /** In pixels a second. */
    private final Vector2d velocity = new Vector2d();

    private boolean present;
    private boolean down;
    private long lastPicos;
    private int lastCountX;
    private int lastCountY;

    Cursor(Pointing device, InputAccess input, InputScreen screen) {
        this.device = device;
        this.input = input;
        this.screen = screen;
        place.set(screen.width() / 2.0, screen.height() / 2.0);
    }

    Pointing device() {
        return device;
    }

    /** In pixels. While the device gives none, it is the last that it gave, or at first the middle of the screen. */
    Vector2dc place() {
        return place;
    }

    /** Whether the device gives a place now. */
    boolean present() {
        return present;
    }

    boolean down() {
        return down;
    }

    /** Puts it at a pixel. A device that gives absolute places overrides that as soon as it is present. */
    void moveTo(Vector2dc pixel) {
        if (!present || device == Pointing.TRACKBALL || device == Pointing.JOYSTICK || device == Pointing.SPACEBALL) {
            place.set(pixel);
        }
    }

    /** Begins to follow the device. What it has done since it was last followed does not move the cursor. */
    void resume(long timePicos) {
        lastPicos = timePicos;
        if (device == Pointing.TRACKBALL) {
            lastCountX = input.peek().trackballX();
            lastCountY = input.peek().trackballY();
        }
        follow(timePicos);
    }

    void follow(long timePicos) {
        InputReader state = input.peek();
        boolean button = state.down(Key.BUTTON_1);
        switch (device) {
            case POINTER -> at(state.pointing(), state.pointerX(), state.pointerY(), button);
            case TABLET -> {
                InputEvent.Stylus stylus = state.stylus();
                double steps = InputEvent.Stylus.STEPS;
                at(stylus.near(), stylus.x() / steps, stylus.y() / steps, stylus.pressure() > 0);
            }
            case TOUCH -> {
                int x = state.touchX(screen.width(), screen.height());
                boolean touched = x != InputReader.NOT_TOUCHED;
                at(touched, x, state.touchY(screen.width(), screen.height()), touched);
            }
            case TRACKBALL -> {
                by(state.trackballX() - lastCountX, state.trackballY() - lastCountY, button);
                lastCountX = state.trackballX();
                lastCountY = state.trackballY();
            }
            case JOYSTICK ->
                drift(timePicos, state.joystick().x(), state.joystick().y(), state.down(Key.FIRE_1));
            case SPACEBALL ->
                drift(timePicos, state.spaceball().x(), state.spaceball().y(), button);
            case LIGHT_PEN -> {
                LightPen.Hit hit = input.penHitSince(timePicos - PEN_HOLD);
                at(hit != null, hit == null ? 0 : hit.x(), hit == null ? 0 : hit.y(), button && (down || hit != null));
            }
        }
    }

    private void at(boolean found, double x, double y, boolean pressed) {
        present = found;
        down = pressed;
        if (found) {
            place.set(x, y);
        }
    }

    private void by(double dx, double dy, boolean pressed) {
        at(
                true,
                Math.max(0, Math.min(screen.width() - 1, place.x + dx)),
                Math.max(0, Math.min(screen.height() - 1, place.y + dy)),
                pressed);
    }

    /** Moves at the speed that has held until now, and then takes the new one. */
    private void drift(long timePicos, int right, int up, boolean pressed) {
        double seconds = Time.seconds(Math.max(0, timePicos - lastPicos));
        lastPicos = Math.max(lastPicos, timePicos);
        by(velocity.x * seconds, velocity.y * seconds, pressed);
        velocity.set(right, up).mul(screen.height() / FULL_DEFLECTION);
    }
}
