package flyback.firmware.driver;

import flyback.graphics.FrameBuffer;
import flyback.machine.cpu.Cpu;
import java.util.Objects;
import java.util.function.Supplier;

/** The driver for direct access to the drawing page. */
final class BusFrameBuffer implements FrameBuffer {
    private final Cpu cpu;
    private final FifoWriter fifo;
    private final DrawingContext context;
    private final Supplier<SpriteColours> colours;
    private final Runnable prepare = this::sendPendingDrawing;

    BusFrameBuffer(Cpu cpu, FifoWriter fifo, DrawingContext context, Supplier<SpriteColours> colours) {
        this.colours = colours;
        this.cpu = cpu;
        this.fifo = fifo;
        this.context = context;
    }

    @Override
    public int get(int x, int y) {
        return cpu.memory().read(drawingPage(), x, y);
    }

    @Override
    public void set(int x, int y, int value) {
        setRow(x, y, value);
    }

    @Override
    public void setRow(int x, int y, int... values) {
        Objects.requireNonNull(values, "setRow was given no values");
        fifo.call(() -> colours.get().used(values));
        cpu.memory()
                .write(
                        drawingPage(),
                        x,
                        y,
                        Alpha.fromValues(values, cpu.limits().depth()));
    }

    /** The page is chosen after the wait, because a handler may swap pages during it. */
    private int drawingPage() {
        fifo.call(prepare);
        cpu.finish();
        return context.page();
    }

    /** Segments are redrawn first, since redrawing them afterwards would erase what is about to be written. */
    private void sendPendingDrawing() {
        context.updateSegmentsIfAny();
        context.usePage();
    }
}
