/**
 * The VGA, as a bridge from its ports and its address window on to the bus. It has no picture of its own: it turns its
 * registers into the one controller's, and its planes are the one video memory. Start with {@link
 * flyback.machine.vga.Vga}.
 */
package flyback.machine.vga;
