package flyback.monitor.tube;

import flyback.monitor.light.DeflectionErrors;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import org.jspecify.annotations.Nullable;

/**
 * Drives the yoke with each stroke and move as it arrives, and works the gun's gate.
 *
 * <p>The beam trails the signal, so a line would end short if the gun went off on time. Where the signal stops, the gun
 * is held on until the beam has arrived, or until another stroke or a move begins. The beam is slow while it starts and
 * stops, which leaves a bright dot wherever the signal pauses.
 */
final class YokeDriver {
    /** How long the gun is held on, in lags of the yoke. The beam has then just passed the end. An estimate. */
    private static final int HOLD_LAGS = 2;

    /** A dark time up to this long, between strokes that do not meet, is the gap between two dashes. An estimate. */
    private static final long LONGEST_DASH_GAP = 50 * Time.MICROSECOND;

    /** In units: ends that are nearer than this differ only by rounding. */
    private static final double TOUCHING = 1e-6;

    private final long holdPicos;
    private final Yoke yoke;

    /** The last stroke or move. It means nothing until there has been one. */
    private final Stroke last = new Stroke();

    private boolean started;

    /** The entry of the last stroke, while its gun may still be held on; otherwise null. */
    private BeamLog.@Nullable Entry held;

    YokeDriver(DeflectionErrors deflection) {
        yoke = new Yoke(deflection);
        holdPicos = HOLD_LAGS * yoke.lagPicos();
    }

    /**
     * Brings the yoke up to the start of a stroke or a move. No move is sent for the gap between two dashes, so a
     * signal that is next seen somewhere else is taken to have gone there evenly.
     */
    void approach(BeamLog.Kind kind, Stroke next) {
        if (!started) {
            yoke.restAt(next.x0(), next.y0());
            return;
        }
        long gap = Math.max(0, next.startPicos() - last.endPicos());
        boolean runsOn = kind == BeamLog.Kind.STROKE
                && gap <= LONGEST_DASH_GAP
                && Math.abs(next.x0() - last.x1()) + Math.abs(next.y0() - last.y1()) > TOUCHING;
        long rest = runsOn ? 0 : Math.min(gap, holdPicos);
        yoke.follow(last.x1(), last.y1(), last.x1(), last.y1(), rest);
        yoke.follow(last.x1(), last.y1(), next.x0(), next.y0(), gap - rest);
        if (held != null) {
            held.litUntil = last.endPicos() + rest;
        }
    }

    /** Follows the stroke or move that was last approached. The entry is its own, or null if it leaves no light. */
    void follow(Stroke stroke, BeamLog.@Nullable Entry entry) {
        held = null;
        if (entry != null) {
            yoke.save(entry);
            if (entry.kind == BeamLog.Kind.STROKE) {
                entry.litUntil += holdPicos;
                held = entry;
            }
        }
        yoke.follow(stroke.x0(), stroke.y0(), stroke.x1(), stroke.y1(), stroke.endPicos() - stroke.startPicos());
        last.copy(stroke);
        started = true;
    }
}
