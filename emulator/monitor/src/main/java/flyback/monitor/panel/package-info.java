/**
 * The flat panels. A {@link Panel} turns the signal into rows of its own grid, with a {@link Scaler} for a raster or a
 * {@link StrokeStore} for strokes. Its {@link Controller} decides when each row reaches the {@link Cells}, which give
 * the light of any stretch of time in closed form. Rows count from the bottom, and times are in picoseconds.
 */
package flyback.monitor.panel;
