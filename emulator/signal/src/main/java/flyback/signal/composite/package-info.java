/**
 * Television's one-wire signal, as samples of a real waveform. Start with {@link CompositeSink}, the receiving end, and
 * {@link TvStandard}, which holds the figures. {@link CompositeEncoder} makes the waveform from a video output, and
 * {@link RfChannel} does to it what a modulator, an aerial lead and a tuner do.
 */
package flyback.signal.composite;
