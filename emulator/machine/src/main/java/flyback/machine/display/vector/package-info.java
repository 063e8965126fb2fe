/**
 * The displays that draw strokes: {@link RandomScan} and {@link StorageTube}. Start with {@link StrokeDisplay}. An
 * instruction passes through {@code StrokeConverter}, {@code VectorGenerator} and {@code StrokeQueue} to become timed
 * strokes on the X-Y output.
 */
package flyback.machine.display.vector;
