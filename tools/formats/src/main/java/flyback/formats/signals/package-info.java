/**
 * Signals from outside, which drive a monitor with no machine. Start with {@link OutsideSignal}. Each format has a
 * package below this one.
 */
package flyback.formats.signals;
