package flyback.machine.processor.isa;

import org.jspecify.annotations.Nullable;

/**
 * The binary form of an instruction: a header, a word for each operand, then a tail of points or characters.
 *
 * <pre>
 * bits 31-24  the opcode's number
 * bits 23-14  a flag for each operand that is a register's number rather than a value; bit 14 is the first's
 * bits 13-0   the length of the tail in words
 * </pre>
 */
public final class Words {
    public static final int REGISTERS = 16;
    public static final int MOST_OPERANDS = 10;
    public static final int LONGEST_TAIL = (1 << 14) - 1;

    /** In a tail of points, register n is this plus n. */
    private static final int TAIL_REGISTER = Integer.MIN_VALUE;

    private Words() {}

    public static int header(Opcode opcode, int registerFlags, int tailLength) {
        return opcode.number() << 24 | registerFlags << 14 | tailLength;
    }

    public static int registerFlags(int header) {
        return header >> 14 & (1 << MOST_OPERANDS) - 1;
    }

    public static int tailLength(int header) {
        return header & LONGEST_TAIL;
    }

    /** The opcode of a well-formed header; null if the word is not one. */
    public static @Nullable Opcode opcode(int header) {
        Opcode opcode = Opcode.numbered(header >>> 24);
        if (opcode == null) {
            return null;
        }
        int flags = registerFlags(header);
        boolean flagsFit = flags >> opcode.fixed() == 0
                && (flags & opcode.targets()) == opcode.targets()
                && (flags & opcode.keywords()) == 0;
        return flagsFit
                        && (tailLength(header) == 0
                                || opcode.fixed() < opcode.operands().size())
                ? opcode
                : null;
    }

    /** The word that stands for a register, 0 to 15, in a tail of points or values. */
    public static int tailRegister(int register) {
        return TAIL_REGISTER + register;
    }

    /** The word that stands for a number in a tail. The 16 lowest numbers name registers, so they become the next. */
    public static int tailNumber(int number) {
        return Math.max(number, TAIL_REGISTER + REGISTERS);
    }

    /** The register that a word of a tail names, or -1 if the word is a plain number. */
    public static int registerInTail(int word) {
        return word < TAIL_REGISTER + REGISTERS ? word - TAIL_REGISTER : -1;
    }
}
