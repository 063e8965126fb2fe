/**
 * Drawing into video memory. {@link RasterDisplay} gives each drawing instruction to {@code ScanConverter}, which
 * chooses an algorithm. {@code Painter} clips the pixels and gives them values, and {@code WritePort} writes each at
 * its own time.
 */
package flyback.machine.display.raster;
