package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Debugger;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.monitor.light.Phosphor;
import flyback.monitor.panel.PanelSpec;
import flyback.signal.time.Time;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramRunner;
import flyback.window.app.Replay;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes a replay to a {@link Landing}, a slice at a time. Most of the way it runs with no monitor and no analyser. They
 * are plugged in soon enough for the phosphor to be glowing, or the cells of a panel to have settled, as they would
 * have been.
 */
final class Seek implements AutoCloseable {
    /** The monitors get at least so long to lock, and to fill their delay lines. An estimate. */
    private static final long SHORTEST_WARM_UP = 125 * Time.MILLISECOND;

    /** And at least so many frames, for a slow mode or a long display file. */
    private static final int WARM_UP_FRAMES = 4;

    private static final long LONGEST_WARM_UP = 8 * Time.SECOND;

    /** The share of a hit's energy that may be missing because it came before the monitor did. */
    private static final double LOST_AFTERGLOW = 0.005;

    /** Up to this time the analyser listens from power-on, so that it knows who drew every pixel. */
    private static final long ANALYSED_WHOLE = 500 * Time.MILLISECOND;

    private enum Phase {
        UNPLUGGED,
        WATCHING,
        WARMING,
        EXPOSING,
        STEPPING
    }

    private final Replay replay;
    private final Landing landing;
    private final FreeRun watched;
    private final int focus;
    private final boolean inspecting;
    private final long plugInPicos;
    private final List<Debugger> debuggers = new ArrayList<>();
    private Phase phase = Phase.UNPLUGGED;

    /** Every machine has reached this time. */
    private long reachedPicos;

    private int stepsTaken;
    private @Nullable StepRun step;

    /** Only while {@code inspecting} does it attach debuggers, which the landing's steps need. */
    Seek(ProgramRunner runner, Landing landing, FreeRun watched, int focus, boolean inspecting) throws ProgramError {
        this.watched = watched;
        this.landing = landing;
        this.focus = focus;
        this.inspecting = inspecting;
        replay = runner.replay();
        long span = Math.min(Time.SECOND, landing.timePicos() - landing.lightFromPicos());
        long warmUp =
                replay.viewers().stream().mapToLong(Seek::warmUpPicos).max().orElseThrow();
        // How far a picture has rolled depends on all the time for which the monitor has been on.
        plugInPicos =
                landing.timePicos() <= ANALYSED_WHOLE || runner.monitorFault().isPresent()
                        ? 0
                        : Math.max(0, landing.lightFromPicos() - Math.max(warmUp, WARM_UP_FRAMES * span));
    }

    Landing landing() {
        return landing;
    }

    /** From 0 to 1. */
    double progress() {
        return reachedPicos / (double) Math.max(1, landing.timePicos());
    }

    /** Runs at most one slice, and returns whether the replay has landed. */
    boolean proceed() throws ProgramError {
        switch (phase) {
            case UNPLUGGED -> {
                if (runTowards(plugInPicos)) {
                    plugIn();
                    phase = Phase.WATCHING;
                }
            }
            case WATCHING -> {
                if (runTowards(Math.max(plugInPicos, Math.min(watched.endPicos(), landing.lightFromPicos())))) {
                    replay.viewers().forEach(this::discardLight);
                    phase = Phase.WARMING;
                }
            }
            case WARMING -> {
                if (runTowards(landing.lightFromPicos())) {
                    replay.viewers().forEach(Viewer::beginStep);
                    phase = Phase.EXPOSING;
                }
            }
            case EXPOSING -> {
                if (runTowards(landing.timePicos())) {
                    replay.viewers().forEach(Viewer::endStep);
                    phase = Phase.STEPPING;
                }
            }
            case STEPPING -> {
                return takeSteps();
            }
        }
        return false;
    }

    /** Puts the replay in the window, and returns a debugger for each of its sources if it attached any. */
    List<Debugger> show() {
        replay.show();
        return debuggers;
    }

    @Override
    public void close() {
        replay.close();
    }

    private void plugIn() throws ProgramError {
        replay.plugIn();
        if (inspecting && replay.viewers().get(focus).machine().isPresent()) {
            replay.viewers().stream()
                    .flatMap(viewer -> viewer.machine().stream())
                    .distinct()
                    .forEach(machine -> debuggers.add(Debugger.attach(machine, replay.listing(), new Breakpoints())));
            debugger().takeClock();
        }
    }

    private Debugger debugger() {
        Machine machine = replay.viewers().get(focus).machine().orElseThrow();
        return debuggers.stream()
                .filter(debugger -> debugger.analyser().machine().equals(machine))
                .findFirst()
                .orElseThrow();
    }

    private boolean takeSteps() {
        if (stepsTaken == landing.steps().size()) {
            return true;
        }
        if (step == null) {
            step = replay.viewers().get(focus).machine().isPresent()
                    ? new MachineStep(replay, focus, debugger(), landing.steps().get(stepsTaken))
                    : new SignalStep(replay, focus);
        }
        if (step.proceed().isPresent()) {
            step = null;
            stepsTaken++;
        }
        return false;
    }

    /** Runs every machine for a slice, and returns whether all are at a time. The host has no say in the slices. */
    private boolean runTowards(long timePicos) {
        long sliceEnd = Math.min(timePicos, (reachedPicos / Transport.SLICE_PICOS + 1) * Transport.SLICE_PICOS);
        boolean arrived = true;
        for (int i = 0; i < replay.viewers().size(); i++) {
            Viewer viewer = replay.viewers().get(i);
            if (viewer.source().nowPicos() < sliceEnd) {
                replay.advance(i, sliceEnd);
            }
            // The clock of a signal from outside stops where the signal ends.
            arrived &= viewer.source().nowPicos() >= sliceEnd
                    || (viewer.machine().isEmpty()
                            && viewer.source().endedAtPicos().isPresent());
        }
        if (!arrived) {
            return false;
        }
        reachedPicos = sliceEnd;
        if (phase != Phase.UNPLUGGED && sliceEnd < timePicos && sliceEnd % StepRun.GATHER_PERIOD_PICOS == 0) {
            replay.viewers().forEach(phase == Phase.EXPOSING ? Viewer::gatherStep : this::discardLight);
        }
        return sliceEnd == timePicos;
    }

    /** Works off the tube's backlog, which would otherwise grow for the whole warm-up. */
    private void discardLight(Viewer viewer) {
        double speed = phase == Phase.WATCHING ? watched.speed() : Transport.SLOWEST;
        viewer.observer().look(viewer.source().nowPicos(), speed);
    }

    private static long warmUpPicos(Viewer viewer) {
        if (viewer.keepsStrokes()) {
            return Time.LONGEST;
        }
        long picos = SHORTEST_WARM_UP;
        for (Phosphor.Emitter emitter : viewer.phosphor().emitters()) {
            while (picos < LONGEST_WARM_UP && emitter.decay().energyAfter(Time.seconds(picos)) > LOST_AFTERGLOW) {
                picos *= 2;
            }
        }
        long framePicos =
                viewer.machine().map(machine -> machine.timer().framePicos()).orElse(0L);
        long settlingPicos = viewer.screen() instanceof PanelSpec panel ? panel.settlingPicos() : 0;
        return Math.max(picos, WARM_UP_FRAMES * framePicos) + settlingPicos;
    }
}
