package flyback.window.inspector;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Debugger;
import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.signal.time.Time;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs, pauses and steps the machines. One has the focus and the breakpoints, and the others follow its clock. */
public final class Transport {
    /** At the slowest, a dot of vga lasts 4 s. */
    static final double SLOWEST = 1e-8;

    /** Slow enough for the fields of any named mode not to fuse. */
    private static final double UNFUSED = 0.5;

    /** The machines are run in slices of this much emulated time, between which the host's is checked. */
    static final long SLICE = 2 * Time.MILLISECOND;

    private final RunningMachines target;
    private final Breakpoints breakpoints = new Breakpoints();
    private final List<Debugger> debuggers = new ArrayList<>();
    private List<Machine> machines = List.of();
    private int focus;
    private double speed;
    private Step unit = Step.INSTRUCTION;
    private @Nullable String pausedFor;

    /** The step in hand, and those that were asked for before it was over. */
    private @Nullable StepRun stepRun;

    private final Deque<Step> waitingSteps = new ArrayDeque<>();

    /** The speed to which the eye adapts for the light of a step, or 0 if the last thing done was not a step. */
    private double stepSpeed;

    public Transport(RunningMachines target, double speed) {
        this.target = target;
        this.speed = speed;
    }

    /** Notices new machines, and clips the instruments on or takes them off. */
    public void prepare(boolean inspecting) {
        List<Machine> present = target.viewers().stream().map(Viewer::machine).toList();
        boolean fresh = !present.equals(machines);
        if (fresh || !inspecting) {
            cancelSteps();
            debuggers.forEach(Debugger::close);
            debuggers.clear();
        }
        if (fresh) {
            machines = present;
            focus = Math.min(focus, machines.size() - 1);
            pausedFor = null;
            stepSpeed = 0;
        }
        if (inspecting && debuggers.isEmpty()) {
            for (int i = 0; i < machines.size(); i++) {
                debuggers.add(Debugger.attach(
                        machines.get(i), target.listing(), i == focus ? breakpoints : new Breakpoints()));
            }
        }
    }

    /** Runs for so much emulated time, or until a step is over, for as long as the host has time to spare. */
    public void run(long due, BooleanSupplier hostHasTime) {
        if (stepping()) {
            runSteps(hostHasTime);
            return;
        }
        long endPicos = machine().now() + (paused() ? 0 : due);
        while (machine().now() < endPicos && hostHasTime.getAsBoolean()) {
            long from = machine().now();
            long wanted = Math.min(endPicos, from + SLICE);
            target.advance(
                    focus, debuggers.isEmpty() ? wanted : debuggers.get(focus).nextStop(wanted));
            Optional<String> why = debuggers.isEmpty()
                    ? Optional.empty()
                    : debuggers.get(focus).arrived(from);
            follow();
            if (why.isPresent()) {
                pausedFor = why.get();
                break;
            }
        }
        follow();
    }

    public boolean paused() {
        return pausedFor != null && !stepping();
    }

    /** Whether it is running, and neither paused nor in a step. */
    public boolean keepingTime() {
        return pausedFor == null;
    }

    public void togglePause() {
        pausedFor = paused() ? null : "";
        stepSpeed = 0;
        cancelSteps();
    }

    /** Takes another step like the last. The instruments must be on. */
    public void step() {
        step(unit);
    }

    public double speed() {
        return speed;
    }

    /** The speed at which the eye takes the light. After a step it sees just the light of that step. */
    public double seenSpeed() {
        return stepSpeed > 0 ? stepSpeed : speed;
    }

    public void setSpeed(double factor) {
        speed = Math.max(SLOWEST, Math.min(1, factor));
    }

    /** For the title: nothing while it runs at real time. */
    public String state() {
        if (paused()) {
            String why = Objects.requireNonNull(pausedFor);
            return "paused at " + clock() + (why.isEmpty() ? "" : ": " + why);
        }
        return speed == 1 ? "" : "speed " + speedText();
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    public int focus() {
        return focus;
    }

    /** Turns the panels to another monitor. The breakpoints go with them. */
    public void focusOn(int index) {
        if (index != focus) {
            cancelSteps();
            focus = index;
            IntStream.range(0, debuggers.size())
                    .forEach(i -> debuggers.get(i).obey(i == focus ? breakpoints : new Breakpoints()));
        }
    }

    String speedText() {
        return speed >= 1
                ? BigDecimal.valueOf(speed).stripTrailingZeros().toPlainString()
                : String.format(Locale.ROOT, "1/%,d", Math.round(1 / speed));
    }

    /** In seconds to the nanosecond, in groups of three. */
    String clock() {
        long nanos = machine().now() / Time.NANOSECOND;
        return String.format(
                Locale.ROOT,
                "%d.%03d %03d %03d s",
                nanos / 1_000_000_000,
                nanos / 1_000_000 % 1000,
                nanos / 1000 % 1000,
                nanos % 1000);
    }

    /** Takes a step, after any that are not over yet. The instruments must be on. */
    public void step(Step size) {
        unit = size;
        pausedFor = "";
        waitingSteps.add(size);
    }

    Step unit() {
        return unit;
    }

    Machine machine() {
        return machines.get(focus);
    }

    Viewer viewer() {
        return target.viewers().get(focus);
    }

    Analyser analyser() {
        return debuggers.get(focus).analyser();
    }

    /** Whether a step has been asked for and is not over. */
    public boolean stepping() {
        return stepRun != null || !waitingSteps.isEmpty();
    }

    private void runSteps(BooleanSupplier hostHasTime) {
        while (stepping() && hostHasTime.getAsBoolean()) {
            if (stepRun == null) {
                Step size = waitingSteps.remove();
                stepSpeed = size == Step.FIELD ? UNFUSED : SLOWEST;
                stepRun = new StepRun(target, focus, debuggers.get(focus), size);
            }
            Optional<String> why = stepRun.proceed();
            if (why.isPresent()) {
                pausedFor = why.get();
                stepRun = null;
            }
        }
    }

    private void cancelSteps() {
        waitingSteps.clear();
        if (stepRun != null) {
            stepRun.end();
            stepRun = null;
        }
    }

    private void follow() {
        for (int i = 0; i < machines.size(); i++) {
            if (i != focus) {
                target.advance(i, machine().now());
            }
            if (speed > 2) {
                target.viewers().get(i).observer().keepUp(machines.get(i).now());
            }
        }
    }
}
