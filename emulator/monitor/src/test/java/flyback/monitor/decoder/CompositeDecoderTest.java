package flyback.monitor.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.sync.Holds;
import flyback.signal.composite.TvStandard;
import flyback.signal.picture.Rgb;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The picture that the decoder recovers from a signal that is computed from its definition. */
class CompositeDecoderTest {
    private static TestSet set(Separation separation, double tint, double colour) {
        return new TestSet(new DecoderSpec(separation, tint, colour), Holds.CENTRED);
    }

    /** The hue in degrees from U towards V, and the saturation where white is 255. */
    private static double[] vector(int rgb) {
        double y = 0.299 * Rgb.red(rgb) + 0.587 * Rgb.green(rgb) + 0.114 * Rgb.blue(rgb);
        double u = 0.492 * (Rgb.blue(rgb) - y);
        double v = 0.877 * (Rgb.red(rgb) - y);
        return new double[] {Math.toDegrees(Math.atan2(v, u)), Math.hypot(u, v)};
    }

    @ParameterizedTest
    @CsvSource({
        "NTSC, 14318182, NOTCH", "NTSC, 14318182, COMB", "NTSC, 13500000, COMB", "NTSC, 10000000, NOTCH",
        "NTSC, 40000000, NOTCH", "PAL, 17734475, NOTCH", "PAL, 17734475, COMB", "PAL, 13500000, NOTCH",
        "PAL, 16000000, COMB"
    })
    void decodesBarsAtAnyRateFromAnywhereInAField(TvStandard standard, long hertz, Separation separation) {
        PlainSignal signal = new PlainSignal(standard);
        double from = new Random(hertz + separation.ordinal()).nextDouble() * 0.1;
        TestSet set = set(separation, 0, 1).start(standard, hertz);
        set.send(3.1 * signal.fieldSeconds(), seconds -> signal.volts(seconds + from));
        assertThat(set.barError()).isLessThanOrEqualTo(2);
        assertThat(set.decoder.fault()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(TvStandard.class)
    void putsEachDotAndScanWhereItWasSent(TvStandard standard) {
        PlainSignal signal = new PlainSignal(standard);
        signal.picture = (dot, scan) -> dot >= 100 + scan % 100 * 4 && dot < 130 + scan % 100 * 4 ? Rgb.WHITE : 0;
        TestSet set = new TestSet().show(signal, 3);
        assertThat(set.scans).hasDimensions(standard == TvStandard.PAL ? 576 : 480, 720);
        for (int scan = 0; scan < set.scans.length - 1; scan++) {
            double sum = 0;
            double moment = 0;
            for (int dot = 90 + scan % 100 * 4; dot < 140 + scan % 100 * 4; dot++) {
                sum += Rgb.green(set.scans[scan][dot]);
                moment += dot * Rgb.green(set.scans[scan][dot]);
            }
            assertThat(moment / sum).as("scan %d", scan).isCloseTo(114.5 + scan % 100 * 4, within(1.5));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0", "2.5, 0", "1, 0.5", "0.5, -0.6"})
    void theClampAndTheGainControlUndoAnOffsetAndAGain(double gain, double offset) {
        PlainSignal signal = new PlainSignal(TvStandard.NTSC);
        TestSet set = new TestSet().start(TvStandard.NTSC, 14_318_182);
        set.send(3.1 * signal.fieldSeconds(), seconds -> gain * signal.volts(seconds) + offset);
        assertThat(set.barError()).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"NTSC, 400", "PAL, -400"})
    void theBurstLockFollowsASubcarrierThatIsOffFrequency(TvStandard standard, double hertz) {
        PlainSignal signal = new PlainSignal(standard);
        signal.subcarrierHertz += hertz;
        assertThat(new TestSet().show(signal, 3).barError()).isLessThanOrEqualTo(2);
    }

    @Test
    void withNoBurstTheColourKillerGivesGrey() {
        PlainSignal signal = new PlainSignal(TvStandard.NTSC);
        TestSet set = new TestSet().show(signal, 2);
        signal.burstSize = 0;
        set.send(3 * signal.fieldSeconds(), signal::volts);
        assertThat(set.scans[100][5 * 90 + 45]).isEqualTo(Rgb.of(57, 57, 57));
    }

    @Test
    void aBurstOfHalfTheSizeDoublesTheColour() {
        PlainSignal signal = new PlainSignal(TvStandard.NTSC);
        signal.burstSize = 0.5;
        assertThat(set(Separation.NOTCH, 0, 0.5).show(signal, 3).barError()).isLessThanOrEqualTo(2);
    }

    /** A phase error turns an NTSC hue. PAL's delay line keeps the hue, and loses saturation as the cosine. */
    @ParameterizedTest
    @CsvSource({"NTSC, 30, 0, 30, 1", "NTSC, 30, -30, 0, 1", "PAL, 30, 0, 0, 0.866", "PAL, 0, 60, 0, 0.5"})
    void aPhaseErrorOrTheTintControl(TvStandard standard, double error, double tint, double turned, double kept) {
        PlainSignal signal = new PlainSignal(standard);
        signal.picture = (dot, scan) -> 0xB06070;
        signal.errorDegrees = error;
        TestSet set = set(Separation.NOTCH, tint, 1).show(signal, 3);
        for (int scan = 100; scan < 104; scan++) {
            double[] found = vector(set.scans[scan][360]);
            assertThat(found[0] - vector(0xB06070)[0]).isCloseTo(turned, within(2.0));
            assertThat(found[1] / vector(0xB06070)[1]).isCloseTo(kept, within(0.03));
        }
    }

    @Test
    void fineStripesMakeRainbowsInANotchAndNoneInAComb() {
        PlainSignal signal = new PlainSignal(TvStandard.NTSC);
        signal.picture = (dot, scan) -> dot % 4 < 2 ? 0xA0A0A0 : 0x606060;
        assertThat(vector(set(Separation.NOTCH, 0, 1).show(signal, 3).scans[100][360])[1])
                .isGreaterThan(20);
        assertThat(vector(set(Separation.COMB, 0, 1).show(signal, 3).scans[100][360])[1])
                .isLessThan(2);
    }

    @Test
    void aCombHangsDotsUnderAHorizontalEdgeAndANotchDoesNot() {
        PlainSignal signal = new PlainSignal(TvStandard.NTSC);
        signal.picture = (dot, scan) -> scan < 100 ? 0xA05050 : 0x50A0A0;
        ToIntFunction<Separation> ripple = separation -> {
            int[] scan = set(separation, 0, 1).show(signal, 3).scans[100];
            return IntStream.range(300, 320)
                    .map(dot -> TestSet.difference(scan[dot], scan[dot + 2]))
                    .max()
                    .orElseThrow();
        };
        assertThat(ripple.applyAsInt(Separation.COMB)).isGreaterThan(50);
        assertThat(ripple.applyAsInt(Separation.NOTCH)).isLessThan(2);
    }

    @ParameterizedTest
    @ValueSource(longs = {14_318_182, 12_000_000, 27_000_000})
    void howTheSamplesAreCutMakesNoDifference(long hertz) {
        PlainSignal signal = new PlainSignal(TvStandard.NTSC);
        assertThat(IntStream.of(1, 911, 100_000)
                        .mapToObj(block -> {
                            TestSet set = new TestSet().start(TvStandard.NTSC, hertz);
                            set.blockSamples = block;
                            set.send(0.036, seconds -> signal.volts(seconds + 0.004));
                            assertThat(set.refreshPicos).hasSize(1);
                            return List.of(set.digest, set.refreshPicos);
                        })
                        .distinct())
                .hasSize(1);
    }
}
