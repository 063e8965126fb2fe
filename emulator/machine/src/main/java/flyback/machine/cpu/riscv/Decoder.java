package flyback.machine.cpu.riscv;

import static flyback.machine.cpu.riscv.Decoded.ADD;
import static flyback.machine.cpu.riscv.Decoded.AND;
import static flyback.machine.cpu.riscv.Decoded.ATOMIC;
import static flyback.machine.cpu.riscv.Decoded.BEQ;
import static flyback.machine.cpu.riscv.Decoded.BGE;
import static flyback.machine.cpu.riscv.Decoded.BGEU;
import static flyback.machine.cpu.riscv.Decoded.BLT;
import static flyback.machine.cpu.riscv.Decoded.BLTU;
import static flyback.machine.cpu.riscv.Decoded.BNE;
import static flyback.machine.cpu.riscv.Decoded.CSR;
import static flyback.machine.cpu.riscv.Decoded.DIV;
import static flyback.machine.cpu.riscv.Decoded.DIVU;
import static flyback.machine.cpu.riscv.Decoded.EBREAK;
import static flyback.machine.cpu.riscv.Decoded.ECALL;
import static flyback.machine.cpu.riscv.Decoded.ILLEGAL;
import static flyback.machine.cpu.riscv.Decoded.JAL;
import static flyback.machine.cpu.riscv.Decoded.JALR;
import static flyback.machine.cpu.riscv.Decoded.LB;
import static flyback.machine.cpu.riscv.Decoded.LBU;
import static flyback.machine.cpu.riscv.Decoded.LH;
import static flyback.machine.cpu.riscv.Decoded.LHU;
import static flyback.machine.cpu.riscv.Decoded.LW;
import static flyback.machine.cpu.riscv.Decoded.MRET;
import static flyback.machine.cpu.riscv.Decoded.MUL;
import static flyback.machine.cpu.riscv.Decoded.MULH;
import static flyback.machine.cpu.riscv.Decoded.MULHSU;
import static flyback.machine.cpu.riscv.Decoded.MULHU;
import static flyback.machine.cpu.riscv.Decoded.OR;
import static flyback.machine.cpu.riscv.Decoded.REM;
import static flyback.machine.cpu.riscv.Decoded.REMU;
import static flyback.machine.cpu.riscv.Decoded.SB;
import static flyback.machine.cpu.riscv.Decoded.SH;
import static flyback.machine.cpu.riscv.Decoded.SLL;
import static flyback.machine.cpu.riscv.Decoded.SLT;
import static flyback.machine.cpu.riscv.Decoded.SLTU;
import static flyback.machine.cpu.riscv.Decoded.SRA;
import static flyback.machine.cpu.riscv.Decoded.SRL;
import static flyback.machine.cpu.riscv.Decoded.SUB;
import static flyback.machine.cpu.riscv.Decoded.SW;
import static flyback.machine.cpu.riscv.Decoded.WFI;
import static flyback.machine.cpu.riscv.Decoded.XOR;

/** Decodes RV32IMAC with Zicsr and Zifencei, as the RISC-V unprivileged specification lays the instructions out. */
final class Decoder {
    private static final int RA = 1;
    private static final int SP = 2;

    /** Each of these is indexed by an instruction's funct3. */
    private static final int[] ARITHMETIC = {ADD, SLL, SLT, SLTU, XOR, SRL, OR, AND};

    private static final int[] PRODUCTS = {MUL, MULH, MULHSU, MULHU, DIV, DIVU, REM, REMU};
    private static final int[] BRANCHES = {BEQ, BNE, ILLEGAL, ILLEGAL, BLT, BGE, BLTU, BGEU};
    private static final int[] LOADS = {LB, LH, LW, ILLEGAL, LBU, LHU, ILLEGAL, ILLEGAL};
    private static final int[] STORES = {SB, SH, SW, ILLEGAL, ILLEGAL, ILLEGAL, ILLEGAL, ILLEGAL};

    /** The compressed operations on two registers, by bits 6 and 5. */
    private static final int[] COMPRESSED_ARITHMETIC = {SUB, XOR, OR, AND};

    private Decoder() {}

    /** The length in bytes of the instruction that begins with these bits. */
    static int length(int bits) {
        return (bits & 3) == 3 ? 4 : 2;
    }

