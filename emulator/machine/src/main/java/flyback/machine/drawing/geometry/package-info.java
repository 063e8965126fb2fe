/**
 * Geometry in real coordinates, with y up: clipping, dashing, widening, hatching and stroke fonts. Start with
 * {@link Figure}, the set of polylines that most classes here read or produce. Objects reuse their storage from call to
 * call, so each belongs to one thread.
 */
package flyback.machine.drawing.geometry;
