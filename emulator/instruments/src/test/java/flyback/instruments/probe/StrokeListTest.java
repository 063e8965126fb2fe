package flyback.instruments.probe;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StrokeListTest {
    @Test
    void strokesBeyondItsMemoryComeBackAsTheyWere() {
        Random random = new Random(22);
        StrokeList list = new StrokeList(10);
        List<String> expected = new ArrayList<>();
        Stroke reused = new Stroke();
        List<Stroke> early = List.of();
        for (int i = 0; i < 10 + 2 * StrokeList.BLOCK + 7; i++) {
            Ink ink = new Ink(random.nextFloat(), random.nextInt(1 << 24), random.nextBoolean(), random.nextBoolean());
            reused.set(i, random.nextLong(), random.nextDouble(), -i, random.nextDouble(), i / 3.0, ink);
            list.append(reused);
            expected.add(text(reused));
            early = i == 20 ? list.subList(0, list.size()) : early;
        }

        assertThat(list.stream().map(StrokeListTest::text).toList()).isEqualTo(expected);
        assertThat(early.stream().map(StrokeListTest::text).toList()).isEqualTo(expected.subList(0, 21));
    }

    private static String text(Stroke stroke) {
        return List.of(stroke.startPicos(), stroke.endPicos(), stroke.x0(), stroke.y0(), stroke.x1(), stroke.y1()) + " "
                + stroke.ink();
    }
}
