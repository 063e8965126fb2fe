package flyback.machine.display.vector;

import flyback.machine.controller.VideoBoard;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.signal.xy.Extent;

/**
 * How a display that draws strokes is built. Times are in picoseconds.
 *
 * @param board gives the depth of the lookup table, and the page numbers that a program may name
 * @param cycle the period of the processor's clock
 * @param shortestRefresh the cap on the refresh rate, as a period
 * @param penetration whether colour comes from the anode's voltage, which takes time to change
 */
public record StrokeSpec(
        VideoBoard board, Extent extent, long cycle, long shortestRefresh, boolean penetration, StrokeFont font) {}
