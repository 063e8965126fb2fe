package flyback.window.app;

import flyback.monitor.gaze.Pursuit;
import flyback.monitor.gaze.SlicedView;
import flyback.monitor.light.StereoView;
import flyback.monitor.light.ViewingAid;
import flyback.signal.refusal.Names;
import java.util.List;
import java.util.Locale;

/** The stereo view and the pursuit, which the user can change while a program runs. Neither restarts it. */
public final class ViewerMenu {
    /** The values of the stereo setting. */
    public static final List<String> STEREO_VIEWS = List.of("off", "anaglyph", "pair", "left", "right");

    /** The fastest pursuit that is offered, in pixels a refresh. */
    public static final int FASTEST = 16;

    /** The rate that a pursuit is reckoned by if the signal has none. */
    private static final double USUAL_HERTZ = 60;

    private final ProgramRunner runner;

    public ViewerMenu(ProgramRunner runner) {
        this.runner = runner;
    }

    /** The one of {@link #STEREO_VIEWS} that is in force. */
    public String stereo() {
        List<StereoView> views = runner.viewers().stream()
                .flatMap(viewer -> viewer.aid().flatMap(ViewingAid::stereoView).stream())
                .distinct()
                .toList();
        return views.isEmpty() ? "off" : views.size() > 1 ? "pair" : Names.of(views.get(0));
    }

    /** The pursuit that is in force, in pixels a second. */
    public Pursuit pursuit() {
        return runner.viewers().get(0).observer().source() instanceof SlicedView view ? view.pursuit() : Pursuit.NONE;
    }

    /** A speed in pixels a second, as the nearest number of pixels a refresh that is offered. */
    public int stepOf(double speed) {
        return (int) Math.max(-FASTEST, Math.min(FASTEST, Math.round(speed / hertz())));
    }

    /** This and the next replace the viewers. */
    public void selectStereo(String view) {
        runner.choose("stereo", view);
    }

    /** Follows a motion of so many pixels in each refresh, to the right and up. */
    public void follow(int right, int up) {
        runner.choose("pursuit", String.format(Locale.ROOT, "%.4f,%.4f", right * hertz(), up * hertz()));
    }

    private double hertz() {
        double hertz = runner.viewers().get(0).source().refreshHertz();
        return hertz > 0 ? hertz : USUAL_HERTZ;
    }
}
