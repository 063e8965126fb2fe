package flyback.monitor.tube;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.signal.time.Time;
import java.util.List;

/**
 * Makes up for the afterglow that a tube lacks when its picture has only just begun.
 *
 * <p>A steady picture gives off as much energy as the beam brings. A new one gives less, because the phosphor is still
 * filling: P39 reaches nine tenths after 150 ms. So each cell that the beam hits is also given the light that earlier
 * hits would have left, up to its steady level. Nothing is stored, so trails and fading are not changed. The allowance
 * dies away as the phosphor's own afterglow does.
 */
final class WarmStart {
    /** An allowance below this share of the steady light is dropped. It is a tenth of sRGB's last step. */
    private static final double NEGLIGIBLE_SHARE = 1e-3;

    private final List<Phosphor.Emitter> emitters;
    private final Exposure light;
    private final Exposure hits;

    /** For each emitter, the share of a steady picture's light that would come from before the picture began. */
    private final float[] missing;

    WarmStart(Phosphor phosphor, Exposure light) {
        this.light = light;
        emitters = phosphor.emitters();
        hits = new Exposure(light.raster(), light.planes());
        missing = new float[light.planes()];
    }

    /** Whether a phosphor's light is still below its steady level, {@code age} picoseconds after its picture began. */
    static boolean needed(Phosphor phosphor, long age) {
        for (int plane = 0; plane < phosphor.emitters().size(); plane++) {
            if (phosphor.emitters().get(plane).decay().energyAfter(Time.seconds(age)) > NEGLIGIBLE_SHARE) {
                return true;
            }
        }
        return false;
    }

    /** Begins an exposure that opens {@code age} picoseconds after the picture began. */
    void open(long age) {
        for (int plane = 0; plane < missing.length; plane++) {
            missing[plane] = (float) emitters.get(plane).decay().energyAfter(Time.seconds(age));
        }
    }

    /** The energy that the beam has brought to a line during this exposure, for adding to. */
    float[] hits(int plane, int line) {
        return hits.light(plane, line);
    }

    /** Adds the allowance to a band of the exposure, once all its hits are in. */
    void close(Band band) {
        for (int line = band.from(); line < band.to(); line++) {
            for (int plane = 0; hits.lit(line) && plane < missing.length; plane++) {
                float[] given = light.light(plane, line);
                float[] brought = hits.energy(plane, line);
                for (int x = 0; x < given.length; x++) {
                    given[x] += Math.max(0, Math.min(missing[plane] * brought[x], brought[x] - given[x]));
                }
            }
            hits.clear(line);
        }
    }
}
