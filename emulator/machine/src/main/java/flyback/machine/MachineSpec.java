package flyback.machine;

import flyback.machine.scan.BitmapFont;
import flyback.machine.video.VideoBoard;

/**
 * How a machine is built.
 *
 * @param cycle the period of the processor's clock, in picoseconds
 */
public record MachineSpec(VideoBoard board, long cycle, BitmapFont font) {}
