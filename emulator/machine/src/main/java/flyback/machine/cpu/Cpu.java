package flyback.machine.cpu;

import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import flyback.machine.bus.Bus;
import flyback.machine.bus.CommandFifo;
import flyback.machine.bus.MemoryMap;
import flyback.machine.controller.ScanTiming;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.DisplayTraits;
import flyback.machine.display.MissingPart;
import flyback.machine.input.InputDevices;
import flyback.machine.memory.PageLayout;
import flyback.machine.processor.Activity;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.OperandRules;
import flyback.machine.vga.RegisterGroup;
import flyback.machine.vga.Vga;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The CPU that a Java program runs on, for the program's one thread. It is a host of the {@link Bus}. Its emulated
 * time, in picoseconds, advances by what it sends and what it waits for.
 *
 * <p>It always knows its own time, so it can take an interrupt or read the beam's position without asking the machine.
 * It meets the machine only to wait: for the processor, for room in the FIFO, or for the next input poll.
 */
public final class Cpu {

    /** After so many commands the machine is let run, so that the two threads work side by side. */
    private static final int COMMANDS_A_PASS = 256;

    private static final int[] NO_TAIL = {};

    private final Bus bus;
    private final CommandFifo fifo;
    private final AccessRing ring = new AccessRing();
    private final InterruptHandlers handlers;
    private final InputAccess input;
    private final MemoryAccess memory;

    /** It is used only on the machine's thread. */
    private final Vga vga;

    private long time;
    private long nextPoll;
    private long sent;
    private long retired;

    private ScanTiming timing;
    private DrawingLimits limits;
    private @Nullable MemoryMap memoryMap;

    /** Whether pixels have been posted since the two threads last met. */
    private boolean pixelsPosted;

    private @Nullable Supplier<SourcePosition> caller;
    private SourcePosition replayedSource = SourcePosition.UNKNOWN;

    private Activity activity = Activity.WAITING;

    /** What the machine's thread last read for this one. */
    private int valueRead;

    private Cpu(Bus bus) {
        this.bus = bus;
        fifo = bus.fifo().orElseThrow(() -> new IllegalStateException("this machine runs a display file"));
        handlers = new InterruptHandlers(this, bus.interrupts());
        input = new InputAccess(this, bus.input());
        timing = bus.timing();
        limits = bus.limits();
        memoryMap = bus.memoryMap();
        memory = new MemoryAccess(this, bus);
        vga = new Vga(bus);
    }

    /**
     * Plugs a new CPU into a bus. The clock then waits for it, so another thread must run a program on it and {@link
     * #halt}.
     */
    public static Cpu on(Bus bus) {
        Cpu cpu = new Cpu(bus);
        bus.setHost(new JavaHost(bus, cpu.ring));
        return cpu;
    }

    /** Whether a thread that is parked on an object of a class is a CPU's, and is waiting for the machine. */
    public static boolean waitsForMachineOn(String className) {
        return className.equals(AccessRing.class.getName());
    }

    /** The line that is sending a command now, which is unknown unless an instrument is tracing lines. */
    public SourcePosition source() {
        Supplier<SourcePosition> finder = time == 0 ? bus.probe().locator() : caller;
        return replayedSource.known() || finder == null ? replayedSource : finder.get();
    }

    /** Attributes the following commands to a line, while a segment is redrawn. An unknown position ends that. */
    public void attributeTo(SourcePosition source) {
        replayedSource = source;
    }

    /** Tells the user something about the program, once. */
    public void note(String text) {
        bus.note(source(), text);
    }

    public int heads() {
        return bus.heads();
    }

    public DisplayTraits display() {
        return bus.display();
    }

    public long timePicos() {
        spend(Bus.ACCESS_PICOS);
        return time;
    }

    public ScanTiming timing() {
        return timing;
    }

    public DrawingLimits limits() {
        return limits;
    }

    public void send(Opcode opcode, int... operands) {
        send(opcode, operands, NO_TAIL);
    }

    /**
     * Puts a command in the FIFO, stalling first if it could be full. A register operand is that register's number.
     *
     * @throws Refusal if the processor would refuse it
     */
    public void send(Opcode opcode, int[] operands, int[] tail) {
        OperandRules.check(opcode, operands, tail, tail.length, limits);
        prepareToPut(1 + operands.length + tail.length);
        put(source(), opcode, operands, tail);
    }

