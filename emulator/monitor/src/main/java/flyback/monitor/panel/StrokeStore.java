package flyback.monitor.panel;

import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.Arrays;

/**
 * A panel has no beam to steer, so this scan converter draws strokes into a frame store, one cell wide. The picture is
 * sent at the end of each pass. Where strokes cross, a cell has the highest of their levels.
 */
final class StrokeStore {
    private final PanelType type;
    private final AspectRatio shape;
    private final Extent extent;
    private final boolean keeps;
    private final RowSink sink;

    /** By row and column, as 0xRRGGBB: what stays until an erase, what this pass shows, and what was last sent. */
    private final int[][] kept;

    private final int[][] drawn;
    private final int[][] sent;

    /** By row: how many more passes may find it changed. A stroke that is not kept changes it again by going. */
    private final int[] unsettled;

    private boolean first = true;

    /** If it {@code keeps} strokes, all but write-through ones stay until an erase. */
    StrokeStore(PanelType type, Extent extent, boolean keeps, RowSink sink) {
        this.type = type;
        this.extent = extent;
        this.keeps = keeps;
        this.sink = sink;
        shape = type.shape();
        kept = new int[type.rows()][type.columns()];
        drawn = new int[type.rows()][type.columns()];
        sent = new int[type.rows()][type.columns()];
        unsettled = new int[type.rows()];
        Arrays.fill(unsettled, 1);
    }

    /** Lights the cell that the stroke passes through in each column or, if it is steep, in each row. */
    void stroke(Stroke stroke) {
        Ink ink = stroke.ink();
        int drive = Rgb.mix(0, ink.hue(), Gamma.level(Math.max(0, ink.intensity())) / 255f);
        boolean stays = keeps && !ink.writeThrough();
        double x0 = (extent.pictureX(stroke.x0(), shape) + 1) * type.columns() / 2;
        double y0 = (extent.pictureY(stroke.y0(), shape) + 1) * type.rows() / 2;
        double x1 = (extent.pictureX(stroke.x1(), shape) + 1) * type.columns() / 2;
        double y1 = (extent.pictureY(stroke.y1(), shape) + 1) * type.rows() / 2;
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        double from = steep ? y0 : x0;
        double to = steep ? y1 : x1;
        double slope = from == to ? 0 : (steep ? x1 - x0 : y1 - y0) / (to - from);
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        int last = (int) Math.min(Math.floor(high), (steep ? type.rows() : type.columns()) - 1);
        for (int along = (int) Math.max(0, low); along <= last; along++) {
            double gone = Math.max(low, Math.min(high, along + 0.5)) - from;
            int beside = (int) Math.floor((steep ? x0 : y0) + slope * gone);
            plot(steep ? beside : along, steep ? along : beside, drive, stays);
        }
    }

    void erase() {
        for (int y = 0; y < kept.length; y++) {
            Arrays.fill(kept[y], 0);
            Arrays.fill(drawn[y], 0);
        }
        Arrays.fill(unsettled, 1);
    }

    /** Sends the rows that have changed, and begins the next picture from what is kept. */
    void endPass(long timePicos) {
        for (int y = drawn.length - 1; y >= 0; y--) {
            if (unsettled[y] == 0) {
                continue;
            }
            unsettled[y]--;
            if (first || !Arrays.equals(drawn[y], sent[y])) {
                System.arraycopy(drawn[y], 0, sent[y], 0, sent[y].length);
                sink.row(timePicos, y, sent[y]);
            }
            System.arraycopy(kept[y], 0, drawn[y], 0, drawn[y].length);
        }
        first = false;
    }

    private void plot(int x, int y, int drive, boolean stays) {
        if (x < 0 || x >= type.columns() || y < 0 || y >= type.rows()) {
            return;
        }
        drawn[y][x] = highest(drawn[y][x], drive);
        if (stays) {
            kept[y][x] = highest(kept[y][x], drive);
        }
        unsettled[y] = 2;
    }

    private static int highest(int one, int other) {
        return Rgb.of(
                Math.max(Rgb.red(one), Rgb.red(other)),
                Math.max(Rgb.green(one), Rgb.green(other)),
                Math.max(Rgb.blue(one), Rgb.blue(other)));
    }
}
