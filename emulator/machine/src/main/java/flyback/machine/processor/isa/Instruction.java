package flyback.machine.processor.isa;

import flyback.machine.diagnostics.SourcePosition;
import flyback.signal.refusal.Refusal;
import java.util.List;

/**
 * The processor's instruction register: one decoded instruction. It is overwritten by each fetch, so a listener must
 * copy whatever it keeps.
 */
public final class Instruction {
    private final int[] operands = new int[Words.MOST_OPERANDS];
    private final int[] tail = new int[Words.LONGEST_TAIL];
    private Opcode opcode = Opcode.HALT;
    private int tailLength;

    /** Its {@link SourcePosition}, packed. */
    private int source;

    /**
     * Decodes the instruction at an address. An operand that names a register gets its value, unless the instruction
     * writes to it.
     *
     * @param end the address after the last word that may be read
     * @throws Refusal if the words are not an instruction
     */
    public void decode(int[] words, int address, int end, int[] registers) {
        int header = words[address];
        Opcode found = Words.opcode(header);
        if (found == null || address + 1 + found.fixed() + Words.tailLength(header) > end) {
            throw notAnInstruction(header);
        }
        opcode = found;
        source = SourcePosition.packAddress(address);
        tailLength = Words.tailLength(header);
        int flags = Words.registerFlags(header);
        for (int i = 0; i < found.fixed(); i++) {
            int word = words[address + 1 + i];
            if ((flags >> i & 1) != 0) {
                if (word < 0 || word >= Words.REGISTERS) {
                    throw notAnInstruction(header);
                }
                word = (found.targets() >> i & 1) != 0 ? word : registers[word];
            }
            operands[i] = word;
        }
        for (int i = 0; i < tailLength; i++) {
            int word = words[address + 1 + found.fixed() + i];
            int register = Words.registerInTail(word);
            tail[i] = register < 0 ? word : registers[register];
        }
    }

    /** Its address in a display file; or, if it came through the FIFO, the place that its sender gave. */
    public SourcePosition source() {
        return SourcePosition.unpack(source);
    }

    /** Replaces the address that it was decoded from with a {@linkplain SourcePosition#pack packed} position. */
    public void setSource(int packed) {
        source = packed;
    }

    public Opcode opcode() {
        return opcode;
    }

    /** The operand at an index, from 0. For a register that the instruction writes, it is the register's number. */
    public int operand(int place) {
        return operands[place];
    }

    /** The live array of operands, of which only the first {@link Opcode#fixed} are valid. */
    public int[] operands() {
        return operands;
    }

    /** The constant that a keyword operand stands for, from its list in {@link Choices}. */
    public <E> E choice(int place, List<E> choices) {
        return choices.get(operands[place]);
    }

    /** The live array of points, values or characters, of which only the first {@link #tailLength} are valid. */
    public int[] tail() {
        return tail;
    }

    public int tailLength() {
        return tailLength;
    }

    /** The tail, read as code points. */
    public String text() {
        return new String(tail, 0, tailLength);
    }

    /** The length in words, with the header. */
    public int length() {
        return 1 + opcode.fixed() + tailLength;
    }

    /** Throws a {@link Refusal}, naming the operand, if one is out of range for a display with these limits. */
    public void check(DrawingLimits limits) {
        OperandRules.check(opcode, operands, tail, tailLength, limits);
    }

    private static Refusal notAnInstruction(int word) {
        return new Refusal("the processor ran into data (the word " + word
                + " is not an instruction); put a halt or a jump before it");
    }
}
