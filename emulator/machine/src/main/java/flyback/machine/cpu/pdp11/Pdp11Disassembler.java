package flyback.machine.cpu.pdp11;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes PDP-11 instructions as DEC's MACRO-11 assembler reads them, with every number in octal. */
public final class Pdp11Disassembler {
    private static final List<String> REGISTERS = List.of("R0", "R1", "R2", "R3", "R4", "R5", "SP", "PC");

    private final IntUnaryOperator memory;
    private int next;

    private Pdp11Disassembler(IntUnaryOperator memory, int address) {
        this.memory = memory;
        next = address;
    }

    /** The instruction at an even address of a memory, which gives the word at any even address. */
    public static String statement(IntUnaryOperator memory, int address) {
        return new Pdp11Disassembler(memory, address).statement();
    }

    /** How many words, from 1 to 3, belong to the instruction that begins with a word. */
    public static int length(int word) {
        Operation operation = Operation.of(word);
        if (operation == null) {
            return 1;
        }
        return switch (operation.form()) {
            case DOUBLE, DOUBLE_OR_BYTE -> 1 + extraWords(word >> 6) + extraWords(word);
            case SINGLE, SINGLE_OR_BYTE, CALL -> 1 + extraWords(word);
            case PLAIN, REGISTER, FLAGS, BRANCH, NUMBER -> 1;
        };
    }

    /** The name of a register, numbered from 0 to 7. */
    public static String register(int number) {
        return REGISTERS.get(number);
    }

    private static int extraWords(int field) {
        return (field & 060) == 060 || (field & 067) == 027 ? 1 : 0;
    }

    private String statement() {
        int word = fetch();
        Operation operation = Operation.of(word);
        if (operation == null) {
            return ".WORD " + octal(word);
        }
        String name = operation.name() + (operation.onByte(word) ? "B" : "");
        return switch (operation.form()) {
            case PLAIN -> name;
            case FLAGS -> flags(word);
            case REGISTER -> name + " " + register(word & 7);
            case BRANCH -> name + " " + octal(next + 2 * (byte) word);
            case NUMBER -> name + " " + octal(word & 0377);
            case SINGLE, SINGLE_OR_BYTE -> name + " " + operand(word);
            case CALL -> name + " " + register(word >> 6 & 7) + "," + operand(word);
            case DOUBLE, DOUBLE_OR_BYTE -> name + " " + operand(word >> 6) + "," + operand(word);
        };
    }

    private static String flags(int word) {
        boolean sets = (word & 020) != 0;
        if ((word & 017) == 0) {
            return sets ? ".WORD " + octal(word) : "NOP";
        }
        if ((word & 017) == 017) {
            return sets ? "SCC" : "CCC";
        }
        return IntStream.range(0, 4)
                .filter(bit -> (word >> bit & 1) != 0)
                .mapToObj(bit -> (sets ? "SE" : "CL") + "CVZN".charAt(bit))
                .collect(Collectors.joining("!"));
    }

    private String operand(int field) {
        String name = register(field & 7);
        boolean onCounter = (field & 7) == Processor.PC;
        String deferred = (field & 010) != 0 ? "@" : "";
        return switch (field >> 3 & 7) {
            case 0 -> name;
            case 1 -> "(" + name + ")";
            case 2, 3 -> deferred + (onCounter ? "#" + octal(fetch()) : "(" + name + ")+");
            case 4, 5 -> deferred + "-(" + name + ")";
            default -> deferred + (onCounter ? octal(fetch() + next) : octal(fetch()) + "(" + name + ")");
        };
    }

    private int fetch() {
        int word = memory.applyAsInt(next & 0177776);
        next += 2;
        return word;
    }

    private static String octal(int value) {
        return Integer.toOctalString(value & 0177777);
    }
}
