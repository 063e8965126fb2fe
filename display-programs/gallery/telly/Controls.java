package telly;

import flyback.graphics.Graphics;
import flyback.hardware.Key;
import java.util.EnumSet;

/** What the player wants in one frame. The direction is -1 for left, 1 for right, or 0. */
record Controls(int direction, boolean jump) {
    static final Controls NONE = new Controls(0, false);

    static Controls read(Graphics g) {
        boolean left = g.key(Key.LEFT) || g.key(Key.A) || g.joystickX() < -50;
        boolean right = g.key(Key.RIGHT) || g.key(Key.D) || g.joystickX() > 50;
        boolean jump = g.key(Key.SPACE) || g.key(Key.UP) || g.key(Key.W) || g.key(Key.FIRE_1);
        return new Controls((right ? 1 : 0) - (left ? 1 : 0), jump);
    }

    /** Whether a key or the joystick's button is down. A click of the mouse may only be meant for the window. */
    static boolean anyKey(Graphics g) {
        return g.key(Key.FIRE_1)
                || EnumSet.range(Key.LEFT, Key.DIGIT_9).stream().anyMatch(g::key);
    }
}
