package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Debugger;
import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.signal.cable.SignalSource;
import flyback.signal.time.Time;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramRunner;
import flyback.window.app.Replay;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds where steps of one size would have stopped before a time, when that cannot be worked out from the video mode.
 * It replays the run with no monitor, and takes such steps through the last stretch. If that stretch has too few, it
 * starts again with a longer one. The stops are kept, so that further steps back need no search. A signal from outside
 * is stepped all the way from its start, by frames.
 */
final class StopSearch implements AutoCloseable {
    /** How many of the last stops are kept. */
    private static final int KEPT = 4096;

    /** Each stretch is so many times as long as the one before. */
    private static final int WIDENING = 16;

    private final ProgramRunner runner;
    private final int revision;
    private final int focus;
    private final Step size;

    /** The stops that are looked for come before this time. */
    private final long beforePicos;

    /** There can be none between this time and that one, because the program had ended. */
    private final long endPicos;

    private final NavigableSet<Long> stops = new TreeSet<>();
    private long stretchPicos;
    private Replay replay;
    private @Nullable Debugger debugger;
    private boolean fromPowerOn;
    private long sliceStartPicos;
    private long sliceEndPicos;

    /** Searches the past of a viewer's source. */
    StopSearch(ProgramRunner runner, int focus, Step size) throws ProgramError {
        this.runner = runner;
        this.focus = focus;
        this.size = size;
        revision = runner.revision();
        Viewer viewer = runner.viewers().get(focus);
        beforePicos = viewer.source().nowPicos();
        boolean endsWithProgram = (size == Step.INSTRUCTION || size == Step.CPU || size == Step.VECTOR)
                && viewer.machine()
                        .filter(machine -> !machine.display().redrawsFile())
                        .isPresent();
        OptionalLong ended = viewer.source().endedAtPicos();
        endPicos = endsWithProgram && ended.isPresent() ? Math.min(beforePicos, ended.getAsLong() + 1) : beforePicos;
        fromPowerOn = viewer.machine().isEmpty();
        // These are estimates of a stretch that holds a few stops of most programs, and not millions.
        stretchPicos = switch (size) {
            case DOT, LINE -> 100 * Time.MICROSECOND;
            case CPU -> 2 * Time.MILLISECOND;
            case INSTRUCTION, VECTOR -> 40 * Time.MILLISECOND;
            case FIELD -> 250 * Time.MILLISECOND;
        };
        replay = runner.replay();
    }

    /** From 0 to 1. It falls back when the search starts again. */
    double progress() {
        return source().nowPicos() / (double) Math.max(1, endPicos);
    }

    /** Runs at most one slice, and returns whether the search is over. */
    boolean proceed() throws ProgramError {
        if (replay.viewers().get(focus).machine().isEmpty()) {
            return stepSignal();
        }
        long now = machine().nowPicos();
        long startPicos = Math.max(0, endPicos - stretchPicos);
        if (debugger == null && now < startPicos) {
            replay.advance(focus, Math.min(startPicos, now + Transport.SLICE_PICOS));
        } else if (debugger == null) {
            fromPowerOn = now == 0;
            sliceEndPicos = now;
            debugger = Debugger.attach(machine(), replay.listing(), new Breakpoints());
            if (size != Step.VECTOR || machine().display().hasPixels()) {
                // The analyser is slow, and only a step to the end of a stroke needs it.
                debugger.analyser().close();
            }
        } else if (now < endPicos) {
            step(debugger, now);
        } else {
            replay.close();
            if (fromPowerOn || stops.size() >= 2) {
                return true;
            }
            debugger = null;
            stops.clear();
            stretchPicos = Math.min(endPicos / WIDENING + 1, stretchPicos) * WIDENING;
            replay = runner.replay();
        }
        return false;
    }

    /**
     * Where a step back from a time lands, if a search that is over can tell: on the last stop before it, with the
     * light since the stop before that. Power-on counts as a stop.
     */
    Optional<Landing> landing(int ofFocus, Step ofSize, long nowPicos) {
        if (ofFocus != focus || ofSize != size || revision != runner.revision() || nowPicos > beforePicos) {
            return Optional.empty();
        }
        Long last = stops.lower(nowPicos);
        Long before = last == null ? null : stops.lower(last);
        if (before == null && !fromPowerOn) {
            return Optional.empty();
        }
        return Optional.of(
                new Landing(before == null ? 0 : before, last == null ? 0 : last, Transport.observerSpeedAfter(size)));
    }

    @Override
    public void close() {
        replay.close();
    }

    /** As in {@link MachineStep}, nothing is decided while a Java program keeps the clock short of the slice's end. */
    private void step(Debugger stepper, long now) {
        if (now >= sliceEndPicos) {
            if (!stepper.stepping()) {
                stepper.step(size);
            }
            sliceStartPicos = now;
            sliceEndPicos = stepper.nextStop(Math.min(endPicos, now + Transport.SLICE_PICOS));
        }
        replay.advance(focus, sliceEndPicos);
        if (machine().nowPicos()
                < Math.min(sliceEndPicos, machine().processor().clockStop().timePicos())) {
            return;
        }
        sliceEndPicos = machine().nowPicos();
        boolean stopped = stepper.arrived(sliceStartPicos)
                .filter(Debugger.STEP_ENDED::equals)
                .isPresent();
        if (stopped) {
            keepStop();
        }
    }

    /** Runs a signal from outside for one frame, and returns whether the search is over. */
    private boolean stepSignal() {
        if (SignalStep.finishFrame(replay, focus)) {
            keepStop();
        }
        boolean over =
                source().nowPicos() >= endPicos || source().endedAtPicos().isPresent();
        if (over) {
            replay.close();
        }
        return over;
    }

    private void keepStop() {
        if (source().nowPicos() < beforePicos) {
            stops.add(source().nowPicos());
            if (stops.size() > KEPT) {
                stops.pollFirst();
                fromPowerOn = false;
            }
        }
    }

    private SignalSource source() {
        return replay.viewers().get(focus).source();
    }

    private Machine machine() {
        return replay.viewers().get(focus).machine().orElseThrow();
    }
}
