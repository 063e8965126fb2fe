package flyback.machine.bus;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoController;
import flyback.machine.controller.VideoMode;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.DisplayTap;
import flyback.machine.display.DisplayTraits;
import flyback.machine.display.Heads;
import flyback.machine.display.MissingPart;
import flyback.machine.display.RasterHardware;
import flyback.machine.display.Wiring;
import flyback.machine.input.InputDevices;
import flyback.machine.memory.Depth;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.OperandRules;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The connector for a {@link Host}. Through it a host reads and writes the lookup table, the controller's registers and
 * video memory, sends commands to the display processor, reads the input devices and takes interrupts.
 *
 * <p>Each access is made on the machine's thread, at the time to which the host has brought the {@link #clock}. It
 * takes no time here: the host adds what it costs to its own time. A write names its place in the host's program, for
 * the instruments. A bad address or value throws a {@link Refusal} and changes nothing.
 *
 * <p>A host's own thread may call the methods that only look, while the clock stands still for it after {@link
 * #catchUp}.
 */
public final class Bus {
    /** A read or write of a memory-mapped register, in picoseconds. An estimate. */
    public static final long ACCESS_PICOS = 100 * Time.NANOSECOND;

    /** One word into the FIFO, in picoseconds: a cycle of a 50 MHz bus. */
    public static final long COMMAND_WORD_PICOS = 20 * Time.NANOSECOND;

    private final Heads heads;
    private final DisplayProcessor processor;
    private final Wiring wiring;

    /** Head 0's, which gives the timing; null on a display that draws strokes. */
    private final @Nullable VideoController firstController;

    /** Each head's; empty on a display that draws strokes. */
    private final List<RasterHardware> rasters;

    private final @Nullable LinearPort linear;

    private final @Nullable CommandFifo fifo;
    private final Clock clock;
    private final ScanTiming freeRunningTimer;
    private final InterruptController interrupts;
    private final HostProbe probe = new HostProbe();
    private @Nullable Host host;
    private @Nullable Vt11Port vt11;
    private @Nullable MemoryMap map;
    private long commandsSent;

    /**
     * Connects the parts.
     *
     * @param fifo null if the processor runs a display file
     * @param mode what the timer counts, on a display that has no video controller
     */
    public Bus(Heads heads, DisplayProcessor processor, Wiring wiring, @Nullable CommandFifo fifo, VideoMode mode) {
        this.heads = heads;
        this.processor = processor;
        this.wiring = wiring;
        this.fifo = fifo;
        rasters = heads.all().stream()
                .flatMap(head -> head.display().raster().stream())
                .toList();
        List<VideoController> controllers =
                rasters.stream().map(RasterHardware::controller).toList();
        firstController = controllers.isEmpty() ? null : controllers.get(0);
        clock = new Clock(processor, controllers);
        linear = firstController == null ? null : new LinearPort(firstController, clock, wiring);
        freeRunningTimer = new ScanTiming(mode, 0, 0);
        interrupts = new InterruptController(timing());
    }

    /** Plugs in the one host, before the clock first runs. */
    public void setHost(Host newHost) {
        if (host != null || clock.nowPicos() > 0) {
            throw new IllegalStateException("a bus takes one host, before its clock runs");
        }
        host = newHost;
    }

    public Optional<Host> host() {
        return Optional.ofNullable(host);
    }

    /** The host, if it is one that can be stepped; otherwise null. */
    public @Nullable InstructionSetCpu instructionSetCpu() {
        return host instanceof InstructionSetCpu cpu ? cpu : null;
    }

    public Clock clock() {
        return clock;
    }

    /** For the machine: plugs in the VT11 that has the beam. */
    public void setVt11(Vt11Port port) {
        vt11 = port;
    }

    /** The VT11, if the machine is a GT40; otherwise null. */
    public @Nullable Vt11Port vt11() {
        return vt11;
    }

    public HostProbe probe() {
        return probe;
    }

    /** For the machine: runs the host and the processor up to a time. Returns false if the host is not ready. */
    public boolean runUntil(long timePicos) {
        return clock.runUntil(timePicos, host);
    }

