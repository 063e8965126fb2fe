package flyback.monitor.tube;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.light.Screen;
import flyback.monitor.sync.Raster;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cathode-ray tube, from the guns to the light that leaves the phosphor. It logs what the beam does, and computes
 * the light only when an exposure is closed.
 */
public final class Tube implements Screen {
    private final TubeSpec spec;
    private final BeamLog log = new BeamLog();
    private final Anode anode;

    /** When the last three fields or passes ended, newest first. */
    private final long[] refreshEnds = new long[3];

    private Raster latest;
    private Extent extent = new Extent(1, 1, false);
    private Coating coating;
    private Excitation excitation;
    /** Null unless the signal is strokes and the tube has a yoke that lags. */
    private @Nullable YokeDriver yoke;

    private boolean connected;
    private long exposedUntilPicos;
    private long refreshes;

    /** Strokes will be kept on a grid with the given number of lines. A raster has one cell for each dot. */
    public Tube(TubeSpec spec, int gridLines) {
        this.spec = spec;
        // What a storage mesh holds stays where it was written.
        anode = new Anode(spec.storage() ? 0 : spec.deflection().sag());
        latest = Raster.grid(gridLines, spec.shape());
        coat(Raster.grid(1, spec.shape()), null);
    }

    @Override
    public Raster raster() {
        return latest;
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
        if (latest.isGrid() && latest.pictureLines() != gridLines) {
            latest = Raster.grid(gridLines, spec.shape());
            coat(latest, coating);
        }
    }

    @Override
    public void lock(long timePicos, Raster raster) {
        if (connected) {
            log.add(BeamLog.Kind.LOCK, timePicos).raster = raster;
        } else {
            coat(raster, null);
            exposedUntilPicos = timePicos;
            Arrays.fill(refreshEnds, timePicos);
            log.beginRefresh(timePicos);
        }
        connected = true;
        latest = raster;
    }

    @Override
    public void start(long timePicos, Extent newExtent) {
        extent = newExtent;
        yoke = spec.lags() ? new YokeDriver(spec.deflection()) : null;
        lock(timePicos, latest);
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drive, int offset, int count) {
        log.sweep(timePicos, line, firstDot, drive, offset, count);
    }

    @Override
    public void stroke(Stroke stroke) {
        deflect(BeamLog.Kind.STROKE, stroke, true);
    }

    @Override
    public boolean wantsMoves() {
        return spec.showsRetrace() || yoke != null;
    }

    @Override
    public void move(Stroke move) {
        deflect(BeamLog.Kind.BLANKED, move, spec.showsRetrace() && move.ink().intensity() > 0);
    }

    @Override
    public void erase(long timePicos, long durationPicos) {
        log.add(BeamLog.Kind.ERASE, timePicos).picos = durationPicos;
    }

    @Override
    public void refresh(long timePicos) {
        System.arraycopy(refreshEnds, 0, refreshEnds, 1, refreshEnds.length - 1);
        refreshEnds[0] = timePicos;
        refreshes++;
        log.beginRefresh(timePicos);
    }

    /** Closes an exposure with {@link Integration#EXACT}. */
    public Exposure expose(long untilPicos) {
        return expose(untilPicos, Integration.EXACT);
    }

    /** A storage tube has no refresh, so its light is always integrated exactly. */
    @Override
    public Exposure expose(long untilPicos, Integration wanted) {
        Integration integration = spec.storage() ? Integration.EXACT : wanted;
        long close = Math.max(untilPicos, exposedUntilPicos);
        for (BeamLog.Entry lock = log.firstLockBefore(close); lock != null; lock = log.firstLockBefore(close)) {
            excite(lock.time, integration);
            coat(log.dropThroughLock(), coating);
        }
        excite(close, integration);
        return coating.exposure();
    }

    private void deflect(BeamLog.Kind kind, Stroke stroke, boolean lit) {
        if (yoke != null) {
            yoke.approach(kind, stroke);
        }
        BeamLog.Entry entry = lit ? log.stroke(kind, stroke) : null;
        if (yoke != null) {
            yoke.follow(stroke, entry);
        }
    }

    private void coat(Raster raster, @Nullable Coating before) {
        coating = new Coating(spec, raster, before);
        excitation = new Excitation(spec, coating, log, anode);
        extent = raster.isGrid() ? extent : new Extent(raster.pictureDots(), raster.pictureLines(), false);
    }

    private void excite(long close, Integration integration) {
        excitation.expose(exposedUntilPicos, close, extent, integration);
        exposedUntilPicos = close;
    }
}
