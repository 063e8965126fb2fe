package flyback.monitor.observer;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.light.LightSource;
import flyback.signal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * A person looking at the screen.
 *
 * <p>A refresh that is fast enough fuses: the eye sees whole fields, so the picture is steady and shows no seam,
 * whatever the host's own rate. It has no shutter, so what the beam draws last in a field is seen for as long as what
 * it draws first. Anything slower, which includes slow motion, is seen as it happens.
 */
public final class Eye extends Observer {
    /** In refreshes for each second of the viewer's own time, with a little slack for rounding. */
    static final double FUSION_HERTZ = Flicker.FUSION_HERTZ - 0.1;

    /** Of an interlaced picture, the share that the newer field has. An estimate; above a half, thin lines twitter. */
    private static final float NEWER_FIELD_WEIGHT = 0.62f;

    /** In slow motion the eye adapts to the bright spot, so the gain falls, but not below this. An estimate. */
    private static final double MIN_SLOW_MOTION_GAIN = 0.3;

    /** A refresh display that has not begun a pass for this long is shown as it is, even in a still. */
    static final long LONGEST_PASS_PICOS = 10 * Time.SECOND;

    private final boolean steadied;
    /** Null until an interlaced picture has been seen, as is the next. */
    private @Nullable Exposure olderField;

    private @Nullable Exposure woven;
    /** Whether the last exposure closed at the end of a refresh. */
    private boolean aligned = true;
    /** Whether a fused exposure has been taken yet. */
    private boolean opened;

    /** A steadied eye sees whole frames at any rate, and so no flicker at all. */
    public Eye(LightSource source, boolean steadied) {
        super(source);
        this.steadied = steadied;
    }

    @Override
    public @Nullable Exposure look(long nowPicos, double speed) {
        LightSource source = source();
        if (!fuses(nowPicos, speed)) {
            aligned = false;
            // Slow motion is for watching the phosphor fill, so it is shown cold.
            return nowPicos > source.exposedUntilPicos()
                    ? source.expose(nowPicos, speed < 1 ? Integration.EXACT : Integration.WARM)
                    : null;
        }
        long close = source.refreshEndPicos(0);
        if (close <= source.exposedUntilPicos()) {
            return null;
        }
        if (!opened) {
            // A mean that went back to power-on would include the time before the picture was drawn.
            skipTo(stillOpensPicos(nowPicos));
            opened = true;
        }
        long fields = Math.round((close - source.exposedUntilPicos()) / (double) periodPicos(nowPicos));
        Exposure seen = source.expose(close, Integration.FUSED);
        // Part of a refresh, as after a change of speed, would show as a band.
        boolean whole = aligned;
        aligned = true;
        return !whole ? null : seen.raster().fields() == 1 ? seen : weave(seen, fields);
    }

    /** A picture that fuses is ready after two frames, since the first is scanned while it is still being drawn. */
    @Override
    public boolean ready(long nowPicos, double speed) {
        return !fuses(nowPicos, speed)
                || source().refreshes() >= 2L * source().raster().fields();
    }

    /** The last whole frame; before there has been one, everything so far. */
    @Override
    public Exposure still(long nowPicos) {
        skipTo(stillOpensPicos(nowPicos));
        long close = source().refreshEndPicos(0);
        return closeStill(close > source().exposedUntilPicos() ? close : nowPicos);
    }

    @Override
    public float gain(double speed) {
        return steadied ? 1 : slowMotionGain(speed);
    }

    static float slowMotionGain(double speed) {
        return (float) Math.max(MIN_SLOW_MOTION_GAIN, Math.min(1, Math.pow(speed, 0.2)));
    }

    @Override
    long stillOpensPicos(long nowPicos) {
        return Math.max(source().refreshEndPicos(source().raster().fields()), nowPicos - 2 * LONGEST_PASS_PICOS);
    }

    @Override
    Exposure closeStill(long time) {
        boolean atRefreshEnd = time == source().refreshEndPicos(0)
                || time == source().refreshEndPicos(source().raster().fields());
        return source().expose(time, atRefreshEnd ? Integration.FUSED : Integration.EXACT);
    }

    @Override
    boolean fuses(long nowPicos, double speed) {
        long periodPicos = periodPicos(nowPicos);
        return periodPicos <= LONGEST_PASS_PICOS && (steadied || speed >= FUSION_HERTZ * Time.seconds(periodPicos));
    }

    /** In picoseconds: a field, or on random scan the longer of the last pass and the present one. */
    private long periodPicos(long nowPicos) {
        long last = source().refreshEndPicos(0);
        return source().raster().isGrid()
                ? Math.max(last - source().refreshEndPicos(1), nowPicos - last)
                : source().raster().fieldPicos();
    }

    /** Mixes the newest fields of an interlaced picture with the one before them. */
    private Exposure weave(Exposure seen, long fields) {
        if (olderField == null || woven == null || !woven.raster().equals(seen.raster())) {
            olderField = new Exposure(seen.raster(), seen.planes());
            woven = new Exposure(seen.raster(), seen.planes());
            // With no older field yet, darkness in its place would dim the picture.
            olderField.blend(seen, seen, 1);
        }
        // An odd number of fields has one more of the newer kind, which the last look's older kind makes up for.
        float even = steadied ? 0.5f : NEWER_FIELD_WEIGHT;
        woven.blend(seen, olderField, fields % 2 == 0 ? 1 : fields / (fields + (1 - even) / even));
        if (fields == 1) {
            olderField.blend(seen, seen, 1);
        } else {
            olderField.blend(woven, woven, 1);
        }
        return woven;
    }
}
