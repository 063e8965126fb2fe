package flyback.window.inspector;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Debugger;
import flyback.instruments.debug.Step;
import flyback.instruments.view.MachineSource;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.signal.cable.SignalSource;
import flyback.signal.time.Time;
import flyback.window.app.ProgramRunner;
import flyback.window.app.RunningMachines;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs, pauses and steps the machines. The focused machine has the breakpoints, and the others follow its clock. Speeds
 * are emulated seconds for each real second. Call it from the main thread only.
 */
public final class Transport {
    /** The lowest speed. At it, a dot of vga lasts 4 s. */
    static final double SLOWEST = 1e-8;

    /** The observer's speed after a step of one field: slow enough that the fields of no named mode fuse. */
    private static final double FIELD_STEP_SPEED = 0.5;

    /** The machines run in slices of this much emulated time, and the host's clock is checked between them. */
    static final long SLICE_PICOS = 2 * Time.MILLISECOND;

    private final RunningMachines target;
    private final Rewinder rewinder;
    private final Breakpoints breakpoints = new Breakpoints();

    /** One for each machine while the inspector is open. Otherwise, and for a signal from outside, it is empty. */
    private final List<Debugger> debuggers = new ArrayList<>();

    private List<SignalSource> sources = List.of();
    private int focus;
    private double speed;
    private Step lastStepSize = Step.INSTRUCTION;

    /** Null while running. Otherwise it says what stopped the machine, and is empty if the user did. */
    private @Nullable String pauseReason;

    /** The step in progress, or null. */
    private @Nullable StepRun currentStep;

    /** Steps that were requested and have not begun. */
    private final Deque<Step> waitingSteps = new ArrayDeque<>();

    /**
     * The observer's speed for the light of the last step, or 0 if the machines have been resumed or replaced since.
     */
    private double stepSpeed;

    /** Steps back that were requested and have not begun. */
    private final Deque<Step> waitingStepsBack = new ArrayDeque<>();

    private boolean inspectorOpen;

    public Transport(ProgramRunner runner, double speed) {
        this(runner, runner, speed);
    }

    /** Runs the runner's machines through {@code target}, which may stand between them. */
    public Transport(ProgramRunner runner, RunningMachines target, double speed) {
        this.target = target;
        rewinder = new Rewinder(runner);
        this.speed = speed;
    }

    /**
     * Takes up new machines, which start unpaused, and attaches debuggers only while {@code inspecting}. Call it before
     * {@link #run}, and after anything that may have replaced the program.
     */
    public void prepare(boolean inspecting) {
        List<SignalSource> current =
                target.viewers().stream().map(Viewer::source).distinct().toList();
        focus = Math.min(focus, target.viewers().size() - 1);
        boolean replaced = !current.equals(sources);
        boolean closed = inspectorOpen && !inspecting;
        inspectorOpen = inspecting;
        rewinder.followRunner();
        if (replaced || closed) {
            cancelSteps();
            debuggers.forEach(Debugger::close);
            debuggers.clear();
        }
        if (replaced) {
            sources = current;

            pauseReason = null;
            stepSpeed = 0;
        }
        if (inspecting && debuggers.isEmpty() && hasMachine()) {
            for (SignalSource each : sources) {
                debuggers.add(Debugger.attach(
                        ((MachineSource) each).machine(),
                        target.listing(),
                        each.equals(source()) ? breakpoints : new Breakpoints()));
            }
            debugger().takeClock();
        }
    }

    /**
     * Runs for a duration of emulated time, or continues the requested steps. It stops early at a breakpoint, or when
     * {@code hostHasTime} returns false.
     */
    public void run(long durationPicos, BooleanSupplier hostHasTime) {
        if (stepping()) {
            runSteps(hostHasTime);
            return;
        }
        boolean running = !paused();
        long endPicos = source().nowPicos() + (paused() ? 0 : durationPicos);
        while (source().nowPicos() < endPicos && hostHasTime.getAsBoolean()) {
            long fromPicos = source().nowPicos();
            long sliceEndPicos = Math.min(endPicos, fromPicos + SLICE_PICOS);
            target.advance(
                    focus, debuggers.isEmpty() ? sliceEndPicos : debugger().nextStop(sliceEndPicos));
            Optional<String> reason =
                    debuggers.isEmpty() ? endOfSignal() : debugger().arrived(fromPicos);
            catchUpOthers();
            if (reason.isPresent()) {
                pauseReason = reason.get();
                break;
            }
        }
        catchUpOthers();
        if (running) {
            rewinder.ranFreely(speed, source().nowPicos());
        }
    }

