package flyback.machine.processor;

import flyback.machine.processor.isa.Instruction;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;

/** The display file, the program counter and the two stacks: everything that decides which word comes next. */
final class Sequencer {
    /** In entries, for each stack. */
    private static final int STACK_DEPTH = 256;

    private int[] file;
    private int length;
    private final int[] registers;
    private final int[] returns = new int[STACK_DEPTH];
    private final int[] data = new int[STACK_DEPTH];
    private int calls;
    private int pushed;
    private int next;
    private boolean halted;

    Sequencer(int[] file, int[] registers) {
        this.file = file.clone();
        this.registers = registers;
        length = file.length;
    }

    /** Replaces the display file with the first {@code count} words, which are not copied. */
    void load(int[] words, int count) {
        file = words;
        length = count;
    }

    void append(int[] words) {
        if (length + words.length > file.length) {
            file = Arrays.copyOf(file, 2 * (length + words.length));
        }
        System.arraycopy(words, 0, file, length, words.length);
        length += words.length;
    }

    /** Whether it has come to the end by a halt, and so would not go on if there were more. */
    boolean halted() {
        return halted;
    }

    void restart() {
        halted = false;
        next = 0;
        calls = 0;
        pushed = 0;
    }

    int next() {
        return next;
    }

    boolean atEnd() {
        return next == length;
    }

    void fetch(Instruction into) {
        into.decode(file, next, length, registers);
        next += into.length();
    }

    void execute(Instruction instruction) {
        int a = instruction.operand(0);
        int b = instruction.operand(1);
        int c = instruction.operand(2);
        switch (instruction.opcode()) {
            case HALT -> {
                next = length;
                halted = true;
            }
            case JUMP -> jumpIf(true, a);
            case LOOP -> jumpIf(--registers[a] != 0, b);
            case JEQ -> jumpIf(a == b, c);
            case JNE -> jumpIf(a != b, c);
            case JLT -> jumpIf(a < b, c);
            case JLE -> jumpIf(a <= b, c);
            case JGT -> jumpIf(a > b, c);
            case JGE -> jumpIf(a >= b, c);
            case CALL -> {
                require(calls < STACK_DEPTH, "stack overflow: more than " + STACK_DEPTH + " calls have not returned");
                returns[calls++] = next;
                jumpIf(true, a);
            }
            case RETURN -> {
                require(calls > 0, "return without a call; did the program run on into a subroutine?");
                next = returns[--calls];
            }
            case PUSH -> {
                require(pushed < STACK_DEPTH, "stack overflow: the data stack holds " + STACK_DEPTH + " values");
                data[pushed++] = a;
            }
            case POP -> {
                require(pushed > 0, "pop from an empty data stack");
                registers[a] = data[--pushed];
            }
            case LOAD -> registers[a] = file[inFile("load from", b)];
            case LOAD_INDEXED -> registers[a] = file[inFile("load from", (long) b + c)];
            case STORE -> file[inFile("store to", b)] = a;
            case STORE_INDEXED -> file[inFile("store to", (long) b + c)] = a;
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    private void jumpIf(boolean condition, int target) {
        if (condition) {
            next = target == length ? target : inFile("jump to", target);
        }
    }

    private int inFile(String action, long address) {
        if (address < 0 || address >= length) {
            throw new Refusal(action + " address " + address
                    + ", which is out of memory: the display file has addresses 0 to " + (length - 1));
        }
        return (int) address;
    }

    private static void require(boolean condition, String cause) {
        if (!condition) {
            throw new Refusal(cause);
        }
    }
}
