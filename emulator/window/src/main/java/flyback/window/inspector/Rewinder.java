package flyback.window.inspector;

import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.machine.controller.ScanTiming;
import flyback.signal.time.Time;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramRunner;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Takes the run to another time by replaying it. It decides where a step back lands, and has at most one search or one
 * seek in progress. If the run cannot be replayed, it says why under the tube.
 */
final class Rewinder {
    /** A step back repeats the steps that were taken since the last landing, unless there are more than this. */
    private static final int LONGEST_TRAIL = 64;

    /** The frame of a signal from outside that has not shown its rate. */
    private static final long USUAL_FRAME_PICOS = Time.SECOND / 60;

    private final ProgramRunner runner;
    private @Nullable StopSearch search;
    private @Nullable StopSearch lastSearch;
    private @Nullable Seek seek;

    /** How the machines in the window came to where they are; null if they have run freely since a landing. */
    private @Nullable Landing trail;

    /** The viewers in the window when the replay began or landed. A change of them spoils both it and the trail. */
    private List<Viewer> viewers = List.of();

    private FreeRun watched = new FreeRun(1, Time.NEVER);
    private int focus;
    private Step size = Step.INSTRUCTION;

    Rewinder(ProgramRunner runner) {
        this.runner = runner;
    }

    boolean busy() {
        return search != null || seek != null;
    }

    /** From 0 to 1. */
    double progress() {
        return seek != null ? seek.progress() : search != null ? search.progress() : 0;
    }

    /** Where the replay is going, once that is known. */
    OptionalLong targetPicos() {
        return seek == null
                ? OptionalLong.empty()
                : OptionalLong.of(seek.landing().timePicos());
    }

    /** Begins to go to a time, where the tubes will show the light of the last frame. */
    void seek(long timePicos, int newFocus, boolean inspecting) {
        begin(newFocus);
        start(afterFrame(timePicos), inspecting);
    }

    /** Begins a step back. The inspector must be open. */
    void stepBack(Step newSize, int newFocus) {
        Optional<Landing> retraced = Optional.ofNullable(trail).flatMap(taken -> taken.without(newSize));
        begin(newFocus);
        size = newSize;
        Optional<Landing> known = retraced.or(this::byTiming).or(this::bySearch);
        if (known.isPresent()) {
            start(known.get(), true);
            return;
        }
        try {
            search = new StopSearch(runner, focus, size);
        } catch (ProgramError error) {
            giveUp(error);
        }
    }

    /** Runs at most one slice. Once the replay has landed, it returns the seek, which the caller must show. */
    Optional<Seek> proceed() {
        try {
            if (search != null && search.proceed()) {
                lastSearch = search;
                search = null;
                start(bySearch().orElseThrow(), true);
            } else if (seek != null && seek.proceed()) {
                Seek landed = seek;
                seek = null;
                return Optional.of(landed);
            }
        } catch (ProgramError error) {
            giveUp(error);
        }
        return Optional.empty();
    }

    /** Takes note that a seek has been shown. */
    void landed(Landing landing) {
        trail = landing;
        viewers = runner.viewers();
    }

    /** Takes note that the machines in the window have taken a whole step. */
    void stepped(Step taken) {
        trail = trail == null || trail.steps().size() >= LONGEST_TRAIL ? null : trail.then(taken);
    }

    /** Takes note that they have run freely up to a time. */
    void ranFreely(double speed, long timePicos) {
        trail = null;
        watched = new FreeRun(speed, timePicos);
    }

    /** Takes note that they have moved in any other way. */
    void forgetTrail() {
        trail = null;
    }

    /** Gives up if the program or its monitors have been replaced. */
    void followRunner() {
        if (!viewers.isEmpty() && !viewers.equals(runner.viewers())) {
            cancel();
            viewers = List.of();
            trail = null;
            lastSearch = null;
        }
    }

    /** Switches off the replay in progress, if there is one. */
    void cancel() {
        if (search != null) {
            search.close();
            search = null;
        }
        if (seek != null) {
            seek.close();
            seek = null;
        }
    }

    private void begin(int newFocus) {
        cancel();
        focus = newFocus;
        viewers = runner.viewers();
    }

    private void start(Landing landing, boolean inspecting) {
        try {
            seek = new Seek(runner, landing, watched, focus, inspecting);
        } catch (ProgramError error) {
            giveUp(error);
        }
    }

    private void giveUp(ProgramError error) {
        cancel();
        runner.showNotice(error.getMessage());
    }

    private Optional<Landing> bySearch() {
        return lastSearch == null
                ? Optional.empty()
                : lastSearch.landing(focus, size, viewers.get(focus).source().nowPicos());
    }

    /** Dots, lines and a raster's fields follow from the mode, for as far back as that mode has been in force. */
    private Optional<Landing> byTiming() {
        long now = viewers.get(focus).source().nowPicos();
        Machine machine = viewers.get(focus).machine().orElse(null);
        if (machine == null
                || (size != Step.DOT
                        && size != Step.LINE
                        && !(size == Step.FIELD && machine.display().hasPixels()))) {
            return Optional.empty();
        }
        ScanTiming timing = machine.timer();
        long last = stopBefore(timing, now);
        if (last == timing.timeOf(0) && last > 0) {
            return Optional.empty();
        }
        return Optional.of(new Landing(stopBefore(timing, last), last, Transport.observerSpeedAfter(size)));
    }

    /** The last stop that is strictly before a time, or the start of the mode if there is none. */
    private long stopBefore(ScanTiming timing, long timePicos) {
        long dot = timePicos <= timing.timeOf(0) ? 0 : timing.dotAt(timePicos) - 1;
        if (size == Step.FIELD) {
            long frameStart = timing.timeOf(dot - dot % timing.mode().frameDots());
            long secondField = timing.verticalBlankingAfter(frameStart);
            return secondField < timePicos ? secondField : frameStart;
        }
        return timing.timeOf(
                size == Step.DOT ? dot : dot - dot % timing.mode().across().total());
    }

    private Landing afterFrame(long timePicos) {
        return new Landing(Math.max(0, timePicos - framePicos()), timePicos, Transport.observerSpeedAfter(Step.FIELD));
    }

    /** The length of a frame or a pass of the focused source, as it is now. */
    private long framePicos() {
        Viewer viewer = viewers.get(focus);
        double hertz = viewer.source().refreshHertz();
        return viewer.machine()
                .filter(machine -> machine.display().hasPixels())
                .map(machine -> machine.timer().framePicos())
                .orElse(hertz > 0 ? Math.round(Time.SECOND / hertz) : USUAL_FRAME_PICOS);
    }
}
