package flyback.monitor.observer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Phosphor;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An exponential decay is a first-order filter, whose response at f hertz is 1 / (1 + 2 pi i f tau). */
class FlickerTest {
    /** Equal parts of one colour, with time constants in seconds. */
    private static Phosphor phosphor(double... taus) {
        return new Phosphor(
                "test",
                "",
                false,
                Arrays.stream(taus)
                        .mapToObj(tau -> new Phosphor.Emitter(0.3, 0.6, 1, Decay.exponential(1, tau)))
                        .toList());
    }

    @Test
    void theRippleIsTheResponseOfThatFilter() {
        double corner = 1 / (2 * Math.PI * 50);
        assertThat(Flicker.ripple(phosphor(corner), 50)).isCloseTo(0.7071, within(1e-4));
        assertThat(Flicker.ripple(phosphor(corner), 150)).isCloseTo(0.3162, within(1e-4));
        // The mean of 0.5 - 0.5i and 0.1 - 0.3i.
        assertThat(Flicker.ripple(phosphor(corner, 3 * corner), 50)).isCloseTo(0.5, within(1e-4));
    }

    @ParameterizedTest // At 29 Hz, 65 ms has a ripple of 0.0841 and needs 29.4 Hz; at 30 Hz it needs 29.2.
    @CsvSource({"1e-7,50", "0.065,30", "1000,1"})
    void aLongerPhosphorIsSteadyFromALowerRate(double tau, int hertz) {
        assertThat(Flicker.steadyFrom(phosphor(tau))).isEqualTo(hertz);
        assertThat(Flicker.seen(phosphor(tau), hertz - 0.001)).isFalse();
    }
}
