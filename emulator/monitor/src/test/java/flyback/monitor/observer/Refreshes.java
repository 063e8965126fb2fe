package flyback.monitor.observer;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.monitor.sync.Raster;
import flyback.monitor.tube.Tube;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.List;
import java.util.stream.IntStream;

/** Drives a small tube one field or pass at a time, so that an observer can be tested without a machine. */
final class Refreshes {
    static final int ROWS = 8;
    static final int COLUMNS = 4;

    /** Each field or pass lasts this long, which makes 50 a second. */
    static final long PERIOD = 20 * Time.MILLISECOND;

    /** The beam begins a row every 2.4 ms, so the last ends just before the retrace. */
    private static final long ROW_PICOS = 2400 * Time.MICROSECOND;

    private static final int CELLS_A_UNIT = 12;

    enum Scan {
        PROGRESSIVE,
        INTERLACED,
        STROKES
    }

    /** Says which places are lit. Row 0 is drawn first. */
    interface Pattern {
        boolean lit(int column, int row);
    }

    private final Scan scan;
    private final Tube tube;
    private long now;

    /** The phosphor decays exponentially, with a time constant in milliseconds. */
    Refreshes(Scan scan, double tauMillis) {
        this.scan = scan;
        Phosphor.Emitter emitter = new Phosphor.Emitter(0.3, 0.6, 1, Decay.exponential(1, tauMillis / 1000));
        tube = new Tube(TubeSpec.of(new Phosphor("test", "", false, List.of(emitter))), ROWS * CELLS_A_UNIT);
        int fields = scan == Scan.INTERLACED ? 2 : 1;
        if (scan == Scan.STROKES) {
            tube.start(0, new Extent(COLUMNS, ROWS, false));
        } else {
            tube.lock(0, new Raster(COLUMNS, ROWS, 0, 0, 40_000, fields * PERIOD, fields));
        }
    }

    Tube tube() {
        return tube;
    }

    long nowPicos() {
        return now;
    }

    /** Draws one field or pass, and returns the time at which it ends. */
    long draw(Pattern pattern) {
        for (int row = 0; row < ROWS; row++) {
            if (scan != Scan.INTERLACED || row % 2 == now / PERIOD % 2) {
                drawRow(pattern, row, now + (row + 1) * ROW_PICOS);
            }
        }
        now += PERIOD;
        tube.refresh(now);
        return now;
    }

    /** The mean light of one place. On a raster, a place that is always lit has 1. */
    double light(Exposure exposure, int column, int row) {
        Raster raster = exposure.raster();
        int across = raster.pictureDots() / COLUMNS;
        int up = raster.pictureLines() / ROWS;
        double energy = 0;
        for (int line = row * up; line < (row + 1) * up; line++) {
            for (int dot = column * across; dot < (column + 1) * across; dot++) {
                energy += exposure.energy(0, raster.borderLines() + line)[raster.borderDots() + dot];
            }
        }
        return energy * exposure.gain();
    }

    private void drawRow(Pattern pattern, int row, long time) {
        int[] drive = IntStream.range(0, COLUMNS)
                .map(column -> pattern.lit(column, row) ? 0xFFFFFF : 0)
                .toArray();
        if (scan != Scan.STROKES) {
            tube.sweep(time, row, 0, drive, 0, COLUMNS);
            return;
        }
        for (int column = 0; column < COLUMNS; column++) {
            if (drive[column] != 0) {
                long start = time + column * 100 * Time.MICROSECOND;
                Stroke stroke = new Stroke();
                stroke.set(start, start + 100 * Time.MICROSECOND, column - 0.2, row, column + 0.2, row, Ink.FULL);
                tube.stroke(stroke);
            }
        }
    }
}
