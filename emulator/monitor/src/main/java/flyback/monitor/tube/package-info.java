/**
 * The cathode-ray tube, from the guns to the light that leaves the phosphor. Start with {@link Tube}. It logs the beam
 * in a {@code BeamLog}; when an exposure closes, {@code Excitation} replays the log on to the {@code Coating}.
 */
package flyback.monitor.tube;
