/**
 * The GT40's PDP-11/05. {@link flyback.machine.cpu.pdp11.Pdp11} is the host, which keeps a {@code Processor} and the
 * devices of its {@code Unibus} in step with the clock. Addresses, words and vectors are written in octal, as DEC's
 * are.
 */
package flyback.machine.cpu.pdp11;
