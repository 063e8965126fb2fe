package flyback.window.inspector;

import flyback.instruments.debug.Debugger;
import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.signal.cable.SignalSource;
import flyback.window.app.RunningMachines;
import java.util.Optional;

/**
 * One step of a signal from outside. It goes to the end of a frame, and waits for as long as a pipe holds that back.
 */
final class SignalStep implements StepRun {
    /** Why the clock has stopped for good. */
    static final String ENDED = "the signal has ended";

    private final RunningMachines target;
    private final int focus;

    /** Begins the step. */
    SignalStep(RunningMachines target, int focus) {
        this.target = target;
        this.focus = focus;
        target.viewers().forEach(Viewer::beginStep);
    }

    /** Runs a viewer's signal towards the end of its frame, and returns whether that frame has ended. */
    static boolean finishFrame(RunningMachines target, int focus) {
        SignalSource source = target.viewers().get(focus).source();
        long frames = source.frames();
        target.advance(focus, source.frameEndPicos(source.nowPicos()));
        return source.frames() > frames;
    }

    @Override
    public Step size() {
        return Step.FIELD;
    }

    @Override
    public Optional<String> proceed() {
        boolean frameEnded = finishFrame(target, focus);
        boolean signalEnded =
                target.viewers().get(focus).source().endedAtPicos().isPresent();
        if (!frameEnded && !signalEnded) {
            return Optional.empty();
        }
        end();
        return Optional.of(signalEnded ? ENDED : Debugger.STEP_ENDED);
    }

    @Override
    public void end() {
        target.viewers().forEach(Viewer::endStep);
    }
}