    public boolean paused() {
        return pauseReason != null && !stepping();
    }

    /** Whether the machines are neither paused nor stepping. */
    public boolean runningFreely() {
        return pauseReason == null;
    }

    public void togglePause() {
        pauseReason = paused() ? null : "";
        stepSpeed = 0;
        cancelSteps();
    }

    /** Requests another step of the last size, as {@link #step(Step)} does. */
    public void step() {
        step(lastStepSize);
    }

    /**
     * Queues a step back to where a step of this size would last have stopped. {@link #run} carries it out by replaying
     * the run from power-on, and then pauses. The inspector must be open.
     */
    public void stepBack(Step size) {
        waitingSteps.clear();
        lastStepSize = size;
        pauseReason = "";
        waitingStepsBack.add(size);
    }

    /** Requests a step back of the last size. */
    public void stepBack() {
        stepBack(lastStepSize);
    }

    /**
     * Goes to a time since power-on, which may be one that the run has not reached, and pauses there with the light of
     * the last frame on the tubes. {@link #run} carries it out, and {@link #stepping} is true until it has. Breakpoints
     * on the way are passed. If the program has just been replaced, call {@link #prepare} first.
     */
    public void seek(long timePicos) {
        cancelSteps();
        pauseReason = "";
        rewinder.seek(Math.max(0, timePicos), focus, inspectorOpen);
    }

    /** Whether the run is being made again, out of sight, for a step back or a seek. */
    public boolean rewinding() {
        return rewinder.busy();
    }

    /** Gives up any replay in progress, which leaves the machines paused where they were. Says if there was one. */
    public boolean cancelReplay() {
        boolean replaying = rewinder.busy();
        if (replaying) {
            cancelSteps();
        }
        return replaying;
    }

    public double speed() {
        return speed;
    }

    /** The speed to give the observer. After a step it is so low that only the light of that step is seen. */
    public double observerSpeed() {
        return stepSpeed > 0 ? stepSpeed : speed;
    }

    /** Sets the speed, clamped to between {@link #SLOWEST} and real time. */
    public void setSpeed(double factor) {
        speed = Math.max(SLOWEST, Math.min(1, factor));
    }

