package flyback.monitor.observer;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.light.LightSource;
import org.jspecify.annotations.Nullable;

/** A camera whose shutter is open for a set time, up to the moment of each picture. */
public final class Camera extends Observer {
    private final long shutterPicos;

    public Camera(LightSource source, long shutterPicos) {
        super(source);
        this.shutterPicos = shutterPicos;
    }

    /** It takes no new picture until the shutter has had its time. */
    @Override
    public @Nullable Exposure look(long nowPicos, double speed) {
        return nowPicos - source().exposedUntilPicos() < shutterPicos ? null : still(nowPicos);
    }

    @Override
    public boolean ready(long nowPicos, double speed) {
        return nowPicos >= shutterPicos;
    }

    @Override
    public Exposure still(long nowPicos) {
        skipTo(stillOpensPicos(nowPicos));
        return closeStill(nowPicos);
    }

    @Override
    boolean fuses(long nowPicos, double speed) {
        return false;
    }

    @Override
    Exposure closeStill(long time) {
        return source().expose(time, Integration.EXACT);
    }

    @Override
    long stillOpensPicos(long nowPicos) {
        return nowPicos - shutterPicos;
    }
}
