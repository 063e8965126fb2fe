package flyback.signal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest {
    @Test
    void tickTimesAreExactForThirtyDays() {
        Random random = new Random(1);
        BigInteger second = BigInteger.TEN.pow(12);
        for (int i = 0; i < 20_000; i++) {
            long hertz = random.nextLong(1_000, 4_000_000_001L);
            Oscillator crystal = new Oscillator(hertz, 77);
            long tick = random.nextLong(hertz * (i % 2 == 0 ? 1 : 30 * 86_400L));
            long exact = BigInteger.valueOf(tick)
                            .multiply(second)
                            .divide(BigInteger.valueOf(hertz))
                            .longValueExact()
                    + 77;
            assertThat(crystal.timeOf(tick)).isEqualTo(exact);
            assertThat(crystal.ticksBefore(exact)).isEqualTo(tick);
            assertThat(crystal.ticksBefore(exact + 1)).isEqualTo(tick + 1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "250us,250000000",
        "20 MS,20000000000",
        "2s,2000000000000",
        ".5ns,500",
        "1h,3600000000000000",
        "2min,120000000000000",
        "720h,2592000000000000000",
        "3µs,3000000"
    })
    void readsTimes(String text, long picos) {
        assertThat(Time.parse(text)).isEqualTo(picos);
    }

    @ParameterizedTest
    @CsvSource({
        "500,0.5 ns",
        "1000000,1 us",
        "31777557,31.78 us",
        "1000000000,1 ms",
        "16683217478,16.68 ms",
        "1000000000000,1 s",
        "3600000000000000,3600 s"
    })
    void writesTimesToFourFigures(long picos, String text) {
        assertThat(Time.format(picos)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0,3,0", "1,3,1", "3,3,1", "4,3,2", "-4,3,-1", "0,1,0"})
    void dividesRoundingUp(long dividend, long divisor, long quotient) {
        assertThat(Time.ceilDiv(dividend, divisor)).isEqualTo(quotient);
    }

    @ParameterizedTest
    @ValueSource(strings = {"20", "-1s", "1e3s", "ms", "999999h", ""})
    void refusesWhatIsNotATime(String text) {
        assertThatThrownBy(() -> Time.parse(text)).hasMessageContaining("'" + text + "'");
    }
}
