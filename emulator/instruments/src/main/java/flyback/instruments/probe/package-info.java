/**
 * Instruments on a display's output: {@link Photodiode} measures the light of one pixel, and {@link StrokeRecorder}
 * keeps strokes.
 */
package flyback.instruments.probe;
