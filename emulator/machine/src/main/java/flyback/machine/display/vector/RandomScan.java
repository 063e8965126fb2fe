package flyback.machine.display.vector;

import flyback.hardware.DisplayKind;
import flyback.machine.display.BeamTiming;
import flyback.machine.display.Load;
import flyback.machine.display.Wiring;

/** A refresh display whose processor runs the program's own display file, once for each pass. */
public class RandomScan extends StrokeDisplay {
    private final RefreshClock clock;
    private long fileWords;

    @SuppressWarnings("this-escape") // The clock does not call back until it is run.
    public RandomScan(StrokeSpec spec, long fileWords, Wiring wiring) {
        super(spec, BeamTiming.REFRESH, wiring);
        this.fileWords = fileWords;
        clock = new RefreshClock(spec.shortestRefresh(), spec.cycle(), wiring.notices(), this::retrace);
    }

    @Override
    public DisplayKind kind() {
        return DisplayKind.VECTOR;
    }

    @Override
    public String name() {
        return "a random-scan display";
    }

    @Override
    public boolean redrawsFile() {
        return true;
    }

    @Override
    public boolean keepsStrokes() {
        return false;
    }

    @Override
    public void catchUp(long time) {
        clock.catchUp(time);
    }

    @Override
    public long frames() {
        return clock.passes();
    }

    @Override
    public long frameStartPicos() {
        return clock.start();
    }

    @Override
    public long frameEndPicos(long now) {
        return clock.frameEndPicos(now);
    }

    @Override
    public Load load() {
        return clock.load(fileWords * Integer.BYTES);
    }

    @Override
    public boolean beginNextPass(long time) {
        catchUp(time);
        hold(time, clock.endPass(time));
        resetAttributes();
        return true;
    }

    RefreshClock clock() {
        return clock;
    }

    void setFileWords(long words) {
        fileWords = words;
    }

    @Override
    long waitForRefresh(long time) {
        return clock.endPass(time);
    }

    @Override
    long clear(long time) {
        return time;
    }

    private void retrace(long time) {
        socket().refresh(time);
    }
}
