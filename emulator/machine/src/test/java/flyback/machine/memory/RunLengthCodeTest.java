package flyback.machine.memory;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.Encoding;
import flyback.hardware.RasterOp;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunLengthCodeTest {
    @Test
    void theCodeIsLaidOutAsTheManualSays() {
        VideoMemory memory = new VideoMemory(new PageLayout(300, 2, Depth.of(4), 1));
        memory.write(0, 300, 9, RasterOp.REPLACE, -1);
        memory.write(310, 90, 5, RasterOp.REPLACE, -1);
        BitString code = PageCodes.encode(Encoding.RUNS, memory, 0);

        // Two entries of 32 bits come first. A run takes 8 + 4 bits and holds at most 256 pixels.
        assertThat(code.length()).isEqualTo(64 + 5 * 12);
        assertThat(IntStream.range(0, 4).map(half -> code.get(16 * half, 16))).containsExactly(64, 0, 88, 0);
        assertThat(IntStream.range(0, 5)
                        .mapToObj(run -> (code.get(64 + 12 * run, 8) + 1) + " of " + code.get(72 + 12 * run, 4)))
                .containsExactly("256 of 9", "44 of 9", "10 of 0", "90 of 5", "200 of 0");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 24})
    void anyPartOfAnyRowComesBackFromACodeTooLongForSixteenBitEntries(int bits) {
        PageLayout layout = new PageLayout(400, 200, Depth.of(bits), 2);
        VideoMemory memory = new VideoMemory(layout);
        Random random = new Random(bits);
        int[] picture = new int[layout.pagePixels()];
        for (int i = 1; i < picture.length; i++) {
            picture[i] = random.nextInt(8) == 0 ? random.nextInt(1 << bits) : picture[i - 1];
            memory.write(i, 1, picture[i], RasterOp.REPLACE, -1);
        }
        BitString code = PageCodes.encode(Encoding.RUNS, memory, 0);
        assertThat(code.length()).isGreaterThan(1 << 16);
        for (int i = 0; i * bits < code.length(); i++) {
            memory.write(layout.base(1) + i, 1, code.get(i * bits, bits), RasterOp.REPLACE, -1);
        }

        for (int y = 0; y < layout.height(); y++) {
            int x = random.nextInt(layout.width());
            int count = 1 + random.nextInt(layout.width() - x);
            int[] expected = new int[count + 6];
            System.arraycopy(picture, y * layout.width() + x, expected, 3, count);
            int[] values = new int[count + 6];
            PageCodes.decode(Encoding.RUNS, memory, layout.base(1), x, y, values, 3, count);
            assertThat(values).as("row %d", y).isEqualTo(expected);
        }
    }
}
