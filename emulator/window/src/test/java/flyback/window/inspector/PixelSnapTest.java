package flyback.window.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Vector2i;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelSnapTest {
    /** Rows 100 and 104 are lit. */
    @ParameterizedTest
    @CsvSource({"100, 3, 100", "101, 3, 100", "103, 3, 104", "97, 3, 100", "96, 3, 96", "101, 0, 101"})
    void aClickTakesTheNearestLitPixelWithinItsReach(int clicked, int reach, int taken) {
        assertThat(PixelSnap.nearestLit(300, clicked, reach, (x, y) -> y == 100 || y == 104 ? 0xFFFFFF : 0))
                .isEqualTo(new Vector2i(300, taken));
    }
}
