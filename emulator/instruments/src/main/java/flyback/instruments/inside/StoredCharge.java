package flyback.instruments.inside;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.StrokeHistory;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Where a storage tube's mesh is charged, from the strokes that the analyser has seen since the last erase. */
public final class StoredCharge {
    private StoredCharge() {}

    /**
     * Whether each cell of a short column is charged, from the bottom up. The beam is at the middle of the column.
     *
     * @param cellHeight as a share of the picture's height
     */
    public static List<Boolean> column(Analyser analyser, BeamSignal beam, int cells, double cellHeight) {
        Extent extent = analyser.machine().display().extent();
        double x = beam.x() * extent.width() - 0.5;
        double y = beam.y() * extent.height() - 0.5;
        double size = cellHeight * extent.height();
        long now = analyser.machine().nowPicos();
        List<Boolean> charged = new ArrayList<>(Collections.nCopies(cells, false));
        for (StrokeHistory.Drawn drawn : analyser.strokes().all()) {
            Stroke stroke = drawn.stroke();
            if (stroke.ink().writeThrough() || distance(stroke, now, x, y) > size * cells) {
                continue;
            }
            for (int cell = 0; cell < cells; cell++) {
                if (distance(stroke, now, x, y + size * (cell - (cells - 1) / 2.0)) <= size / 2) {
                    charged.set(cell, true);
                }
            }
        }
        return charged;
    }

    /** From a place to the part of a stroke that has been drawn by a time. */
    private static double distance(Stroke stroke, long time, double x, double y) {
        double done = (time - stroke.startPicos()) / (double) Math.max(1, stroke.endPicos() - stroke.startPicos());
        double share = Math.min(done, stroke.nearestTo(x, y));
        double dx = stroke.x0() + share * (stroke.x1() - stroke.x0()) - x;
        double dy = stroke.y0() + share * (stroke.y1() - stroke.y0()) - y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
