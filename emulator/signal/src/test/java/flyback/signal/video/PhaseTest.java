package flyback.signal.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseTest {
    @ParameterizedTest
    @ValueSource(ints = {-3, -2, -1, 0, 1, 2, 3})
    void aShiftIsReadBackInQuartersAndLeavesTheColourAlone(int quarters) {
        for (int colour : new int[] {0, 0xFFFFFF}) {
            int sideways = Phase.of(quarters, 0) | colour;
            int upward = Phase.of(0, quarters) | colour;
            assertThat(List.of(Phase.right(sideways), Phase.up(sideways))).containsExactly(quarters * 0.25f, 0f);
            assertThat(List.of(Phase.right(upward), Phase.up(upward))).containsExactly(0f, quarters * 0.25f);
            assertThat(List.of(sideways & 0xFFFFFF, upward & 0xFFFFFF)).containsOnly(colour);
        }
    }
}