    /** Brings the display up to the clock, so that another thread can look at it while the clock stands still. */
    public void catchUp() {
        heads.catchUp(clock.nowPicos());
    }

    public DisplayTraits display() {
        return heads.all().get(0).display();
    }

    /** How many heads the machine has. Any thread may ask. */
    public int heads() {
        return heads.all().size();
    }

    /** The head that accesses to the table, the registers and memory go to. A VGA is always head 0. */
    public int selectedHead() {
        return heads.selectedNumber();
    }

    public DrawingLimits limits() {
        return heads.limits();
    }

    /** What interrupts and status reads follow: the video controller's timing, or else a timer's in the same mode. */
    public ScanTiming timing() {

        return firstController == null ? freeRunningTimer : firstController.timing();
    }

    /** The timing at a time that is not in the past, by which a change of mode that is waiting may have been made. */
    public ScanTiming timingAt(long timePicos) {
        return firstController == null ? freeRunningTimer : firstController.timingAt(timePicos);
    }

    /** The last time that belongs to the present mode, or {@link Time#NEVER} if no change is waiting. */
    public long modeChangePicos() {
        return firstController == null ? Time.NEVER : firstController.changePicos();
    }

    /** What a VGA is bridged on to, or null on a display that has no video memory. */
    public @Nullable LinearPort linear() {
        return linear;
    }

    /** Tells the user something, once. Any thread may call it. */
    public void note(SourcePosition source, String text) {
        wiring.notices().note(source, text);
    }

    /** The interrupts, in the mode that is in force now. After a change of mode the host must call this again. */
    public InterruptController interrupts() {
        interrupts.follow(timing(), clock.nowPicos());
        return interrupts;
    }

    public InputDevices input() {
        return wiring.input();
    }

    /** An entry of the lookup table, as 0xRRGGBB. It has 256 entries, of which the depth may use fewer. */
    public int readTable(int index) {
        OperandRules.tableIndex(index, Depth.EIGHT);
        catchUp();
        return heads.selected().display().table().entry(index);
    }

    public void writeTable(int index, int rgb, SourcePosition source) {
        OperandRules.tableIndex(index, Depth.EIGHT);
        Kind.COLOUR.check("the colour", rgb);
        announce(source);
        heads.selected().display().writeTable(clock.nowPicos(), index, rgb);
    }

    /** A register of the video controller, or 0 on a display that has none. */
    public int readRegister(VideoRegister register) {
        catchUp();

        RasterHardware raster = raster();
        return raster == null ? 0 : raster.controller().register(register);
    }

    /** Writes a register of the video controller. On a display that has none, the user gets a notice. */
    public void writeRegister(VideoRegister register, int value, SourcePosition source) {
        OperandRules.setting(register, value, limits());
        RasterHardware raster = raster();
        if (raster == null) {
            noteMissing(MissingPart.VIDEO_CONTROLLER);
        } else {
            announce(source);
            raster.writeRegister(clock.nowPicos(), register, value);
        }
    }

    /** Video memory in the mode that is in force now; or null on a display that has none. */
    public @Nullable MemoryMap memoryMap() {
        RasterHardware raster = raster();
        if (raster != null
                && (map == null || !map.timing().equals(raster.controller().timing()))) {
            VideoController controller = raster.controller();
            map = new MemoryMap(controller.layout(), controller.board().chips(), controller.timing());
        }
        return map;
    }

    /**
     * Reads consecutive pixels into an array. The host must have waited for {@link MemoryMap#grantPicos}, and spends
     * {@link MemoryMap#accessPicos} on each word.
     */
    public void readPixels(int address, int[] values, int offset, int count) {
        peekPixels(address, values, offset, count);
        requireGrant();
        announceRead(address, count);
    }

    /** Copies consecutive pixels with no access on the bus, for a host that keeps a copy of memory. */
    public void peekPixels(int address, int[] values, int offset, int count) {
        memoryAt(address, count).controller().memory().read(address, values, offset, count);
    }

