/** Composite video as raw samples of 16 bits. Start with {@link SampledComposite}. */
package flyback.formats.signals.s16;
