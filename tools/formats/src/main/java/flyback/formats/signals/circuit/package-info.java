/** Puts a simulated video circuit on a monitor. Start with {@link CircuitSignal}; {@link Survey} measures the timing
 * from the first few frames. */
package flyback.formats.signals.circuit;
