package flyback.formats.executables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import flyback.machine.cpu.riscv.ProgramImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads a small ELF file that is laid out here by hand, whole and with faults in it. */
class ExecutableTest {
    private static final int RAM = 0x8000_0000;
    private static final int CODE = 84;
    private static final int NAMES = 92;
    private static final int LINES = 128;
    private static final int SECTIONS = 256;

    /**
     * A version 4 unit with the file src/a.c, a line base of -5 and a line range of 14. Its program sets the address,
     * adds 9 to the line, adds a row, takes the special opcode for 2 bytes and 1 line less, goes on 6 bytes and ends.
     */
    private static final String LINE_PROGRAM =
            "37000000" + "0400" + "1F000000" + "010101FB0E0D" + "000101010100000001000001" + "7372630000"
                    + "612E630001000000" + "00050200000080" + "0309" + "01" + "2D" + "0206" + "000101" + "0606";

    private static byte[] file() {
        ByteBuffer file = ByteBuffer.allocate(SECTIONS + 120).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(
                        0x464C_457F,
                        0x01_0101,
                        0,
                        0,
                        243 << 16 | 2,
                        1,
                        RAM,
                        52,
                        SECTIONS,
                        1,
                        32 << 16 | 52,
                        40 << 16 | 1,
                        1 << 16 | 3)
                .forEach(file::putInt);
        IntStream.of(1, CODE, RAM, RAM, 8, 16, 5, 4, 0x13, 0x73).forEach(file::putInt);
        file.put("\0.shstrtab\0.debug_line\0".getBytes(StandardCharsets.US_ASCII));
        byte[] lines = HexFormat.of().parseHex(LINE_PROGRAM);
        file.position(LINES).put(lines).position(SECTIONS + 40);
        IntStream.of(1, 3, 0, 0, NAMES, 23, 0, 0, 1, 0, 11, 1, 0, 0, LINES, lines.length, 0, 0, 1, 0)
                .forEach(file::putInt);
        return file.array();
    }

    private static byte[] patched(int offset, String hex) {
        return ByteBuffer.wrap(file()).put(offset, HexFormat.of().parseHex(hex)).array();
    }

    @Test
    void itsSegmentsAndLinesAreRead() {
        Executable read = Executable.read("a.elf", file());
        assertThat(read.entry()).isEqualTo(RAM);
        assertThat(read.segments())
                .containsExactly(new ProgramImage.Segment(RAM, ByteBuffer.wrap(file(), CODE, 8), true, false));
        assertThat(read.notices()).isEmpty();
        assertThat(read.lines())
                .containsExactly(
                        new LineTable.Range(RAM, RAM + 2, "src/a.c", 10, true),
                        new LineTable.Range(RAM + 2, RAM + 8, "src/a.c", 9, false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 89504E47 | this is a PNG picture, not an ELF executable",
                "4 | 02 | for 64-bit RISC-V",
                "5 | 07 | byte order or version is unknown",
                "18 | 3E00 | for x86-64, and Flyback's CPU is 32-bit RISC-V",
                "18 | 2800 | for ARM",
                "16 | 0100 | has yet to be linked",
                "16 | 0300 | not a statically linked",
                "24 | 00100080 | no instruction at its entry, 0x80001000",
                "28 | FFFFFFFF | its table of segments goes beyond",
                "32 | 00100000 | its table of sections goes beyond",
                "36 | 05 | needs a floating-point unit",
                "44 | 4100 | 65 segments and",
                "52 | 03 | not a statically linked",
                "56 | 00020000 | segment 0 goes beyond its 376 bytes",
                "64 | 00000100 | takes 16 bytes at 0x00010000, and RAM is the 16 MB at 0x80000000",
                "68 | 20 | larger in the file",
                "72 | 01000001 | takes 16777217 bytes",
                "356 | FFFFFF7F | section 2 goes beyond"
            })
    void aDamagedOrForeignFileIsRefusedWithTheCause(int offset, String hex, String cause) {
        assertThatThrownBy(() -> Executable.read("a.elf", patched(offset, hex)))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.elf: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aDamagedLineTableCostsOnlyTheLines() {
        Executable read = Executable.read("a.elf", patched(LINES + 4, "09"));
        assertThat(read.lines()).isEmpty();
        assertThat(read.notices()).singleElement().asString().contains("DWARF version 9");
    }

    @Test
    void aFileThatIsCutOffAnywhereIsRefused() {
        for (int length = 0; length < file().length; length++) {
            byte[] cut = Arrays.copyOf(file(), length);
            assertThatThrownBy(() -> Executable.read("a.elf", cut)).isInstanceOf(BadInput.class);
        }
    }

    @Test
    void randomDamageIsReadOrRefusedAndNeverLeavesASegmentOutsideRam() {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 10_000; trial++) {
            byte[] bytes = file();
            for (int left = random.nextInt(4); left >= 0; left--) {
                bytes[4 + random.nextInt(bytes.length - 4)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1);
            }
            try {
                for (ProgramImage.Segment segment :
                        Executable.read("a.elf", bytes).segments()) {
                    assertThat(Integer.toUnsignedLong(segment.address() - RAM)
                                    + segment.contents().remaining())
                            .isLessThanOrEqualTo(16 << 20);
                }
            } catch (BadInput refusal) {
                assertThat(refusal).hasMessageStartingWith("a.elf: ");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 9000);
    }
}
