package flyback.monitor.observer;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.LightSource;
import flyback.monitor.light.ViewingAid;
import org.jspecify.annotations.Nullable;

/**
 * Decides when each exposure of a light source opens and closes. It must be the only one to expose that source, and is
 * used on the thread that runs the machine. Each exposure that it returns is overwritten by the next.
 */
public abstract class Observer {
    /** How many sweeps and strokes may wait for an exposure. Batches cost less, and this many take a few MB. */
    private static final int USUAL_BACKLOG = 4000;

    /** A pass or a shutter that takes in more than this is shown only in part, to keep within about 100 MB. */
    private static final int MAX_BACKLOG = 600_000;

    private final LightSource source;

    Observer(LightSource source) {
        this.source = source;
    }

    public final LightSource source() {
        return source;
    }

    /**
     * The light since the last look, or null if the last picture still stands.
     *
     * @param speed emulated seconds for each second of the viewer's own time
     */
    public abstract @Nullable Exposure look(long nowPicos, double speed);

    /** Whether enough time has passed since power-on for {@link #look} to show a picture like the later ones. */
    public abstract boolean ready(long nowPicos, double speed);

    /** A single picture of the moment, for the end of a run. Earlier light is discarded. */
    public abstract Exposure still(long nowPicos);

    /** The factor by which the observer's adaptation scales the mean light. */
    public float gain(double speed) {
        return 1;
    }

    /** Frees memory by discarding light that no still picture taken now or later could show. */
    public final void keepUp(long nowPicos) {
        if (source.backlog() > USUAL_BACKLOG) {
            skipTo(stillOpensPicos(nowPicos));
        }
        if (source.backlog() > MAX_BACKLOG) {
            skipTo(nowPicos);
        }
    }

    /**
     * Discards the light from before the last whole frame, if the next {@link #look} would otherwise blend several
     * frames into one picture.
     */
    public final void skipToLastFrame(long nowPicos, double speed) {
        if (fuses(nowPicos, speed)) {
            skipTo(stillOpensPicos(nowPicos));
        }
    }

    /** Whether a look takes in whole refreshes, however many there have been since the last. */
    abstract boolean fuses(long nowPicos, double speed);

    /** When the exposure of a still picture taken now would open. */
    abstract long stillOpensPicos(long nowPicos);

    /** Ends the exposure of a still picture, or one that is skipped on the way to it. */
    abstract Exposure closeStill(long time);

    final void skipTo(long time) {
        if (time <= source.exposedUntilPicos()) {
            return;
        }
        if (source instanceof ViewingAid aid) {
            aid.discard(time);
        } else {
            closeStill(time);
        }
    }
}
