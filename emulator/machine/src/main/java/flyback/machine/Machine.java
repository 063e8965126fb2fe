package flyback.machine;

import flyback.machine.bus.Bus;
import flyback.machine.bus.CommandFifo;
import flyback.machine.bus.Host;
import flyback.machine.bus.InstructionSetCpu;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoController;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Display;
import flyback.machine.display.DisplayTap;
import flyback.machine.display.Heads;
import flyback.machine.display.TestPoints;
import flyback.machine.display.Wiring;
import flyback.machine.display.raster.RasterDisplay;
import flyback.machine.display.vector.BufferedRandomScan;
import flyback.machine.display.vector.Gt40Scan;
import flyback.machine.display.vector.RandomScan;
import flyback.machine.display.vector.StorageTube;
import flyback.machine.display.vector.Vt11Scan;
import flyback.machine.display.vector.vt11.Core;
import flyback.machine.display.vector.vt11.Vt11Memory;
import flyback.machine.input.InputDevices;
import flyback.machine.input.ScreenBounds;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.processor.FileProcessor;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Output;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

    private final InputDevices input;
    private final Notices notices;
    private final TestPoints testPoints;
    private final Display display;
    private final DisplayProcessor processor;
    private final FileProcessor fileProcessor;
    private final Bus bus;
    private final Heads heads;
    private final int head;

    /** This machine as seen at each of its heads. */
    private final List<Machine> atHeads;

    private Machine(MachineSpec spec, Function<Wiring, Display> build, int[] file, @Nullable CommandFifo fifo) {
        this(spec, newWiring(), build, file, fifo);
    }

    private Machine(
            MachineSpec spec, Wiring wiring, Function<Wiring, Display> build, int[] file, @Nullable CommandFifo fifo) {
        input = wiring.input();
        notices = wiring.notices();
        testPoints = wiring.testPoints();
        display = build.apply(wiring);
        List<Heads.Head> fitted = new ArrayList<>(List.of(new Heads.Head(display, testPoints)));
        while (fitted.size() < spec.heads()) {
            Wiring own = new Wiring(input, notices, new TestPoints());
            fitted.add(new Heads.Head(
                    new RasterDisplay(spec.board(), spec.fonts(), spec.cyclePicos(), own, input.addHead()),
                    own.testPoints()));
        }
        heads = new Heads(List.copyOf(fitted), input, notices);
        Display first = display;
        input.keepWithin(new ScreenBounds(
                fitted.size(),
                () -> first.limits().width(),
                () -> first.limits().height(),
                notices::note));
        head = 0;
        processor = new DisplayProcessor(spec.cyclePicos(), heads, input, file, fifo);
        fileProcessor = display.ownProcessor().orElse(processor);
        bus = new Bus(heads, processor, wiring, fifo, spec.board().mode());
        atHeads = new ArrayList<>(List.of(this));
        while (atHeads.size() < spec.heads()) {
            atHeads.add(new Machine(this, atHeads.size()));
        }
    }

    private Machine(Machine first, int head) {
        this.head = head;
        input = first.input;
        notices = first.notices;
        heads = first.heads;
        testPoints = heads.all().get(head).testPoints();
        display = heads.all().get(head).display();
        processor = first.processor;
        fileProcessor = first.fileProcessor;
        bus = first.bus;
        atHeads = first.atHeads;
    }

    /** A machine whose processor runs a display file. */
    public static Machine running(MachineSpec spec, int[] file) {
        Function<Wiring, Display> vector = wiring -> new RandomScan(spec.strokes(), file.length, wiring);
        return new Machine(spec, display(spec, vector), file, null);
    }

    /** A machine whose processor takes commands from the FIFO, for a host that is yet to be plugged into its bus. */
    public static Machine forHost(MachineSpec spec) {
        Function<Wiring, Display> vector = wiring -> new BufferedRandomScan(spec.strokes(), wiring);
        return new Machine(spec, display(spec, vector), new int[0], new CommandFifo());
    }

    /** A random-scan machine in which a VT11 has the beam, and the processor has nothing to do. */
    public static Machine withVt11(MachineSpec spec, Vt11Memory memory, int start) {
        Function<Wiring, Display> vt11 = wiring -> new Vt11Scan(spec.strokes(), memory, start, wiring);
        return new Machine(spec, vt11, new int[0], null);
    }

    /** A GT40: a VT11 that shares core with a host that is yet to be plugged into its bus. */
    public static Machine gt40(MachineSpec spec, Core core) {
        Wiring wiring = newWiring();
        Gt40Scan scan = new Gt40Scan(spec.strokes(), core, wiring);
        Machine machine = new Machine(spec, wiring, same -> scan, new int[0], null);
        machine.bus.setVt11(scan.port());
        return machine;
    }

    private static Wiring newWiring() {
        return new Wiring(new InputDevices(), new Notices(), new TestPoints());
    }

    private static Function<Wiring, Display> display(MachineSpec spec, Function<Wiring, Display> vector) {
        return switch (spec.kind()) {
            case RASTER -> wiring -> new RasterDisplay(spec.board(), spec.fonts(), spec.cyclePicos(), wiring);
            case STORAGE -> wiring -> new StorageTube(spec.strokes(), wiring);
            case VECTOR -> vector;
        };
    }

    public Display display() {
        return display;
    }

    /** The sockets that monitors and instruments plug into, one for each head. */
    public List<Output> outputs() {
        return heads.all().stream().map(each -> each.display().output()).toList();
    }

    /**
     * This machine as seen at each of its heads, in order. They share every part but the {@link #display} and its test
     * points, so an instrument that is given one of them watches that head. Running any runs all.
     */
    public List<Machine> heads() {
        return Collections.unmodifiableList(atHeads);
    }

    /** The number of the head whose {@link #display} this object gives. */
    public int head() {
        return head;
    }

    public Notices notices() {
        return notices;
    }

    /** Why the display's processor or an instruction-set CPU has stopped, if either has failed. */
    public Optional<Fault> fault() {
        Optional<Fault> ofDisplay = fileProcessor.fault();
        InstructionSetCpu cpu = bus.instructionSetCpu();
        return ofDisplay.isPresent() || cpu == null ? ofDisplay : cpu.fault();
    }

    public Bus bus() {
        return bus;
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
        return bus.timing();
    }

    public DisplayProcessor processor() {
        return processor;
    }

    /**
     * Attaches an instrument to the display's test points.
     *
     * @param caller finds, on a Java program's thread, the line of the program that is running
     */
    public Connection addTap(DisplayTap tap, Supplier<SourcePosition> caller) {
        Connection listening = testPoints.add(tap);
        Connection locating = bus.probe().addLocator(caller);
        return () -> {
            listening.disconnect();
            locating.disconnect();
        };
    }

    public InputDevices input() {
        return input;
    }

    /** The time, in picoseconds since power-on. */
    public long nowPicos() {
        return bus.clock().nowPicos();
    }

    /** When the program ended, if that was before now: the host is done, and so is the processor. */
    public OptionalLong endedAtPicos() {
        Host host = bus.host().orElse(null);
        if (host == null) {
            long ended = fileProcessor.endOfFilePicos();
            return ended < nowPicos() ? OptionalLong.of(ended) : OptionalLong.empty();
        }
        return processor.idle() && hostHalted()
                ? OptionalLong.of(Math.max(host.endedAtPicos(), processor.timePicos()))
                : OptionalLong.empty();
    }

    /** Whether there is a host and it stopped before now. */
    public boolean hostHalted() {
        Host host = bus.host().orElse(null);
        return host != null && host.endedAtPicos() < nowPicos();
    }

    /**
     * Runs the clock on to a time, or to the processor's clock stop if that is set for sooner.
     *
     * @return false if it stopped short because the host's thread is still computing; call again
     */
    public boolean runUntil(long timePicos) {
        boolean reached = bus.runUntil(timePicos);
        heads.runUntil(nowPicos());
        return reached;
    }

    /** Stops the host, if there is one. The rest of the machine can still be run. */
    @Override
    public void close() {
        bus.host().ifPresent(Host::powerOff);
    }
}