    /** Tells the instruments that the host's program has read pixels, which it took from its copy. */
    public void announceRead(int address, int count) {
        DisplayTap tap = heads.selected().testPoints().tap();
        if (tap != null) {
            tap.busRead(clock.nowPicos(), address, count);
        }
    }

    /**
     * Writes consecutive pixels, which must lie in one word of memory. The host must have waited for {@link
     * MemoryMap#grantPicos}. The processor's raster operation, plane mask and clipping play no part.
     */
    public void writePixels(int address, int[] values, int offset, int count, SourcePosition source) {
        RasterHardware hardware = memoryAt(address, count);
        MemoryMap memory = Objects.requireNonNull(memoryMap());
        requireGrant();
        if (count > memory.pixelsInWord(address)) {
            throw new IllegalStateException("a host writes one word at a time");
        }
        for (int i = 0; i < count; i++) {
            OperandRules.pixelValue(values[offset + i], memory.layout().depth());
        }
        announce(source);
        hardware.writePixels(clock.nowPicos(), address, values, offset, count, source);
    }

    /** Tells the user, once, that the program wants a part which this display does not have. Any thread may call it. */
    public void noteMissing(MissingPart part) {
        wiring.notices().note(part.noticeFor(heads.all().get(0).display()));
    }

    /** The page that the display processor draws on. The display must have pixels. */
    public int drawingPage() {
        return Objects.requireNonNull(raster()).drawingPage();
    }

    /**
     * The FIFO itself, if the processor takes commands. A host on another thread fills it directly, and counts its own
     * commands. Any other uses {@link #send}.
     */
    public Optional<CommandFifo> fifo() {
        return Optional.ofNullable(fifo);
    }

    /**
     * Puts a command in the FIFO. A register operand is that register's number.
     *
     * @return false, with nothing sent, if the FIFO is full. {@link Clock#awaitCommands} waits for room
     */
    public boolean send(Opcode opcode, int[] operands, int[] tail, SourcePosition source) {
        if (operands.length != opcode.fixed()
                || (tail.length > 0 && opcode.tail().isEmpty())) {
            throw new Refusal(opcode.mnemonic() + " takes " + opcode.fixed() + " operands, and was given "
                    + (operands.length + tail.length));
        }
        OperandRules.check(opcode, operands, tail, tail.length, limits());
        if (commandsSent - processor.retired() >= CommandFifo.CAPACITY) {
            return false;
        }
        Objects.requireNonNull(fifo, "this processor runs a display file")
                .put(clock.nowPicos(), source, opcode, operands, tail);
        commandsSent++;
        return true;
    }

    /** How many commands the display processor has done to their end. */
    public long commandsDone() {
        return processor.retired();
    }

    public int processorRegister(int number) {
        return processor.register(number);
    }

    /** Why the display processor has stopped, if it has refused a command. */
    public Optional<Fault> processorFault() {
        return processor.fault();
    }

    /** The selected head's; null on a display that draws strokes. */
    private @Nullable RasterHardware raster() {
        return rasters.isEmpty() ? null : rasters.get(heads.selectedNumber());
    }

    private RasterHardware memoryAt(int address, int count) {
        RasterHardware raster = raster();
        if (raster == null) {
            throw new Refusal(heads.selected().display().name() + " has no video memory");
        }
        int size = raster.controller().layout().totalPixels();
        if (address < 0 || count < 1 || count > size - address) {
            throw new Refusal("there are not " + count + " pixels at address " + address
                    + ": video memory has addresses 0 to " + (size - 1));
        }
        return raster;
    }

    private void requireGrant() {
        if (Objects.requireNonNull(memoryMap()).grantPicos(clock.nowPicos()) != clock.nowPicos()) {
            throw new IllegalStateException("a host may use memory only when it is granted");
        }
    }

    private void announce(SourcePosition source) {
        DisplayTap tap = heads.selected().testPoints().tap();
        if (tap != null) {
            tap.busWrite(clock.nowPicos(), source);
        }
    }
}
