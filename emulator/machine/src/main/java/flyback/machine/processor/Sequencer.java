package flyback.machine.processor;

import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.isa.Instruction;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;

/** The display file, the program counter and the two stacks: everything that decides which word comes next. */
final class Sequencer {
    /** In entries, for each stack. */
    private static final int STACK_DEPTH = 256;

    private int[] file;
    /** The address after the last word. */
    private int length;

    /**
     * In a file that grows: where the words that are always kept end, and how many addresses after that are dropped.
     */
    private int firstEnd = Integer.MAX_VALUE;

    private int dropped;

    /** The words before this address are the next to be dropped. */
    private int dropTo = Integer.MAX_VALUE;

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

    /** Adds words as {@link WordSource} describes. The program counter must be at the end. */
    void append(int[] words, int address) {
        if (firstEnd > length && length >= WordSource.FIRST_WORDS) {
            firstEnd = length;
            dropTo = length;
        }
        if (address != length) {
            dropped = address - firstEnd;
            length = address;
            next = address;
            dropTo = address;
        } else if (length - dropTo >= WordSource.LATEST_WORDS) {
            System.arraycopy(file, dropTo - dropped, file, firstEnd, length - dropTo);
            dropped = dropTo - firstEnd;
            dropTo = length;
        }
        int held = length - dropped;
        if (held + words.length > file.length) {
            file = Arrays.copyOf(file, held + words.length + Math.min(held, WordSource.LATEST_WORDS));
        }
        System.arraycopy(words, 0, file, held, words.length);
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
        into.decode(file, next < firstEnd ? next : indexOf("run on to", next), length - dropped, registers);
        into.setSource(SourcePosition.packAddress(next));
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
            case LOAD -> registers[a] = file[indexOf("load from", b)];
            case LOAD_INDEXED -> registers[a] = file[indexOf("load from", (long) b + c)];
            case STORE -> file[indexOf("store to", b)] = a;
            case STORE_INDEXED -> file[indexOf("store to", (long) b + c)] = a;
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    private void jumpIf(boolean condition, int target) {
        if (condition) {
            if (target != length) {
                indexOf("jump to", target);
            }
            next = target;
        }
    }

    /** Where in the array the word at an address is. It refuses an address that has none. */
    private int indexOf(String action, long address) {
        if (address < 0 || address >= length) {
            throw new Refusal(action + " address " + address
                    + ", which is out of memory: the display file has addresses 0 to " + (length - 1));
        }
        if (address >= firstEnd && address - firstEnd < dropped) {
            throw new Refusal(action + " address " + address + ", which has been dropped: of a pipe, only the first "
                    + WordSource.FIRST_WORDS + " words and the latest " + WordSource.LATEST_WORDS + " are kept");
        }
        return (int) (address < firstEnd ? address : address - dropped);
    }

    private static void require(boolean condition, String cause) {
        if (!condition) {
            throw new Refusal(cause);
        }
    }
}
