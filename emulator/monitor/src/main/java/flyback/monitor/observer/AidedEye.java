package flyback.monitor.observer;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.light.ViewingAid;
import flyback.signal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * A person who looks through a {@link ViewingAid}. If the flashes that each eye gets come fast enough to fuse, each
 * look is of the latest whole picture, and the light before that is discarded. Anything slower is seen as it happens.
 */
public final class AidedEye extends Observer {
    /** Refreshes that differ in length by rounding alone differ by less than this. */
    private static final long ROUNDING_PICOS = Time.MICROSECOND;

    private final ViewingAid aid;
    private final boolean steadied;

    /** A steadied eye sees whole pictures at any rate, and so no flicker at all. */
    public AidedEye(ViewingAid aid, boolean steadied) {
        super(aid);
        this.aid = aid;
        this.steadied = steadied;
    }

    @Override
    public @Nullable Exposure look(long nowPicos, double speed) {
        if (!fuses(nowPicos, speed)) {
            return nowPicos > aid.exposedUntilPicos() ? closeStill(nowPicos) : null;
        }
        boolean whole = aid.refreshes() >= refreshesInPicture()
                && stillOpensPicos(nowPicos) > aid.exposedUntilPicos() - ROUNDING_PICOS;
        return whole ? still(nowPicos) : null;
    }

    /** The first frame does not count, since it is scanned while it is still being drawn. */
    @Override
    public boolean ready(long nowPicos, double speed) {
        return !fuses(nowPicos, speed)
                || aid.refreshes() >= refreshesInPicture() + aid.raster().fields();
    }

    /** The last whole picture; before there has been one, everything so far. */
    @Override
    public Exposure still(long nowPicos) {
        skipTo(stillOpensPicos(nowPicos));
        long close = aid.refreshEndPicos(0);
        return closeStill(close > aid.exposedUntilPicos() ? close : nowPicos);
    }

    @Override
    public float gain(double speed) {
        return steadied ? 1 : Eye.slowMotionGain(speed);
    }

    @Override
    long stillOpensPicos(long nowPicos) {
        int count = refreshesInPicture();
        long open = count <= 2 ? aid.refreshEndPicos(count) : aid.refreshEndPicos(0) - count * refreshPicos();
        return Math.max(open, nowPicos - Eye.LONGEST_PASS_PICOS);
    }

    @Override
    Exposure closeStill(long time) {
        return aid.expose(time, Integration.EXACT);
    }

    private int refreshesInPicture() {
        return Math.max(aid.raster().fields(), aid.refreshesInPicture(refreshPicos()));
    }

    private long refreshPicos() {
        return aid.raster().isGrid()
                ? aid.refreshEndPicos(0) - aid.refreshEndPicos(1)
                : aid.raster().fieldPicos();
    }

    /** A pass that has gone on for longer than the last counts by its own length. */
    @Override
    boolean fuses(long nowPicos, double speed) {
        long present = aid.raster().isGrid() ? nowPicos - aid.refreshEndPicos(0) : 0;
        long flashPicos = aid.flashPicos(Math.max(refreshPicos(), present));
        return flashPicos <= Eye.LONGEST_PASS_PICOS
                && (steadied || speed >= Eye.FUSION_HERTZ * Time.seconds(flashPicos));
    }
}
