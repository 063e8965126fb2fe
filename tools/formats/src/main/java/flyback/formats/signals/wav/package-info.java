/** Sound on the X and Y plates of an oscilloscope. Start with {@link WavSignal}. */
package flyback.formats.signals.wav;
