package flyback.machine.drawing.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LiangBarskyTest {
    private static final Box BOX = new Box(2, 1, 12, 11);

    @Test
    void theTraceGivesTheParameterAndThePointAtWhichTheLineMeetsEachSide() {
        List<String> steps = new ArrayList<>();
        // The line is x = -3 + 20u, y = 4 + 5u.
        new LiangBarsky()
                .traced((u, x, y, note) -> steps.add(String.format(Locale.ROOT, "%.2f: %.2f %.2f", u, x, y)))
                .clip(-3, 4, 17, 9, BOX);
        assertThat(steps)
                .containsExactly("0.25: 2.00 5.25", "0.75: 12.00 7.75", "-0.60: -15.00 1.00", "1.40: 25.00 11.00");
    }

    @Test
    void aPointOfALineIsKeptExactlyIfItIsInTheBox() {
        Random random = new Random(1);
        LiangBarsky clipper = new LiangBarsky();
        for (int trial = 0; trial < 300; trial++) {
            int[] at = random.ints(4, -4, 18).toArray();
            boolean seen = clipper.clip(at[0], at[1], at[2], at[3], BOX);
            // Steps of a 32nd are exact in binary, so points on the edge are tested too.
            for (double u = 0; u <= 1; u += 1.0 / 32) {
                double x = at[0] + u * (at[2] - at[0]);
                double y = at[1] + u * (at[3] - at[1]);
                assertThat(seen && u >= clipper.enter() && u <= clipper.leave())
                        .as("%s at %s", Arrays.toString(at), u)
                        .isEqualTo(x >= 2 && x <= 12 && y >= 1 && y <= 11);
            }
        }
    }
}
