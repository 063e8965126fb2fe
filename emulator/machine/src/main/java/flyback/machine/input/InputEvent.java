package flyback.machine.input;

import flyback.hardware.Key;

/** Something that the user does. */
public sealed interface InputEvent {
    /** A key or a button goes down or comes up. */
    record KeyChange(Key key, boolean down) implements InputEvent {}

    /** The pointer, and with it the light pen, moves to a place on the screen. */
    record Pointer(int x, int y) implements InputEvent {}

    /** A dial turns by so many clicks. */
    record Dial(int dial, int clicks) implements InputEvent {}

    /** The joystick leans so far, in percent; y is up. */
    record Joystick(int x, int y) implements InputEvent {}

    /** A character is typed. */
    record Typed(int codePoint) implements InputEvent {}
}
