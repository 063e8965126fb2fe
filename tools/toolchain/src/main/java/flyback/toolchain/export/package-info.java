/**
 * Writers for a run's results: pictures, animations, stroke lists, waveforms and plots of light. Start with
 * {@link OutputFile}, which replaces a file only when its new content is complete, then {@link Png} and {@link Film}.
 */
package flyback.toolchain.export;
