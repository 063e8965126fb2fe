package flyback.machine;

import flyback.machine.bus.CommandFifo;
import flyback.machine.bus.HostListener;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoController;
import flyback.machine.cpu.AccessRing;
import flyback.machine.cpu.Cpu;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Display;
import flyback.machine.display.DisplayTap;
import flyback.machine.display.MissingPart;
import flyback.machine.display.TestPoints;
import flyback.machine.display.Wiring;
import flyback.machine.display.raster.RasterDisplay;
import flyback.machine.display.vector.BufferedRandomScan;
import flyback.machine.display.vector.RandomScan;
import flyback.machine.display.vector.StorageTube;
import flyback.machine.display.vector.Vt11Scan;
import flyback.machine.display.vector.vt11.Vt11Memory;
import flyback.machine.input.InputDevices;
import flyback.machine.processor.Activity;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.processor.FileProcessor;
import flyback.machine.processor.isa.Choices;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Output;
import flyback.signal.time.Time;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parts, wired to one clock. One thread drives it. The same program and input give the same result however the
 * run is cut into steps.
 */
public final class Machine implements AutoCloseable {
    private static final Activity[] ACTIVITIES = Activity.values();

    private final InputDevices input = new InputDevices();
    private final Notices notices = new Notices();
    private final TestPoints testPoints = new TestPoints();
    private final Display display;
    private final DisplayProcessor processor;
    private final FileProcessor fileProcessor;
    private final ScanTiming freeRunningTimer;
    private final @Nullable AccessRing bus;
    private final @Nullable Cpu cpu;
    private final @Nullable CommandFifo fifo;

    private @Nullable HostListener cpuListener;
    private long now;

    private Machine(MachineSpec spec, Function<Wiring, Display> build, int[] file, @Nullable CommandFifo fifo) {
        display = build.apply(new Wiring(input, notices, testPoints));
        processor = new DisplayProcessor(spec.cycle(), display, input, file, fifo);
        fileProcessor = display.ownProcessor().orElse(processor);
        freeRunningTimer = new ScanTiming(spec.board().mode(), 0, 0);
        this.fifo = fifo;
        bus = fifo == null ? null : new AccessRing();
        cpu = fifo == null || bus == null ? null : new Cpu(fifo, bus, display, processor, input, this::timer, notices);
    }

    /** A machine whose processor runs a display file. */
    public static Machine running(MachineSpec spec, int[] file) {
        Function<Wiring, Display> vector = wiring -> new RandomScan(spec.strokes(), file.length, wiring);
        return new Machine(spec, display(spec, vector), file, null);
    }

    /** A machine whose processor takes commands from a CPU, which another thread must drive. */
    public static Machine withCpu(MachineSpec spec) {
        Function<Wiring, Display> vector = wiring -> new BufferedRandomScan(spec.strokes(), wiring);
        return new Machine(spec, display(spec, vector), new int[0], new CommandFifo());
    }

    /** A random-scan machine in which a VT11 has the beam, and the processor has nothing to do. */
    public static Machine withVt11(MachineSpec spec, Vt11Memory memory, int start) {
        Function<Wiring, Display> vt11 = wiring -> new Vt11Scan(spec.strokes(), memory, start, wiring);
        return new Machine(spec, vt11, new int[0], null);
    }

    private static Function<Wiring, Display> display(MachineSpec spec, Function<Wiring, Display> vector) {
        return switch (spec.kind()) {
            case RASTER -> wiring -> new RasterDisplay(spec.board(), spec.fonts(), spec.cycle(), wiring);
            case STORAGE -> wiring -> new StorageTube(spec.strokes(), wiring);
            case VECTOR -> vector;
        };
    }

    public Display display() {
        return display;
    }

    /** The sockets that monitors and instruments plug into, one for each display. */
    public List<Output> outputs() {
        return List.of(display.output());
    }

    public Notices notices() {
        return notices;
    }

    public Optional<Fault> fault() {
        return fileProcessor.fault();
    }

    public Cpu cpu() {
        return Objects.requireNonNull(cpu, "this machine runs a display file and has no CPU");
    }

    /** The video controller. The caller must know that the display {@linkplain Display#hasPixels has pixels}. */
    public VideoController controller() {
        return display.raster()
                .orElseThrow(() -> new IllegalStateException(display.name() + " has no video controller"))
                .controller();
    }

    /**
     * The timing that interrupts and status reads follow: the video controller's, or else a timer's in the same mode.
     */
    public ScanTiming timer() {
        return display.hasPixels() ? controller().timing() : freeRunningTimer;
    }

