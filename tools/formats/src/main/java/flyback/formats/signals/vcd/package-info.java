/** Reads the video wires of a simulated circuit from a Value Change Dump (IEEE 1364). Start with {@link VcdReader};
 * {@link WireFinder} decides which wires those are. */
package flyback.formats.signals.vcd;
