package flyback.monitor.panel;

import static flyback.monitor.panel.TestSignal.FIELD;
import static flyback.monitor.panel.TestSignal.MS;
import static flyback.monitor.panel.TestSignal.US;
import static flyback.monitor.panel.TestSignal.grey;
import static flyback.monitor.panel.TestSignal.light;
import static flyback.monitor.panel.TestSignal.raster;
import static flyback.monitor.panel.TestSignal.stepsTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LiquidCrystalTest {
    /** The plane of a passive LCD's clear state. */
    private static final int CLEAR = 1;

    private static TestSignal passive(int multiplex, Illumination illumination) {
        return new TestSignal(PanelSpec.of(
                PanelType.STN,
                new PanelOptions(OptionalDouble.empty(), OptionalLong.empty(), multiplex, illumination, 1)));
    }

    private static double luminance(Exposure exposure, Illumination illumination, int x, int y) {
        Phosphor phosphor = Emitters.of(PanelType.STN, illumination);
        return IntStream.range(0, 3)
                .mapToDouble(plane -> phosphor.luminance(plane) * light(exposure, plane, x, y))
                .sum();
    }

    @ParameterizedTest // Alt and Pleshko's limit, sqrt((sqrt(N) + 1) / (sqrt(N) - 1)).
    @CsvSource({"2, 2.414", "8, 1.447", "16, 1.291", "64, 1.134", "100, 1.106", "200, 1.073", "240, 1.067", "480, 1.047"
    })
    void theRatioOfOnToOffIsAltAndPleshkos(int rows, double ratio) {
        Multiplexing drive = new Multiplexing(rows);
        assertThat(drive.volts(1) / drive.volts(0)).isCloseTo(ratio, within(0.0005));
    }

    @ParameterizedTest
    @CsvSource({"100, 1.106", "240, 1.067", "480, 1.047"})
    void theLightOfTwoCellsInAColumnShowsThatRatio(int rows, double ratio) {
        Exposure seen = passive(rows, Illumination.BACKLIGHT)
                .scan(1, (x, y) -> y == 470 ? Rgb.WHITE : 0)
                .seen();
        // The odds of clear to dark are 9 to 1 and 1 to 9 at two voltages that differ by the steepness.
        double on = light(seen, CLEAR, 0, 470) / light(seen, 2, 0, 470);
        double off = light(seen, CLEAR, 0, 460) / light(seen, 2, 0, 460);
        assertThat(Math.pow(Multiplexing.STEEPNESS, Math.log(on / off) / Math.log(81)))
                .isCloseTo(ratio, within(0.0005));
    }

    @ParameterizedTest
    @EnumSource
    void contrastFallsAsMoreRowsTakeTurns(Illumination illumination) {
        double[] contrasts = IntStream.of(60, 240, 480)
                .mapToDouble(rows -> {
                    Exposure seen = passive(rows, illumination)
                            .scan(1, (x, y) -> x < 320 ? Rgb.WHITE : 0)
                            .seen();
                    return luminance(seen, illumination, 9, 9) / luminance(seen, illumination, 600, 9);
                })
                .toArray();
        assertThat(contrasts[0]).isGreaterThan(1.1 * contrasts[1]);
        assertThat(contrasts[1]).isGreaterThan(1.3 * contrasts[2]);
        // A laptop's dual-scan panel had a contrast of 10 to 30, and a reflective one has less.
        assertThat(contrasts[1])
                .isBetween(
                        illumination == Illumination.ROOM ? 4.0 : 10.0,
                        illumination == Illumination.ROOM ? 10.0 : 30.0);
    }

    @ParameterizedTest // The Optrex DMC16230 takes 140 ms to reach 90% when selected, and 180 ms when let go.
    @CsvSource({"BACKLIGHT, 0, 255, 140", "BACKLIGHT, 255, 0, 180", "ROOM, 255, 0, 140", "ROOM, 0, 255, 180"})
    void aPassiveCellRespondsAsTheDataSheetSays(Illumination illumination, int from, int to, int millis) {
        TestSignal signal = passive(240, illumination).scan(1, (x, y) -> grey(from));
        signal.seen();
        signal.scan(1, (x, y) -> grey(to));
        // The top row is the first that the next scan reaches.
        double[] trace = signal.trace(
                CLEAR,
                0,
                479,
                new RowScan(480, 240, Math.round(FIELD / 240.0)).nextPicos(479, signal.now()) - MS,
                MS,
                1200);
        assertThat(stepsTo(0.9, trace)).isCloseTo(millis + 1, within(1));
    }

    @Test
    void aPatternCastsAStreakAlongItsColumnsInItsOwnHalfOfThePanel() {
        Exposure seen = passive(240, Illumination.BACKLIGHT)
                .scan(1, (x, y) -> x < 100 && y > 280 ? y % 2 * Rgb.WHITE : grey(190))
                .seen();
        assertThat(light(seen, CLEAR, 50, 260)).isLessThan(0.8 * light(seen, CLEAR, 150, 260));
        assertThat(light(seen, CLEAR, 50, 220)).isEqualTo(light(seen, CLEAR, 150, 220));
    }

    @ParameterizedTest
    @CsvSource({", 4000", "25, 25000"})
    void anActiveCellRisesAndFallsInItsResponseTime(@Nullable Long millis, int micros) {
        PanelOptions options = new PanelOptions(
                OptionalDouble.empty(),
                millis == null ? OptionalLong.empty() : OptionalLong.of(millis * MS),
                240,
                Illumination.BACKLIGHT,
                1);
        TestSignal signal = new TestSignal(PanelSpec.of(PanelType.TFT, options), raster(4, 3, FIELD))
                .scan(6, (x, y) -> Rgb.WHITE)
                .scan(6, (x, y) -> 0);
        for (int edge = 0; edge < 2; edge++) {
            double[] trace = signal.trace(1, 0, 479, edge * 6 * FIELD, 50 * US, 1990);
            assertThat(50.0 * (stepsTo(0.9, trace) - stepsTo(0.1, trace))).isCloseTo(micros, withinPercentage(2));
        }
    }

    @Test
    void anActiveRowIsWrittenAsItsLineEndsAndHeldForAFrame() {
        TestSignal signal =
                new TestSignal(PanelType.TFT).scan(1, (x, y) -> Rgb.WHITE).scan(1, (x, y) -> 0);
        double[] trace = signal.trace(0, 0, 120, 0, 10 * US, 3300);
        assertThat(IntStream.range(0, trace.length)
                                .filter(i -> trace[i] > 0.003)
                                .findFirst()
                                .orElseThrow()
                        * 10.0)
                .isCloseTo(0.75 * 16_667, within(10.0));
        assertThat(IntStream.range(1, trace.length)
                                .filter(i -> trace[i] < trace[i - 1] - 1e-4)
                                .findFirst()
                                .orElseThrow()
                        * 10.0)
                .isCloseTo(1.75 * 16_667, within(15.0));
        assertThat(trace[2900] / trace[0]).isCloseTo(500, withinPercentage(1));
    }

    @Test
    void anEyeSeesTheFirstPictureSettledButACameraSeesItArrive() {
        double seen = light(
                passive(240, Illumination.BACKLIGHT)
                        .scan(3, (x, y) -> Rgb.WHITE)
                        .seen(),
                CLEAR,
                0,
                0);
        TestSignal signal = passive(240, Illumination.BACKLIGHT).scan(3, (x, y) -> Rgb.WHITE);
        assertThat(light(signal.between(2 * FIELD, 3 * FIELD), CLEAR, 0, 0)).isLessThan(0.4 * seen);
        assertThat(light(signal.between(Time.SECOND, Time.SECOND + FIELD), CLEAR, 0, 0))
                .isCloseTo(seen, withinPercentage(0.01));
    }
}
