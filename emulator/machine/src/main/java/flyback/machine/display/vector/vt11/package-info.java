/**
 * The instruction set of DEC's VT11 display processor. {@link Vt11Decoder} executes words, and leaves fetching, timing
 * and drawing to its caller. {@link Vt11Player} takes it through a display file that has no CPU.
 */
package flyback.machine.display.vector.vt11;
