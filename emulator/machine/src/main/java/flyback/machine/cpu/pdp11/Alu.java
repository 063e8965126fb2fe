package flyback.machine.cpu.pdp11;

/** The arithmetic and logic unit, with the condition codes that it sets. */
final class Alu {
    static final int N = 010;
    static final int Z = 04;
    static final int V = 02;
    static final int C = 01;

    private int flags;

    /** The sign bit and all the bits of the operation in hand, which is on a word or a byte. */
    private int sign;

    private int mask;

    /** N, Z, V and C, in bits 3-0. */
    int flags() {
        return flags;
    }

    void setFlags(int nzvc) {
        flags = nzvc & 017;
    }

    /** Returns the result for unsigned operands, and sets the flags. An operand that the operation lacks is ignored. */
    int compute(Operation operation, boolean onByte, int source, int destination) {
        sign = onByte ? 0200 : 0100000;
        mask = 2 * sign - 1;
        int carry = flags & C;
        return switch (operation) {
            case MOV -> result(source, false, carry != 0);
            case BIT -> result(source & destination, false, carry != 0);
            case BIC -> result(~source & destination, false, carry != 0);
            case BIS -> result(source | destination, false, carry != 0);
            case ADD -> sum(destination, source);
            case SUB -> difference(destination, source);
            case CMP -> difference(source, destination);
            case ADC -> sum(destination, carry);
            case SBC -> difference(destination, carry);
            case NEG -> difference(0, destination);
            case CLR -> result(0, false, false);
            case TST -> result(destination, false, false);
            case COM -> result(~destination, false, true);
            case INC -> result(destination + 1, destination == sign - 1, carry != 0);
            case DEC -> result(destination - 1, destination == sign, carry != 0);
            case ROR -> shifted(destination >> 1 | carry * sign, destination & 1);
            case ASR -> shifted(destination >> 1 | (destination & sign), destination & 1);
            case ROL -> shifted(destination << 1 | carry, destination & sign);
            case ASL -> shifted(destination << 1, destination & sign);
            case SWAB -> swapped(destination);
            default -> throw new IllegalStateException(operation + " computes nothing");
        };
    }

    /** Whether the flags let a branch be taken. */
    boolean takes(Operation branch) {
        boolean negative = (flags & N) != 0;
        boolean zero = (flags & Z) != 0;
        boolean overflow = (flags & V) != 0;
        boolean carry = (flags & C) != 0;
        return switch (branch) {
            case BR -> true;
            case BNE -> !zero;
            case BEQ -> zero;
            case BGE -> negative == overflow;
            case BLT -> negative != overflow;
            case BGT -> !zero && negative == overflow;
            case BLE -> zero || negative != overflow;
            case BPL -> !negative;
            case BMI -> negative;
            case BHI -> !carry && !zero;
            case BLOS -> carry || zero;
            case BVC -> !overflow;
            case BVS -> overflow;
            case BCC -> !carry;
            case BCS -> carry;
            default -> throw new IllegalStateException(branch + " is not a branch");
        };
    }

    private int sum(int a, int b) {
        return result(a + b, (~(a ^ b) & (a ^ (a + b)) & sign) != 0, a + b > mask);
    }

    private int difference(int a, int b) {
        return result(a - b, ((a ^ b) & (a ^ (a - b)) & sign) != 0, a < b);
    }

    private int shifted(int value, int bitOut) {
        return result(value, ((value & sign) != 0) != (bitOut != 0), bitOut != 0);
    }

    /** The flags follow the new low byte alone. */
    private int swapped(int word) {
        sign = 0200;
        mask = 0377;
        return result(word >> 8, false, false) | (word & 0377) << 8;
    }

    private int result(int value, boolean overflow, boolean carry) {
        int kept = value & mask;
        flags = ((kept & sign) != 0 ? N : 0) | (kept == 0 ? Z : 0) | (overflow ? V : 0) | (carry ? C : 0);
        return kept;
    }
}
