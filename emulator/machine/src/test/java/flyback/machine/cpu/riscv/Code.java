package flyback.machine.cpu.riscv;

import flyback.machine.diagnostics.SourcePosition;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Machine code for tests, encoded from the tables of the RISC-V specification and not by anything in the CPU. */
final class Code {
    static final int SP = 2;
    static final int T0 = 5;
    static final int T1 = 6;
    static final int T2 = 7;
    static final int S0 = 8;
    static final int A0 = 10;
    static final int A7 = 17;
    static final int ECALL = 0x73;
    static final int MRET = 0x3020_0073;
    static final int WFI = 0x1050_0073;

    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);

    /** Takes bits of a value, which are listed from the highest place down as the specification prints them. */
    static int scatter(int value, int highestPlace, int... bits) {
        int word = 0;
        for (int i = 0; i < bits.length; i++) {
            word |= (value >> bits[i] & 1) << (highestPlace - i);
        }
        return word;
    }

    int here() {
        return AddressMap.RAM + bytes.position();
    }

    Code word(int instruction) {
        bytes.putInt(instruction);
        return this;
    }

    Code half(int instruction) {
        bytes.putShort((short) instruction);
        return this;
    }

    Code immediate(int opcode, int funct3, int rd, int rs1, int value) {
        return word(value << 20 | rs1 << 15 | funct3 << 12 | rd << 7 | opcode);
    }

    Code addi(int rd, int rs1, int value) {
        return immediate(0x13, 0, rd, rs1, value);
    }

    /** Always two instructions. */
    Code li(int rd, int value) {
        return word(value + 0x800 & ~0xFFF | rd << 7 | 0x37).addi(rd, rd, value << 20 >> 20);
    }

    Code lw(int rd, int base, int offset) {
        return immediate(0x03, 2, rd, base, offset);
    }

    Code store(int funct3, int rs2, int base, int offset) {
        return word(offset >> 5 << 25 | rs2 << 20 | base << 15 | funct3 << 12 | (offset & 31) << 7 | 0x23);
    }

    Code sw(int rs2, int base, int offset) {
        return store(2, rs2, base, offset);
    }

    /** Stores a word, by way of t0 and t1. */
    Code poke(int address, int value) {
        return li(T0, address).li(T1, value).sw(T1, T0, 0);
    }

    Code csrw(int number, int value) {
        return li(T0, value).immediate(0x73, 1, 0, T0, number);
    }

    Code csrr(int rd, int number) {
        return immediate(0x73, 2, rd, 0, number);
    }

    Code branch(int funct3, int rs1, int rs2, int target) {
        int offset = target - here();
        return word(scatter(offset, 31, 12, 10, 9, 8, 7, 6, 5)
                | rs2 << 20
                | rs1 << 15
                | funct3 << 12
                | scatter(offset, 11, 4, 3, 2, 1, 11)
                | 0x63);
    }

    Code jal(int rd, int target) {
        return word(scatter(target - here(), 31, 20, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 11, 19, 18, 17, 16, 15, 14, 13, 12)
                | rd << 7
                | 0x6F);
    }

    Code exit() {
        return addi(A0, 0, 0).addi(A7, 0, 93).word(ECALL);
    }

    /** Fills with zeros up to an address. */
    Code at(int address) {
        bytes.position(address - AddressMap.RAM);
        return this;
    }

    ByteBuffer bytes() {
        return bytes.duplicate().flip();
    }

    /** Each instruction's line is its offset plus 1. */
    ProgramImage image() {
        return new ProgramImage(
                AddressMap.RAM,
                List.of(new ProgramImage.Segment(AddressMap.RAM, bytes(), true, true)),
                pc -> AddressMap.within(pc, 2, AddressMap.RAM, bytes.position())
                        ? SourcePosition.atLine(pc - AddressMap.RAM + 1)
                        : SourcePosition.UNKNOWN);
    }
}
