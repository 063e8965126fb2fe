package flyback.machine.display.vector;

import flyback.hardware.DisplayKind;
import flyback.machine.controller.LookupTable;
import flyback.machine.diagnostics.Fault;
import flyback.machine.display.Display;
import flyback.machine.display.Load;
import flyback.machine.display.RasterHardware;
import flyback.machine.display.Wiring;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.processor.FileProcessor;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.cable.Output;
import flyback.signal.cable.StereoOutput;
import flyback.signal.cable.XyOutput;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A refresh display behind a CPU. Commands from the FIFO are not drawn but written into a display file, and a refresh
 * processor runs that file again and again, as the DMA channel and the display processor of a real one share a memory.
 */
public final class BufferedRandomScan implements Display {
    private final RandomScan scan;
    private final RefreshFile file;
    private final DisplayProcessor refresh;
    private final Consumer<Fault> onFault;

    /** The pass for whose end the FIFO is waiting, or -1. */
    private long awaited = -1;

    public BufferedRandomScan(StrokeSpec spec, Wiring wiring) {
        scan = new RandomScan(spec, 0, wiring);
        file = new RefreshFile(spec.board().depth(), scan.table());
        refresh = new DisplayProcessor(spec.cycle(), scan, wiring.input(), new int[0], null);
        scan.traceSources(file::senderOf);
        onFault = fault -> scan.stopped(fault.cause());
    }

    @Override
    public DisplayKind kind() {
        return scan.kind();
    }

    @Override
    public String name() {
        return scan.name();
    }

    @Override
    public DrawingLimits limits() {
        return scan.limits();
    }

    @Override
    public Extent extent() {
        return scan.extent();
    }

    @Override
    public boolean hasPixels() {
        return false;
    }

    @Override
    public boolean redrawsFile() {
        return true;
    }

    @Override
    public Optional<RasterHardware> raster() {
        return Optional.empty();
    }

    @Override
    public Optional<FileProcessor> ownProcessor() {
        return Optional.empty();
    }

    @Override
    public LookupTable table() {
        return scan.table();
    }

    @Override
    public Optional<XyOutput> xyOutput() {
        return scan.xyOutput();
    }

    @Override
    public boolean keepsStrokes() {
        return false;
    }

    @Override
    public StereoOutput stereoOutput() {
        return scan.stereoOutput();
    }

    @Override
    public Output output() {
        return scan.output();
    }

    @Override
    public void runUntil(long time) {
        catchUp(time);
    }

    @Override
    public long frames() {
        return scan.frames();
    }

    @Override
    public long frameStartPicos() {
        return scan.frameStartPicos();
    }

    @Override
    public long frameEndPicos(long now) {
        return scan.frameEndPicos(now);
    }

    @Override
    public Load load() {
        return scan.load();
    }

    @Override
    public void writeTable(long time, int index, int rgb) {
        catchUp(time);
        scan.writeTable(time, index, rgb);
    }

    /** The processor in front of this display takes commands from the FIFO, which has no end. */
    @Override
    public boolean beginNextPass(long time) {
        return false;
    }

    @Override
    public void catchUp(long time) {
        while (runPass(time)) {
            // Each turn ends a pass.
        }
    }

    @Override
    public void begin(Instruction instruction, int[] registers, long time, long limit) {
        catchUp(time);
        instruction.check(limits());
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.WAIT_VBLANK || opcode == Opcode.SWAP) {
            awaited = frames();
        } else if (opcode == Opcode.EYE || opcode == Opcode.WAIT_TIME) {
            // These belong to a place in the pass, so they are kept with the drawing.
            file.append(instruction);
        } else if (opcode.unit() == Opcode.Unit.VIDEO || opcode.targets() != 0) {
            scan.atOnce(instruction, registers, time);
        } else if (opcode != Opcode.DEFINE_PATTERN) {
            file.append(instruction);
        }
    }

    @Override
    public long resume(long time, long limit) {
        if (frames() == awaited) {
            runPass(limit);
        }
        if (frames() == awaited) {
            return limit;
        }
        awaited = -1;
        return scan.clock().start();
    }

    @Override
    public boolean busy() {
        return awaited >= 0;
    }

    /** Runs to the end of this pass or up to a time, and says whether the next pass has begun. */
    private boolean runPass(long limit) {
        RefreshClock clock = scan.clock();
        if (clock.next() == Time.NEVER) {
            refresh.runPass(limit);
            refresh.fault().ifPresent(onFault);
        }
        if (clock.next() > limit) {
            return false;
        }
        if (file.link()) {
            refresh.load(file.words(), file.length());
            scan.setFileWords(file.length());
        }
        clock.catchUp(clock.next());
        return true;
    }
}
