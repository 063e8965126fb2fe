package flyback.machine.display.vector;

import flyback.hardware.DisplayKind;
import flyback.machine.display.BeamTiming;
import flyback.machine.display.Load;
import flyback.machine.display.Wiring;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;

/** The direct-view storage tube: each stroke is drawn once, and only the whole screen can be erased. */
public final class StorageTube extends StrokeDisplay {
    /** The flash and the recovery. An estimate: the 4014 is remembered to take from 0.5 to 1 s. */
    public static final long ERASE_PICOS = 500 * Time.MILLISECOND;

    /** There is no refresh, but waits and frames need a clock: the mains. */
    private static final Oscillator TICKS = new Oscillator(60, 0);

    private long ticks;
    private long nextTick = TICKS.timeOf(1);

    public StorageTube(StrokeSpec spec, Wiring wiring) {
        super(spec, BeamTiming.STORAGE, wiring);
    }

    @Override
    public DisplayKind kind() {
        return DisplayKind.STORAGE;
    }

    @Override
    public String name() {
        return "a storage tube";
    }

    @Override
    public boolean redrawsFile() {
        return false;
    }

    @Override
    public boolean beginNextPass(long time) {
        return false;
    }

    @Override
    public boolean keepsStrokes() {
        return true;
    }

    @Override
    public void catchUp(long time) {
        while (nextTick <= time) {
            socket().refresh(nextTick);
            nextTick = TICKS.timeOf(++ticks + 1);
        }
    }

    @Override
    public long frames() {
        return ticks;
    }

    @Override
    public long frameStartPicos() {
        return TICKS.timeOf(ticks);
    }

    @Override
    public long frameEndPicos(long now) {
        return nextTick;
    }

    @Override
    public Load load() {
        return new Load(0, 0, 0);
    }

    @Override
    long waitForRefresh(long time) {
        return nextTick;
    }

    @Override
    long clear(long time) {
        socket().erase(time, ERASE_PICOS);
        return time + ERASE_PICOS;
    }
}
