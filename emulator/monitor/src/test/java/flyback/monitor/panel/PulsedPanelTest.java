package flyback.monitor.panel;

import static flyback.monitor.panel.TestSignal.FIELD;
import static flyback.monitor.panel.TestSignal.US;
import static flyback.monitor.panel.TestSignal.grey;
import static flyback.monitor.panel.TestSignal.light;
import static flyback.monitor.panel.TestSignal.onsets;
import static flyback.monitor.panel.TestSignal.raster;
import static flyback.monitor.panel.TestSignal.scannedAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The panels whose cells are only on or off, against published figures for each. */
class PulsedPanelTest {
    @Test
    void aNeonCellGlowsForItsRowsShareOfASixtiethWhateverTheSignalsRate() {
        TestSignal signal = new TestSignal(PanelSpec.of(PanelType.PLASMA), raster(640, 480, Time.SECOND / 70))
                .scan(2, (x, y) -> Rgb.WHITE);
        double[] trace = signal.trace(0, 9, 240, 2 * FIELD, 10 * US, 3400);
        int[] onsets = onsets(trace);
        assertThat(onsets).hasSize(2);
        assertThat((onsets[1] - onsets[0]) * 10.0).isCloseTo(16_667, within(10.0));
        assertThat(Arrays.stream(trace).max().orElseThrow()).isCloseTo(480, withinPercentage(0.01));
        assertThat(Arrays.stream(trace, 0, 1667).sum() / 480 * 10).isCloseTo(16_667 / 480.0, within(0.01));
    }

    @Test
    void neonLightsOneRowAtATimeFromTheTopAndHasSixteenGreys() {
        TestSignal signal = new TestSignal(PanelType.PLASMA).scan(3, (x, y) -> grey(x % 256));
        Exposure moment = signal.between(2 * FIELD + FIELD / 4 + US, 2 * FIELD + FIELD / 4 + 2 * US);
        assertThat(IntStream.range(0, 480).filter(y -> moment.energy(0, y)[255] > 0))
                .containsExactly(359);
        Exposure whole = signal.between(3 * FIELD, 4 * FIELD);
        assertThat(IntStream.range(0, 256)
                        .mapToLong(x -> Math.round(1500 * light(whole, 0, x, 7)))
                        .distinct())
                .containsExactlyElementsOf(LongStream.rangeClosed(0, 15)
                        .mapToObj(step -> 100 * step)
                        .toList());
    }

    @Test
    void subFieldsHaveBinaryWeights() {
        TestSignal signal = new TestSignal(PanelType.PDP).scan(1, (x, y) -> Rgb.WHITE);
        // Each of the eight addresses 480 rows at 2 us, and the rest of the field is shared out.
        double unit = (16_666.67 - 8 * 960) / 255;
        double start = 16_666.67 + 960;
        signal.panel.confineTo(0, 0);
        assertThat(light(signal.between(0, (long) ((start - 1) * US)), 2, 0, 0)).isZero();
        for (int weight = 1; weight <= 128; weight *= 2) {
            // Blue's afterglow has all but gone by the next sustain.
            double end = start + weight * unit + 960;
            Exposure part = signal.panel.expose((long) ((end - 1) * US), Integration.EXACT);
            assertThat(255.0 * part.energy(2, 0)[0]).as("weight %d", weight).isCloseTo(weight, withinPercentage(1.5));
            start = end;
        }
    }

    @Test
    void neighbouringGreysOnColourPlasmaCanShineInDifferentHalvesOfTheField() {
        // These levels are codes 127 and 129. The sustain of weight 128 is the last 4.51 ms.
        TestSignal signal = new TestSignal(PanelType.PDP).scan(1, (x, y) -> grey(x == 0 ? 191 : 192));
        Exposure early = signal.between(FIELD, 2 * FIELD - 4520 * US);
        assertThat(255.0 * early.energy(2, 0)[0]).isCloseTo(127, within(0.5));
        assertThat(255.0 * early.energy(2, 0)[1]).isCloseTo(1, within(0.05));
        assertThat(signal.panel.describe(-1, 0)).contains("blue lit in sub-fields 1+2+4+8+16+32+64");
        assertThat(signal.panel.describe(0, 0)).endsWith("blue lit in sub-fields 1+128");
    }

