package flyback.machine.input;

import flyback.hardware.Key;
import java.util.Objects;

/** Something that the user does. It has no time of its own; {@link InputDevices#schedule} gives it one. */
public sealed interface InputEvent {
    /** A key or a button goes down or comes up. */
    record KeyChange(Key key, boolean down) implements InputEvent {}

    /**
     * The pointer, and with it the light pen, moves to a place in the program's coordinates, with y up, on one head.
     */
    record Pointer(int x, int y, int head) implements InputEvent {
        /** On head 0, which is all that most machines have. */
        public Pointer(int x, int y) {
            this(x, y, 0);
        }
    }

    /** A dial, numbered 0 to 3, turns by a signed number of clicks. */
    record Dial(int dial, int clicks) implements InputEvent {}

    /** The joystick moves to a deflection from -100 to 100 on each axis, with y up. */
    record Joystick(int x, int y) implements InputEvent {}

    /** A character is typed. */
    record Typed(int codePoint) implements InputEvent {}

    /**
     * The stylus is on the tablet, or near enough above it to be sensed. The tablet is mapped onto the screen.
     *
     * @param x in sixteenths of the program's units, as is y, which goes up
     * @param pressure from 0, while it hovers, to {@link #FULL_PRESSURE}; or -1 in {@link #AWAY}
     */
    record Stylus(int x, int y, int pressure) implements InputEvent {
        /** How many steps the tablet resolves in a pixel. It matches {@code subpixel 4}. */
        public static final int STEPS = 16;

        /** A tablet of the 1990s had 256 levels. */
        public static final int FULL_PRESSURE = 255;

        /** The stylus is out of the tablet's range. */
        public static final Stylus AWAY = new Stylus(0, 0, -1);

        public boolean near() {
            return pressure >= 0;
        }
    }

    /** A finger touches the screen with its middle at a place in the program's coordinates, or slides there. */
    record Finger(int x, int y, boolean down) implements InputEvent {
        /** The finger is off the screen. */
        public static final Finger AWAY = new Finger(0, 0, false);
    }

    /** The trackball rolls by signed counts, to the right and up. */
    record Trackball(int dx, int dy) implements InputEvent {}

    /**
     * The force on the spaceball changes. Each part is from -100 to 100. The pushes are to the right, up and towards
     * the viewer, and the twists are about those same axes, anticlockwise as seen from their positive ends.
     */
    record Spaceball(int x, int y, int z, int pitch, int yaw, int roll) implements InputEvent {
        public static final int AXES = 6;
        public static final int FULL_FORCE = 100;
        public static final Spaceball AT_REST = new Spaceball(0, 0, 0, 0, 0, 0);

        /** One of the parts, numbered from 0 in their order above. */
        public int axis(int number) {
            return switch (Objects.checkIndex(number, AXES)) {
                case 0 -> x;
                case 1 -> y;
                case 2 -> z;
                case 3 -> pitch;
                case 4 -> yaw;
                default -> roll;
            };
        }
    }
}
