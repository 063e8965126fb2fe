package flyback.machine;

import flyback.hardware.VideoRegister;
import flyback.machine.clock.Time;
import flyback.machine.cpu.Bus;
import flyback.machine.cpu.CommandFifo;
import flyback.machine.cpu.Cpu;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputState;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.raster.RasterUnit;
import flyback.machine.video.VideoController;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The parts, wired to one clock. One thread drives it. The same program and input give the same result however the
 * run is cut into steps.
 */
public final class Machine implements AutoCloseable {
    private static final List<VideoRegister> REGISTERS = List.of(VideoRegister.values());

    private final VideoController controller;
    private final RasterUnit display;
    private final DisplayProcessor processor;
    private final InputDevices input = new InputDevices();
    private final @Nullable Bus bus;
    private final @Nullable Cpu cpu;
    private long now;

    private Machine(MachineSpec spec, int[] file, @Nullable CommandFifo fifo) {
        controller = new VideoController(spec.board());
        display = new RasterUnit(controller, spec.font(), spec.cycle());
        processor = new DisplayProcessor(spec.cycle(), display, input, file, fifo);
        bus = fifo == null ? null : new Bus();
        cpu = fifo == null || bus == null ? null : new Cpu(fifo, bus, new CpuView());
    }

    /** A machine whose processor runs a display file. */
    public static Machine running(MachineSpec spec, int[] file) {
        return new Machine(spec, file, null);
    }

    /** A machine whose processor takes commands from a CPU, which another thread must drive. */
    public static Machine withCpu(MachineSpec spec) {
        return new Machine(spec, new int[0], new CommandFifo());
    }

    public Cpu cpu() {
        return Objects.requireNonNull(cpu, "this machine runs a display file and has no CPU");
    }

    public VideoController controller() {
        return controller;
    }

    public DisplayProcessor processor() {
        return processor;
    }

    public InputDevices input() {
        return input;
    }

    public long now() {
        return now;
    }

    /** When the program ended, if that was before now: the CPU is done, and so is the processor. */
    public OptionalLong endedAt() {
        if (!processor.idle() || (bus != null && !cpuHalted())) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(Math.max(bus == null ? 0 : bus.endedAt(), processor.time()));
    }

    /** Whether there is a CPU and it stopped before now. */
    public boolean cpuHalted() {
        return bus != null && bus.endedAt() < now;
    }

    /**
     * Runs the clock on to a time.
     *
     * @return false if it stopped short because the CPU's thread is still computing; call again
     */
    public boolean runUntil(long time) {
        boolean reached = bus == null || serve(bus, time);
        if (reached) {
            advance(time);
        }
        controller.runUntil(now);
        return reached;
    }

    /** Stops the CPU, if there is one. The rest of the machine can still be run. */
    @Override
    public void close() {
        if (bus != null) {
            bus.cut(now);
        }
    }

    /** Does all that the CPU does before a time. */
    private boolean serve(Bus cpuBus, long limit) {
        while (now < limit) {
            Bus.Cycle cycle = cpuBus.next();
            if (cycle == null || cycle.time() >= limit) {
                return cycle != null || cpuBus.endedAt() != Time.NEVER;
            }
            advance(cycle.time());
            if (cycle.action() == Bus.Action.WAIT) {
                serveWait(cpuBus, cycle.target(), cycle.value(), limit);
                continue;
            }
            if (cycle.action() == Bus.Action.WRITE_TABLE) {
                controller.writeTable(now, (int) cycle.target(), (int) cycle.value());
            } else {
                controller.write(now, REGISTERS.get((int) cycle.target()), (int) cycle.value());
            }
            cpuBus.served();
        }
        return true;
    }

    /** Runs until the CPU's wait is over, or else up to the limit, leaving it to wait on. */
    private void serveWait(Bus cpuBus, long retired, long deadline, long limit) {
        boolean over = processor.retired() >= retired || processor.fault().isPresent();
        if (!over) {
            processor.runUntil(Math.min(deadline, limit), retired);
            over = processor.retired() >= retired || processor.fault().isPresent();
            now = over ? processor.time() : Math.min(deadline, limit);
        }
        if (over || deadline < limit) {
            controller.catchUp(now);
            cpuBus.wake(now);
        }
    }

    private void advance(long time) {
        if (time > now) {
            processor.runUntil(time, Long.MAX_VALUE);
            now = time;
        }
    }

    private final class CpuView implements Cpu.Peripherals {
        @Override
        public VideoController controller() {
            return controller;
        }

        @Override
        public DisplayProcessor processor() {
            return processor;
        }

        @Override
        public InputState input() {
            return input.at(now);
        }

        @Override
        public int drawingPage() {
            return display.drawingPage();
        }
    }
}
