package flyback.toolchain.macro11;

import flyback.machine.cpu.pdp11.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns the operands of one PDP-11 instruction into its words. In the first pass only their number is right. */
final class InstructionReader {
    private static final int PC = 7;

    /** The first word of each mnemonic, with its operand fields 0. */
    private static final Map<String, Integer> CODES = codes();

    private final Cursor line;
    private final Values values;
    private final List<Integer> extraWords = new ArrayList<>();

    private InstructionReader(Cursor line, Values values) {
        this.line = line;
        this.values = values;
    }

    static boolean isMnemonic(String name) {
        return CODES.containsKey(name);
    }

    static List<String> mnemonics() {
        return List.copyOf(CODES.keySet());
    }

    /** The words of an instruction at the location counter, whose mnemonic has been taken from the line. */
    static List<Integer> read(String mnemonic, Cursor line, Values values) {
        InstructionReader reader = new InstructionReader(line, values);
        int code = Objects.requireNonNull(CODES.get(mnemonic));
        int first = code | reader.fields(Objects.requireNonNull(Operation.of(code)));
        return Stream.concat(Stream.of(first), reader.extraWords.stream()).toList();
    }

    private static Map<String, Integer> codes() {
        Map<String, Integer> codes = new TreeMap<>();
        for (Operation operation : Operation.values()) {
            if (operation.form() != Operation.Form.FLAGS) {
                codes.put(operation.name(), operation.code());
            }
            if (operation.form().hasByteForm()) {
                codes.put(operation.name() + "B", operation.code() | Operation.BYTE);
            }
        }
        for (int bit = 0; bit < 4; bit++) {
            codes.put("CL" + "CVZN".charAt(bit), Operation.CLEAR_FLAGS.code() | 1 << bit);
            codes.put("SE" + "CVZN".charAt(bit), Operation.SET_FLAGS.code() | 1 << bit);
        }
        codes.put("NOP", Operation.CLEAR_FLAGS.code());
        codes.put("CCC", Operation.CLEAR_FLAGS.code() | 017);
        codes.put("SCC", Operation.SET_FLAGS.code() | 017);
        codes.put("BHIS", Operation.BCC.code());
        codes.put("BLO", Operation.BCS.code());
        return codes;
    }

    private int fields(Operation operation) {
        return switch (operation.form()) {
            case PLAIN -> 0;
            case FLAGS -> moreFlags(operation);
            case REGISTER -> register();
            case BRANCH -> branch();
            case NUMBER -> line.atEnd() ? 0 : trapNumber();
            case SINGLE, SINGLE_OR_BYTE -> operand();
            case CALL -> register() << 6 | afterComma();
            case DOUBLE, DOUBLE_OR_BYTE -> operand() << 6 | afterComma();
        };
    }

    /** Flags can be combined, as in CLV!CLC. */
    private int moreFlags(Operation operation) {
        int bits = 0;
        while (line.take("!")) {
            int column = line.column();
            int code = CODES.getOrDefault(line.word(), 0);
            if (Operation.of(code) != operation) {
                throw line.error(column, "only instructions that all set flags, or all clear them, can be combined");
            }
            bits |= code;
        }
        return bits;
    }

    private int afterComma() {
        line.expect(",");
        return operand();
    }

    private int register() {
        int number = Values.register(line);
        if (number < 0) {
            throw line.error(line.column(), "a register is needed here: R0 to R5, SP or PC");
        }
        return number;
    }

    private int trapNumber() {
        int column = line.column();
        int number = values.expression(line);
        if (number > 0377) {
            throw line.error(column, "a trap's number must be from 0 to 377");
        }
        return number & 0377;
    }

    private int branch() {
        int column = line.column();
        int target = values.expression(line);
        int bytes = target == Values.UNKNOWN ? 0 : (short) (target - values.location() - 2);
        if (bytes % 2 != 0) {
            throw line.error(column, "a branch cannot go to an odd address");
        }
        if (bytes / 2 != (byte) (bytes / 2)) {
            throw line.error(
                    column, "a branch reaches 128 words, and this is " + Math.abs(bytes / 2) + " away; use JMP");
        }
        return bytes / 2 & 0377;
    }

    /** The six bits of mode and register. */
    private int operand() {
        int deferred = line.take("@") ? 010 : 0;
        int register = Values.register(line);
        if (register >= 0) {
            return deferred | register;
        }
        if (line.take("#")) {
            extraWords.add(values.expression(line));
            return 020 | deferred | PC;
        }
        if (line.take("-(")) {
            return 040 | deferred | closedRegister();
        }
        if (line.take("(")) {
            int number = closedRegister();
            if (line.take("+")) {
                return 020 | deferred | number;
            }
            if (deferred == 0) {
                return 010 | number;
            }
            extraWords.add(0);
            return 070 | number;
        }
        int value = values.expression(line);
        boolean indexed = line.take("(");
        int next = values.location() + 2 * (extraWords.size() + 2);
        extraWords.add(indexed ? value : value - next);
        return 060 | deferred | (indexed ? closedRegister() : PC);
    }

    private int closedRegister() {
        int number = register();
        line.expect(")");
        return number;
    }
}
