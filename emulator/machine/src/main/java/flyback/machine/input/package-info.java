/**
 * The keyboard, pointer, dials, joystick, light pen, tablet, touch panel, trackball, spaceball and button box. Start
 * with {@link InputDevices}, where events are scheduled on the emulated clock.
 */
package flyback.machine.input;
