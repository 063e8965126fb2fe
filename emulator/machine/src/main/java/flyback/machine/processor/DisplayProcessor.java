package flyback.machine.processor;

import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputEvent;
import flyback.machine.input.InputReader;
import flyback.machine.input.LightPen;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Words;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The display processor: fetches instructions from a display file or from the FIFO, and spends its cycles on them. An
 * instruction acts when its fetch and its fixed cycles are over. The clock can stop it anywhere.
 *
 * <p>It belongs to the machine's thread. Times are in picoseconds since power-on.
 */
public final class DisplayProcessor implements FileProcessor {
    /** The period of the default clock of 50 MHz, which is this design's own. */
    public static final long USUAL_CYCLE_PICOS = 20 * Time.NANOSECOND;

    private enum Phase {
        FETCH,
        EXECUTE,
        FINISH,
        STOPPED
    }

    private final long cycle;
    private final DisplayUnit display;
    private final InputDevices input;
    private final @Nullable CommandQueue fifo;
    private final int[] registers = new int[Words.REGISTERS];
    private final Sequencer sequencer;
    private final ArithmeticUnit arithmetic = new ArithmeticUnit(registers);
    private final Instruction instruction = new Instruction();

    /** The registers are reset as a pass begins, so that between passes they show what the last one left. */
    private boolean resetDue;

    private final ClockStop clockStop = new ClockStop();
    private final Listeners<ProcessorListener> listeners = new Listeners<>();
    private Phase phase = Phase.FETCH;

    /** The clock edge on which the processor next acts. */
    private long time;

    /** The clock has been run up to here. A command that reaches the FIFO at this time or later has not come yet. */
    private long clock;

    private long retired;
    private long passes;
    private long endOfFilePicos = Time.NEVER;

    /** Where in the display file the last instruction was fetched from; -1 if none has been. */
    private int address = -1;

    private long grewAt;
    private @Nullable WordSource source;
    private @Nullable Fault fault;

    /**
     * Creates a processor that starts at time 0.
     *
     * @param cycle the period of its clock, in picoseconds
     * @param file the display file, which is copied
     * @param fifo the source of its commands; null to run the display file instead
     */
    public DisplayProcessor(
            long cycle, DisplayUnit display, InputDevices input, int[] file, @Nullable CommandQueue fifo) {
        this.cycle = cycle;
        this.display = display;
        this.input = input;
        this.fifo = fifo;
        sequencer = new Sequencer(file, registers);
    }

    /** When the last instruction ended, or when the current one next acts. */
    public long timePicos() {
        return time;
    }

    /** How many instructions have been completed. */
    public long retired() {
        return retired;
    }

    public Connection addListener(ProcessorListener listener) {
        return listeners.add(listener);
    }

    /** From now on the display file grows from a source, whenever the processor comes to its end. */
    public void feedFrom(WordSource words) {
        source = words;
    }

    /** When words last arrived from the {@linkplain #feedFrom source}, in picoseconds; 0 if none have. */
    public long grewAtPicos() {
        return grewAt;
    }

    public ClockStop clockStop() {
        return clockStop;
    }

    /** The instruction that was fetched last. The next fetch overwrites it. */
    public Instruction instruction() {
        return instruction;
    }

    /** The value of a register, numbered from 0 to 15. */
    public int register(int number) {
        return registers[number];
    }

    /**
     * Whether it has done all that it has been given so far. The CPU's thread runs ahead of the clock by an amount that
     * depends on the host, so commands that it has stamped with a later time do not count.
     */
    public boolean idle() {
        return phase == Phase.STOPPED || (phase == Phase.FETCH && fifo != null && fifo.arrival() >= clock);
    }

    @Override
    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    /** When it first came to the end of its display file or stopped, or {@link Time#NEVER}. */
    @Override
    public long endOfFilePicos() {
        return fault == null ? endOfFilePicos : Math.min(endOfFilePicos, fault.timePicos());
    }

    /** Replaces the display file with the first {@code length} words, which are not copied. Call it between passes. */
    public void load(int[] words, int length) {
        sequencer.load(words, length);
    }

    /** Runs up to a time, or until so many instructions have been retired if that comes first. */
    public void runUntil(long limit, long enoughRetired) {
        run(limit, enoughRetired, Long.MAX_VALUE);
    }

    /** Runs up to a time, or to the end of the display file if that comes first. */
    public void runPass(long limit) {
        run(limit, Long.MAX_VALUE, passes + 1);
    }

    private void run(long limit, long enoughRetired, long enoughPasses) {
        try {
            while (retired < enoughRetired && passes < enoughPasses && step(limit)) {
                // Each step goes as far as the end of an instruction.
            }
        } catch (Refusal refusal) {
            fault = new Fault(
                    time,
                    address < 0 ? SourcePosition.UNKNOWN : SourcePosition.atAddress(address),
                    refusal.getMessage());
            phase = Phase.STOPPED;
        }
        clock = Math.max(clock, retired >= enoughRetired ? time : Math.min(limit, clockStop.timePicos()));
    }

