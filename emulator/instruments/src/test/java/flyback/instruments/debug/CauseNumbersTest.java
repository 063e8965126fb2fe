package flyback.instruments.debug;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.diagnostics.SourcePosition;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CauseNumbersTest {
    @ParameterizedTest
    @ValueSource(ints = {10, 50_000})
    void heldNumbersKeepTheirCausesWhileTheOthersAreUsedAgain(int places) {
        int[] held = new int[places];
        Cause[] expected = new Cause[places];
        CauseNumbers numbers = new CauseNumbers(action -> action.accept(held));
        Random random = new Random(1);
        for (int time = 0; time < 400_000; time++) {
            // The first place is written once, and must outlast every search.
            int place = time == 0 ? 0 : random.nextInt(1, places);
            expected[place] = new Cause(time, SourcePosition.UNKNOWN);
            held[place] = numbers.numberOf(expected[place]);
        }

        assertThat(Arrays.stream(held).mapToObj(numbers::causeOf).toArray()).isEqualTo(expected);
        assertThat(Arrays.stream(held).max().orElseThrow()).isLessThan(150_000);
    }
}
