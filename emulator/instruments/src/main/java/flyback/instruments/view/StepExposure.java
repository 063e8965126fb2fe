package flyback.instruments.view;

import flyback.monitor.light.Exposure;
import flyback.monitor.observer.Observer;
import org.jspecify.annotations.Nullable;

/**
 * The mean light of one step of the debugger. A long step is gathered in parts, so that the tube need not keep all that
 * the beam did.
 */
final class StepExposure {
    /** A playback speed so slow that the eye fuses nothing, and sees the light right up to the present. */
    private static final double UNFUSED = 1e-9;

    private final Observer observer;
    private @Nullable Exposure mean;
    private long gatheredPicos;

    /** Begins a step, and discards the light that came before it. */
    StepExposure(Observer observer, long now) {
        this.observer = observer;
        observer.look(now, UNFUSED);
    }

    /** Adds the light up to a time that the machine has reached. */
    void gather(long now) {
        long opened = observer.source().exposedUntilPicos();
        Exposure part = observer.look(now, UNFUSED);
        if (part == null) {
            return;
        }
        // Light from before a change of mode lies on another raster, and is dropped.
        if (mean == null || !mean.raster().equals(part.raster())) {
            mean = new Exposure(part.raster(), part.planes());
            gatheredPicos = 0;
        }
        long picos = Math.max(1, observer.source().exposedUntilPicos() - opened);
        gatheredPicos += picos;
        mean.blend(part, mean, (float) ((double) picos / gatheredPicos));
    }

    /** Null if the observer has seen nothing new, as a camera does not until its shutter closes. */
    @Nullable
    Exposure mean() {
        return mean;
    }
}
