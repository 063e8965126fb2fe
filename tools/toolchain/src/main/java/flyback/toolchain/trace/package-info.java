/**
 * Step-by-step traces of the drawing and clipping algorithms, for teaching. Start with {@link Shape}, which runs the
 * machine's own algorithm and records a {@link Trace}; {@link Diagram} draws that as PNG or SVG.
 */
package flyback.toolchain.trace;
