package flyback.monitor.panel;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.light.Screen;
import flyback.monitor.sync.Raster;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A flat panel, from its scaler to the light that leaves its cells. It logs the rows that change, and computes the
 * light only when an exposure is closed. Its raster is its own grid, with the signal's field as its frame.
 *
 * <p>{@link Integration#EXACT} gives every pulse, and every row at the time that it reaches the cells. The other two
 * are for an eye: pulses that repeat at 50 Hz or more are replaced by their mean, and a liquid crystal has already
 * settled on the first pictures. {@link Integration#FUSED} also dates each row from the start of the field that brought
 * it.
 */
public final class Panel implements Screen {
    /** The eye sees the crystal settled on the pictures of so many fields: two frames, even if they are interlaced. */
    private static final int WARM_FIELDS = 4;

    private final PanelSpec spec;
    private final PanelType type;
    private final Cells cells;
    private final RowLog log;
    private final Predicate<RowLog.Write> writer = this::writeIfDue;
    private final Predicate<RowLog.Write> skipper = this::writeIfUnwatched;

    /** When the last three fields or passes ended, newest first. */
    private final long[] refreshEnds = new long[3];

    /** By row: the time up to which its light is in an exposure. */
    private final long[] shoneUntil;

    private Controller controller;
    private Raster raster;
    private Exposure exposure;

    /** Null unless the signal is a raster. */
    private @Nullable Scaler scaler;

    /** Null unless the signal is strokes. */
    private @Nullable StrokeStore strokes;

    private boolean connected;
    private long exposedUntilPicos;
    private long refreshes;
    private int lowestRow;
    private int highestRow;

    /** How the latest exposure is integrated. */
    private Integration integration = Integration.EXACT;

    Panel(PanelSpec spec) {
        this.spec = spec;
        type = spec.type();
        cells = spec.cells();
        log = new RowLog(type.columns());
        controller = spec.controller(log, false);
        shoneUntil = new long[type.rows()];
        highestRow = type.rows() - 1;
        raster = new Raster(type.columns(), type.rows(), 0, 0, 0, Time.SECOND / 60, 1);
        exposure = new Exposure(raster, spec.phosphor().emitters().size());
    }

    /** From now on, computes the light of only these rows and those between them. It saves time for a photodiode. */
    public void confineTo(int lowest, int highest) {
        lowestRow = lowest;
        highestRow = highest;
    }

    /**
     * Names the cell at a place, and says how it was being driven when the last exposure closed.
     *
     * @param pictureX from -1 to 1 across the picture; {@code pictureY} likewise up it
     */
    public String describe(double pictureX, double pictureY) {
        int column = Math.max(0, Math.min(type.columns() - 1, (int) ((pictureX + 1) * type.columns() / 2)));
        int row = Math.max(0, Math.min(type.rows() - 1, (int) ((pictureY + 1) * type.rows() / 2)));
        return column + "," + row + " of " + Names.of(type) + "'s " + type.columns() + "x" + type.rows() + ": "
                + cells.describe(column, row);
    }

    @Override
    public Raster raster() {
        return raster;
    }

    @Override
    public long exposedUntilPicos() {
        return exposedUntilPicos;
    }

    @Override
    public long refreshEndPicos(int back) {
        return refreshEnds[back];
    }

    @Override
    public long refreshes() {
        return refreshes;
    }

    @Override
    public int backlog() {
        return log.size();
    }

    @Override
    public void regrid(int gridLines) {
        // Strokes are kept on the panel's own cells.
    }

    @Override
    public void lock(long timePicos, Raster signal) {
        connect(timePicos);
        if (scaler == null || !scaler.raster().equals(signal)) {
            scaler = new Scaler(signal, type, new Levels(spec, controller));
            double cellPicos = signal.fieldPicos() / (double) (type.columns() * type.rows());
            raster = new Raster(type.columns(), type.rows(), 0, 0, cellPicos, signal.fieldPicos(), 1);
        }
    }

    @Override
    public void start(long timePicos, Extent extent) {
        connect(timePicos);
        if (strokes == null) {
            controller = spec.controller(log, true);
        }
        strokes = new StrokeStore(type, extent, spec.keepsStrokes(), new Levels(spec, controller));
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
        Objects.requireNonNull(scaler, "a sweep must follow a lock")
                .sweep(timePicos, line, firstDot, drives, offset, count);
    }

    @Override
    public void stroke(Stroke stroke) {
        started().stroke(stroke);
    }

    @Override
    public boolean wantsMoves() {
        return false;
    }

    @Override
    public void move(Stroke move) {
        // There is no beam to be seen on its way.
    }

    @Override
    public void erase(long timePicos, long durationPicos) {
        started().erase();
    }

    @Override
    public void refresh(long timePicos) {
        if (scaler != null) {
            scaler.endField(timePicos);
        }
        if (strokes != null) {
            strokes.endPass(timePicos);
        }
        controller.endField(timePicos);
        System.arraycopy(refreshEnds, 0, refreshEnds, 1, refreshEnds.length - 1);
        refreshEnds[0] = timePicos;
        refreshes++;
        log.beginField(timePicos, refreshes);
        if (lowestRow > 0 || highestRow < type.rows() - 1) {
            log.drain(skipper);
        }
    }

    @Override
    public Exposure expose(long untilPicos, Integration wanted) {
        long close = Math.max(untilPicos, exposedUntilPicos);
        if (!exposure.raster().equals(raster)) {
            exposure = new Exposure(raster, exposure.planes());
        }
        exposure.open(close - exposedUntilPicos);
        for (int row = 0; row < shoneUntil.length; row++) {
            exposure.clear(row);
        }
        integration = wanted;
        exposedUntilPicos = close;
        controller.advance(close);
        log.drain(writer);
        for (int row = 0; row < shoneUntil.length; row++) {
            shine(row, close);
        }
        return exposure;
    }

    private void connect(long timePicos) {
        if (!connected) {
            connected = true;
            exposedUntilPicos = timePicos;
            Arrays.fill(refreshEnds, timePicos);
            Arrays.fill(shoneUntil, timePicos);
            log.beginField(timePicos, 0);
        }
    }

    private StrokeStore started() {
        return Objects.requireNonNull(strokes, "strokes must follow a start");
    }

    private boolean writeIfDue(RowLog.Write write) {
        long due = integration == Integration.FUSED ? write.fieldStartPicos : write.timePicos;
        if (due >= exposedUntilPicos) {
            return false;
        }
        shine(write.row, due);
        cells.write(write, shoneUntil[write.row], integration != Integration.EXACT && write.field < WARM_FIELDS);
        return true;
    }

    /** A row whose light is not wanted need not wait in the log for an exposure. */
    private boolean writeIfUnwatched(RowLog.Write write) {
        if (!watched(write.row)) {
            cells.write(write, write.timePicos, true);
        }
        return !watched(write.row);
    }

    private boolean watched(int row) {
        return row >= lowestRow && row <= highestRow;
    }

    private void shine(int row, long untilPicos) {
        if (untilPicos > shoneUntil[row]) {
            if (watched(row)) {
                cells.shine(row, shoneUntil[row], untilPicos, integration != Integration.EXACT, exposure);
            }
            shoneUntil[row] = untilPicos;
        }
    }
}
