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
 * @param cyclePicos the period of the processor's clock
 * @param shortestRefreshPicos the cap on random scan's refresh rate, as a period
 * @param penetration whether strokes get their colour by beam penetration
 * @param heads how many displays it has, each with a board of its own; only a raster may have more than 1
 */
public record MachineSpec(
        DisplayKind kind,
        VideoBoard board,
        Extent extent,
        long cyclePicos,
        long shortestRefreshPicos,
        boolean penetration,
        Fonts fonts,
        int heads) {

    /** A machine with one head. */
    public MachineSpec(
            DisplayKind kind,
            VideoBoard board,
            Extent extent,
            long cyclePicos,
            long shortestRefreshPicos,
            boolean penetration,
            Fonts fonts) {
        this(kind, board, extent, cyclePicos, shortestRefreshPicos, penetration, fonts, 1);
    }

    StrokeSpec strokes() {
        return new StrokeSpec(board, extent, cyclePicos, shortestRefreshPicos, penetration, fonts.stroke());
    }
}
