package flyback.monitor.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.sync.Holds;
import flyback.signal.composite.TvStandard;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the oscillators lock to composite sync, and what is seen when they cannot. */
class TelevisionSyncTest {
    private final PlainSignal signal = new PlainSignal(TvStandard.NTSC);

    private static TestSet set(double horizontal, double vertical) {
        return new TestSet(DecoderSpec.USUAL, new Holds(horizontal, vertical));
    }

    /** The first scan of the picture that is dark in a column of a white signal. */
    private static int blankingBar(TestSet set) {
        return IntStream.range(1, set.scans.length)
                .filter(scan -> set.scans[scan][360] == 0 && set.scans[scan - 1][360] != 0)
                .findFirst()
                .orElse(-1);
    }

    @Test
    void fieldsWithNoHalfLineGiveARasterWithNoInterlace() {
        signal.halfLinesInAField = 524;
        TestSet set = new TestSet().show(signal, 5);
        assertThat(set.raster.fields()).isOne();
        assertThat(set.scans).hasDimensions(240, 720);
        assertThat(set.barError()).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"5, 0", "-5, 0", "0, 8", "0, -7"})
    void withinTheirRangesTheHoldsChangeNothing(double horizontal, double vertical) {
        TestSet set = set(horizontal, vertical).show(signal, 4);
        assertThat(set.barError()).isLessThanOrEqualTo(2);
        assertThat(set.decoder.fault()).isEmpty();
    }

    @Test
    void thePictureRollsAtTheDifferenceOfTheFieldRates() {
        signal.halfLinesInAField = 524;
        signal.picture = (dot, scan) -> Rgb.WHITE;
        TestSet set = set(0, 12).show(signal, 8);
        int before = blankingBar(set);
        set.send(10 * signal.fieldSeconds(), signal::volts);
        // The oscillator runs at 59.94 x 0.92 x 1.12 = 61.76 Hz, which is 254.8 lines, against the signal's 262.
        assertThat(blankingBar(set) - before).isCloseTo(72, within(8));
        assertThat(set.decoder.fault())
                .hasValue(
                        "the picture rolls: the field rate is 60.1 Hz, and the vertical hold catches 61.8 to 72.5 Hz");
    }

    @Test
    void thePictureTearsIntoABarForEachFieldRateOfErrorAndLosesItsColour() {
        signal.halfLinesInAField = 524;
        signal.picture = (dot, scan) -> 0xFFC0C0;
        TestSet set = set(8, 0).show(signal, 4);
        int parity = set.scans[150][0] + set.scans[150][360] > 0 ? 0 : 1;
        long bars = IntStream.range(1, 240)
                .map(row -> 2 * row + parity)
                .filter(scan -> Rgb.green(set.scans[scan][360]) < 99 && Rgb.green(set.scans[scan - 2][360]) >= 99)
                .count();
        // The error of 1259 Hz makes 21 bars in a field, and of its 283 lines 240 are seen.
        assertThat(bars).isBetween(17L, 19L);
        assertThat(Arrays.stream(set.scans[150 + parity])).allMatch(rgb -> Rgb.red(rgb) == Rgb.blue(rgb));
        assertThat(set.decoder.fault().orElseThrow())
                .startsWith("the picture tears: the line rate is 15.73 kHz, and the horizontal hold catches 16.02 to");
    }

    @Test
    void theLineOscillatorHoldsARateThatItCouldNotCatch() {
        TestSet set = set(-5, 0).start(TvStandard.NTSC, 14_318_182);
        // The signal speeds up by 1.5% over 0.1 s, and ends 6.8% from the oscillator's own rate.
        set.send(0.1, seconds -> signal.volts(seconds + 0.075 * seconds * seconds));
        assertThat(set.decoder.fault()).isEmpty();

        signal.lineSeconds /= 1.015;
        assertThat(set(-5, 0).show(signal, 3).decoder.fault().orElseThrow()).startsWith("the picture tears");
    }

    @Test
    void saysSoWhenThereIsNoFieldSync() {
        signal.fieldSync = false;
        assertThat(new TestSet().show(signal, 6).decoder.fault())
                .hasValue("the picture rolls: the monitor finds no field sync in the signal");
    }

    @Test
    void silenceIsBlackAndNoiseIsSnowAndThenASignalLocks() {
        TestSet set = new TestSet().start(TvStandard.NTSC, 14_318_182).send(0.06, seconds -> 0);
        assertThat(set.refreshPicos).hasSize(2);
        assertThat(set.scans[100]).containsOnly(0);
        assertThat(set.decoder.fault().orElseThrow()).contains("no sync");

        Random random = new Random(1);
        set.send(0.06, seconds -> 0.3 + 0.2 * random.nextGaussian());
        assertThat(Arrays.stream(set.scans[100]))
                .anyMatch(rgb -> Rgb.green(rgb) < 20)
                .anyMatch(rgb -> Rgb.green(rgb) > 160);
        assertThat(set.decoder.fault().orElseThrow()).contains("no sync");

        set.send(0.06, signal::volts);
        assertThat(set.barError()).isLessThanOrEqualTo(2);
        assertThat(set.decoder.fault()).isEmpty();
    }

    @Test
    void theFlywheelRunsEvenlyThroughHeavyNoise() {
        Random random = new Random(2);
        TestSet set = new TestSet().start(TvStandard.NTSC, 14_318_182);
        set.send(0.2, seconds -> signal.volts(seconds) + 0.12 * random.nextGaussian());
        assertThat(set.decoder.fault()).isEmpty();
        for (int field = 3; field < set.refreshPicos.size(); field++) {
            assertThat(set.refreshPicos.get(field) - set.refreshPicos.get(field - 2))
                    .isCloseTo(33_366_667 * Time.NANOSECOND, within(300 * Time.NANOSECOND));
        }
    }

    /** Pulses of random widths and levels, at every setting of the holds. */
    @Test
    void noWaveformUpsetsTheDecoder() {
        Random random = new Random(3);
        for (int trial = 0; trial < 24; trial++) {
            TvStandard standard = TvStandard.values()[trial % 2];
            double period = (45 + 45 * random.nextDouble()) * 1e-6;
            double jitter = trial % 3 == 0 ? 1 : 0;
            Holds holds = new Holds(20 * (random.nextInt(3) - 1), 20 * (random.nextInt(3) - 1));
            TestSet set = new TestSet(new DecoderSpec(Separation.COMB, 0, 4), holds);
            set.start(standard, trial % 4 < 2 ? standard.sampleHertz() : 2_000_000 + random.nextInt(20_000_000));
            set.send(0.06, seconds -> (seconds % period < 4.7e-6 ? -0.9 : 0.1) + jitter * (random.nextDouble() - 0.5));
            assertThat(set.refreshPicos).isNotEmpty().isSorted();
        }
    }
}
