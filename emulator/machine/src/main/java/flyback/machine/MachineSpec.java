package flyback.machine;

import flyback.hardware.DisplayKind;
import flyback.machine.controller.VideoBoard;
import flyback.machine.display.vector.StrokeSpec;
import flyback.machine.drawing.Fonts;
import flyback.signal.xy.Extent;

/**
 * How a machine is built.
 *
 * @param extent the coordinates of a display that draws strokes
 * @param cycle the period of the processor's clock, in picoseconds
 * @param shortestRefresh the cap on random scan's refresh rate, as a period in picoseconds
 * @param penetration whether strokes get their colour by beam penetration
 */
public record MachineSpec(
        DisplayKind kind,
        VideoBoard board,
        Extent extent,
        long cycle,
        long shortestRefresh,
        boolean penetration,
        Fonts fonts) {
    StrokeSpec strokes() {
        return new StrokeSpec(board, extent, cycle, shortestRefresh, penetration, fonts.stroke());
    }
}
