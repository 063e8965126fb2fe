/**
 * Scan conversion in three dimensions: the lighting model, the four methods of shading, the depth buffer and the depth
 * cue. {@link flyback.machine.drawing.shading.ShadingUnit} runs them. The arithmetic is in integers, or in the
 * operations that IEEE 754 defines exactly, so the pixels are the same on any host.
 */
package flyback.machine.drawing.shading;
