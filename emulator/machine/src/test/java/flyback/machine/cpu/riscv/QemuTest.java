package flyback.machine.cpu.riscv;

import static flyback.machine.cpu.riscv.Code.A0;
import static flyback.machine.cpu.riscv.Code.A7;
import static flyback.machine.cpu.riscv.Code.S0;
import static flyback.machine.cpu.riscv.Code.SP;
import static flyback.machine.cpu.riscv.Code.T0;
import static flyback.machine.cpu.riscv.Code.scatter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flyback.machine.Machine;
import flyback.machine.bus.SmallMachine;
import flyback.machine.memory.MemoryPort;
import flyback.signal.time.Time;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs seeded random instructions here and in qemu-riscv32. Every so often a stream logs all its registers, and both
 * must leave the same log and the same data. Loads and stores go through sp and s0, which point into that data.
 */
class QemuTest {
    private static final int DATA = AddressMap.RAM + 0x10_0000;
    private static final int MIDDLE = DATA + 0x800;
    private static final int LOG = DATA + 0x1100;
    private static final int BLOCKS = 250;
    private static final int STATE_BYTES = LOG - DATA + BLOCKS * 128;
    private static final int[] EDGES = {0, 1, -1, 2, 31, 32, Integer.MIN_VALUE, Integer.MAX_VALUE, 0x8000, 0xFFFF};

    private final Code code = new Code();
    private Random random = new Random(0);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void aRandomStreamLeavesTheSameStateAsInQemu(int seed, @TempDir Path folder) throws Exception {
        boolean present = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(each -> Files.isExecutable(Path.of(each, "qemu-riscv32")));
        if (!present) {
            assertThat(System.getenv("CI")).as("CI must have qemu-riscv32").isNull();
            System.err.println("SKIPPED: this test needs qemu-riscv32");
        }
        assumeTrue(present, "needs qemu-riscv32");
        random = new Random(seed);
        writeStream();
        Path file = Files.write(folder.resolve("stream"), elf());
        assertThat(file.toFile().setExecutable(true)).isTrue();
        Process qemu = new ProcessBuilder("qemu-riscv32", file.toString())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] expected = qemu.getInputStream().readAllBytes();
        assertThat(qemu.waitFor()).isZero();

