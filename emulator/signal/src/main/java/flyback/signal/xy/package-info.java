/** The signal of a vector display: timed strokes of the beam. Start with {@link XySink}. */
package flyback.signal.xy;
