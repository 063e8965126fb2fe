/**
 * The connector between the machine and whatever drives it. A {@link flyback.machine.bus.Host} makes timed reads and
 * writes through the {@link flyback.machine.bus.Bus}, and takes interrupts.
 */
package flyback.machine.bus;
