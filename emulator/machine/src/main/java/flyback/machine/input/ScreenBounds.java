package flyback.machine.input;

import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** Keeps the stylus, the finger and the pointer to the screens that a machine has, and tells the user if they stray. */
public final class ScreenBounds {
    private final int heads;
    private final IntSupplier width;
    private final IntSupplier height;
    private final Consumer<String> notice;

    /** The width and the height are asked for at each event, since they change with the video mode. */
    public ScreenBounds(int heads, IntSupplier width, IntSupplier height, Consumer<String> notice) {
        this.heads = heads;
        this.width = width;
        this.height = height;
        this.notice = notice;
    }

    /** Whether an event is for a head that the machine has. */
    boolean admits(InputEvent event) {
        if (event instanceof InputEvent.Pointer pointer && pointer.head() >= heads) {
            notice.accept("the input puts the pointer on head " + pointer.head()
                    + ", which this machine does not have, so those moves are left out; the setting 'heads 2' fits it");
            return false;
        }
        return true;
    }

    /** An event as its device senses it. Beside the screen, a stylus or a finger is not there. */
    InputEvent sensed(InputEvent event) {
        double steps = InputEvent.Stylus.STEPS;
        if (event instanceof InputEvent.Stylus stylus
                && stylus.near()
                && isOff(stylus.x() / steps, stylus.y() / steps)) {
            tell("the stylus", "the tablet");
            return InputEvent.Stylus.AWAY;
        }
        if (event instanceof InputEvent.Finger finger && finger.down() && isOff(finger.x(), finger.y())) {
            tell("a finger", "the touch panel");
            return InputEvent.Finger.AWAY;
        }
        return event;
    }

    /** A whole number is the middle of a pixel, so the screen begins half a pixel before 0. */
    private boolean isOff(double x, double y) {
        return x < -0.5 || x >= width.getAsInt() || y < -0.5 || y >= height.getAsInt();
    }

    private void tell(String what, String device) {
        notice.accept("the input puts " + what + " outside the screen of " + width.getAsInt() + " x "
                + height.getAsInt() + ", where " + device + " does not sense it");
    }
}
