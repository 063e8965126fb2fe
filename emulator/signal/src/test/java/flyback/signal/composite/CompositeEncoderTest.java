package flyback.signal.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.signal.time.Oscillator;
import flyback.signal.video.LeadIn;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Measures the waveform as a waveform monitor and a vectorscope would, against the published figures. */
class CompositeEncoderTest {
    private static final double IRE = 1 / 140.0;

    /** The mean, and the amplitude and angle in degrees of what is at the subcarrier's frequency. */
    private record Reading(double mean, double amplitude, double degrees) {}

    private static Recording record(TvStandard standard, Cable cable) {
        Recording recording = new Recording();
        BarGenerator.of(standard).play(new CompositeEncoder(cable, recording), 13_500_000);
        return recording;
    }

    private static double lineMicros(TvStandard standard) {
        return standard == TvStandard.NTSC ? 63.5555556 : 64;
    }

    /** A plain synchronous demodulator, over six cycles from a time. A cycle is four samples. */
    private static Reading read(Recording recording, float[] wire, int line, double micros) {

        int first = (int) ((line * lineMicros(recording.standard) + micros) * recording.hertz / 1e6);
        double sum = 0;
        double sine = 0;
        double cosine = 0;
        for (int n = first; n < first + 24; n++) {
            double angle = Math.PI / 2 * n;
            sum += wire[n];
            sine += wire[n] * Math.sin(angle);
            cosine += wire[n] * Math.cos(angle);
        }
        return new Reading(sum / 24, Math.hypot(sine, cosine) / 12, Math.toDegrees(Math.atan2(cosine, sine)));
    }

    private static double turn(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }

    private static Reading bar(Recording recording, float[] wire, int line, int bar) {
        return read(recording, wire, line, (BarGenerator.of(recording.standard).leftDots + 90 * bar + 35) / 13.5);
    }

    /** The table of 75% bars: NTSC's level and swing in IRE, PAL's in millivolts, and the angle. */
    private static final double[][] TABLE = {
        {76.9, 0, 525, 0, 0},
        {69.0, 62.1, 465, 470, 167.1},
        {56.1, 87.7, 368, 664, 283.5},
        {48.2, 81.9, 308, 620, 240.7},
        {36.2, 81.9, 217, 620, 60.7},
        {28.2, 87.7, 157, 664, 103.5},
        {15.4, 62.1, 60, 470, 347.1},
        {7.5, 0, 0, 0, 0}
    };

    @Test
    void ntscBarsHaveThePublishedLevelsAndAngles() {
        Recording ntsc = record(TvStandard.NTSC, Cable.COMPOSITE);
        assertThat(ntsc.hertz).isEqualTo(14_318_182);
        for (int line : new int[] {30, 101, 400}) {
            Reading burst = read(ntsc, ntsc.volts, line, 5.75);
            assertThat(read(ntsc, ntsc.volts, line, 1.5).mean() / IRE).isCloseTo(-40, within(0.1));
            assertThat(burst.mean() / IRE).isCloseTo(0, within(0.1));
            assertThat(2 * burst.amplitude() / IRE).isCloseTo(40, within(0.1));
            for (int bar = 0; bar < TABLE.length; bar++) {
                Reading found = bar(ntsc, ntsc.volts, line, bar);
                assertThat(found.mean() / IRE).isCloseTo(TABLE[bar][0], within(0.25));
                assertThat(2 * found.amplitude() / IRE).isCloseTo(TABLE[bar][1], within(0.25));
                if (TABLE[bar][1] > 0) {
                    assertThat(turn(found.degrees() - burst.degrees() + 180 - TABLE[bar][4]))
                            .isCloseTo(0, within(0.2));
                }
            }
        }
    }

