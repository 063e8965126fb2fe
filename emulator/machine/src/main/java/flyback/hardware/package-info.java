/**
 * The names of the hardware's registers and choices, as a display program uses them.
 *
 * <p>Display files store these constants by position, so new ones are only ever added at the end.
 */
package flyback.hardware;
