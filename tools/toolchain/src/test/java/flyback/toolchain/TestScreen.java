package flyback.toolchain;

import flyback.monitor.input.MonitorInputs;
import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterSink;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import flyback.toolchain.run.Run;

/** A screen that ignores everything, for a test to override what it listens to. */
public class TestScreen implements RasterSink, XySink {
    protected Raster raster;

    public final void plugInto(Run run) {
        run.machine().outputs().get(0).connect(MonitorInputs.of(this));
    }

    @Override
    public void lock(long timePicos, Raster locked) {
        raster = locked;
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {}

    @Override
    public void start(long timePicos, Extent extent) {}

    @Override
    public void stroke(Stroke stroke) {}

    @Override
    public boolean wantsMoves() {
        return false;
    }

    @Override
    public void move(Stroke move) {}

    @Override
    public void refresh(long timePicos) {}

    @Override
    public void erase(long timePicos, long durationPicos) {}
}
