package flyback.machine.cpu;

import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import flyback.machine.bus.CommandFifo;
import flyback.machine.controller.ScanTiming;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Display;
import flyback.machine.display.DisplayTraits;
import flyback.machine.display.MissingPart;
import flyback.machine.display.RasterHardware;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputReader;
import flyback.machine.input.LightPen;
import flyback.machine.processor.Activity;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.OperandRules;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The CPU's side of the machine, for one thread. Its emulated time advances by what it sends and what it waits for.
 *
 * <p>It always knows its own time, so it can take an interrupt or read the beam's position without asking the
 * machine. It meets the machine only to wait: for the processor, for room in the FIFO, or for the next input poll.
 */
public final class Cpu {
    /** One word into the FIFO: a cycle of a 50 MHz bus. */
    private static final long SEND_WORD = 20 * Time.NANOSECOND;

    /** A read or write of a memory-mapped register. An estimate. */
    public static final long REGISTER_ACCESS = 100 * Time.NANOSECOND;

    /** From an interrupt to the first thing that its handler does. An estimate. */
    private static final long INTERRUPT_LATENCY = Time.MICROSECOND;

    /** After so many commands the machine is let run, so that the two threads work side by side. */
    private static final int COMMANDS_A_PASS = 256;

    /** As a row: the start of vertical blanking. */
    private static final int RETRACE = -1;

    private static final int[] NO_TAIL = {};

    private static final class Interrupt {
        final int row;
        final Runnable handler;
        long due;

        /** The last round of {@link #takeInterrupts} in which it was taken. */
        long round;

        Interrupt(int row, Runnable handler) {
            this.row = row;
            this.handler = handler;
        }
    }

    private final CommandFifo fifo;
    private final AccessRing bus;
    private final Display display;
    private final DisplayProcessor processor;
    private final InputDevices devices;
    private final Supplier<ScanTiming> timer;
    private final Notices notices;
    private final List<Interrupt> interrupts = new ArrayList<>();

    private long time;
    private long nextPoll;
    private long sent;
    private long retired;
    private @Nullable Interrupt nextInterrupt;
    private boolean inHandler;
    private long interruptsTaken;
    private long rounds;
    private ScanTiming timing;
    private DrawingLimits limits;
    private @Nullable InputReader input;
    private LightPen.@Nullable Hit penHit;
    private @Nullable Supplier<SourcePosition> caller;
    private SourcePosition replayedSource = SourcePosition.UNKNOWN;
    private boolean reportsActivity;
    private Activity activity = Activity.WAITING;

    /** Set on the machine's thread, and taken up when the two next meet. */
    private volatile @Nullable Supplier<SourcePosition> nextCaller;

    /** The parts are touched only while the machine stands still for the CPU. */
    public Cpu(
            CommandFifo fifo,
            AccessRing bus,
            Display display,
            DisplayProcessor processor,
            InputDevices devices,
            Supplier<ScanTiming> timer,
            Notices notices) {
        this.timer = timer;
        this.notices = notices;
        this.fifo = fifo;
        this.bus = bus;
        this.display = display;
        this.processor = processor;
        this.devices = devices;
        timing = timer.get();
        limits = display.limits();
    }

    /** Has each command note the program's line, which is found in this way; or with null, not. */
    public void noteSources(@Nullable Supplier<SourcePosition> finder) {
        nextCaller = finder;
    }

    /** Has each change of activity put on the bus. It must be called before the CPU's thread starts. */
    public void reportActivity() {
        reportsActivity = true;
    }

    /** The line that is sending a command now, which is unknown unless an instrument is tracing lines. */
    public SourcePosition source() {
        Supplier<SourcePosition> finder = time == 0 ? nextCaller : caller;
        return replayedSource.known() || finder == null ? replayedSource : finder.get();
    }

    /** Attributes the following commands to a line, while a segment is redrawn. An unknown position ends that. */
    public void attributeTo(SourcePosition source) {
        replayedSource = source;
    }

