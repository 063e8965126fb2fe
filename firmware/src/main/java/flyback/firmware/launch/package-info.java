/** The way from a program's own {@code main} method to the window. */
package flyback.firmware.launch;
