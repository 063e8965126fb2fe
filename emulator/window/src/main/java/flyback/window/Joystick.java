package flyback.window;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The state of the machine's one joystick.
 *
 * @param x from -100 at the left to 100
 * @param y from -100 at the bottom to 100
 */
record Joystick(int x, int y, boolean fire1, boolean fire2) {
    static final Joystick AT_REST = new Joystick(0, 0, false, false);

    /** GLFW has this many slots for gamepads, and any of them may be empty. */
    private static final int SLOTS = 16;

    /** An axis deflected by less than this percentage reads 0. An estimate of how far a worn stick drifts. */
    private static final int DEAD_ZONE = 12;

    /** Converts a gamepad's axes as GLFW gives them: from -1 to 1, rightwards and downwards. */
    static Joystick ofGamepad(float right, float down, boolean a, boolean b) {
        return new Joystick(percent(right), -percent(down), a, b);
    }

    /**
     * Merges all gamepads: the stick that is deflected furthest, and every button that is down. With no gamepad, it
     * returns {@link #AT_REST}.
     *
     * @param gamepadIn returns the gamepad in a slot, or null if the slot is empty
     */
    static Joystick ofAll(IntFunction<@Nullable Joystick> gamepadIn) {
        Joystick all = AT_REST;
        for (int slot = 0; slot < SLOTS; slot++) {
            Joystick pad = gamepadIn.apply(slot);
            if (pad != null) {
                Joystick stick = Math.hypot(pad.x, pad.y) > Math.hypot(all.x, all.y) ? pad : all;
                all = new Joystick(stick.x, stick.y, all.fire1 || pad.fire1, all.fire2 || pad.fire2);
            }
        }
        return all;
    }

    private static int percent(float axis) {
        int percent = Math.round(100 * axis);
        return Math.abs(percent) < DEAD_ZONE ? 0 : percent;
    }
}
