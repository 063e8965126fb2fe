package flyback.machine.cpu.pdp11;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The KD11-B, the processor of the PDP-11/05, with the quirks that set it apart from later models. It has no clock: it
 * executes a whole instruction or trap at a call, and says how long that took.
 */
final class Processor {
    static final int SP = 6;
    static final int PC = 7;

    /** What it does next. */
    enum State {
        RUNNING,
        /** In a WAIT, until an interrupt. */
        WAITING,
        HALTED,
        /** Halted because a trap could not push on the stack. */
        DOUBLE_ERROR
    }

    /** A trap or an interrupt that was taken: its vector, and the address of the last instruction before it. */
    record Entry(int vector, int instruction) {}

    /** Each has two words, and all lie below 400. */
    private static final int VECTORS = 0100;

    private static final int WORD = 0177777;
    private static final int TRACE_BIT = 020;
    private static final int STATUS_ADDRESS = 0177776;
    private static final int REGISTERS_ADDRESS = 0177700;

    /** A push below this address traps, once the instruction is done. */
    private static final int STACK_LIMIT = 0400;

    private static final int ERROR_VECTOR = 04;
    private static final int RESERVED_VECTOR = 010;
    private static final int BREAKPOINT_VECTOR = 014;
    private static final int IOT_VECTOR = 020;
    private static final int EMT_VECTOR = 030;
    private static final int TRAP_VECTOR = 034;

    /**
     * What each addressing mode adds to an instruction's time, in nanoseconds. All times are from DEC's 11/05 manual.
     */
    private static final int[] SOURCE_NANOS = {0, 900, 900, 2400, 900, 2400, 2400, 3400};

    private static final int[] DESTINATION_NANOS = {0, 2400, 2400, 3400, 2400, 3400, 3400, 4700};
    private static final int NO_STORE_SAVES_NANOS = 1200;
    private static final int MOVE_TO_REGISTER_SAVES_NANOS = 600;
    private static final int ODD_BYTE_NANOS = 1300;
    private static final int ODD_BYTE_STORED_NANOS = 2400;
    private static final int BRANCH_TAKEN_NANOS = 600;

    /** An interrupt is assumed to take as long as a trap. */
    private static final int TRAP_NANOS = 8200;

    private final AddressSpace bus;
    private final Alu alu = new Alu();
    private final BusError busError = new BusError();
    private final int[] registers = new int[8];
    private State state = State.RUNNING;

    /** For each vector: where it led when it was last taken, or -1 if it has not been; and the instruction before. */
    private final int[] handlers = new int[VECTORS];

    private final int[] instructions = new int[VECTORS];

    /** The address of the instruction that was begun last. */
    private int instruction;

    /** The priority and the T bit, in their places in the status word. */
    private int control;

    /** The vector of the trap that the last instruction asked for or caused, or 0. */
    private int trapVector;

    private boolean tracePending;
    private boolean overflowPending;
    private int nanos;

    Processor(AddressSpace bus, int start) {
        this.bus = bus;
        registers[PC] = start;
        Arrays.fill(handlers, -1);
    }

    State state() {
        return state;
    }

    int register(int number) {
        return registers[number];
    }

    void setRegister(int number, int value) {
        registers[number] = value & WORD;
    }

    /** The processor status word: the priority in bits 7-5, then T, N, Z, V and C. */
    int status() {
        return control | alu.flags();
    }

    void setStatus(int word) {
        control = word & 0360;
        alu.setFlags(word);
    }

    /** Only a device on a higher level than this, from 0 to 7, can interrupt. */
    int priority() {
        return control >> 5;
    }

    /** Whether {@link #takeTrap} must come before any interrupt or instruction. */
    boolean trapPending() {
        return trapVector != 0 || tracePending || overflowPending;
    }

    /** Takes the most urgent of the pending traps, and returns its time in nanoseconds. */
    int takeTrap() {
        if (trapVector == 0 && !tracePending) {
            overflowPending = false;
            enter(ERROR_VECTOR);
            return TRAP_NANOS;
        }
        int vector = trapVector != 0 ? trapVector : BREAKPOINT_VECTOR;
        trapVector = 0;
        tracePending = false;
        return interrupt(vector);
    }

