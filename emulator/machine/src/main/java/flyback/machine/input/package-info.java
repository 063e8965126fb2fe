/**
 * The keyboard, pointer, dials, joystick and light pen. Start with {@link InputDevices}, where events are scheduled on
 * the emulated clock.
 */
package flyback.machine.input;
