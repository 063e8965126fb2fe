/**
 * The workstation as a whole. {@link MachineSpec} says what is fitted, and {@link Machine} wires the parts to one clock
 * and runs it. Times in this module are picoseconds since power-on, unless a name says otherwise.
 */
package flyback.machine;
