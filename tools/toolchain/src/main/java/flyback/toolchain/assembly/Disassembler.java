package flyback.toolchain.assembly;

import flyback.machine.controller.VideoModes;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.OperandRules;
import flyback.machine.processor.isa.Words;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a display file as source that assembles to the same words. What is not an instruction is written as data. */
public final class Disassembler {
    private static final int WORDS_PER_LINE = 8;
    private static final String INDENT = " ".repeat(8);

    private final int[] words;

    /** The addresses at which a statement may begin. */
    private final BitSet boundaries = new BitSet();

    private final BitSet instructions = new BitSet();
    private final BitSet labelled = new BitSet();

    private Disassembler(int[] words) {
        this.words = words;
    }

    public static String disassemble(DisplayFile file) {
        StringBuilder source = new StringBuilder();
        file.settings()
                .forEach((name, value) -> source.append('.')
                        .append(name)
                        .append(' ')
                        .append(value.matches("[\\w.+-]+") ? value : quote(value.codePoints()))
                        .append('\n'));
        Disassembler disassembler = new Disassembler(file.words());
        disassembler.findInstructionsAndLabels();
        disassembler.list(source, address -> {});
        return source.toString();
    }

    /** Disassembles the one statement at a word address. Address operands are written as numbers, not labels. */
    public static String statementAt(int[] words, int address) {
        Disassembler disassembler = new Disassembler(words);
        return disassembler.isInstruction(address) ? disassembler.instruction(address) : ".word " + words[address];
    }

    /** Finds where instructions begin, and which addresses need labels. */
    private void findInstructionsAndLabels() {
        for (int address = 0; address < words.length; address += instructions.get(address) ? length(address) : 1) {
            boundaries.set(address);
            instructions.set(address, isInstruction(address));
        }
        boundaries.set(words.length);
        instructions.stream().forEach(address -> {
            Opcode opcode = opcodeAt(address);
            for (int i = 0; i < opcode.fixed(); i++) {
                int target = words[address + 1 + i];
                if (opcode.operands().get(i).kind() == Kind.ADDRESS
                        && !isRegister(address, i)
                        && target >= 0
                        && boundaries.get(target)) {
                    labelled.set(target);
                }
            }
        });
    }

    /** Disassembles the statements and labels without the settings, and reports each line's word address in order. */
    public static List<String> lines(DisplayFile file, IntConsumer addresses) {
        StringBuilder source = new StringBuilder();
        Disassembler disassembler = new Disassembler(file.words());
        disassembler.findInstructionsAndLabels();
        disassembler.list(source, addresses);
        return source.toString().lines().toList();
    }

    private void list(StringBuilder source, IntConsumer addresses) {
        int address = 0;
        while (true) {
            if (labelled.get(address)) {
                addresses.accept(address);
                source.append('L').append(address).append(":\n");
            }
            if (address == words.length) {
                return;
            }
            int end = instructions.get(address) ? address + length(address) : dataEnd(address);
            addresses.accept(address);
            source.append(INDENT)
                    .append(instructions.get(address) ? instruction(address) : data(address, end))
                    .append('\n');
            address = end;
        }
    }

    private int dataEnd(int address) {
        boolean zeros = words[address] == 0;
        int end = address + 1;
        while (end < words.length && !instructions.get(end) && !labelled.get(end)) {
            zeros &= words[end] == 0;
            if (!zeros && end - address >= WORDS_PER_LINE) {
                break;
            }
            end++;
        }
        return end;
    }

    private String data(int from, int to) {
        return to - from > WORDS_PER_LINE
                ? ".space " + (to - from)
                : Arrays.stream(words, from, to)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(", ", ".word ", ""));
    }

    /** Whether the assembler could have made these words from an instruction. */
    private boolean isInstruction(int address) {
        Opcode opcode = Words.opcode(words[address]);
        if (opcode == null || address + length(address) > words.length) {
            return false;
        }
        try {
            for (int i = 0; i < opcode.fixed(); i++) {
                (isRegister(address, i)
                                ? Kind.REGISTER
                                : opcode.operands().get(i).kind())
                        .check("", words[address + 1 + i]);
            }
            opcode.tail().ifPresent(kind -> checkTail(kind, tail(address).toArray()));
            return true;
        } catch (Refusal refusal) {
            return false;
        }
    }

    private static void checkTail(Kind kind, int[] tail) {
        OperandRules.tailLength(kind, tail.length);
        for (int i = 0; i < tail.length; i++) {
            if (!kind.list() || Words.registerInTail(tail[i]) < 0) {
                kind.element(i).kind().check("", tail[i]);
            }
        }
        // Two halves of a surrogate pair would come back as one character.
        if (!kind.list() && new String(tail, 0, tail.length).codePoints().count() != tail.length) {
            throw new Refusal("not text");
        }
        if (kind == Kind.MODE) {
            VideoModes.parse(new String(tail, 0, tail.length));
        }
    }

    private String instruction(int address) {
        Opcode opcode = opcodeAt(address);
        List<String> operands = new ArrayList<>();
        for (int i = 0; i < opcode.fixed(); i++) {
            int word = words[address + 1 + i];
            operands.add(
                    isRegister(address, i)
                            ? "r" + word
                            : operand(opcode.operands().get(i).kind(), word));
        }
        if (opcode.tail().filter(Kind::list).isPresent()) {
            tail(address)
                    .forEach(word -> operands.add(
                            Words.registerInTail(word) < 0
                                    ? Integer.toString(word)
                                    : "r" + Words.registerInTail(word)));
        } else if (opcode.tail().isPresent()) {
            operands.add(quote(tail(address)));
        }
        return (opcode.mnemonic() + " " + String.join(", ", operands)).strip();
    }

    private String operand(Kind kind, int word) {
        if (!kind.choices().isEmpty()) {
            return kind.choices().get(word);
        }
        if (kind == Kind.COLOUR) {
            return Rgb.text(word);
        }
        return kind == Kind.ADDRESS && word >= 0 && labelled.get(word) ? "L" + word : Integer.toString(word);
    }

    /** Quotes text, escaping any character that decoding or normalising the source might change. */
    private static String quote(IntStream codePoints) {
        StringBuilder text = new StringBuilder("\"");
        codePoints.forEach(c -> {
            if (c == '"' || c == '\\') {
                text.append('\\').append((char) c);
            } else if ((c >= ' ' && c <= '~') || (c > 0xA0 && c <= 0xFF)) {
                text.append((char) c);
            } else {
                text.append("\\u{").append(Integer.toHexString(c)).append('}');
            }
        });
        return text.append('"').toString();
    }

    private Opcode opcodeAt(int address) {
        return Objects.requireNonNull(Words.opcode(words[address]));
    }

    private boolean isRegister(int address, int operand) {
        return (Words.registerFlags(words[address]) >> operand & 1) != 0;
    }

    private int length(int address) {
        return 1 + opcodeAt(address).fixed() + Words.tailLength(words[address]);
    }

    private IntStream tail(int address) {
        return Arrays.stream(words, address + 1 + opcodeAt(address).fixed(), address + length(address));
    }
}
