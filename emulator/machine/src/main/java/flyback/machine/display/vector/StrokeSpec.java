package flyback.machine.display.vector;

import flyback.machine.controller.VideoBoard;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.signal.xy.Extent;

/**
 * How a display that draws strokes is built.
 *
 * @param board gives the depth of the table, and the raster that the CPU's interrupts keep to
 * @param shortestRefresh the cap on the refresh rate, as a period in picoseconds
 * @param penetration whether colour comes from the anode's voltage, which takes time to change
 */
public record StrokeSpec(
        VideoBoard board, Extent extent, long cycle, long shortestRefresh, boolean penetration, StrokeFont font) {}