    @ParameterizedTest
    @CsvSource({"50, 50", "59.94, 59.94", "70, 70", "30, 60", "120, 60"})
    void colourPlasmaFollowsOnlyRatesNearItsOwn(double signalHertz, double panelHertz) {
        TestSignal signal =
                new TestSignal(PanelSpec.of(PanelType.PDP), raster(4, 3, (long) (Time.SECOND / signalHertz)));
        // Code 1 has only the first sub-field.
        double[] trace = signal.scan(4, (x, y) -> grey(25)).trace(2, 0, 0, signal.now(), 20 * US, 3000);
        int[] peaks = IntStream.range(1, trace.length - 1)
                .filter(i -> trace[i] > 0.05 && trace[i] > trace[i - 1] && trace[i] >= trace[i + 1])
                .toArray();
        assertThat(1e6 / (10.0 * (peaks[2] - peaks[0]))).isCloseTo(panelHertz, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"240, 1", "120, 0.5", "60, 0.25"})
    void anElPanelIsAsBrightAsItsFrameRate(double hertz, double light) {
        TestSignal signal = new TestSignal(scannedAt(PanelType.EL, hertz)).scan(1, (x, y) -> Rgb.WHITE);
        assertThat(light(signal.between(4 * FIELD, 8 * FIELD), 0, 5, 200)).isCloseTo(light, withinPercentage(0.1));
    }

    @Test
    void anElPulseFallsToATenthInAMillisecond() {
        double[] trace =
                new TestSignal(PanelType.EL).scan(1, (x, y) -> Rgb.WHITE).trace(0, 0, 399, 2 * FIELD, 10 * US, 200);
        assertThat(trace[102] / trace[2]).isCloseTo(0.1, withinPercentage(0.1));
    }

    @Test
    void anElGreySkipsFramesOutOfStepWithItsNeighbours() {
        TestSignal signal = new TestSignal(PanelType.EL).scan(1, (x, y) -> grey(143));
        List<Integer> order = new ArrayList<>();
        for (int frame = 0; frame < 4; frame++) {
            Exposure one = signal.between(2 * FIELD + frame * (FIELD / 4), 2 * FIELD + (frame + 1) * (FIELD / 4));
            int[] lit = IntStream.range(0, 4)
                    .filter(cell -> light(one, 0, cell % 2, 398 + cell / 2) > 0.5)
                    .toArray();
            assertThat(lit).hasSize(1);
            order.add(lit[0]);
        }
        assertThat(order).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void oneLedRowInSixteenIsLitAndEachComesRound235TimesASecond() {
        TestSignal signal = new TestSignal(PanelType.LED).scan(1, (x, y) -> Rgb.WHITE);
        long scan = 16 * 2047 * 130 * Time.NANOSECOND;
        Exposure moment = signal.between(10 * scan + 300 * US, 10 * scan + 400 * US);
        assertThat(IntStream.range(0, 96).filter(y -> moment.energy(1, y)[0] > 0))
                .containsExactly(14, 30, 46, 62, 78, 94);
        assertThat(light(moment, 1, 0, 94)).isCloseTo(16, withinPercentage(0.01));
        int[] onsets = onsets(signal.trace(1, 0, 50, 11 * scan, 10 * US, 1000));
        assertThat(1e5 / (onsets[1] - onsets[0])).isCloseTo(235, within(0.5));
    }

    @Test
    void anLedShowsBitKForTwoToTheKUnits() {
        // A level of 150 is 573 of 2047 after gamma, which is 0b1000111101.
        TestSignal signal = new TestSignal(PanelType.LED).scan(1, (x, y) -> Rgb.of(150, 0, 0));
        long unit = 130 * Time.NANOSECOND;
        double[] trace = signal.trace(0, 0, 95, 10 * 16 * 2047 * unit, unit, 2047);
        for (int i = 0; i < trace.length; i++) {
            int bit = 31 - Integer.numberOfLeadingZeros(i + 1);
            assertThat(trace[i]).as("unit %d", i).isCloseTo(16 * ((573 >> bit) & 1), within(1e-3));
        }
    }

    @Test
    void theEnergyInAPhosphorIsThatOfSteppingThroughItsPulses() {
        double energy = 0;
        for (int time = 0; time < 30_000; time++) {
            if (time > 20_000) {
                assertThat(PulseTrain.stored(time - 25_000, 300, 1000, 700)).isCloseTo(energy, withinPercentage(0.01));
            }
            energy = energy * Math.exp(-1 / 700.0) + (time % 1000 < 300 ? Math.exp(-0.5 / 700) : 0);
        }
    }
}