        Machine machine = SmallMachine.raster(MemoryPort.DUAL);
        RiscVHost cpu = RiscVHost.on(
                machine.bus(), code.image(), 100, new Environment(List.of(), name -> Optional.empty(), text -> {}));
        machine.runUntil(Time.MILLISECOND);
        assertThat(cpu.fault()).isEmpty();
        assertThat(machine.hostHalted()).isTrue();
        int from = DATA - AddressMap.RAM;
        assertThat(expected).hasSize(STATE_BYTES);
        assertThat(Arrays.mismatch(Arrays.copyOfRange(cpu.hart().ram.bytes, from, from + STATE_BYTES), expected))
                .isEqualTo(-1);
    }

    private void writeStream() {
        for (int register = 1; register < 32; register++) {
            code.li(register, value());
        }
        for (int block = 0; block < BLOCKS; block++) {
            code.li(SP, MIDDLE).li(S0, MIDDLE);
            for (int i = 0; i < 30; i++) {
                instruction();
            }
            control();
            code.li(SP, LOG + 128 * block);
            for (int register = 0; register < 32; register++) {
                code.sw(register, SP, 4 * register);
            }
        }
        code.li(A0, 1)
                .li(A0 + 1, DATA)
                .li(A0 + 2, STATE_BYTES)
                .li(A7, 64)
                .word(Code.ECALL)
                .exit();
    }

    private void instruction() {
        int rd = target() << 7;
        int sources = random.nextInt(1 << 10) << 15;
        int funct3 = random.nextInt(8) << 12;
        switch (random.nextInt(13)) {
            case 0, 1 -> code.li(target(), value());
            case 2 -> code.word(random.nextInt() << 12 | rd | pick(0x37, 0x17));
            case 3 -> code.immediate(0x13, pick(0, 2, 3, 4, 6, 7), target(), random.nextInt(32), value());
            case 4 -> code.word(pick(0x1013, 0x5013, 0x4000_5013, 0x4000_0033, 0x4000_5033) | sources | rd);
            case 5, 6 -> code.word(pick(0x33, 0x0200_0033) | sources | funct3 | rd);
            case 7 -> code.immediate(0x03, pick(0, 1, 2, 4, 5), target(), SP, random.nextInt());
            case 8 -> code.store(random.nextInt(3), random.nextInt(32), SP, random.nextInt(4096) - 2048);
            case 9 -> atomic();
            default -> compressed();
        }
    }

    private void atomic() {
        int common = random.nextInt(4) << 25 | SP << 15 | 0x202F;
        int funct5 = pick(0, 1, 3, 4, 8, 12, 16, 20, 24, 28);
        if (funct5 == 3 && random.nextBoolean()) {
            code.word(2 << 27 | target() << 7 | common);
        }
        code.word(funct5 << 27 | random.nextInt(32) << 20 | target() << 7 | common);
    }

    /** Of the eight registers that most of these can name, the first is s0. */
    private void compressed() {
        int six = random.nextInt(2) << 12 | random.nextInt(32) << 2;
        int rd = Math.max(1, target()) << 7;
        int near = 1 + random.nextInt(7);
        int offset = random.nextInt(8) << 10 | random.nextInt(4) << 5;
        switch (random.nextInt(12)) {
            case 0 -> code.half((1 + random.nextInt(255)) << 5 | near << 2);
            case 1 -> code.half(0x4000 | offset | near << 2);
            case 2 -> code.half(0xC000 | offset | random.nextInt(8) << 2);
            case 3 -> code.half(pick(0x0001, 0x4001) | rd | six);
            case 4 -> code.half(0x6001 | rd | (six == 0 ? 4 : six));
            case 5 ->
                code.half(0x6101 | (six == 0 ? 4 : six)).addi(target(), SP, 0).li(SP, MIDDLE);
            case 6 ->
                code.half(pick(0x8001 | near << 7, 0x8401 | near << 7, 0x0002 | rd) | (1 + random.nextInt(31)) << 2);
            case 7 -> code.half(0x8801 | near << 7 | six);
            case 8 -> code.half(0x8C01 | near << 7 | random.nextInt(32) << 2);
            case 9 -> code.half(0x4002 | rd | six);
            case 10 -> code.half(0xC002 | random.nextInt(1 << 11) << 2);
            default -> code.half(pick(0x8002, 0x9002) | rd | (1 + random.nextInt(31)) << 2);
        }
    }

    /** A jump or a branch, forwards or backwards, across instructions that count in t0 how many of them were run. */
    private void control() {
        int kind = random.nextInt(6);
        int gap = 2 * random.nextInt(new int[] {2030, 120, 2500, 1010, 50, 50}[kind]);
        int length = new int[] {4, 2, 4, 2, 12, 10}[kind];
        int start = code.here();
        boolean back = random.nextBoolean();
        if (back) {
            code.jal(0, start + 8 + gap).jal(0, start + 8 + gap + length);
            count(gap);
        }
        int target = back ? start + 4 : start + length + gap;
        int offset = target - code.here();
        int slack = random.nextInt(4096) - 2048;
        switch (kind) {
            case 0 -> code.branch(pick(0, 1, 4, 5, 6, 7), random.nextInt(32), random.nextInt(32), target);
            case 1 ->
                code.half(pick(0xC001, 0xE001)
                        | scatter(offset, 12, 8, 4, 3)
                        | random.nextInt(8) << 7
                        | scatter(offset, 6, 7, 6, 2, 1, 5));
            case 2 -> code.jal(target(), target);
            case 3 -> code.half(pick(0x2001, 0xA001) | scatter(offset, 12, 11, 4, 9, 8, 10, 6, 7, 3, 2, 1, 5));
            case 4 -> code.li(A0, target - slack + random.nextInt(2)).immediate(0x67, 0, pick(A0, target()), A0, slack);
            default -> code.li(1, target).half(pick(0x8082, 0x9082));
        }
        count(back ? 0 : gap);
    }

    private void count(int bytes) {
        for (int i = 0; i < bytes; i += 2) {
            code.half(T0 << 7 | 0x0005);
        }
    }

    private int target() {
        int register = random.nextInt(32);
        return register == SP || register == S0 ? 0 : register;
    }

    private int value() {
        return random.nextBoolean() ? pick(EDGES) : random.nextInt();
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** An executable with one segment, whose contents begin at the file's second page. */
    private byte[] elf() {
        ByteBuffer text = code.bytes();
        ByteBuffer file = ByteBuffer.allocate(4096 + text.remaining()).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(0x464C_457F, 0x01_0101, 0, 0, 243 << 16 | 2, 1, AddressMap.RAM, 52, 0, 1, 32 << 16 | 52, 1, 0)
                .forEach(file::putInt);
        IntStream.of(1, 4096, AddressMap.RAM, AddressMap.RAM, text.remaining(), 2 << 20, 7, 4096)
                .forEach(file::putInt);
        return file.position(4096).put(text).array();
    }
}
