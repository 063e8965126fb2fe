package flyback.monitor.tube;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterSink;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cathode-ray tube, up to the light that leaves the phosphor. It knows only the beam.
 *
 * <p>It notes what the beam does, and works out the light when someone asks for an exposure. Exposures follow one
 * another with no gap, so no energy is lost or counted twice, however they are cut.
 */
public final class Tube implements RasterSink, XySink {
    private final TubeSpec spec;
    private final BeamLog log = new BeamLog();

    /** The times of the last three retraces, newest first. Power-on counts as one. */
    private final long[] retraces = new long[3];

    private Raster latest;
    private Extent extent = new Extent(1, 1, false);
    private Coating coating;
    private Excitation excitation;
    private boolean connected;
    private long exposedUntil;
    private long refreshes;

    /** Strokes will be kept on a grid with so many lines. A raster brings its own. */
    public Tube(TubeSpec spec, int gridLines) {
        this.spec = spec;
        latest = Raster.grid(gridLines, spec.shape());
        coat(Raster.grid(1, spec.shape()), null);
    }

    public TubeSpec spec() {
        return spec;
    }

    /** The raster that the beam is following now, or the grid. */
    public Raster raster() {
        return latest;
    }

    /** When the last exposure closed, and so when the next opens. */
    public long exposedUntil() {
        return exposedUntil;
    }

    /** The time of the last retrace, or of one or two before it. */
    public long retraceBefore(int back) {
        return retraces[back];
    }

    /** How many fields or passes have ended since the tube was connected. */
    public long refreshes() {
        return refreshes;
    }

    /** How many sweeps and strokes are waiting for an exposure. */
    public int backlog() {
        return log.size();
    }

    /** Changes how finely strokes are kept. */
    public void regrid(int gridLines) {
        if (latest.isGrid() && latest.pictureLines() != gridLines) {
            latest = Raster.grid(gridLines, spec.shape());
            coat(latest, coating);
        }
    }

    @Override
    public void lock(long time, Raster raster) {
        if (connected) {
            log.add(BeamLog.Kind.LOCK, time).raster = raster;
        } else {
            coat(raster, null);
            exposedUntil = time;
            Arrays.fill(retraces, time);
            log.beginRefresh(time);
        }
        connected = true;
        latest = raster;
    }

    @Override
    public void start(long time, Extent newExtent) {
        extent = newExtent;
        lock(time, latest);
    }

    @Override
    public void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
        log.sweep(time, line, firstDot, drive, offset, count);
    }

    @Override
    public void stroke(Stroke stroke) {
        log.add(BeamLog.Kind.STROKE, stroke.startPicos()).stroke.copy(stroke);
    }

    @Override
    public boolean wantsMoves() {
        return spec.showsRetrace();
    }

    @Override
    public void move(Stroke move) {
        log.add(BeamLog.Kind.BLANKED, move.startPicos()).stroke.copy(move);
    }

    @Override
    public void erase(long time, long picos) {
        log.add(BeamLog.Kind.ERASE, time).picos = picos;
    }

    @Override
    public void refresh(long time) {
        System.arraycopy(retraces, 0, retraces, 1, retraces.length - 1);
        retraces[0] = time;
        refreshes++;
        log.beginRefresh(time);
    }

    /**
     * The light from the close of the last exposure up to a time that the machine has reached. If the raster changed
     * meanwhile, it is the light since then. The result is overwritten by the next exposure.
     */
    public Exposure expose(long until) {
        return expose(until, Integration.EXACT);
    }

    /** The same, added up in a chosen way. A storage tube has no refresh, so its light is always exact. */
    public Exposure expose(long until, Integration wanted) {
        Integration integration = spec.storage() ? Integration.EXACT : wanted;
        long close = Math.max(until, exposedUntil);
        for (BeamLog.Entry lock = log.firstLockBefore(close); lock != null; lock = log.firstLockBefore(close)) {
            excite(lock.time, integration);
            coat(log.dropThroughLock(), coating);
        }
        excite(close, integration);
        return coating.exposure();
    }

    private void coat(Raster raster, @Nullable Coating before) {
        coating = new Coating(spec, raster, before);
        excitation = new Excitation(spec, coating, log);
        extent = raster.isGrid() ? extent : new Extent(raster.pictureDots(), raster.pictureLines(), false);
    }

    private void excite(long close, Integration integration) {
        excitation.expose(exposedUntil, close, extent, integration);
        exposedUntil = close;
    }
}
