package flyback.window.inspector;

import flyback.instruments.debug.Debugger;
import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.signal.time.Time;
import flyback.window.app.RunningMachines;
import java.util.Optional;

/**
 * One step of the debugger, which may take many turns of the window. The clock goes in slices whose ends depend on
 * emulated time alone, and nothing is decided or looked at until every machine is at the end of one. So the step stops
 * at the same time, and shows the same light, however the host cuts it up.
 */
final class StepRun {
    /** The light is gathered this often, which keeps the tube's backlog to a few megabytes. */
    private static final long GATHER_PERIOD = 50 * Time.MILLISECOND;

    private final RunningMachines target;
    private final int focus;
    private final Debugger debugger;
    private final Step unit;
    private final Machine machine;
    private boolean begun;
    private long sliceStart;
    private long sliceEnd;
    private long gatherAt;

    StepRun(RunningMachines target, int focus, Debugger debugger, Step unit) {
        this.target = target;
        this.focus = focus;
        this.debugger = debugger;
        this.unit = unit;
        machine = debugger.analyser().machine();
        sliceEnd = machine.now();
    }

    /** Does a moment's work. Once the step is over, it gives the reason for the stop. */
    Optional<String> proceed() {
        if (!finishSlice()) {
            return Optional.empty();
        }
        long now = machine.now();
        if (!begun) {
            begun = true;
            debugger.step(unit);
            target.viewers().forEach(Viewer::beginStep);
            gatherAt = now + GATHER_PERIOD;
        } else {
            Optional<String> why = debugger.arrived(sliceStart);
            if (why.isPresent()) {
                end();
                return why;
            }
        }
        if (now >= gatherAt) {
            target.viewers().forEach(Viewer::gatherStep);
            gatherAt = now + GATHER_PERIOD;
        }
        sliceStart = now;
        sliceEnd = debugger.nextStop(now + Transport.SLICE);
        return Optional.empty();
    }

    /** Ends the step where it is, and shows its light. */
    void end() {
        debugger.cancel();
        target.viewers().forEach(Viewer::endStep);
    }

    /** Runs every machine towards the end of the slice, and says whether all are there. A clock stop ends it early. */
    private boolean finishSlice() {
        if (machine.now() < sliceEnd) {
            target.advance(focus, sliceEnd);
            if (machine.now()
                    < Math.min(sliceEnd, machine.processor().clockStop().time())) {
                return false;
            }
            sliceEnd = machine.now();
        }
        boolean level = true;
        for (int i = 0; i < target.viewers().size(); i++) {
            if (i != focus) {
                target.advance(i, sliceEnd);
                level &= target.viewers().get(i).machine().now() >= sliceEnd;
            }
        }
        return level;
    }
}