    /** Decodes the instruction at an address. The immediate of a branch or a {@code jal} becomes its target. */
    static long decode(int bits, int pc) {
        int length = length(bits);
        int word = length == 4 ? bits : bits & 0xFFFF;
        long decoded = length == 4 ? full(word, pc) : compressed(word, pc);
        return decoded == 0 || Decoded.operation(decoded) == ILLEGAL
                ? Decoded.of(ILLEGAL, 0, 0, 0, word, length)
                : decoded;
    }

    /** Returns 0 for a reserved encoding, as do the methods below. */
    private static long full(int word, int pc) {
        int rd = field(word, 11, 7, 0);
        int funct3 = field(word, 14, 12, 0);
        int rs1 = field(word, 19, 15, 0);
        int rs2 = field(word, 24, 20, 0);
        int sign = word >> 31;
        int branch = sign << 12 | field(word, 7, 7, 11) | field(word, 30, 25, 5) | field(word, 11, 8, 1);
        int jump = sign << 20 | field(word, 19, 12, 12) | field(word, 20, 20, 11) | field(word, 30, 21, 1);
        return switch (word & 0x7F) {
            case 0x37 -> Decoded.of(ADD, rd, 0, 0, word & ~0xFFF, 4);
            case 0x17 -> Decoded.of(ADD, rd, 0, 0, pc + (word & ~0xFFF), 4);
            case 0x6F -> Decoded.of(JAL, rd, 0, 0, pc + jump, 4);
            case 0x67 -> funct3 == 0 ? Decoded.of(JALR, rd, rs1, 0, word >> 20, 4) : 0;
            case 0x63 -> Decoded.of(BRANCHES[funct3], 0, rs1, rs2, pc + branch, 4);
            case 0x03 -> Decoded.of(LOADS[funct3], rd, rs1, 0, word >> 20, 4);
            case 0x23 -> Decoded.of(STORES[funct3], 0, rs1, rs2, word >> 25 << 5 | rd, 4);
            case 0x13 ->
                funct3 == 1 || funct3 == 5
                        ? Decoded.of(word >>> 25 == 1 ? ILLEGAL : arithmetic(word >>> 25, funct3), rd, rs1, 0, rs2, 4)
                        : Decoded.of(ARITHMETIC[funct3], rd, rs1, 0, word >> 20, 4);
            case 0x33 -> Decoded.of(arithmetic(word >>> 25, funct3), rd, rs1, rs2, 0, 4);
            // There is one hart and no cache, so a fence has nothing to order.
            case 0x0F -> funct3 <= 1 ? Decoded.of(ADD, 0, 0, 0, 0, 4) : 0;
            case 0x2F -> funct3 == 2 && isAtomic(word >>> 27, rs2) ? Decoded.of(ATOMIC, rd, rs1, rs2, word, 4) : 0;
            case 0x73 -> Decoded.of(system(word, funct3), rd, rs1, 0, word, 4);
            default -> 0;
        };
    }

    private static int arithmetic(int funct7, int funct3) {
        return switch (funct7) {
            case 0 -> ARITHMETIC[funct3];
            case 1 -> PRODUCTS[funct3];
            case 0x20 -> funct3 == 0 ? SUB : funct3 == 5 ? SRA : ILLEGAL;
            default -> ILLEGAL;
        };
    }

    private static boolean isAtomic(int funct5, int rs2) {
        return funct5 == 2 ? rs2 == 0 : funct5 < 4 || funct5 % 4 == 0;
    }

    private static int system(int word, int funct3) {
        return switch (word) {
            case 0x0000_0073 -> ECALL;
            case 0x0010_0073 -> EBREAK;
            case 0x3020_0073 -> MRET;
            case 0x1050_0073 -> WFI;
            default -> funct3 % 4 == 0 ? ILLEGAL : CSR;
        };
    }

