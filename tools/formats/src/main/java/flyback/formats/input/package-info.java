/**
 * Input scripts: text files of timed key, pointer, dial and joystick events. {@link InputScript} reads and writes them.
 */
package flyback.formats.input;
