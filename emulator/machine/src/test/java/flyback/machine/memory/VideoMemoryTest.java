package flyback.machine.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.hardware.Encoding;
import flyback.hardware.RasterOp;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VideoMemoryTest {
    @ParameterizedTest
    @EnumSource(Depth.class)
    void behavesAsAnArrayOfPixels(Depth depth) {
        PageLayout layout = new PageLayout(13, 7, depth, 2);
        VideoMemory memory = new VideoMemory(layout);
        int[] plain = new int[layout.totalPixels()];
        Random random = new Random(5);
        for (int i = 0; i < 400; i++) {
            int address = random.nextInt(plain.length);
            int count = 1 + random.nextInt(Math.min(20, plain.length - address));
            int value = random.nextInt(depth.maxValue() + 1);
            int planes = i % 2 == 0 ? -1 : random.nextInt();
            RasterOp op = RasterOp.values()[random.nextInt(4)];
            memory.write(address, count, value, op, planes);
            for (int at = address; at < address + count; at++) {
                int combined =
                        switch (op) {
                            case REPLACE -> value;
                            case XOR -> plain[at] ^ value;
                            case AND -> plain[at] & value;
                            case OR -> plain[at] | value;
                        };
                plain[at] = combined & planes | plain[at] & ~planes;
            }
            int[] read = new int[plain.length];
            memory.read(0, read, 0, read.length);
            assertThat(read).isEqualTo(plain);
        }
    }

    @Test
    void atOneBitAPixelsBitAddressIsYTimesWidthPlusX() {
        PageLayout layout = new PageLayout(13, 7, Depth.ONE, 1);
        VideoMemory memory = new VideoMemory(layout);
        memory.write(layout.address(0, 5, 3), 1, 1, RasterOp.REPLACE, -1);
        assertThat(memory.field(3 * 13 + 5 - 2, 5)).isEqualTo(0b00100);
        assertThat(new PageLayout(640, 480, Depth.SIX, 1).pageBytes()).isEqualTo(230_400);
    }

    @ParameterizedTest
    @CsvSource({
        "THREE,4,0xFF0000",
        "THREE,1,0x0000FF",
        "SIXTEEN,0xF800,0xFF0000",
        "SIXTEEN,0x0410,0x008284",
        "TWENTY_FOUR,2081,0x000821"
    })
    void directColourHasRedInTheHighBits(Depth depth, int value, int rgb) {
        assertThat(depth.colourOf(value)).isEqualTo(rgb);
        assertThat(depth.valueOf(rgb)).isEqualTo(value);
    }

    @ParameterizedTest // Runs: 4 bytes a row, and 3 runs of 2 bytes. Cells: 2 bytes a cell, and one pattern of 64.
    @CsvSource({"PLAIN,307200", "RUNS,4800", "CELLS,9664"})
    void anEmptyPageEncodesToTheSizeThatTheFormatGives(Encoding encoding, int bytes) {
        assertThat(PageCodes.encode(encoding, new VideoMemory(new PageLayout(640, 480, Depth.EIGHT, 1)), 0)
                        .bytes())
                .isEqualTo(bytes);
    }

    @Test
    void aSlowMemoryIsExplainedInFigures() {
        MemoryChips chips = new MemoryChips(MemoryPort.DUAL, 200_000, OptionalInt.of(4));
        assertThatThrownBy(() -> chips.groupAt(25.175e6))
                .hasMessageContainingAll("39.72 ns", "fetch of 4", "158.9 ns", "200 ns", "fetch 6 pixels or more");
        assertThat(new MemoryChips(MemoryPort.DUAL, 200_000, OptionalInt.empty()).groupAt(108e6))
                .isEqualTo(32);
    }
}
