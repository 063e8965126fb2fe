/**
 * The instruction set of DEC's VT11 display processor. {@link Vt11Decoder} executes the words in a {@link Vt11Memory},
 * and leaves timing and drawing to its caller.
 */
package flyback.machine.display.vector.vt11;