    /**
     * The first half of {@link #send}: spends the time of a command's words, and stalls until the FIFO has room for
     * it. Interrupts are taken between any two words.
     */
    public void prepareToPut(int words) {
        long left = words * Bus.COMMAND_WORD_PICOS;
        while (handlers.duePicos() > time && handlers.duePicos() - time <= left - Bus.COMMAND_WORD_PICOS) {
            long untilDue = Time.ceilDiv(handlers.duePicos() - time, Bus.COMMAND_WORD_PICOS) * Bus.COMMAND_WORD_PICOS;
            left -= untilDue;
            spend(untilDue, Activity.DRAWING);
        }
        spend(left, Activity.DRAWING);
        while (sent - retired >= CommandFifo.CAPACITY) {
            waitFor(sent - CommandFifo.CAPACITY / 2, Time.NEVER);
        }
    }

    /** The second half, for a command that has been checked. It takes no time, so no interrupt can come in it. */
    public void put(SourcePosition source, Opcode opcode, int[] operands, int[] tail) {
        fifo.put(time, source, opcode, operands, tail);
        if (++sent % COMMANDS_A_PASS == 0) {
            ring.post(AccessRing.Action.PASS, time, 0, 0, 0, SourcePosition.UNKNOWN);
        }
    }

    /** Waits until the processor has done everything that has been sent so far. Handlers may send more meanwhile. */
    public void finish() {
        if (retired < sent) {
            waitFor(sent, Time.NEVER);
        }
    }

    /** One of the processor's registers. The processor must have finished, with nothing sent since. */
    public int processorRegister(int number) {
        return bus.processorRegister(number);
    }

    /**
     * Waits, for no emulated time, until the machine has caught up with the CPU. The machine then stands still until
     * the CPU's next call, so whatever the CPU's thread shares with the machine's is changed at a definite time.
     */
    public void synchronize() {
        meet(0, time);
    }

    /** Keeps the CPU busy for so many picoseconds. The time that handlers take meanwhile comes on top. */
    public void work(long picos) {
        long left = Math.max(picos, Bus.ACCESS_PICOS);
        while (left > 0) {
            long untilNextEvent = Math.max(1, Math.min(nextPoll, handlers.duePicos()) - time);
            long slice = Math.min(left, untilNextEvent);
            left -= slice;
            spend(slice, Activity.COMPUTING);
        }
    }

    public void sleep(long picos) {
        spend(Bus.ACCESS_PICOS);
        waitFor(Long.MAX_VALUE, time + Math.max(0, picos - Bus.ACCESS_PICOS));
    }

    /** A pixel of the drawing page. The processor must have finished, with nothing sent since. */
    public int pixel(int x, int y) {
        if (memoryMap == null) {
            bus.noteMissing(MissingPart.PIXELS_TO_READ);
            return 0;
        }
        PageLayout layout = memoryMap.layout();
        if (!layout.contains(x, y)) {
            return 0;
        }
        if (pixelsPosted) {
            synchronize();
        }
        int address = layout.address(bus.drawingPage(), x, y);
        int[] value = new int[1];
        bus.peekPixels(address, value, 0, 1);
        postRead(address);
        return value[0];
    }

    public MemoryAccess memory() {
        return memory;
    }

    public InputAccess input() {
        return input;
    }

    public ScanStatus readStatus() {
        spend(Bus.ACCESS_PICOS);
        return timing.status(timing.dotDuring(time));
    }

    public int readTable(int index) {
        OperandRules.tableIndex(index, limits().depth());
        spend(Bus.ACCESS_PICOS);
        return read(() -> bus.readTable(index));
    }

    public int readRegister(VideoRegister register) {
        spend(Bus.ACCESS_PICOS);
        return read(() -> bus.readRegister(register));
    }

    /** Writes the lookup table over the bus, ahead of whatever is waiting in the FIFO. */
    public void writeTable(int index, int rgb) {
        OperandRules.tableIndex(index, limits().depth());
        Kind.COLOUR.check("the colour", rgb);
        spend(Bus.ACCESS_PICOS, Activity.DRAWING);
        ring.post(AccessRing.Action.WRITE_TABLE, time, index, 0, rgb, source());
    }

    public void writeRegister(VideoRegister register, int value) {
        OperandRules.setting(register, value, limits());
        spend(Bus.ACCESS_PICOS, Activity.DRAWING);
        ring.post(AccessRing.Action.WRITE_REGISTER, time, register.ordinal(), 0, value, source());
    }

