package flyback.machine.display.raster;

import flyback.machine.drawing.scanconversion.DecisionTrace;
import flyback.machine.drawing.shading.ShadeSink;

/** Gives the shading unit's pixels to the write port, and spends its time there. */
final class ShadePort implements ShadeSink {
    private final WritePort port;
    private final int width;

    ShadePort(WritePort port, int width) {
        this.port = port;
        this.width = width;
    }

    @Override
    public void run(int x, int y, int length, int[] values) {
        port.block(y * width + x, length, values);
    }

    @Override
    public void steps(int count) {
        if (count > 0) {
            port.pause(count);
        }
    }

    /** The depth buffer's chips are as fast as video memory's, but the controller never holds them up. */
    @Override
    public void depthAccesses(int count) {
        if (count > 0) {
            port.pause(count * port.accessCycles());
        }
    }

    @Override
    public DecisionTrace trace() {
        return DecisionTrace.NONE;
    }
}
