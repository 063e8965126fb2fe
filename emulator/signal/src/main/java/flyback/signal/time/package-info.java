/**
 * Emulated time, which is a {@code long} count of picoseconds since power-on. Start with {@link Time} for the units,
 * parsing and formatting; {@link Oscillator} converts between a clock's ticks and time.
 */
package flyback.signal.time;
