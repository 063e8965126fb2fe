package flyback.machine.input;

import flyback.hardware.Key;

/** Something that the user does. It has no time of its own; {@link InputDevices#schedule} gives it one. */
public sealed interface InputEvent {
    /** A key or a button goes down or comes up. */
    record KeyChange(Key key, boolean down) implements InputEvent {}

    /** The pointer, and with it the light pen, moves to a place in the program's coordinates, with y up. */
    record Pointer(int x, int y) implements InputEvent {}

    /** A dial, numbered 0 to 3, turns by a signed number of clicks. */
    record Dial(int dial, int clicks) implements InputEvent {}

    /** The joystick moves to a deflection from -100 to 100 on each axis, with y up. */
    record Joystick(int x, int y) implements InputEvent {}

    /** A character is typed. */
    record Typed(int codePoint) implements InputEvent {}
}
