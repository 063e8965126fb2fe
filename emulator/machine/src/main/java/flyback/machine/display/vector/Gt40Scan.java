package flyback.machine.display.vector;

import flyback.hardware.DisplayKind;
import flyback.machine.bus.Vt11Port;
import flyback.machine.display.BeamTiming;
import flyback.machine.display.Load;
import flyback.machine.display.Wiring;
import flyback.machine.display.vector.vt11.Core;

/**
 * The display of a GT40: random scan by a VT11 that a CPU starts, stops and answers. Flyback's own processor is idle.
 */
public final class Gt40Scan extends StrokeDisplay {
    private final PassFinder passes;
    private final Vt11 vt11;
    private boolean catchingUp;

    public Gt40Scan(StrokeSpec spec, Core core, Wiring wiring) {
        super(spec, BeamTiming.REFRESH, wiring);
        passes = new PassFinder(core.bytes(), spec.shortestRefresh(), socket()::refresh);
        vt11 = new Vt11(core, newQueue(), newQueue(), passes, wiring);
    }

    public Vt11Port port() {
        return vt11;
    }

    @Override
    public DisplayKind kind() {
        return DisplayKind.VECTOR;
    }

    @Override
    public String name() {
        return "a GT40";
    }

    @Override
    public boolean redrawsFile() {
        return true;
    }

    @Override
    public boolean keepsStrokes() {
        return false;
    }

    /** Each stroke that the VT11 begins calls this again, with nothing left to do. */
    @Override
    public void catchUp(long time) {
        if (!catchingUp) {
            catchingUp = true;
            vt11.runUntil(time);
            catchingUp = false;
        }
    }

    @Override
    public long frames() {
        return passes.passes();
    }

    @Override
    public long frameStartPicos() {
        return passes.start();
    }

    @Override
    public long frameEndPicos(long now) {
        return passes.frameEndPicos(now);
    }

    @Override
    public Load load() {
        return passes.load();
    }

    @Override
    public boolean beginNextPass(long time) {
        return false;
    }

    @Override
    long waitForRefresh(long time) {
        throw new IllegalStateException("a GT40 runs none of Flyback's instructions");
    }

    @Override
    long clear(long time) {
        throw new IllegalStateException("a GT40 runs none of Flyback's instructions");
    }
}