    private boolean step(long limit) {
        long stop = Math.min(limit, clockStop.timePicos());
        if (time >= stop || phase == Phase.STOPPED) {
            return false;
        }
        if (phase == Phase.FETCH) {
            boolean more = fetch(stop);
            // The fetch may have set the clock stop.
            stop = Math.min(limit, clockStop.timePicos());
            if (phase != Phase.EXECUTE || time >= stop) {
                return more;
            }
        }
        if (phase == Phase.EXECUTE) {
            execute(stop);
        }
        while (phase == Phase.FINISH && time < Math.min(limit, clockStop.timePicos())) {
            if (display.busy()) {
                long reached = display.resume(time, Math.min(limit, clockStop.timePicos()));
                time = display.busy() ? reached : onEdge(reached);
            } else {
                retire();
            }
        }
        return true;
    }

    private boolean fetch(long limit) {
        if (fifo != null) {
            long arrival = fifo.arrival();
            if (arrival >= limit) {
                return false;
            }
            time = arrival > time ? onEdge(arrival) : time;
            fifo.take(instruction, registers);
        } else if (sequencer.atEnd()) {
            return source == null || sequencer.halted() ? endFile() : grow(source, limit);
        } else {
            if (resetDue) {
                resetDue = false;
                arithmetic.reset();
            }
            address = sequencer.next();
            sequencer.fetch(instruction);
        }
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).started(time, instruction);
        }
        time += (instruction.length() + instruction.opcode().cycles()) * cycle;
        phase = Phase.EXECUTE;
        clockStop.fetched(instruction, time);
        return true;
    }

    private boolean grow(WordSource words, long limit) {
        int[] more = words.next();
        if (more == null) {
            source = null;
        } else if (more.length > 0) {
            sequencer.append(more, words.address());
            grewAt = time;
        } else if (!words.paced() && display.beginNextPass(time)) {
            restart();
        } else {
            time = onEdge(limit);
        }
        return true;
    }

    /** Each pass starts as power-on does, so that a file shows the picture that it would on a raster. */
    private boolean endFile() {
        endOfFilePicos = Math.min(endOfFilePicos, time);
        passes++;
        if (!display.beginNextPass(time)) {
            phase = Phase.STOPPED;
            return false;
        }
        restart();
        return true;
    }

    private void restart() {
        sequencer.restart();
        resetDue = true;
        phase = Phase.FINISH;
    }

    private void execute(long limit) {
        switch (instruction.opcode().unit()) {
            case SEQUENCER -> sequencer.execute(instruction);
            case ARITHMETIC -> arithmetic.execute(instruction);
            case INPUT -> readInput();
            case VIDEO, ATTRIBUTE, DRAWING -> {
                display.begin(instruction, registers, time, limit);
                phase = Phase.FINISH;
                return;
            }
        }
        retire();
    }

    private void readInput() {
        InputReader devices = input.at(time);
        int a = instruction.operand(0);
        int b = instruction.operand(1);
        switch (instruction.opcode()) {
            case KEY -> {
                Kind.KEY.check("KEY", b);
                registers[a] = devices.down(Choices.KEYS.get(b)) ? 1 : 0;
            }
            case POINTER -> {
                registers[a] = devices.pointerX();
                registers[b] = devices.pointerY();
            }
            case JOYSTICK -> {
                registers[a] = devices.joystick().x();
                registers[b] = devices.joystick().y();
            }
            case DIAL -> {
                Kind.DIAL.check("N", b);
                registers[a] = devices.dial(b);
            }
            case TYPED -> registers[a] = devices.nextTyped();
            case TABLET -> {
                registers[a] = devices.stylus().x();
                registers[b] = devices.stylus().y();
                registers[instruction.operand(2)] = devices.stylus().pressure();
            }
            case TOUCH -> {
                DrawingLimits screen = display.limits();
                registers[a] = devices.touchX(screen.width(), screen.height());
                registers[b] = devices.touchY(screen.width(), screen.height());
            }
            case TRACKBALL -> {
                registers[a] = devices.trackballX();
                registers[b] = devices.trackballY();
            }
            case SPACEBALL -> {
                for (int axis = 0; axis < InputEvent.Spaceball.AXES; axis++) {
                    registers[instruction.operand(axis)] = devices.spaceball().axis(axis);
                }
            }
            case BUTTON_BOX -> registers[a] = devices.buttonBox();
            case PEN -> {
                display.catchUp(time);
                LightPen.Hit hit = input.takePenHit(time);
                registers[a] = hit == null ? -1 : hit.segment();
                if (hit != null) {
                    registers[b] = hit.x();
                    registers[instruction.operand(2)] = hit.y();
                }
            }
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    private void retire() {
        retired++;
        phase = Phase.FETCH;
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).retired(time);
        }
    }

    private long onEdge(long moment) {
        return Time.ceilDiv(moment, cycle) * cycle;
    }
}