    /** Enters the handler that a vector names, and returns the time in nanoseconds. */
    int interrupt(int vector) {
        enter(vector);
        overflowPending = state == State.RUNNING && (overflowPending || registers[SP] < STACK_LIMIT);
        return TRAP_NANOS;
    }

    /** The trap or interrupt that has led straight to an address, if any has. */
    Optional<Entry> entryAt(int address) {
        return IntStream.range(0, VECTORS)
                .filter(i -> handlers[i] == address)
                .mapToObj(i -> new Entry(4 * i, instructions[i]))
                .findFirst();
    }

    /** Executes one instruction, and returns its time in nanoseconds. A trap that it causes is left pending. */
    int step() {
        nanos = 0;
        instruction = registers[PC];
        tracePending = (control & TRACE_BIT) != 0;
        try {
            int word = fetch();
            Operation operation = Operation.of(word);
            if (operation == null) {
                trapVector = RESERVED_VECTOR;
            } else {
                nanos = operation.nanos();
                execute(operation, word);
            }
        } catch (BusError error) {
            trapVector = ERROR_VECTOR;
            overflowPending = false;
        }
        return nanos;
    }

    private void enter(int vector) {
        try {
            int handler = read(vector);
            int handlerStatus = read(vector + 2);
            write((registers[SP] - 2) & WORD, status());
            write((registers[SP] - 4) & WORD, registers[PC]);
            add(SP, -4);
            handlers[vector / 4] = handler;
            instructions[vector / 4] = instruction;
            registers[PC] = handler;
            setStatus(handlerStatus);
            state = State.RUNNING;
        } catch (BusError error) {
            state = State.DOUBLE_ERROR;
        }
    }

    private void execute(Operation operation, int word) {
        switch (operation) {
            case HALT -> state = State.HALTED;
            case WAIT -> state = State.WAITING;
            case RESET -> bus.reset();
            case BPT -> trapVector = BREAKPOINT_VECTOR;
            case IOT -> trapVector = IOT_VECTOR;
            case EMT -> trapVector = EMT_VECTOR;
            case TRAP -> trapVector = TRAP_VECTOR;
            case CLEAR_FLAGS -> alu.setFlags(alu.flags() & ~word);
            case SET_FLAGS -> alu.setFlags(alu.flags() | word);
            case RTI -> returnFromInterrupt();
            case RTS -> returnFromSubroutine(word & 7);
            case JMP, JSR -> jump(operation, word);
            default -> {
                if (operation.form() != Operation.Form.BRANCH) {
                    operate(operation, word);
                } else if (alu.takes(operation)) {
                    add(PC, 2 * (byte) word);
                    nanos += BRANCH_TAKEN_NANOS;
                }
            }
        }
    }

    /** A T bit that this restores traps after the next instruction, and not at once as on later models. */
    private void returnFromInterrupt() {
        int address = read(registers[SP]);
        int word = read((registers[SP] + 2) & WORD);
        add(SP, 4);
        registers[PC] = address;
        setStatus(word);
    }

    private void returnFromSubroutine(int link) {
        registers[PC] = registers[link];
        registers[link] = read(registers[SP]);
        if (link != SP) {
            add(SP, 2);
        }
    }

    private void jump(Operation operation, int word) {
        int mode = word >> 3 & 7;
        if (mode == 0) {
            trapVector = ERROR_VECTOR;
            return;
        }
        nanos += DESTINATION_NANOS[mode] - NO_STORE_SAVES_NANOS;
        int address = address(word, false);
        // The 11/05 goes to the register as it is after the increment.
        int target = mode == 2 ? registers[word & 7] : address;
        if (operation == Operation.JSR) {
            int link = word >> 6 & 7;
            int top = decrement(SP, 2);
            write(top, registers[link]);
            registers[link] = registers[PC];
        }
        registers[PC] = target;
    }

