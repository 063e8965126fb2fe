package flyback.window.app;

import flyback.instruments.debug.Listing;
import flyback.instruments.view.Viewer;
import flyback.monitor.light.Volume;
import flyback.monitor.sync.Raster;
import java.util.List;

/**
 * The running program, started again on new machines with the input that it has had. It runs out of sight, and with its
 * monitors unplugged until {@link #plugIn}. The machines in the window are not touched, so closing a replay cancels it.
 */
public final class Replay implements RunningMachines, AutoCloseable {
    private final ProgramRunner runner;
    private final Playback playback;
    private boolean over;

    Replay(ProgramRunner runner, Playback playback) {
        this.runner = runner;
        this.playback = playback;
        playback.viewers().forEach(Viewer::disconnect);
    }

    @Override
    public List<Viewer> viewers() {
        return playback.viewers();
    }

    @Override
    public Listing listing() {
        return runner.listing();
    }

    @Override
    public void advance(int index, long timePicos) {
        playback.advance(index, timePicos);
    }

    /** Connects dark monitors like those in the window, with the same grid for strokes and the same viewpoint. */
    public void plugIn() throws ProgramError {
        playback.connect(runner.monitorSetup());
        for (int i = 0; i < viewers().size(); i++) {
            Raster shown = runner.viewers().get(i).observer().source().raster();
            if (shown.isGrid()) {
                viewers().get(i).observer().source().regrid(shown.pictureLines());
            }
            if (runner.viewers().get(i).aid().orElse(null) instanceof Volume before
                    && viewers().get(i).aid().orElse(null) instanceof Volume after) {
                after.setHead(before.head());
            }
        }
    }

    /** Puts these machines in the window, and switches off those that were there. The monitors must be plugged in. */
    public void show() {
        over = true;
        runner.adopt(playback);
    }

    /** Switches the machines off, unless they have been shown. */
    @Override
    public void close() {
        if (!over) {
            over = true;
            playback.close();
        }
    }

    boolean over() {
        return over;
    }
}