    public DisplayTraits display() {
        return display;
    }

    public long time() {
        spend(REGISTER_ACCESS);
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
        long left = words * SEND_WORD;
        while (interruptDue() > time && interruptDue() - time <= left - SEND_WORD) {
            long untilDue = Time.ceilDiv(interruptDue() - time, SEND_WORD) * SEND_WORD;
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
            bus.post(AccessRing.Action.PASS, time, 0, 0);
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
        return processor.register(number);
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
        long left = Math.max(picos, REGISTER_ACCESS);
        while (left > 0) {
            long untilNextEvent = Math.max(1, Math.min(nextPoll, interruptDue()) - time);
            long slice = Math.min(left, untilNextEvent);
            left -= slice;
            spend(slice, Activity.COMPUTING);
        }
    }

    public void sleep(long picos) {
        spend(REGISTER_ACCESS);
        waitFor(Long.MAX_VALUE, time + Math.max(0, picos - REGISTER_ACCESS));
    }

    /** A pixel of the drawing page. The processor must have finished, with nothing sent since. */
    public int pixel(int x, int y) {
        RasterHardware raster = display.raster().orElse(null);
        if (raster == null) {
            notices.note(MissingPart.PIXELS_TO_READ.noticeFor(display));
            return 0;
        }
        return raster.controller().memory().pixel(raster.drawingPage(), x, y);
    }

    public InputReader readInput() {
        spend(REGISTER_ACCESS);
        return Objects.requireNonNull(input);
    }

    /** The light pen's last hit, if it has had one since this was last called. */
    public LightPen.@Nullable Hit readPen() {
        spend(REGISTER_ACCESS);
        LightPen.Hit hit = penHit;
        penHit = null;
        return hit;
    }

    public ScanStatus readStatus() {
        spend(REGISTER_ACCESS);
        return timing.status(timing.dotDuring(time));
    }

    public int readTable(int index) {
        OperandRules.tableIndex(index, limits().depth());
        spend(REGISTER_ACCESS);
        meet(0, time);
        return display.table().entry(index);
    }

    public int readRegister(VideoRegister register) {
        spend(REGISTER_ACCESS);
        meet(0, time);
        return display.raster()
                .map(raster -> raster.controller().register(register))
                .orElse(0);
    }

    /** Writes the lookup table over the bus, ahead of whatever is waiting in the FIFO. */
    public void writeTable(int index, int rgb) {
        OperandRules.tableIndex(index, limits().depth());
        Kind.COLOUR.check("the colour", rgb);
        spend(REGISTER_ACCESS, Activity.DRAWING);
        bus.post(AccessRing.Action.WRITE_TABLE, time, AccessRing.target(index, source()), rgb);
    }

    public void writeRegister(VideoRegister register, int value) {
        OperandRules.setting(register, value, limits());
        spend(REGISTER_ACCESS, Activity.DRAWING);
        bus.post(AccessRing.Action.WRITE_REGISTER, time, AccessRing.target(register.ordinal(), source()), value);
    }

    /** Spends the time of a read. Reads count as waiting, because polling is made of them. */
    public long spend(long picos) {
        return spend(picos, Activity.WAITING);
    }

    /** Lets time pass on the CPU, and returns the new time. Interrupts that fall due are taken. */
    public long spend(long picos, Activity spentOn) {
        bus.checkPower();
        turnTo(spentOn);
        time += picos;
        takeInterrupts();
        if (time >= nextPoll) {
            meet(0, time);
        }
        return time;
    }

    /** Sets the handler for the start of each vertical blanking; null for none. */
    public void onRetrace(@Nullable Runnable handler) {
        install(RETRACE, handler);
    }

    /** Sets the handler for the horizontal blanking before a row; null for none. */
    public void onRow(int row, @Nullable Runnable handler) {
        OperandRules.row(row, limits());
        install(row, handler);
    }

    /** Waits for the next interrupt and takes it. Returns false at once if there can be none. */
    public boolean serveInterrupt() {
        if (interruptDue() == Time.NEVER) {
            return false;
        }
        waitFor(Long.MAX_VALUE, interruptDue());
        return true;
    }

    public boolean inHandler() {
        return inHandler;
    }

    /** How many times a handler has been entered. It tells one run of a handler from the next. */
    public long interruptsTaken() {
        return interruptsTaken;
    }

    /** Whether a handler could run if time passed now. */
    public boolean interruptible() {
        return nextInterrupt != null && !inHandler;
    }

    /** The program has ended. The processor still does what is in the FIFO. */
    public void halt() {
        turnTo(Activity.WAITING);
        bus.close(time);
    }

    private void turnTo(Activity next) {
        if (reportsActivity && next != activity) {
            activity = next;
            bus.post(AccessRing.Action.ACTIVITY, time, next.ordinal(), 0);
        }
    }

    private void install(int row, @Nullable Runnable handler) {
        spend(REGISTER_ACCESS);
        interrupts.removeIf(interrupt -> interrupt.row == row);
        if (handler != null) {
            Interrupt interrupt = new Interrupt(row, handler);
            interrupt.due = dueAfter(row, time);
            interrupts.add(interrupt);
        }
        findNextInterrupt();
    }

    /** Waits for a count of retired commands or a deadline, taking interrupts meanwhile. */
    private void waitFor(long count, long deadline) {
        do {
            turnTo(Activity.WAITING);
            meet(count, Math.max(time, Math.min(deadline, interruptDue())));
            takeInterrupts();
        } while (retired < count && time < deadline);
    }

    /** While the machine stands still for the CPU, copies what the CPU needs to know of it. */
    private void meet(long count, long deadline) {
        time = bus.await(time, count, deadline);
        nextPoll = InputDevices.nextPoll(time);
        retired = processor.retired();
        caller = nextCaller;
        input = devices.at(time);
        LightPen.Hit hit = devices.pen().take(time);
        penHit = hit != null ? hit : penHit;
        limits = display.limits();
        ScanTiming current = timer.get();
        if (!timing.equals(current)) {
            timing = current;
            interrupts.forEach(interrupt -> interrupt.due = dueAfter(interrupt.row, time));
            findNextInterrupt();
        }
        Optional<Fault> fault = processor.fault();
        if (fault.isPresent()) {
            throw new Refusal(fault.get().cause());
        }
    }

    /**
     * Handlers are not interrupted. An interrupt that falls due meanwhile is taken afterwards, once. None is taken
     * twice in a round, so that the main program goes on even if a handler lasts until its own next interrupt.
     */
    private void takeInterrupts() {
        if (interruptDue() > time) {
            return;
        }
        long round = ++rounds;
        while (nextInterrupt != null && interruptDue() <= time && nextInterrupt.round != round) {
            Interrupt interrupt = nextInterrupt;
            interrupt.round = round;
            interrupt.due = dueAfter(interrupt.row, time);
            findNextInterrupt();
            interruptsTaken++;
            inHandler = true;
            try {
                spend(INTERRUPT_LATENCY, Activity.COMPUTING);
                interrupt.handler.run();
            } finally {
                inHandler = false;
            }
        }
    }

    private long interruptDue() {
        return nextInterrupt == null || inHandler ? Time.NEVER : nextInterrupt.due;
    }

    private long dueAfter(int row, long moment) {
        if (row == RETRACE) {
            return timing.verticalBlankingAfter(moment);
        }
        return row < timing.mode().height() ? timing.rowAfter(moment, row) : Time.NEVER;
    }

    private void findNextInterrupt() {
        nextInterrupt = null;
        for (Interrupt interrupt : interrupts) {
            if (nextInterrupt == null || interrupt.due < nextInterrupt.due) {
                nextInterrupt = interrupt;
            }
        }
    }
}
