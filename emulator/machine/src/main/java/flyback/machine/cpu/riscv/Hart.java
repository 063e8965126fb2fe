package flyback.machine.cpu.riscv;

import static flyback.machine.cpu.riscv.Decoded.ADD;
import static flyback.machine.cpu.riscv.Decoded.AND;
import static flyback.machine.cpu.riscv.Decoded.BEQ;
import static flyback.machine.cpu.riscv.Decoded.BGE;
import static flyback.machine.cpu.riscv.Decoded.BLT;
import static flyback.machine.cpu.riscv.Decoded.BLTU;
import static flyback.machine.cpu.riscv.Decoded.BNE;
import static flyback.machine.cpu.riscv.Decoded.CALL;
import static flyback.machine.cpu.riscv.Decoded.DIV;
import static flyback.machine.cpu.riscv.Decoded.DIVU;
import static flyback.machine.cpu.riscv.Decoded.JAL;
import static flyback.machine.cpu.riscv.Decoded.LB;
import static flyback.machine.cpu.riscv.Decoded.LBU;
import static flyback.machine.cpu.riscv.Decoded.LH;
import static flyback.machine.cpu.riscv.Decoded.LHU;
import static flyback.machine.cpu.riscv.Decoded.MUL;
import static flyback.machine.cpu.riscv.Decoded.MULH;
import static flyback.machine.cpu.riscv.Decoded.MULHSU;
import static flyback.machine.cpu.riscv.Decoded.MULHU;
import static flyback.machine.cpu.riscv.Decoded.OR;
import static flyback.machine.cpu.riscv.Decoded.REM;
import static flyback.machine.cpu.riscv.Decoded.RETURN;
import static flyback.machine.cpu.riscv.Decoded.SB;
import static flyback.machine.cpu.riscv.Decoded.SH;
import static flyback.machine.cpu.riscv.Decoded.SLL;
import static flyback.machine.cpu.riscv.Decoded.SLT;
import static flyback.machine.cpu.riscv.Decoded.SLTU;
import static flyback.machine.cpu.riscv.Decoded.SRA;
import static flyback.machine.cpu.riscv.Decoded.SRL;
import static flyback.machine.cpu.riscv.Decoded.SUB;
import static flyback.machine.cpu.riscv.Decoded.SW;
import static flyback.machine.cpu.riscv.Decoded.XOR;

import flyback.machine.diagnostics.SourcePosition;
import flyback.signal.refusal.Refusal;

/** The registers, and the interpreter for the instructions that need nothing but them and RAM. */
final class Hart {
    /** Registers, by their names in the calling convention. */
    static final int RA = 1;

    static final int SP = 2;
    static final int A0 = 10;
    static final int A7 = 17;

    /** x0 to x31, and then {@link Decoded#DISCARD}. */
    final int[] x = new int[Decoded.DISCARD + 1];

    final Ram ram;
    int pc;

    /** Since power-on: the cycle in which the next instruction begins, and how many have been completed. */
    long cycles;

    long instructions;

    private final CallSites calls = new CallSites();

    /** The address of the last jump through a register. */
    private int lastJump;

    /** The address that {@code lr.w} has reserved, or 0. */
    private int reservation;

    Hart(ProgramImage image) {
        ram = new Ram(image);
        pc = image.entry();
    }

    /**
     * Executes instructions for so many cycles, or a few more to finish the last.
     *
     * @return 0; or else the next instruction, decoded, if it stopped early because that one needs more than it has
     */
    long run(int budget) {
        int[] x = this.x;
        byte[] bytes = ram.bytes;
        long[] code = ram.code;
        int codeStart = ram.codeStart;
        int pc = this.pc;
        int left = budget;
        int done = 0;
        long unfinished = 0;
        for (; left > 0; done++) {
            int slot = pc - codeStart >>> 1;
            long decoded = slot < code.length ? code[slot] : 0;
            decoded = decoded != 0 ? decoded : ram.fetch(pc);
            int operation = Decoded.operation(decoded);
            int a = x[Decoded.rs1(decoded)];
            int b = x[Decoded.rs2(decoded)];
            int immediate = Decoded.immediate(decoded);
            int next = pc + Decoded.length(decoded);
            if (operation < BEQ) {
                x[Decoded.rd(decoded)] = operation == ADD ? a + b + immediate : compute(operation, a, b + immediate);
            } else if (operation >= LB) {
                int offset = a + immediate - AddressMap.RAM;
                if (operation > SW || offset < 0 || offset > bytes.length - 4) {
                    unfinished = decoded;
                    break;
                } else if (operation < SB) {
                    x[Decoded.rd(decoded)] = load(operation, bytes, offset);
                } else if (a + immediate + 3 - codeStart >>> 1 < code.length + 2) {
                    unfinished = decoded;
                    break;
                } else {
                    store(operation, bytes, offset, b);
                }
            } else if (operation >= JAL) {
                noteJump(operation, pc);
                x[Decoded.rd(decoded)] = next;
                next = a + immediate & ~1;
                left -= Decoded.JUMP_CYCLES;
            } else if (taken(operation, a, b)) {
                next = immediate;
                left -= Decoded.JUMP_CYCLES;
            }
            left -= Decoded.cycles(decoded);
            pc = next;
        }
        this.pc = pc;
        cycles += budget - left;
        instructions += done;
        return unfinished;
    }

