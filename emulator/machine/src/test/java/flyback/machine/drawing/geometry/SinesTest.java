package flyback.machine.drawing.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SinesTest {
    @Test
    void agreeWithThePlatform() {
        new Random(5).doubles(20_000, -15, 15).forEach(angle -> {
            assertThat(Sines.sin(angle)).isCloseTo(StrictMath.sin(angle), within(2e-15));
            assertThat(Sines.cos(angle)).isCloseTo(StrictMath.cos(angle), within(2e-15));
        });
    }
}
