package flyback.signal.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.signal.time.Oscillator;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures the channel with tones, a step and silence. */
class RfChannelTest {
    private static final int SAMPLES = 40_000;

    private static float[] through(Reception reception, int block, IntToDoubleFunction signal) {
        Recording recording = new Recording();
        RfChannel channel = new RfChannel(reception, recording);
        channel.start(TvStandard.NTSC, new Oscillator(TvStandard.NTSC.sampleHertz(), 0), 0, 0);
        float[] volts = new float[block];
        for (int n = 0; n < SAMPLES; n += block) {
            for (int i = 0; i < block; i++) {
                volts[i] = (float) signal.applyAsDouble(n + i);
            }
            channel.samples(volts, null, block);
        }
        return Arrays.copyOfRange(recording.volts, 0, SAMPLES);
    }

    private static double rms(float[] volts) {
        return Math.sqrt(IntStream.range(100, SAMPLES)
                .mapToDouble(n -> volts[n] * volts[n])
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.98, 1.02", "2.5, 0.98, 1.02", "3.58, 0.8, 1", "4.2, 0.48, 0.52", "5.6, 0, 0.02"})
    void theBandEndsAtSystemMsLimit(double megahertz, double least, double most) {
        float[] tone = through(new Reception(200, 0), 1000, n -> Math.sin(2 * Math.PI * megahertz / 14.318182 * n));
        assertThat(rms(tone) * Math.sqrt(2)).isBetween(least, most);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 40})
    void theNoiseIsAsStrongAsItWasAskedToBe(double decibels) {
        assertThat(20 * Math.log10(0.714 / rms(through(new Reception(decibels, 0), 1000, n -> 0))))
                .isCloseTo(decibels, within(0.2));
    }

    @Test
    void theGhostComesAMicrosecondLate() {
        float[] step = through(new Reception(200, 0.25), 1000, n -> n >= 1000 ? 1 : 0);
        assertThat(step[1013]).isCloseTo(1, within(0.02f));
        assertThat(step[1028]).isCloseTo(1.25f, within(0.02f));
    }

    @Test
    void theSnowDoesNotDependOnHowTheSamplesAreCut() {
        assertThat(through(Reception.USUAL, 1, Math::sin)).isEqualTo(through(Reception.USUAL, 5000, Math::sin));
    }
}