    public DisplayProcessor processor() {
        return processor;
    }

    /** Only a machine with a CPU has one. */
    public Optional<CommandFifo> fifo() {
        return Optional.ofNullable(fifo);
    }

    /**
     * Attaches an instrument to the display's test points.
     *
     * @param caller finds, on a Java program's thread, the line of the program that is running
     */
    public Connection addTap(DisplayTap tap, Supplier<SourcePosition> caller) {
        Connection connection = testPoints.add(tap);
        if (cpu != null) {
            cpu.noteSources(caller);
        }
        return () -> {
            connection.disconnect();
            if (cpu != null && testPoints.tap() == null) {
                cpu.noteSources(null);
            }
        };
    }

    /** Tells a listener what the CPU spends its time on, if there is a CPU. It must be called before the clock runs. */
    public void setCpuListener(HostListener listener) {
        cpuListener = listener;
        if (cpu != null) {
            cpu.reportActivity();
        }
    }

    public InputDevices input() {
        return input;
    }

    public long now() {
        return now;
    }

    /** When the program ended, if that was before now: the CPU is done, and so is the processor. */
    public OptionalLong endedAt() {
        if (bus == null) {
            long ended = fileProcessor.endOfFilePicos();
            return ended < now ? OptionalLong.of(ended) : OptionalLong.empty();
        }
        return processor.idle() && cpuHalted()
                ? OptionalLong.of(Math.max(bus.endedAt(), processor.time()))
                : OptionalLong.empty();
    }

    /** Whether there is a CPU and it stopped before now. */
    public boolean cpuHalted() {
        return bus != null && bus.endedAt() < now;
    }

    /**
     * Runs the clock on to a time, or to the processor's clock stop if that is set for sooner.
     *
     * @return false if it stopped short because the CPU's thread is still computing; call again
     */
    public boolean runUntil(long time) {
        boolean reached = bus == null || serve(bus, time);
        if (reached) {
            advance(time);
        }
        display.runUntil(now);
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
    private boolean serve(AccessRing cpuBus, long limit) {
        while (now < beforeStop(limit)) {
            AccessRing.Cycle cycle = cpuBus.next();
            if (cycle == null || cycle.time() >= beforeStop(limit)) {
                return cycle != null || cpuBus.endedAt() != Time.NEVER;
            }
            advance(cycle.time());
            if (now >= beforeStop(limit)) {
                break;
            }
            if (cycle.action() == AccessRing.Action.WAIT) {
                serveWait(cpuBus, cycle.target(), cycle.value(), limit);
                continue;
            }
            if (cycle.action() == AccessRing.Action.ACTIVITY) {
                Objects.requireNonNull(cpuListener).activityChanged(cycle.time(), ACTIVITIES[(int) cycle.target()]);
            } else if (cycle.action() != AccessRing.Action.PASS) {
                write(cycle);
            }
            cpuBus.served();
        }
        return true;
    }

    private void write(AccessRing.Cycle cycle) {
        DisplayTap tap = testPoints.tap();
        if (tap != null) {
            tap.busWrite(now, AccessRing.sourceIn(cycle.target()));
        }
        if (cycle.action() == AccessRing.Action.WRITE_TABLE) {
            display.writeTable(now, (int) cycle.target(), (int) cycle.value());
        } else if (display.hasPixels()) {
            display.raster().orElseThrow().writeRegister(now, Choices.VIDEO_REGISTERS.get((int) cycle.target()), (int)
                    cycle.value());
        } else {
            notices.note(MissingPart.VIDEO_CONTROLLER.noticeFor(display));
        }
    }

    /** Runs until the CPU's wait is over, or else up to the limit, leaving it to wait on. */
    private void serveWait(AccessRing cpuBus, long retired, long deadline, long limit) {
        boolean over = processor.retired() >= retired || processor.fault().isPresent();
        if (!over) {
            processor.runUntil(Math.min(deadline, limit), retired);
            over = processor.retired() >= retired || processor.fault().isPresent();
            now = over ? processor.time() : beforeStop(Math.min(deadline, limit));
        }
        if (over || deadline < beforeStop(limit)) {
            display.catchUp(now);
            cpuBus.wake(now);
        }
    }

    private void advance(long time) {
        if (time > now) {
            processor.runUntil(time, Long.MAX_VALUE);
            now = beforeStop(time);
        }
    }

    private long beforeStop(long time) {
        return Math.min(time, Math.max(now, processor.clockStop().time()));
    }
}
