package flyback.machine.memory;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.Encoding;
import flyback.hardware.RasterOp;
import flyback.signal.picture.Rgb;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The encoding of linear ramps, against its layout in the manual and against the pictures themselves. */
class RampCodeTest {
    private static VideoMemory holding(int bits, int width, int[] picture) {
        VideoMemory memory = new VideoMemory(new PageLayout(width, picture.length / width, Depth.of(bits), 2));
        IntStream.range(0, picture.length).forEach(i -> memory.write(i, 1, picture[i], RasterOp.REPLACE, -1));
        return memory;
    }

    @Test
    void theCodeIsLaidOutAsTheManualSays() {
        // 200 falls by 2 in every 3 pixels, for 30 pixels; and then there are 34 of 9.
        int[] row = IntStream.range(0, 64)
                .map(i -> i < 30 ? 200 + Math.floorDiv(1 - 2 * i, 3) : 9)
                .toArray();
        BitString code = PageCodes.encode(Encoding.RAMPS, holding(8, 64, row), 0);
        List<Integer> fields = new ArrayList<>();
        int at = 0;
        for (int width : new int[] {32, 8, 8, 1, 9, 8, 8, 8, 8, 1}) {
            fields.add(code.get(at, width));
            at += width;
        }
        assertThat(fields).containsExactly(32, 29, 200, 1, 512 - 2, 2, 1, 33, 9, 0);
        assertThat(code.length()).isEqualTo(at);
    }

    @Test
    void anyStraightRampOfColourIsOneRunHoweverItWasRounded() {
        Random random = new Random(41);
        for (int i = 0; i < 300; i++) {
            double[] ends = random.doubles(6, 0, 256).toArray();
            int[] row = IntStream.range(0, 256)
                    .map(x -> IntStream.range(0, 3)
                            .map(c -> (int) (ends[c] + (ends[c + 3] - ends[c]) * x / 255) << (8 * c))
                            .sum())
                    .toArray();
            assertThat(PageCodes.encode(Encoding.RAMPS, holding(24, 256, row), 0)
                            .length())
                    .isEqualTo(32 + 33 + 75);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 8, 16, 24})
    void anyPartOfAnyRowComesBack(int bits) {
        Random random = new Random(bits);
        int[] picture = new int[400 * 60];
        for (int at = 0; at < picture.length / 4; ) {
            int from = random.nextInt(1 << 24);
            int to = random.nextInt(4) == 0 ? from : random.nextInt(1 << 24);
            int length = 1 + random.nextInt(1 << random.nextInt(10));
            for (int i = 0; i < length; i++) {
                int rgb = Rgb.mix(from, to, i / (float) length);
                picture[at++] = Depth.of(bits).direct() ? Depth.of(bits).valueOf(rgb) : rgb >> (24 - bits);
            }
        }
        VideoMemory memory = holding(bits, 400, picture);
        BitString code = PageCodes.encode(Encoding.RAMPS, memory, 0);
        int base = memory.layout().base(1);
        for (int i = 0; i * bits < code.length(); i++) {
            memory.write(base + i, 1, code.get(i * bits, bits), RasterOp.REPLACE, -1);
        }
        for (int i = 0; i < 300; i++) {
            int x = i < 60 ? 0 : random.nextInt(400);
            int count = i < 60 ? 400 : 1 + random.nextInt(400 - x);
            int[] expected = new int[count + 6];
            System.arraycopy(picture, i % 60 * 400 + x, expected, 3, count);
            int[] values = new int[count + 6];
            PageCodes.decode(Encoding.RAMPS, memory, base, x, i % 60, values, 3, count);
            assertThat(values).as("row %d", i % 60).isEqualTo(expected);
        }
    }
}
