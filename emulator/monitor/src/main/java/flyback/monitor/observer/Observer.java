package flyback.monitor.observer;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.LightSource;
import org.jspecify.annotations.Nullable;

/** Whoever is looking at a tube: it decides when each exposure opens and closes. */
public abstract class Observer {
    /** Sweeps and strokes that may wait for an exposure. Taking many at once costs less, and these take a few MB. */
    private static final int LONGEST_BACKLOG = 4000;

    /** A pass or a shutter that takes in more than this is shown only in part, to keep within about 100 MB. */
    private static final int ENDLESS_BACKLOG = 600_000;

    private final LightSource source;

    Observer(LightSource source) {
        this.source = source;
    }

    public final LightSource source() {
        return source;
    }

    /**
     * What has been seen since the last look, or null if it is no different yet.
     *
     * @param speed emulated seconds in each of the viewer's
     */
    public abstract @Nullable Exposure look(long nowPicos, double speed);

    /** Whether enough time has passed since power-on for {@link #look} to show a picture like the later ones. */
    public abstract boolean ready(long nowPicos, double speed);

    /** One picture of the end of a run. */
    public abstract Exposure still(long nowPicos);

    /** What the light is multiplied by, beyond what makes it a mean. */
    public float gain(double speed) {
        return 1;
    }

    /** Lets go of light that a still picture taken now or later could not show. */
    public final void keepUp(long nowPicos) {
        if (source.backlog() > LONGEST_BACKLOG) {
            skipTo(stillOpens(nowPicos));
        }
        if (source.backlog() > ENDLESS_BACKLOG) {
            skipTo(nowPicos);
        }
    }

    abstract long stillOpens(long nowPicos);

    /** Ends the exposure of a still picture, or one that is skipped on the way to it. */
    abstract Exposure closeStill(long time);

    final void skipTo(long time) {
        if (time > source.exposedUntilPicos()) {
            closeStill(time);
        }
    }
}
