package flyback.window.marks;

import flyback.instruments.view.Viewer;
import flyback.signal.cable.SignalSource;
import org.jspecify.annotations.Nullable;

/**
 * Hurries a raster through vertical blanking when it starts there in slow motion, or is slowed down there, so that
 * there is something to watch. A blanking that the beam comes to at a steady speed takes its full time. It only chooses
 * how far the clock runs.
 */
public final class BlankingSkip {
    private @Nullable SignalSource source;
    private double lastSpeed;
    private long untilPicos;

    /**
     * The least emulated time to run for now, which is usually 0. Call it once in each frame of the window.
     *
     * @param running false while paused or stepping, when the user has chosen the place
     */
    public long duePicos(Viewer viewer, double speed, boolean running) {
        long nowPicos = viewer.source().nowPicos();
        boolean fresh = !viewer.source().equals(source);
        boolean slowed = fresh ? nowPicos == 0 : speed < lastSpeed;
        source = viewer.source();
        lastSpeed = speed;
        if (fresh || !running) {
            untilPicos = 0;
        }
        if (slowed && running) {
            untilPicos = viewer.machine()
                    .filter(machine -> machine.display().hasPixels())
                    .map(machine ->
                            RasterPath.endOfLongBlanking(machine.controller().timing(), nowPicos, speed))
                    .orElse(0L);
        }
        return Math.max(0, untilPicos - nowPicos);
    }
}
