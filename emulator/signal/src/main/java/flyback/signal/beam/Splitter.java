package flyback.signal.beam;

import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import org.jspecify.annotations.Nullable;

/** Hands the beam to a tube, and also to a second sink that may come and go. */
public final class Splitter implements BeamSink {
    private static final BeamSink NONE = new BeamSink() {};

    private final BeamSink first;
    private BeamSink second = NONE;
    private @Nullable Raster raster;
    private @Nullable Extent extent;

    public Splitter(BeamSink first) {
        this.first = first;
    }

    /** From now on the beam goes to this sink too, and no longer to the one before. */
    public void branch(long now, @Nullable BeamSink sink) {
        second = sink == null ? NONE : sink;
        if (raster != null) {
            second.lock(now, raster);
        } else if (extent != null) {
            second.unlock(now, extent);
        }
    }

    @Override
    public void lock(long time, Raster newRaster) {
        raster = newRaster;
        first.lock(time, newRaster);
        second.lock(time, newRaster);
    }

    @Override
    public void unlock(long time, Extent newExtent) {
        raster = null;
        extent = newExtent;
        first.unlock(time, newExtent);
        second.unlock(time, newExtent);
    }

    @Override
    public void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
        first.sweep(time, line, firstDot, drive, offset, count);
        second.sweep(time, line, firstDot, drive, offset, count);
    }

    @Override
    public void stroke(Stroke stroke) {
        first.stroke(stroke);
        second.stroke(stroke);
    }

    @Override
    public boolean seesBlanked() {
        return first.seesBlanked();
    }

    @Override
    public void blanked(Stroke move) {
        first.blanked(move);
        second.blanked(move);
    }

    @Override
    public void retrace(long time) {
        first.retrace(time);
        second.retrace(time);
    }

    @Override
    public void erase(long time, long picos) {
        first.erase(time, picos);
        second.erase(time, picos);
    }
}
