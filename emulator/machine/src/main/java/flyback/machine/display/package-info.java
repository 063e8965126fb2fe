/**
 * What the three kinds of display have in common. Start with {@link Display}. The subpackage {@code raster} draws into
 * video memory, and {@code vector} moves the beam itself. Instruments listen through {@link TestPoints}.
 */
package flyback.machine.display;
