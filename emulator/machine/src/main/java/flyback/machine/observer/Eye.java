package flyback.machine.observer;

import flyback.machine.beam.Raster;
import flyback.machine.clock.Time;
import flyback.machine.tube.Exposure;
import flyback.machine.tube.Tube;
import org.jspecify.annotations.Nullable;

/**
 * A person looking at the tube.
 *
 * <p>A refresh that is fast enough fuses: the eye sees whole fields, so the picture is steady and shows no seam,
 * whatever the host's own rate. Anything slower, which includes slow motion, is seen as it happens.
 */
public final class Eye {
    /** In fields a second as the viewer lives them, with a little slack for rounding. */
    private static final double FUSION_HERTZ = 49.9;

    /** Of an interlaced picture, the share that the newer field has. An estimate; above a half, thin lines twitter. */
    private static final float NEWER_FIELD = 0.62f;

    private final Tube tube;
    private @Nullable Exposure olderField;
    private @Nullable Exposure woven;

    public Eye(Tube tube) {
        this.tube = tube;
    }

    /**
     * What has been seen since the last look, or null if it is no different yet.
     *
     * @param speed emulated seconds in each of the viewer's
     */
    public @Nullable Exposure look(long now, double speed) {
        Raster raster = tube.raster();
        if (speed / Time.seconds(raster.fieldPicos()) < FUSION_HERTZ) {
            return now > tube.exposedUntil() ? tube.expose(now) : null;
        }
        long close = tube.retraceBefore(0);
        if (close <= tube.exposedUntil()) {
            return null;
        }
        double fields = (close - tube.exposedUntil()) / (double) raster.fieldPicos();
        Exposure seen = tube.expose(close);
        if (Math.abs(fields - Math.rint(fields)) > 0.05 && fields < 2) {
            // Part of a field, after a change of speed. It would show as a band.
            return null;
        }
        return seen.raster().fields() == 1 ? seen : weave(seen, Math.round(fields));
    }

    /** Lets go of the light that a still picture taken now or later could not show. */
    public void keepUp() {
        long open = tube.retraceBefore(tube.raster().fields());
        if (open > tube.exposedUntil()) {
            tube.expose(open);
        }
    }

    /** The last whole frame; before there has been one, everything so far. */
    public Exposure still(long now) {
        keepUp();
        long close = tube.retraceBefore(0);
        return tube.expose(close > tube.exposedUntil() ? close : now);
    }

    private Exposure weave(Exposure seen, long fields) {
        if (olderField == null || woven == null || !woven.raster().equals(seen.raster())) {
            olderField = new Exposure(seen.raster());
            woven = new Exposure(seen.raster());
        }
        woven.blend(seen, olderField, fields == 1 ? NEWER_FIELD : 1);
        olderField.blend(seen, seen, 1);
        return woven;
    }
}
