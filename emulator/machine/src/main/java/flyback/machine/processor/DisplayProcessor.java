package flyback.machine.processor;

import flyback.hardware.Key;
import flyback.machine.clock.Time;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputState;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Kind;
import flyback.machine.isa.Opcode;
import flyback.machine.isa.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The display processor: fetches instructions from a display file or from the FIFO, and spends its cycles on them.
 * An instruction acts when its fetch and its fixed cycles are over. The clock can stop it anywhere.
 */
public final class DisplayProcessor {
    /** 50 MHz. */
    public static final long USUAL_CYCLE = 20 * Time.NANOSECOND;

    private static final List<Key> KEYS = List.of(Key.values());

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

    private Phase phase = Phase.FETCH;

    /** The clock edge on which the processor next acts. */
    private long time;

    private long retired;
    private int address = -1;
    private @Nullable Fault fault;

    /** A processor that runs the FIFO's commands if it has one, and otherwise the display file. */
    public DisplayProcessor(
            long cycle, DisplayUnit display, InputDevices input, int[] file, @Nullable CommandQueue fifo) {
        this.cycle = cycle;
        this.display = display;
        this.input = input;
        this.fifo = fifo;
        sequencer = new Sequencer(file, registers);
    }

    /** When the last instruction ended, or when the one in hand next acts. */
    public long time() {
        return time;
    }

    /** How many instructions have been done to their end. */
    public long retired() {
        return retired;
    }

    public int register(int number) {
        return registers[number];
    }

    /** Whether it has nothing more to do, for now. */
    public boolean idle() {
        return phase == Phase.STOPPED || (phase == Phase.FETCH && fifo != null && fifo.arrival() == Time.NEVER);
    }

    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    /** Runs up to a time, or until so many instructions have been retired if that comes first. */
    public void runUntil(long limit, long enoughRetired) {
        try {
            while (retired < enoughRetired && time < limit && step(limit)) {
                // Each step does one phase of an instruction.
            }
        } catch (IllegalArgumentException refusal) {
            fault = new Fault(time, address, String.valueOf(refusal.getMessage()));
            phase = Phase.STOPPED;
        }
    }

    private boolean step(long limit) {
        switch (phase) {
            case FETCH -> {
                return fetch();
            }
            case EXECUTE -> execute();
            case FINISH -> {
                if (display.busy()) {
                    time = onEdge(display.resume(time, limit));
                } else {
                    retire();
                }
            }
            case STOPPED -> {
                return false;
            }
        }
        return true;
    }

    private boolean fetch() {
        if (fifo != null) {
            long arrival = fifo.arrival();
            if (arrival == Time.NEVER) {
                return false;
            }
            time = arrival > time ? onEdge(arrival) : time;
            fifo.take(instruction, registers);
        } else if (sequencer.atEnd()) {
            phase = Phase.STOPPED;
            return false;
        } else {
            address = sequencer.next();
            sequencer.fetch(instruction);
        }
        time += (instruction.length() + instruction.opcode().cycles()) * cycle;
        phase = Phase.EXECUTE;
        return true;
    }

    private void execute() {
        switch (instruction.opcode().unit()) {
            case SEQUENCER -> sequencer.execute(instruction);
            case ARITHMETIC -> arithmetic.execute(instruction);
            case INPUT -> readInput();
            case VIDEO, ATTRIBUTE, DRAWING -> {
                display.begin(instruction, registers, time);
                phase = Phase.FINISH;
                return;
            }
        }
        retire();
    }

    private void readInput() {
        InputState state = input.at(time);
        if (instruction.opcode() == Opcode.KEY) {
            Kind.KEY.check("KEY", instruction.operand(1));
            registers[instruction.operand(0)] = state.down(instruction.choice(1, KEYS)) ? 1 : 0;
        } else {
            registers[instruction.operand(0)] = state.pointerX();
            registers[instruction.operand(1)] = state.pointerY();
        }
    }

    private void retire() {
        retired++;
        phase = Phase.FETCH;
    }

    private long onEdge(long moment) {
        return Time.ceilDiv(moment, cycle) * cycle;
    }
}
