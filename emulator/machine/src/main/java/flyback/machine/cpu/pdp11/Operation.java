package flyback.machine.cpu.pdp11;

import org.jspecify.annotations.Nullable;

/**
 * The instructions of the PDP-11/05. This one table serves the processor, the assembler and the disassembler. The times
 * are the basic ones of DEC's 11/05 manual, which gives them to within 10%.
 */
public enum Operation {
    HALT(0000000, Form.PLAIN, 1_800),
    WAIT(0000001, Form.PLAIN, 1_800),
    RTI(0000002, Form.PLAIN, 4_400),
    BPT(0000003, Form.PLAIN, 0),
    IOT(0000004, Form.PLAIN, 0),
    RESET(0000005, Form.PLAIN, 20_000_000),
    JMP(0000100, Form.SINGLE, 1_000),
    RTS(0000200, Form.REGISTER, 3_800),
    CLEAR_FLAGS(0000240, Form.FLAGS, 2_500),
    SET_FLAGS(0000260, Form.FLAGS, 2_500),
    SWAB(0000300, Form.SINGLE, 4_300),
    BR(0000400, Form.BRANCH, 1_900),
    BNE(0001000, Form.BRANCH, 1_900),
    BEQ(0001400, Form.BRANCH, 1_900),
    BGE(0002000, Form.BRANCH, 1_900),
    BLT(0002400, Form.BRANCH, 1_900),
    BGT(0003000, Form.BRANCH, 1_900),
    BLE(0003400, Form.BRANCH, 1_900),
    BPL(0100000, Form.BRANCH, 1_900),
    BMI(0100400, Form.BRANCH, 1_900),
    BHI(0101000, Form.BRANCH, 1_900),
    BLOS(0101400, Form.BRANCH, 1_900),
    BVC(0102000, Form.BRANCH, 1_900),
    BVS(0102400, Form.BRANCH, 1_900),
    BCC(0103000, Form.BRANCH, 1_900),
    BCS(0103400, Form.BRANCH, 1_900),
    JSR(0004000, Form.CALL, 3_800),
    EMT(0104000, Form.NUMBER, 0),
    TRAP(0104400, Form.NUMBER, 0),
    CLR(0005000, Form.SINGLE_OR_BYTE, 3_400),
    COM(0005100, Form.SINGLE_OR_BYTE, 3_400),
    INC(0005200, Form.SINGLE_OR_BYTE, 3_400),
    DEC(0005300, Form.SINGLE_OR_BYTE, 3_400),
    NEG(0005400, Form.SINGLE_OR_BYTE, 3_400),
    ADC(0005500, Form.SINGLE_OR_BYTE, 3_400),
    SBC(0005600, Form.SINGLE_OR_BYTE, 3_400),
    TST(0005700, Form.SINGLE_OR_BYTE, 3_400),
    ROR(0006000, Form.SINGLE_OR_BYTE, 3_400),
    ROL(0006100, Form.SINGLE_OR_BYTE, 3_400),
    ASR(0006200, Form.SINGLE_OR_BYTE, 3_400),
    ASL(0006300, Form.SINGLE_OR_BYTE, 3_400),
    MOV(0010000, Form.DOUBLE_OR_BYTE, 3_700),
    CMP(0020000, Form.DOUBLE_OR_BYTE, 3_700),
    BIT(0030000, Form.DOUBLE_OR_BYTE, 3_700),
    BIC(0040000, Form.DOUBLE_OR_BYTE, 3_700),
    BIS(0050000, Form.DOUBLE_OR_BYTE, 3_700),
    ADD(0060000, Form.DOUBLE, 3_700),
    SUB(0160000, Form.DOUBLE, 3_700);

    /** Where an instruction keeps its operands. In the forms that have it, bit 15 asks for a byte. */
    public enum Form {
        PLAIN(0),
        /** A register in bits 2-0. */
        REGISTER(07),
        /** N, Z, V and C in bits 3-0. */
        FLAGS(017),
        /** A signed count of words in the low byte. */
        BRANCH(0377),
        /** A number for the trap's handler in the low byte. */
        NUMBER(0377),
        /** A destination's mode and register in bits 5-0. */
        SINGLE(077),
        SINGLE_OR_BYTE(0100077),
        /** A register in bits 8-6, and a destination. */
        CALL(0777),
        /** A source in bits 11-6, and a destination. */
        DOUBLE(07777),
        DOUBLE_OR_BYTE(0107777);

        private final int operandBits;

        Form(int operandBits) {
            this.operandBits = operandBits;
        }

        public boolean hasByteForm() {
            return (operandBits & BYTE) != 0;
        }
    }

    /** The bit that turns an instruction into its byte form. */
    public static final int BYTE = 0100000;

    private static final @Nullable Operation[] BY_WORD = new Operation[1 << 16];

    static {
        for (Operation operation : values()) {
            int bits = operation.form.operandBits;
            for (int operands = bits; operands > 0; operands = (operands - 1) & bits) {
                BY_WORD[operation.code | operands] = operation;
            }
            BY_WORD[operation.code] = operation;
        }
    }

    private final int code;
    private final Form form;
    private final int nanos;

    Operation(int code, Form form, int nanos) {
        this.code = code;
        this.form = form;
        this.nanos = nanos;
    }

    /** The instruction that a 16-bit word is, or null if this processor does not have it. */
    public static @Nullable Operation of(int word) {
        return BY_WORD[word];
    }

    /** Its word, with every operand field 0. */
    public int code() {
        return code;
    }

    public Form form() {
        return form;
    }

    /** Whether a word of this instruction works on a byte. */
    public boolean onByte(int word) {
        return form.hasByteForm() && (word & BYTE) != 0;
    }

    /**
     * Its time with every operand in a register, in nanoseconds. That of a trap or of a taken branch is not included.
     */
    int nanos() {
        return nanos;
    }

    /** Whether it writes its destination. */
    boolean stores() {
        return this != CMP && this != BIT && this != TST && this != JMP && this != JSR;
    }
}