    @Test
    void palBarsHaveThePublishedLevelsAndAnglesOnBothKindsOfLine() {
        Recording pal = record(TvStandard.PAL, Cable.COMPOSITE);
        assertThat(pal.hertz).isEqualTo(17_734_475);
        for (int line : new int[] {30, 31, 400, 401}) {
            Reading burst = read(pal, pal.volts, line, 6.05);
            double swing = turn(read(pal, pal.volts, line + 1, 6.05).degrees() - burst.degrees());
            assertThat(Math.abs(swing)).isCloseTo(90, within(0.2));
            assertThat(read(pal, pal.volts, line, 1.5).mean()).isCloseTo(-0.3, within(0.001));
            assertThat(2 * burst.amplitude()).isCloseTo(0.3, within(0.001));
            for (int bar = 0; bar < TABLE.length; bar++) {
                Reading found = bar(pal, pal.volts, line, bar);
                assertThat(1000 * found.mean()).isCloseTo(TABLE[bar][2], within(1.8));
                assertThat(2000 * found.amplitude()).isCloseTo(TABLE[bar][3], within(1.8));
                double degrees = found.degrees() - burst.degrees() + (swing > 0 ? 135 : 225);
                if (TABLE[bar][3] > 0) {
                    assertThat(turn(degrees - Math.signum(swing) * TABLE[bar][4]))
                            .isCloseTo(0, within(0.2));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(TvStandard.class)
    void theSubcarrierNeverBreaks(TvStandard standard) {
        Recording recording = record(standard, Cable.COMPOSITE);
        double first = read(recording, recording.volts, 20, 5.85).degrees();
        for (int line : new int[] {22, 200, 340, 500}) {
            assertThat(turn(read(recording, recording.volts, line, 5.85).degrees() - first))
                    .isCloseTo(0, within(0.1));
        }
    }

    /** The pulse of each half line, by its width in microseconds: Line sync, Equalizing, Broad, or none. */
    @ParameterizedTest
    @CsvSource({
        "NTSC, 517, 2.3, 27.1, -LEEEEEEBBBBBBEEEEEE-L",
        "NTSC, 1042, 2.3, 27.1, L-EEEEEEBBBBBBEEEEEEL-",
        "PAL, 618, 2.35, 27.3, L-EEEEEBBBBBEEEEE-L"
    })
    void fieldSyncHasEqualizingAndBroadPulses(
            TvStandard standard, int firstHalf, double equalizing, double broad, String expected) {
        Recording recording = new Recording();
        BarGenerator generator = BarGenerator.of(standard);
        CompositeEncoder encoder = new CompositeEncoder(Cable.SVIDEO, recording);
        encoder.start(new Oscillator(13_500_000, 0), 0, runs -> generator.send(runs, generator.frameLines));
        generator.send(encoder, generator.frameLines + 20);
        StringBuilder found = new StringBuilder();
        double halfSamples = lineMicros(standard) / 2e6 * recording.hertz;
        for (int half = firstHalf; half < firstHalf + expected.length(); half++) {
            double area = 0;
            for (int n = (int) (half * halfSamples) - 6; n < (half + 1) * halfSamples - 12; n++) {
                area += recording.volts[n] < -0.14 ? 1e6 / recording.hertz : 0;
            }
            found.append(
                    Math.abs(area - 4.7) < 0.1
                            ? 'L'
                            : Math.abs(area - equalizing) < 0.1
                                    ? 'E'
                                    : Math.abs(area - broad) < 0.1 ? 'B' : area == 0 ? '-' : '?');
        }
        assertThat(found).hasToString(expected);
        assertThat(read(recording, recording.chroma, firstHalf / 2 + 5, 6).amplitude())
                .isZero();
    }

    @Test
    void sVideosWiresAddUpToComposite() {
        Recording one = record(TvStandard.NTSC, Cable.COMPOSITE);
        Recording two = record(TvStandard.NTSC, Cable.SVIDEO);
        assertThat(IntStream.range(0, one.volts.length))
                .noneMatch(n -> Math.abs(one.volts[n] - two.volts[n] - two.chroma[n]) > 1e-6);
        assertThat(bar(two, two.volts, 100, 2).amplitude()).isLessThan(1e-6);
        assertThat(bar(two, two.chroma, 100, 2).mean()).isCloseTo(0, within(1e-6));
    }

    @Test
    void withNoLeadInItIsSilentUntilItHasTimedAField() {
        Recording recording = new Recording();
        CompositeEncoder encoder = new CompositeEncoder(Cable.COMPOSITE, recording);
        encoder.start(new Oscillator(13_500_000, 0), 0, LeadIn.NONE);
        BarGenerator.of(TvStandard.NTSC).send(encoder, 525);
        assertThat(bar(recording, recording.volts, 100, 0).mean()).isZero();
        assertThat(bar(recording, recording.volts, 400, 0).mean() / IRE).isCloseTo(76.9, within(0.25));
        assertThat(encoder.fault()).isEmpty();
    }

    @Test
    void aModeFarFromTelevisionGivesNoSignalAndAReason() {
        Recording recording = new Recording();
        CompositeEncoder encoder = new CompositeEncoder(Cable.COMPOSITE, recording);
        BarGenerator.of(TvStandard.NTSC).play(encoder, 27_000_000);
        assertThat(recording.next).isCloseTo(239_785L, within(1024L));
        assertThat(IntStream.range(0, recording.volts.length)).allMatch(n -> recording.volts[n] == 0);
        assertThat(encoder.fault().orElseThrow()).contains("near 15.7 or 15.6 kHz", "31.5 kHz");
    }
}
