/**
 * The part of drawing that raster and stroke displays share: the drawing state, and the conversion of curve, contour
 * and text instructions to figures. Start with {@link Attributes}. The subpackage {@code geometry} works on figures,
 * and {@code scanconversion} turns shapes into pixels.
 */
package flyback.machine.drawing;