    /** The source is read before the destination's address is worked out, so MOV R0,(R0)+ stores the old R0. */
    private void operate(Operation operation, int word) {
        boolean onByte = operation.onByte(word);
        boolean hasSource =
                operation.form() == Operation.Form.DOUBLE || operation.form() == Operation.Form.DOUBLE_OR_BYTE;
        int source = hasSource ? source(word >> 6, onByte) : 0;
        int mode = word >> 3 & 7;
        if (mode == 0) {
            operateOnRegister(operation, onByte, source, word & 7);
            return;
        }
        if (operation == Operation.CLR) {
            // The flags are set even if working out the address then fails.
            alu.setFlags(Alu.Z);
        }
        nanos += DESTINATION_NANOS[mode] - (operation.stores() ? 0 : NO_STORE_SAVES_NANOS);
        int address = address(word, onByte);
        if (onByte && (address & 1) != 0) {
            nanos += operation.stores() ? ODD_BYTE_STORED_NANOS : ODD_BYTE_NANOS;
        }
        boolean reads = operation != Operation.MOV && operation != Operation.CLR;
        int result = alu.compute(operation, onByte, source, !reads ? 0 : onByte ? readByte(address) : read(address));
        if (operation.stores() && onByte) {
            int shift = 8 * (address & 1);
            write(address, result << shift, 0377 << shift);
        } else if (operation.stores()) {
            write(address, result);
        }
    }

    private void operateOnRegister(Operation operation, boolean onByte, int source, int number) {
        int mask = onByte ? 0377 : WORD;
        int result = alu.compute(operation, onByte, source, registers[number] & mask);
        if (operation == Operation.MOV) {
            nanos -= MOVE_TO_REGISTER_SAVES_NANOS;
            setRegister(number, onByte ? (byte) result : result);
        } else if (operation.stores()) {
            registers[number] = (registers[number] & ~mask) | result;
        }
    }

    private int source(int field, boolean onByte) {
        int mode = field >> 3 & 7;
        if (mode == 0) {
            return registers[field & 7] & (onByte ? 0377 : WORD);
        }
        nanos += SOURCE_NANOS[mode];
        int address = address(field, onByte);
        nanos += onByte && (address & 1) != 0 ? ODD_BYTE_NANOS : 0;
        return onByte ? readByte(address) : read(address);
    }

    /** The address of an operand whose mode, from 1 to 7, and register are the low six bits of a field. */
    private int address(int field, boolean onByte) {
        int number = field & 7;
        int size = onByte && number < SP ? 1 : 2;
        return switch (field >> 3 & 7) {
            case 1 -> registers[number];
            case 2 -> increment(number, size);
            case 3 -> read(increment(number, 2));
            case 4 -> decrement(number, size);
            case 5 -> read(decrement(number, 2));
            case 6 -> (fetch() + registers[number]) & WORD;
            default -> read((fetch() + registers[number]) & WORD);
        };
    }

    private int increment(int number, int size) {
        int before = registers[number];
        add(number, size);
        return before;
    }

    private int decrement(int number, int size) {
        add(number, -size);
        overflowPending |= number == SP && registers[SP] < STACK_LIMIT;
        return registers[number];
    }

    private void add(int number, int amount) {
        setRegister(number, registers[number] + amount);
    }

    private int fetch() {
        int word = read(registers[PC]);
        add(PC, 2);
        return word;
    }

    private int read(int address) {
        if ((address & 1) != 0) {
            throw busError;
        }
        return wordAround(address);
    }

    private int readByte(int address) {
        return wordAround(address) >> 8 * (address & 1) & 0377;
    }

    /** The registers have one address each, so an odd address there is not the high byte of the one before. */
    private int wordAround(int address) {
        if ((address & ~7) == REGISTERS_ADDRESS) {
            return registers[address & 7];
        }
        int word = (address & ~1) == STATUS_ADDRESS ? status() : bus.read(address & ~1);
        if (word == AddressSpace.NO_ANSWER) {
            throw busError;
        }
        return word;
    }

    private void write(int address, int word) {
        if ((address & 1) != 0) {
            throw busError;
        }
        write(address, word, WORD);
    }

    private void write(int address, int word, int mask) {
        if ((address & ~7) == REGISTERS_ADDRESS) {
            registers[address & 7] = (registers[address & 7] & ~mask) | word;
        } else if ((address & ~1) == STATUS_ADDRESS) {
            setStatus((status() & ~mask) | word);
        } else if (!bus.write(address & ~1, word, mask)) {
            throw busError;
        }
    }
}