    private static long compressed(int half, int pc) {
        int rd = field(half, 11, 7, 0);
        int rs2 = field(half, 6, 2, 0);
        int high = 8 + field(half, 9, 7, 0);
        int low = 8 + field(half, 4, 2, 0);
        int sign = -field(half, 12, 12, 0);
        int small = sign << 5 | rs2;
        int offset = field(half, 12, 10, 3) | field(half, 6, 6, 2) | field(half, 5, 5, 6);
        int frame = field(half, 12, 11, 4) | field(half, 10, 7, 6) | field(half, 6, 6, 2) | field(half, 5, 5, 3);
        int loadSlot = field(half, 12, 12, 5) | field(half, 6, 4, 2) | field(half, 3, 2, 6);
        // In octal, a case is the quadrant and then funct3.
        return switch (field(half, 1, 0, 3) | field(half, 15, 13, 0)) {
            case 0 -> frame == 0 ? 0 : Decoded.of(ADD, low, SP, 0, frame, 2);
            case 002 -> Decoded.of(LW, low, high, 0, offset, 2);
            case 006 -> Decoded.of(SW, 0, high, low, offset, 2);
            case 010 -> Decoded.of(ADD, rd, rd, 0, small, 2);
            case 011 -> Decoded.of(JAL, RA, 0, 0, pc + compressedJump(half, sign), 2);
            case 012 -> Decoded.of(ADD, rd, 0, 0, small, 2);
            case 013 ->
                small == 0
                        ? 0
                        : rd == SP
                                ? Decoded.of(ADD, SP, SP, 0, stackStep(half, sign), 2)
                                : Decoded.of(ADD, rd, 0, 0, small << 12, 2);
            case 014 -> compressedArithmetic(half, high, low, small);
            case 015 -> Decoded.of(JAL, 0, 0, 0, pc + compressedJump(half, sign), 2);
            case 016 -> Decoded.of(BEQ, 0, high, 0, pc + compressedBranch(half, sign), 2);
            case 017 -> Decoded.of(BNE, 0, high, 0, pc + compressedBranch(half, sign), 2);
            case 020 -> small < 0 ? 0 : Decoded.of(SLL, rd, rd, 0, small, 2);
            case 022 -> rd == 0 ? 0 : Decoded.of(LW, rd, SP, 0, loadSlot, 2);
            case 024 -> moveOrJump(sign != 0, rd, rs2);
            case 026 -> Decoded.of(SW, 0, SP, rs2, field(half, 12, 9, 2) | field(half, 8, 7, 6), 2);
            default -> 0;
        };
    }

    private static long compressedArithmetic(int half, int rd, int rs2, int small) {
        int kind = field(half, 11, 10, 0);
        if (kind == 2) {
            return Decoded.of(AND, rd, rd, 0, small, 2);
        }
        if (small < 0) {
            return 0;
        }
        return kind == 3
                ? Decoded.of(COMPRESSED_ARITHMETIC[field(half, 6, 5, 0)], rd, rd, rs2, 0, 2)
                : Decoded.of(kind == 0 ? SRL : SRA, rd, rd, 0, small, 2);
    }

    private static long moveOrJump(boolean bit12, int rd, int rs2) {
        if (rs2 != 0) {
            return Decoded.of(ADD, rd, bit12 ? rd : 0, rs2, 0, 2);
        }
        if (rd != 0) {
            return Decoded.of(JALR, bit12 ? RA : 0, rd, 0, 0, 2);
        }
        return bit12 ? Decoded.of(EBREAK, 0, 0, 0, 0, 2) : 0;
    }

    private static int compressedJump(int half, int sign) {
        return sign << 11
                | field(half, 11, 11, 4)
                | field(half, 10, 9, 8)
                | field(half, 8, 8, 10)
                | field(half, 7, 7, 6)
                | field(half, 6, 6, 7)
                | field(half, 5, 3, 1)
                | field(half, 2, 2, 5);
    }

    private static int compressedBranch(int half, int sign) {
        return sign << 8 | field(half, 11, 10, 3) | field(half, 6, 5, 6) | field(half, 4, 3, 1) | field(half, 2, 2, 5);
    }

    private static int stackStep(int half, int sign) {
        return sign << 9 | field(half, 6, 6, 4) | field(half, 5, 5, 6) | field(half, 4, 3, 7) | field(half, 2, 2, 5);
    }

    /** Bits {@code high} down to {@code low} of a word, moved so that the lowest is bit {@code to}. */
    private static int field(int word, int high, int low, int to) {
        return (word >>> low & (1 << (high - low + 1)) - 1) << to;
    }
}