    /** Reads one of the VGA's registers. The caller has spent the port's time. */
    public int readVga(RegisterGroup group, int index) {
        return read(() -> vga.readRegister(group, index));
    }

    /** Writes one, and waits for the machine to do so, since the write may change the mode when the frame ends. */
    public void writeVga(RegisterGroup group, int index, int value) {
        SourcePosition source = source();
        readOnBus(() -> {
            bus.probe().wrote(bus.clock().nowPicos(), index, value);
            vga.writeRegister(group, index, value, source);
        });
    }

    /** Spends the time of a read. Reads count as waiting, because polling is made of them. */
    public long spend(long picos) {
        return spend(picos, Activity.WAITING);
    }

    /** Lets time pass on the CPU, and returns the new time. Interrupts that fall due are taken. */
    public long spend(long picos, Activity spentOn) {
        ring.checkPower();
        turnTo(spentOn);
        time += picos;
        handlers.takeDue();
        if (time >= nextPoll) {
            meet(0, time);
        }
        return time;
    }

    public InterruptHandlers handlers() {
        return handlers;
    }

    /** Waits for the next interrupt and takes it. Returns false at once if there can be none. */
    public boolean serveInterrupt() {
        if (handlers.duePicos() == Time.NEVER) {
            return false;
        }
        waitFor(Long.MAX_VALUE, handlers.duePicos());
        return true;
    }

    public boolean inHandler() {
        return handlers.running();
    }

    /** The program has ended. The processor still does what is in the FIFO. */
    public void halt() {
        turnTo(Activity.WAITING);
        ring.close(time);
    }

    /** The time in picoseconds, read at no cost. */
    long now() {
        return time;
    }

    long commandsSent() {
        return sent;
    }

    /** Whether the processor is known to have done every command so far. */
    boolean processorIdle() {
        return retired == sent;
    }

    /** Null on a display that has no video memory. */
    @Nullable
    MemoryMap memoryMap() {
        return memoryMap;
    }

    /** Lets the wait states of an access to video memory pass. They hold up interrupts. */
    void stallUntilGranted(MemoryMap map) {
        turnTo(Activity.DRAWING);
        time = map.grantPicos(time);
    }

    void postPixels(int address, int count, long packed, SourcePosition source) {
        ring.post(AccessRing.Action.WRITE_PIXELS, time, address, count, packed, source);
        pixelsPosted = true;
    }

    /** Lets the instruments, if there are any, hear that the program has read a pixel. */
    void postRead(int address) {
        if (bus.probe().locator() != null) {
            ring.post(AccessRing.Action.READ_PIXEL, time, address, 1, 0, SourcePosition.UNKNOWN);
        }
    }

    /** Has the machine's thread make a read at the CPU's time, and waits for it. */
    void readOnBus(Runnable read) {
        meet(0, time, read);
    }

    private void turnTo(Activity next) {
        if (next != activity && bus.probe().hasListeners()) {
            activity = next;
            ring.post(AccessRing.Action.ACTIVITY, time, 0, 0, next.ordinal(), SourcePosition.UNKNOWN);
        }
    }

    private int read(IntSupplier access) {
        readOnBus(() -> valueRead = access.getAsInt());
        return valueRead;
    }

    /** Waits for a count of retired commands or a deadline, taking interrupts meanwhile. */
    private void waitFor(long count, long deadline) {
        do {
            turnTo(Activity.WAITING);
            long wake = input.needsEveryPoll() ? Math.min(deadline, nextPoll) : deadline;
            meet(count, Math.max(time, Math.min(wake, handlers.duePicos())));
            handlers.takeDue();
        } while (retired < count && time < deadline);
    }

    private void meet(long count, long deadline) {
        meet(count, deadline, null);
    }

    /** While the machine stands still for the CPU, copies what the CPU needs to know of it. */
    private void meet(long count, long deadline, @Nullable Runnable read) {
        time = ring.await(time, count, deadline, read);
        // The CPU must also learn of a mode that the VGA changes to. The processor's changes are waited for.
        nextPoll = Math.min(InputDevices.nextPoll(time), vga.retimesAtPicos());
        retired = bus.commandsDone();
        caller = bus.probe().locator();
        input.poll(time);
        limits = bus.limits();
        timing = bus.timing();
        handlers.follow(bus.interrupts());
        memoryMap = bus.memoryMap();
        pixelsPosted = false;
        Optional<Fault> fault = bus.processorFault();
        if (fault.isPresent()) {
            throw new Refusal(fault.get().cause());
        }
    }
}
