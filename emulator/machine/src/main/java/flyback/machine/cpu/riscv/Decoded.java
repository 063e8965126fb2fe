package flyback.machine.cpu.riscv;

/**
 * An instruction after decoding, packed in a {@code long} so that the interpreter fetches it with one load. No decoded
 * instruction is 0. The operations are numbers and not an enum, because a switch on an enum costs two more loads.
 */
final class Decoded {

    /** Each of the first ten takes rs2 plus the immediate, so it serves for both of its forms. */
    static final int ADD = 1;

    static final int SUB = 2;
    static final int SLL = 3;
    static final int SLT = 4;
    static final int SLTU = 5;
    static final int XOR = 6;
    static final int SRL = 7;
    static final int SRA = 8;
    static final int OR = 9;
    static final int AND = 10;
    static final int MUL = 11;
    static final int MULH = 12;
    static final int MULHSU = 13;
    static final int MULHU = 14;
    static final int DIV = 15;
    static final int DIVU = 16;
    static final int REM = 17;
    static final int REMU = 18;
    static final int BEQ = 19;
    static final int BNE = 20;
    static final int BLT = 21;
    static final int BGE = 22;
    static final int BLTU = 23;
    static final int BGEU = 24;
    static final int JAL = 25;
    static final int JALR = 26;

    /**
     * A jump by which the user's code may enter a library, and the user's own return. {@link CallSites} hears of both.
     */
    static final int CALL = 27;

    static final int RETURN = 28;

    /** From here on, an operation may need more than the registers. */
    static final int LB = 29;

    static final int LH = 30;
    static final int LW = 31;
    static final int LBU = 32;
    static final int LHU = 33;
    static final int SB = 34;
    static final int SH = 35;
    static final int SW = 36;

    /** From here on, {@link Hart#run} never executes an operation. The immediate is the whole instruction. */
    static final int ATOMIC = 37;

    static final int CSR = 38;
    static final int ECALL = 39;
    static final int EBREAK = 40;
    static final int MRET = 41;
    static final int WFI = 42;
    static final int ILLEGAL = 43;

    /** Stands for an instruction at an address that is not in RAM. */
    static final int NO_MEMORY = 44;

    /** The register that takes what is written to x0. */
    static final int DISCARD = 32;

    /** What a jump or a taken branch costs on top of {@link #cycles}, to fill the pipeline again. An estimate. */
    static final int JUMP_CYCLES = 2;

    private Decoded() {}

    /** Packs an instruction whose length is 2 or 4 bytes. */
    static long of(int operation, int rd, int rs1, int rs2, int immediate, int length) {
        int low = operation
                | (rd == 0 ? DISCARD : rd) << 6
                | rs1 << 12
                | rs2 << 17
                | length << 22
                | cyclesOf(operation) << 25;
        return (long) immediate << 32 | low;
    }

    static int operation(long decoded) {
        return (int) decoded & 63;
    }

    static int rd(long decoded) {
        return (int) decoded >> 6 & 63;
    }

    static int rs1(long decoded) {
        return (int) decoded >> 12 & 31;
    }

    static int rs2(long decoded) {
        return (int) decoded >> 17 & 31;
    }

    /** In bytes. */
    static int length(long decoded) {
        return (int) decoded >> 22 & 7;
    }

    static int cycles(long decoded) {
        return (int) decoded >>> 25;
    }

    static int immediate(long decoded) {
        return (int) (decoded >> 32);
    }

    static boolean isLoad(int operation) {
        return operation >= LB && operation <= LHU;
    }

    static boolean isStore(int operation) {
        return operation >= SB && operation <= SW;
    }

    /** How many bytes a load or a store moves. */
    static int size(int operation) {
        return switch (operation) {
            case LB, LBU, SB -> 1;
            case LH, LHU, SH -> 2;
            default -> 4;
        };
    }

    /** The cycle table: estimates for a short pipeline with no cache and a divider that makes one bit in each cycle. */
    private static int cyclesOf(int operation) {
        return switch (operation) {
            case LB, LH, LW, LBU, LHU -> 2;
            case MUL, MULH, MULHSU, MULHU, MRET -> 3;
            case ATOMIC -> 4;
            case DIV, DIVU, REM, REMU -> 34;
            default -> 1;
        };
    }
}
