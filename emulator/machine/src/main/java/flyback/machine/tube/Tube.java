package flyback.machine.tube;

import flyback.machine.beam.BeamSink;
import flyback.machine.beam.Raster;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cathode-ray tube, up to the light that leaves the phosphor. It knows only the beam.
 *
 * <p>It notes what the beam does, and works out the light when someone asks for an exposure. Exposures follow one
 * another with no gap, so no energy is lost or counted twice, however they are cut.
 */
public final class Tube implements BeamSink {
    private final Phosphor phosphor;
    private final BeamLog log = new BeamLog();

    /** The times of the last three retraces, newest first. Power-on counts as one. */
    private final long[] retraces = new long[3];

    private @Nullable Raster latest;
    private @Nullable Coating coating;
    private long exposedUntil;

    public Tube(Phosphor phosphor) {
        this.phosphor = phosphor;
    }

    public Phosphor phosphor() {
        return phosphor;
    }

    /** The raster that the beam is following now. */
    public Raster raster() {
        return Objects.requireNonNull(latest, "the tube is not connected");
    }

    /** When the last exposure closed, and so when the next opens. */
    public long exposedUntil() {
        return exposedUntil;
    }

    /** The time of the last retrace, or of one or two before it. */
    public long retraceBefore(int back) {
        return retraces[back];
    }

    @Override
    public void lock(long time, Raster raster) {
        if (latest == null) {
            coating = new Coating(phosphor, raster, null);
            exposedUntil = time;
            Arrays.fill(retraces, time);
        } else {
            log.lock(time, raster);
        }
        latest = raster;
    }

    @Override
    public void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
        log.sweep(time, line, firstDot, drive, offset, count);
    }

    @Override
    public void retrace(long time) {
        System.arraycopy(retraces, 0, retraces, 1, retraces.length - 1);
        retraces[0] = time;
    }

    /**
     * The light from the close of the last exposure up to a time that the machine has reached. If the raster changed
     * meanwhile, it is the light since then. The result is overwritten by the next exposure.
     */
    public Exposure expose(long until) {
        Coating face = Objects.requireNonNull(coating, "the tube is not connected");
        long close = Math.max(until, exposedUntil);
        for (BeamLog.Entry lock = log.firstLockBefore(close); lock != null; lock = log.firstLockBefore(close)) {
            excite(face, lock.time);
            face = new Coating(phosphor, log.dropThroughLock(), face);
        }
        coating = face;
        excite(face, close);
        return face.exposure();
    }

    private void excite(Coating face, long close) {
        face.open(close - exposedUntil);
        for (BeamLog.Entry sweep = log.oldestBefore(close);
                sweep != null && face.excite(sweep, close);
                sweep = log.oldestBefore(close)) {
            log.dropOldest();
        }
        exposedUntil = close;
    }
}
