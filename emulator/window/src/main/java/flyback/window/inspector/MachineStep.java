package flyback.window.inspector;

import flyback.instruments.debug.Debugger;
import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.window.app.RunningMachines;
import java.util.Optional;

/**
 * One step of the debugger, which may take many frames of the window. The clock advances in slices whose ends depend
 * only on emulated time, and nothing is decided or observed until every machine has reached the end of one. So the step
 * stops at the same time, and shows the same light, however fast the host is.
 */
final class MachineStep implements StepRun {

    private final RunningMachines target;
    private final int focus;
    private final Debugger debugger;
    private final Step size;
    private final Machine machine;
    private boolean begun;
    private long sliceStartPicos;
    private long sliceEndPicos;
    private long nextGatherPicos;

    MachineStep(RunningMachines target, int focus, Debugger debugger, Step size) {
        this.target = target;
        this.focus = focus;
        this.debugger = debugger;
        this.size = size;
        machine = debugger.analyser().machine();
        sliceEndPicos = machine.nowPicos();
    }

    @Override
    public Step size() {
        return size;
    }

    @Override
    public Optional<String> proceed() {
        if (!finishSlice()) {
            return Optional.empty();
        }
        long now = machine.nowPicos();
        if (!begun) {
            begun = true;
            debugger.step(size);
            target.viewers().forEach(Viewer::beginStep);
            nextGatherPicos = now + GATHER_PERIOD_PICOS;
        } else {
            Optional<String> reason = debugger.arrived(sliceStartPicos);
            if (reason.isPresent()) {
                end();
                return reason;
            }
        }
        if (now >= nextGatherPicos) {
            target.viewers().forEach(Viewer::gatherStep);
            nextGatherPicos = now + GATHER_PERIOD_PICOS;
        }
        sliceStartPicos = now;
        sliceEndPicos = debugger.nextStop(now + Transport.SLICE_PICOS);
        return Optional.empty();
    }

    @Override
    public void end() {
        debugger.cancel();
        target.viewers().forEach(Viewer::endStep);
    }

    /**
     * Runs every machine towards the end of the slice, and returns whether all have reached it. A clock stop of the
     * processor shortens the slice.
     */
    private boolean finishSlice() {
        if (machine.nowPicos() < sliceEndPicos) {
            target.advance(focus, sliceEndPicos);
            if (machine.nowPicos()
                    < Math.min(sliceEndPicos, machine.processor().clockStop().timePicos())) {
                return false;
            }
            sliceEndPicos = machine.nowPicos();
        }
        boolean allArrived = true;
        for (int i = 0; i < target.viewers().size(); i++) {
            if (i != focus) {
                target.advance(i, sliceEndPicos);
                allArrived &= target.viewers().get(i).source().nowPicos() >= sliceEndPicos;
            }
        }
        return allArrived;
    }
}
