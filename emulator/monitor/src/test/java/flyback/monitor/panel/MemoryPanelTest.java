package flyback.monitor.panel;

import static flyback.monitor.panel.TestSignal.FIELD;
import static flyback.monitor.panel.TestSignal.MS;
import static flyback.monitor.panel.TestSignal.US;
import static flyback.monitor.panel.TestSignal.grey;
import static flyback.monitor.panel.TestSignal.light;
import static flyback.monitor.panel.TestSignal.onsets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.light.Exposure;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PLATO's panel. */
class MemoryPanelTest {
    private static TestSignal withWidth(int cells) {
        return new TestSignal(PanelSpec.of(
                PanelType.PLATO,
                new PanelOptions(OptionalDouble.empty(), OptionalLong.empty(), 240, Illumination.BACKLIGHT, cells)));
    }

    private static long litCells(Exposure exposure) {
        return IntStream.range(0, 512 * 512)
                .filter(i -> light(exposure, 0, i % 512, i / 512) > 0.5)
                .count();
    }

    @Test
    void aPictureIsAddressedOnceAndStaysWithNoSignal() {
        TestSignal signal = new TestSignal(PanelType.PLATO).scan(1, (x, y) -> x == y ? Rgb.WHITE : 0);
        signal.between(0, 2 * FIELD);
        assertThat(signal.scan(3, (x, y) -> x == y ? Rgb.WHITE : 0).panel.backlog())
                .isZero();
        assertThat(litCells(signal.between(3600 * Time.SECOND, 3600 * Time.SECOND + 10 * US)))
                .isEqualTo(512);
    }

    @Test
    void aLitCellFlashesTwiceInEachCycleOfA50KilohertzSustain() {
        double[] trace =
                new TestSignal(PanelType.PLATO).scan(1, (x, y) -> Rgb.WHITE).trace(0, 3, 3, 20 * MS - US, US, 1000);
        assertThat(onsets(trace)).hasSize(100);
        assertThat(Arrays.stream(trace).average().orElseThrow()).isCloseTo(1, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"7, 20", "6, 200", "8, 200"})
    void oneCellIsErasedIn20MicrosecondsAndItsNeighboursAreLeft(int column, int litMicros) {
        TestSignal signal = new TestSignal(PanelType.PLATO)
                .scan(2, (x, y) -> Rgb.WHITE)
                .scan(1, (x, y) -> x == 7 && y == 511 ? 0 : Rgb.WHITE);
        long lineEnd = 2 * FIELD + FIELD / 512;
        assertThat(200 * light(signal.between(lineEnd, lineEnd + 200 * US), 0, column, 511))
                .isCloseTo(litMicros, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"1, 5000", "16, 80000"})
    void theTerminalLights50000CellsASecondAndAWiderWriteMore(int width, long cells) {
        TestSignal signal = withWidth(width).scan(1, (x, y) -> Rgb.WHITE);
        long later = FIELD / 512 + 100 * MS;
        assertThat(litCells(signal.between(later, later + 10 * US))).isEqualTo(cells);
    }

    @Test
    void aGreyIsAPatternOfCellsThatAreWhollyOnOrOff() {
        Exposure seen =
                new TestSignal(PanelType.PLATO).scan(2, (x, y) -> grey(108)).seen();
        assertThat(litCells(seen)).isEqualTo(512 * 512 / 2);
        assertThat(IntStream.range(0, 512).mapToLong(x -> Math.round(1000 * light(seen, 0, x, 5))))
                .containsOnly(0L, 1000L);
    }
}
