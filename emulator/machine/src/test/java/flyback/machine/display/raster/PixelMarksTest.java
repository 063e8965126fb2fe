package flyback.machine.display.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PixelMarksTest {
    private static final int PIXELS = 320;

    @Test
    void agreesWithABitSet() {
        Random random = new Random(1);
        PixelMarks marks = new PixelMarks(PIXELS);
        for (int round = 0; round < 200; round++) {
            BitSet expected = new BitSet();
            marks.clear();
            for (int i = 0; i < 8; i++) {
                int from = random.nextInt(PIXELS);
                int to = Math.min(PIXELS, from + 1 + random.nextInt(140));
                int nextSet = expected.nextSetBit(from);
                assertThat(marks.next(true, from, to)).isEqualTo(nextSet < 0 ? to : Math.min(to, nextSet));
                assertThat(marks.next(false, from, to)).isEqualTo(Math.min(to, expected.nextClearBit(from)));
                marks.mark(from, to);
                expected.set(from, to);
            }
        }
    }
}
