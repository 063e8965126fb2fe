package flyback.window.marks;

import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.signal.cable.SignalSource;
import flyback.signal.time.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hurries a raster through vertical blanking when it starts there in slow motion, or is slowed down there, so that
 * there is something to watch. The wait between two passes of random scan is treated alike. A blanking that the beam
 * comes to at a steady speed takes its full time, and nothing that another display draws is skipped. It only chooses
 * how far the clock runs.
 */
public final class BlankingSkip {
    /** A wait that would take more real time than this is hurried. An estimate of a class's patience. */
    private static final long LONGEST_WAIT_PICOS = 3 * Time.SECOND / 2;

    /**
     * A beam that has stood still for this long has ended its pass. An estimate, far above any stroke's set-up time.
     */
    private static final long END_OF_PASS_PICOS = 50 * Time.MICROSECOND;

    private final FaceOverlay overlay;
    private @Nullable SignalSource source;
    private double lastSpeed;
    private long untilPicos;

    /** The overlay is what listens to the strokes. */
    public BlankingSkip(FaceOverlay overlay) {
        this.overlay = overlay;
    }

    /**
     * The least emulated time to run for now, which is usually 0. Call it once in each frame of the window.
     *
     * @param viewer the one with the focus, among {@code all}
     * @param running false while paused or stepping, when the user has chosen the place
     */
    public long duePicos(Viewer viewer, List<Viewer> all, double speed, boolean running) {
        long nowPicos = viewer.source().nowPicos();
        boolean fresh = !viewer.source().equals(source);
        boolean slowed = fresh ? nowPicos == 0 : speed < lastSpeed;
        source = viewer.source();
        lastSpeed = speed;
        if (fresh || !running) {
            untilPicos = 0;
        }
        if (slowed && running) {
            long endPicos = all.stream()
                    .filter(each -> each.equals(viewer) || !hasFinishedStoring(each))
                    .mapToLong(each -> each.machine()
                            .map(machine -> endOfWait(machine, each.source()))
                            .orElse(nowPicos))
                    .min()
                    .orElse(nowPicos);
            untilPicos = endPicos - nowPicos > LONGEST_WAIT_PICOS * speed ? endPicos : 0;
        }
        return Math.max(0, untilPicos - nowPicos);
    }

    /**
     * Takes note that the place and the speed have been chosen for the user, as by a lesson, and are not to be hurried.
     */
    public void stay(Viewer viewer, double speed) {
        source = viewer.source();
        lastSpeed = speed;
        untilPicos = 0;
    }

    private boolean hasFinishedStoring(Viewer viewer) {
        return viewer.keepsStrokes() && overlay.idlePicos(viewer.source()) > END_OF_PASS_PICOS;
    }

    private long endOfWait(Machine machine, SignalSource shown) {
        long nowPicos = shown.nowPicos();
        if (machine.display().hasPixels()) {
            return RasterPath.endOfBlanking(machine.controller().timing(), nowPicos);
        }
        boolean waits = !machine.display().keepsStrokes() && overlay.idlePicos(shown) > END_OF_PASS_PICOS;
        return waits ? shown.frameEndPicos(nowPicos) : nowPicos;
    }
}