    /** The pause or the speed, for the window's title; empty while running in real time. */
    public String statusText() {
        if (rewinder.busy()) {
            return "replaying: " + (int) (100 * rewinder.progress()) + "%; F6 cancels";
        }
        if (paused()) {
            String reason = Objects.requireNonNull(pauseReason);
            return "paused at " + clockText() + (reason.isEmpty() ? "" : ": " + reason);
        }
        return speed == 1 ? "" : "speed " + speedText();
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    /** The index of the viewer that the panels show. */
    public int focus() {
        return focus;
    }

    /** Moves the focus, and the breakpoints with it, to another viewer. */
    public void focusOn(int index) {
        if (index != focus) {
            cancelSteps();
            rewinder.forgetTrail();
            focus = index;
            debuggers.forEach(each -> each.obey(each.equals(debugger()) ? breakpoints : new Breakpoints()));
            if (!debuggers.isEmpty()) {
                debugger().takeClock();
            }
        }
    }

    String speedText() {
        return speed >= 1
                ? BigDecimal.valueOf(speed).stripTrailingZeros().toPlainString()
                : String.format(Locale.ROOT, "1/%,d", Math.round(1 / speed));
    }

    /** The focused machine's time in seconds, to the nanosecond, with the digits in groups of three. */
    String clockText() {
        long nanos = source().nowPicos() / Time.NANOSECOND;
        return String.format(
                Locale.ROOT,
                "%d.%03d %03d %03d s",
                nanos / 1_000_000_000,
                nanos / 1_000_000 % 1000,
                nanos / 1000 % 1000,
                nanos % 1000);
    }

    /**
     * Queues a step, which {@link #run} carries out and then pauses. The debuggers must be attached. A signal from
     * outside has none, and each of its steps goes to the end of a frame.
     */
    public void step(Step size) {
        lastStepSize = size;
        pauseReason = "";
        waitingSteps.add(size);
    }

    /** The observer's speed for the light of a step. */
    static double observerSpeedAfter(Step size) {
        return size == Step.FIELD ? FIELD_STEP_SPEED : SLOWEST;
    }

    Rewinder rewinder() {
        return rewinder;
    }

    Step lastStepSize() {
        return lastStepSize;
    }

    /** Whether the focused monitor shows a machine, and not a signal from outside. */
    boolean hasMachine() {
        return viewer().machine().isPresent();
    }

    /** The focused machine. There must be one. */
    Machine machine() {
        return viewer().machine().orElseThrow();
    }

    SignalSource source() {
        return viewer().source();
    }

    Viewer viewer() {
        return target.viewers().get(Math.min(focus, target.viewers().size() - 1));
    }

    private Debugger debugger() {
        return debuggers.get(sources.indexOf(source()));
    }

    /** The focused machine's analyser. The debuggers must be attached. */
    Analyser analyser() {
        return debugger().analyser();
    }

    /** The analyser of the machine that a viewer shows. The debuggers must be attached. */
    Analyser analyserOf(Viewer shown) {
        return debuggers.get(sources.indexOf(shown.source())).analyser();
    }

    List<Viewer> viewers() {
        return target.viewers();
    }

    /** Whether a step in either direction, or a seek, has been requested and has not ended. */
    public boolean stepping() {
        return currentStep != null || !waitingSteps.isEmpty() || !waitingStepsBack.isEmpty() || rewinder.busy();
    }

    private void runSteps(BooleanSupplier hostHasTime) {
        while (stepping() && hostHasTime.getAsBoolean()) {
            if (rewinder.busy()) {
                rewinder.proceed().ifPresent(this::land);
            } else if (currentStep == null && !waitingStepsBack.isEmpty()) {
                Step size = waitingStepsBack.remove();
                rewinder.stepBack(hasMachine() ? size : Step.FIELD, focus);
            } else {
                stepForward();
            }
        }
    }

    private void stepForward() {
        if (currentStep == null) {
            Step size = waitingSteps.remove();
            currentStep =
                    hasMachine() ? new MachineStep(target, focus, debugger(), size) : new SignalStep(target, focus);
            stepSpeed = observerSpeedAfter(currentStep.size());
        }
        Optional<String> reason = currentStep.proceed();
        if (reason.isPresent()) {
            pauseReason = reason.get();
            if (pauseReason.equals(Debugger.STEP_ENDED)) {
                rewinder.stepped(currentStep.size());
            } else {
                rewinder.forgetTrail();
            }
            currentStep = null;
        }
    }

    /** Takes up the machines of a replay that has arrived, and gives them the breakpoints. */
    private void land(Seek seek) {
        debuggers.forEach(Debugger::close);
        debuggers.clear();
        debuggers.addAll(seek.show());
        sources = target.viewers().stream().map(Viewer::source).distinct().toList();
        rewinder.landed(seek.landing());
        if (!debuggers.isEmpty()) {
            debugger().obey(breakpoints);
        }
        prepare(inspectorOpen);
        pauseReason = "";
        stepSpeed = seek.landing().finalSpeed();
    }

    /** A machine runs on after its program, but the clock of a signal from outside stops with the last picture up. */
    private Optional<String> endOfSignal() {
        return hasMachine() || source().endedAtPicos().isEmpty() ? Optional.empty() : Optional.of(SignalStep.ENDED);
    }

    private void cancelSteps() {
        waitingSteps.clear();
        waitingStepsBack.clear();
        rewinder.cancel();
        if (currentStep != null) {
            rewinder.forgetTrail();
            currentStep.end();
            currentStep = null;
        }
    }

    /** Brings the other machines to the focused one's time. At high speeds it also drops light that is not seen. */
    private void catchUpOthers() {
        for (int i = 0; i < target.viewers().size(); i++) {
            Viewer each = target.viewers().get(i);
            if (!each.source().equals(source())) {
                target.advance(i, source().nowPicos());
            }
            if (speed > 2) {
                each.observer().keepUp(each.source().nowPicos());
            }
        }
    }
}
