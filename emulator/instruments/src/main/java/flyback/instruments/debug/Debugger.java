package flyback.instruments.debug;

import flyback.machine.Machine;
import flyback.machine.bus.InstructionSetCpu;
import flyback.machine.bus.Vt11Port;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoMode;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a machine's clock stops. Whoever runs the machine asks {@link #nextStop} how far to go, goes towards
 * there, and calls {@link #arrived}.
 */
public final class Debugger implements AutoCloseable {
    /** The reason that {@link #arrived} gives when a step has found what it was waiting for. */
    public static final String STEP_ENDED = "step";

    /** While a stroke is awaited, the clock goes on by this much at a time: less than any move between two takes. */
    private static final long STROKE_SLICE = Time.MICROSECOND;

    /**
     * The end of a pass is looked for at multiples of this, so where it is found does not depend on the step's start.
     */
    private static final long PASS_SLICE = 100 * Time.MICROSECOND;

    /** A step that has found nothing to stop at gives up after this long. */
    private static final long LONGEST_STEP = 2 * Time.SECOND;

    private final Analyser analyser;
    private final Machine machine;
    private final InstructionSetCpu.Trigger cpuTrigger = this::cpuFetched;
    private Breakpoints breakpoints;
    private @Nullable Step step;
    private long stepFrames;

    /** The next stop that is known, and why. */
    private long stop = Time.NEVER;

    private String reason = "";

    /** When the instruction that has been fetched will act, if it has a breakpoint. Other stops may come first. */
    private long lineStop;

    private String lineReason = "";

    /** The same for an instruction-set CPU. */
    private long cpuStop;

    private String cpuReason = "";

    private Debugger(Analyser analyser, Breakpoints breakpoints) {
        this.analyser = analyser;
        this.breakpoints = breakpoints;
        machine = analyser.machine();
    }

    public static Debugger attach(Machine machine, Listing listing, Breakpoints breakpoints) {
        Debugger debugger = new Debugger(Analyser.attach(machine, listing), breakpoints);
        debugger.analyser.addListener(debugger.new Watch());
        debugger.takeClock();
        return debugger;
    }

    /**
     * Makes this the debugger that the processors stop for. Each head of a machine may have one, and they share those.
     */
    public void takeClock() {
        machine.processor().clockStop().attach(this::fetched);
        armCpu();
        watchVt11(this::vt11Fetched);
    }

    public Analyser analyser() {
        return analyser;
    }

    /** Takes other breakpoints, and forgets any stop that was planned. */
    public void obey(Breakpoints others) {
        breakpoints = others;
        lineStop = 0;
        cpuStop = 0;
        forget();
    }

    public boolean stepping() {
        return step != null;
    }

    public void step(Step unit) {
        cancel();
        step = unit;
        armCpu();
        long stepBegan = machine.nowPicos();
        stepFrames = machine.display().frames();
        ScanTiming timing = machine.timer();
        if (unit == Step.DOT) {
            plan(timing.timeOf(timing.dotAt(stepBegan) + 1), STEP_ENDED);
        } else if (unit == Step.LINE) {
            plan(timing.linesAfter(stepBegan, 1), STEP_ENDED);
        } else if (unit == Step.FIELD && raster()) {
            plan(timing.verticalBlankingAfter(stepBegan), STEP_ENDED);
        } else {
            plan(stepBegan + LONGEST_STEP, "no " + Names.of(unit) + " came");
        }
    }

    /** Gives up the step in hand. */
    public void cancel() {
        if (step != null) {
            forget();
        }
    }

    /** How far the clock may run towards a time before {@link #arrived} must be called. */
    public long nextStop(long wanted) {
        armCpu();
        long now = machine.nowPicos();
        long next = Math.min(wanted, stop);
        if (raster()) {
            next = Math.min(
                    next, breakpoints.beam().map(at -> whenBeamIsAt(at, now)).orElse(next));
            // The raster list runs inside the controller, which the clock stop does not reach.
            next = breakpoints.onAnyEntry()
                    ? Math.min(next, machine.controller().steadyUntil() + 1)
                    : next;
        } else if (step == Step.VECTOR || breakpoints.beam().isPresent()) {
            next = Math.min(next, now + STROKE_SLICE);
        } else if (step == Step.FIELD) {
            next = Math.min(next, (now / PASS_SLICE + 1) * PASS_SLICE);
        }
        next = step == Step.FIELD ? Math.min(next, machine.display().frameEndPicos(now)) : next;
        return Math.max(now + 1, next);
    }

    /** Why the clock should stop here, having come from an earlier time, if it should. */
    public Optional<String> arrived(long from) {
        long now = machine.nowPicos();
        if (raster() && breakpoints.beam().isPresent()) {
            Breakpoints.Position at = breakpoints.beam().get();
            if (whenBeamIsAt(at, from) <= now) {
                plan(now, beamAt(at));
            }
        }
        if (step == Step.FIELD && !raster() && machine.display().frames() != stepFrames) {
            plan(now, STEP_ENDED);
        }
        if (now < stop) {
            return Optional.empty();
        }
        String why = reason;
        forget();
        return Optional.of(why);
    }

    @Override
    public void close() {
        machine.processor().clockStop().attach(null);
        watchCpu(null);
        watchVt11(null);
        analyser.close();
    }

    private final class Watch implements Analyser.Listener {
        @Override
        public void written(Event event, boolean byRasterList) {
            if (event.type() == Event.Type.TABLE && breakpoints.onEntry(event.target())) {
                plan(event.time() + 1, event.what());
                if (!byRasterList) {
                    machine.processor().clockStop().stopAt(event.time() + 1);
                }
            }
        }

        @Override
        public void busWrite(long timePicos, SourcePosition source) {
            if (hasBreakpoint(source)) {
                stopClock(timePicos + 1, lineName(source));
            }
        }

        @Override
        public void drawn(StrokeHistory.Drawn drawn) {
            Stroke stroke = drawn.stroke();
            if (step == Step.VECTOR) {
                plan(stroke.endPicos(), STEP_ENDED);
            }
            breakpoints
                    .beam()
                    .filter(at -> analyser.strokes().passes(drawn, at.x(), at.y()))
                    .ifPresent(at -> plan(
                            stroke.startPicos()
                                    + (long) (stroke.nearestTo(at.x(), at.y())
                                            * (stroke.endPicos() - stroke.startPicos())),
                            beamAt(at)));
        }
    }

    private void fetched(Instruction instruction, long actsAt) {
        boolean draws = instruction.opcode().unit() == Opcode.Unit.DRAWING;
        stopBefore(
                instruction.source(), actsAt, step == Step.INSTRUCTION || (step == Step.VECTOR && raster() && draws));
    }

    private void vt11Fetched(SourcePosition source, long actsAt) {
        stopBefore(source, actsAt, step == Step.INSTRUCTION);
    }

    private void stopBefore(SourcePosition source, long actsAt, boolean endsStep) {
        if (endsStep) {
            stopClock(actsAt, STEP_ENDED);
        } else if (hasBreakpoint(source)) {
            lineStop = actsAt;
            lineReason = lineName(source);
            stopClock(lineStop, lineReason);
        }
    }

    private void watchVt11(InstructionSetCpu.@Nullable Trigger trigger) {
        Vt11Port vt11 = machine.bus().vt11();
        if (vt11 != null) {
            vt11.attach(trigger);
        }
    }

    /** A CPU that has a trigger goes one instruction at a time, so it has one only while that could stop it. */
    private void armCpu() {
        watchCpu(step == Step.CPU || breakpoints.onAnyLine() ? cpuTrigger : null);
    }

    private void watchCpu(InstructionSetCpu.@Nullable Trigger trigger) {
        InstructionSetCpu cpu = machine.bus().instructionSetCpu();
        if (cpu != null) {
            cpu.attach(trigger);
        }
    }

    private void cpuFetched(SourcePosition source, long actsAt) {
        if (step == Step.CPU) {
            stopClock(actsAt, STEP_ENDED);
        } else if (hasBreakpoint(source)) {
            cpuStop = actsAt;
            cpuReason = lineName(source);
            stopClock(cpuStop, cpuReason);
        }
    }

    private boolean hasBreakpoint(SourcePosition source) {
        return breakpoints.onAnyLine() && breakpoints.onLine(analyser.listing().indexOf(source));
    }

    private String lineName(SourcePosition source) {
        Listing.Line line = analyser.listing().lineOf(source).orElseThrow();
        return (line.octalAddress() ? "address " : "line ") + line.label();
    }

    private void stopClock(long time, String why) {
        plan(time, why);
        machine.processor().clockStop().stopAt(time);
    }

    /** The first time after another at which the beam has just lit a pixel. */
    private long whenBeamIsAt(Breakpoints.Position at, long after) {
        ScanTiming timing = machine.controller().timing();
        VideoMode mode = timing.mode();
        if (at.x() >= mode.width() || at.y() >= mode.height()) {
            return Time.NEVER;
        }
        long intoLine = mode.across().blanking() + (at.x() + 1L) * mode.dotsPerPixel();
        long firstDot = timing.dotAt(timing.rowAfter(timing.timeOf(0), at.y())) + intoLine;
        long dot = timing.dotAt(Math.max(timing.timeOf(0), after + 1));
        return timing.timeOf(dot + Math.floorMod(firstDot - dot, mode.frameDots()));
    }

    private static String beamAt(Breakpoints.Position at) {
        return "beam at " + at.x() + "," + at.y();
    }

    private void plan(long time, String why) {
        if (time < stop) {
            stop = time;
            reason = why;
        }
    }

    private void forget() {
        step = null;
        stop = Time.NEVER;
        machine.processor().clockStop().release();
        if (lineStop > machine.nowPicos()) {
            stopClock(lineStop, lineReason);
        }
        if (cpuStop > machine.nowPicos()) {
            stopClock(cpuStop, cpuReason);
        }
    }

    private boolean raster() {
        return machine.display().hasPixels();
    }
}
