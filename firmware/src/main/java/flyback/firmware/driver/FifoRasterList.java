package flyback.firmware.driver;

import flyback.graphics.RasterListWriter;
import flyback.hardware.VideoRegister;
import flyback.machine.controller.RasterList;
import flyback.machine.processor.isa.Opcode;

/**
 * Collects the entries of one raster list. It counts them, so that the call which overfills it is the one refused.
 */
final class FifoRasterList implements RasterListWriter {
    private final CommandSink sink;
    private int entries;

    FifoRasterList(CommandSink sink) {
        this.sink = sink;
    }

    @Override
    public RasterListWriter waitFor(int y) {
        return add(Opcode.LIST_WAIT, y);
    }

    @Override
    public RasterListWriter waitFor(int y, int x) {
        return add(Opcode.LIST_WAIT_DOT, y, x);
    }

    @Override
    public RasterListWriter lut(int index, int rgb) {
        return add(Opcode.LIST_LUT, index, rgb);
    }

    @Override
    public RasterListWriter video(VideoRegister register, int value) {
        return add(Opcode.LIST_VIDEO, register.ordinal(), value);
    }

    private RasterListWriter add(Opcode opcode, int... operands) {
        RasterList.checkRoom(entries++);
        sink.send(opcode, operands);
        return this;
    }
}
