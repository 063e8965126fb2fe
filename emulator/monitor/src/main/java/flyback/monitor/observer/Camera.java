package flyback.monitor.observer;

import flyback.monitor.light.Exposure;
import flyback.monitor.tube.Tube;
import org.jspecify.annotations.Nullable;

/** A camera whose shutter is open for a set time, up to the moment of each picture. */
public final class Camera extends Observer {
    private final long shutter;

    public Camera(Tube tube, long shutter) {
        super(tube);
        this.shutter = shutter;
    }

    /** It takes no new picture until the shutter has had its time. */
    @Override
    public @Nullable Exposure look(long now, double speed) {
        return now - tube().exposedUntil() < shutter ? null : still(now);
    }

    @Override
    public boolean ready(long now, double speed) {
        return now >= shutter;
    }

    @Override
    public Exposure still(long now) {
        skipTo(stillOpens(now));
        return closeStill(now);
    }

    @Override
    Exposure closeStill(long time) {
        return tube().expose(time);
    }

    @Override
    long stillOpens(long now) {
        return now - shutter;
    }
}