    /** Completes an instruction that {@link #run} handed back, once its work has been done. */
    void retire(long decoded) {
        pc += Decoded.length(decoded);
        cycles += Decoded.cycles(decoded);
        instructions++;
    }

    /** The address that a load or a store means. */
    int addressOf(long decoded) {
        return x[Decoded.rs1(decoded)] + Decoded.immediate(decoded);
    }

    /** Gives a load the value that was read for it, which has no sign yet. */
    void deliver(long decoded, int value) {
        int operation = Decoded.operation(decoded);
        x[Decoded.rd(decoded)] = operation == LB ? (byte) value : operation == LH ? (short) value : value;
    }

    /** Does the work of an instruction of the A extension. Throws a {@link Refusal} unless it is on a word of RAM. */
    void atomic(long decoded) {
        int address = x[Decoded.rs1(decoded)];
        int operand = x[Decoded.rs2(decoded)];
        int funct5 = Decoded.immediate(decoded) >>> 27;
        int old = ram.read(address, 4);
        if (address % 4 != 0) {
            throw new Refusal(
                    "an atomic instruction needs an address that is a multiple of 4, not " + AddressMap.hex(address));
        }
        if (funct5 == 2) {
            reservation = address;
        } else if (funct5 == 3) {
            old = reservation == address ? 0 : 1;
            if (old == 0) {
                ram.write(address, 4, operand);
            }
            reservation = 0;
        } else {
            ram.write(address, 4, combine(funct5, old, operand));
        }
        x[Decoded.rd(decoded)] = old;
    }

    /** Goes to an interrupt's handler, or comes back from one. */
    void transfer(int target) {
        pc = target;
        reservation = 0;
    }

    /** The user's line that is running, or else the one that called the library that is, or else the last to jump. */
    SourcePosition line() {
        SourcePosition own = ram.lineAt(Ram.holds(pc, 2) ? pc : lastJump);
        if (own.known()) {
            return own;
        }
        return ram.lineAt(calls.innermost() != 0 ? calls.innermost() : lastJump);
    }

    private void noteJump(int operation, int from) {
        if (operation == CALL) {
            calls.called(from, x[SP]);
        } else if (operation == RETURN) {
            calls.returned(x[SP]);
        }
        lastJump = operation == JAL ? lastJump : from;
    }

    private static int compute(int operation, int a, int b) {
        return switch (operation) {
            case SUB -> a - b;
            case SLL -> a << b;
            case SLT -> a < b ? 1 : 0;
            case SLTU -> Integer.compareUnsigned(a, b) < 0 ? 1 : 0;
            case XOR -> a ^ b;
            case SRL -> a >>> b;
            case SRA -> a >> b;
            case OR -> a | b;
            case AND -> a & b;
            case MUL -> a * b;
            default -> wideProductOrQuotient(operation, a, b);
        };
    }

    private static int wideProductOrQuotient(int operation, int a, int b) {
        return switch (operation) {
            case MULH -> (int) ((long) a * b >> 32);
            case MULHSU -> (int) (a * Integer.toUnsignedLong(b) >> 32);
            case MULHU -> (int) (Integer.toUnsignedLong(a) * Integer.toUnsignedLong(b) >> 32);
            case DIV -> b == 0 ? -1 : a / b;
            case DIVU -> b == 0 ? -1 : Integer.divideUnsigned(a, b);
            case REM -> b == 0 ? a : a % b;
            default -> b == 0 ? a : Integer.remainderUnsigned(a, b);
        };
    }

    private static boolean taken(int operation, int a, int b) {
        return switch (operation) {
            case BEQ -> a == b;
            case BNE -> a != b;
            case BLT -> a < b;
            case BGE -> a >= b;
            case BLTU -> Integer.compareUnsigned(a, b) < 0;
            default -> Integer.compareUnsigned(a, b) >= 0;
        };
    }

    private static int load(int operation, byte[] bytes, int offset) {
        return switch (operation) {
            case LB -> bytes[offset];
            case LBU -> bytes[offset] & 0xFF;
            case LH -> Ram.half(bytes, offset);
            case LHU -> Ram.half(bytes, offset) & 0xFFFF;
            default -> Ram.word(bytes, offset);
        };
    }

    private static void store(int operation, byte[] bytes, int offset, int value) {
        switch (operation) {
            case SB -> bytes[offset] = (byte) value;
            case SH -> Ram.setHalf(bytes, offset, value);
            default -> Ram.setWord(bytes, offset, value);
        }
    }

    /** The cases are amoadd, amoswap, amoxor, amoor, amoand, amomin, amomax, amominu and amomaxu. */
    private static int combine(int funct5, int old, int operand) {
        return switch (funct5) {
            case 0 -> old + operand;
            case 1 -> operand;
            case 4 -> old ^ operand;
            case 8 -> old | operand;
            case 12 -> old & operand;
            case 16 -> Math.min(old, operand);
            case 20 -> Math.max(old, operand);
            case 24 -> Integer.compareUnsigned(old, operand) < 0 ? old : operand;
            default -> Integer.compareUnsigned(old, operand) > 0 ? old : operand;
        };
    }
}
