package flyback.monitor.panel;

import static flyback.monitor.panel.TestSignal.FIELD;
import static flyback.monitor.panel.TestSignal.MS;
import static flyback.monitor.panel.TestSignal.US;
import static flyback.monitor.panel.TestSignal.light;
import static flyback.monitor.panel.TestSignal.raster;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.video.Phase;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a raster or strokes reach a panel's own grid. The LED matrix shows each level with no lag and 11 bits. */
class ScalingTest {
    private static final PanelSpec LED = PanelSpec.of(PanelType.LED);
    private static final Extent CELLS = new Extent(128, 96, false);

    private static List<String> lit(Exposure seen) {
        return IntStream.range(0, 128 * 96)
                .filter(i -> seen.energy(0, i / 128)[i % 128] > 0)
                .mapToObj(i -> i % 128 + "," + i / 128)
                .toList();
    }

    private static void line(Panel panel, double x0, double y0, double x1, double y1, Ink ink) {
        Stroke stroke = new Stroke();
        stroke.set(panel.refreshEndPicos(0), panel.refreshEndPicos(0) + US, x0, y0, x1, y1, ink);
        panel.stroke(stroke);
    }

    private static Exposure endPass(Panel panel, long picos) {
        panel.refresh(panel.refreshEndPicos(0) + picos);
        return panel.expose(panel.refreshEndPicos(0), Integration.FUSED);
    }

    @ParameterizedTest
    @CsvSource({"128, 96", "64, 48", "50, 37", "320, 200", "1, 1"})
    void eachCellHasTheMeanLightOfThePictureThatItCovers(int dots, int lines) {
        int[] levels = new Random(dots).ints((long) dots * lines, 0, 256).toArray();
        Exposure seen = new TestSignal(LED, raster(dots, lines, FIELD))
                .scan(1, (x, y) -> levels[y * dots + x] << 8)
                .seen();
        for (int cell = 0; cell < 128 * 96; cell += 401) {
            int column = cell % 128;
            int row = cell / 128;
            // Cutting the cell as finely as the picture has dots and lines leaves each piece within one dot.
            double mean = IntStream.range(0, dots * lines)
                    .map(i -> (row * lines + i / dots) / 96 * dots + (column * dots + i % dots) / 128)
                    .mapToDouble(dot -> Math.pow(levels[dot] / 255.0, 2.4))
                    .average()
                    .orElseThrow();
            assertThat(light(seen, 1, column, row)).isCloseTo(mean, within(0.008));
        }
    }

    @Test
    void theBorderIsCutOffAndTwoFieldsAreWoven() {
        Raster interlaced = new Raster(128, 96, 4, 2, 1000, 2 * FIELD, 2);
        TestSignal signal = new TestSignal(LED, interlaced);
        IntBinaryOperator picture = (x, y) -> x < 4 || x > 131 || y < 2 || y > 97 || (x == 4 && y < 4) ? Rgb.WHITE : 0;
        assertThat(lit(signal.scan(1, picture).seen())).containsExactly("0,1");
        assertThat(lit(signal.scan(1, picture).seen())).containsExactly("0,0", "0,1");
        assertThat(lit(signal.scan(1, (x, y) -> 0).seen())).containsExactly("0,0");
    }

    @Test
    void whatIsNotScannedGoesDarkAndALineMayComeInPieces() {
        TestSignal signal = new TestSignal(LED).scan(1, (x, y) -> Rgb.WHITE);
        int[] drives = {0, Rgb.WHITE | Phase.of(1, 0), 0};
        signal.panel.sweep(FIELD, 50, 10, drives, 0, 3);
        signal.panel.sweep(FIELD + US, 50, 20, drives, 1, 1);
        signal.endField();
        assertThat(lit(signal.seen())).containsExactly("11,50", "20,50");
    }

    @Test
    void aNewModeKeepsTheGridAndReplacesThePicture() {
        TestSignal signal = new TestSignal(LED).scan(1, (x, y) -> Rgb.WHITE);
        signal.changeTo(raster(64, 48, Time.SECOND / 70));
        Exposure seen =
                signal.scan(1, (x, y) -> x == 1 && y == 0 ? Rgb.WHITE : 0).seen();
        assertThat(lit(seen)).containsExactly("2,0", "3,0", "2,1", "3,1");
        assertThat(light(seen, 0, 2, 0)).isCloseTo(1, within(1e-5));
        assertThat(seen.raster().framePicos()).isEqualTo(Time.SECOND / 70);
    }

    @Test
    void theKnobsActOnTheDrive() {
        PanelSpec turned = new PanelSpec(PanelType.LED, PanelOptions.USUAL, 0.2, 2, false);
        Exposure seen =
                new TestSignal(turned).scan(1, (x, y) -> Rgb.of(0, 51, 200)).seen();
        assertThat(light(seen, 0, 0, 0)).isCloseTo(Math.pow(0.2, 2.4), within(0.001));
        assertThat(light(seen, 1, 0, 0)).isCloseTo(Math.pow(0.6, 2.4), within(0.001));
        assertThat(light(seen, 2, 0, 0)).isCloseTo(1, within(0.001));
    }

    @Test
    void aPassOfStrokesIsShownWholeUntilTheNextHoweverSlowItIs() {
        Panel panel = LED.build(0);
        panel.start(0, CELLS);
        line(panel, 1, 1, 4, 2, Ink.FULL);
        line(panel, 9, 94, 9, 5000, new Ink(0.25f, 0xFF0000, false, false));
        Exposure seen = endPass(panel, Time.SECOND);
        assertThat(lit(seen)).containsExactly("1,1", "2,1", "3,2", "4,2", "9,94", "9,95");
        assertThat(light(seen, 0, 9, 95)).isCloseTo(0.25, within(0.003));
        assertThat(light(seen, 1, 9, 95)).isZero();
        line(panel, 7, 7, 7, 7, Ink.FULL);
        assertThat(lit(panel.expose(3 * Time.SECOND / 2, Integration.WARM))).hasSize(6);
        assertThat(lit(endPass(panel, Time.SECOND))).containsExactly("7,7");
    }

    @Test
    void aStorageDisplaysStrokesStayUntilTheEraseButWriteThroughDoesNot() {
        Panel panel = new PanelSpec(PanelType.LED, PanelOptions.USUAL, 0, 1, true).build(0);
        panel.start(0, CELLS);
        line(panel, 1, 1, 1, 1, Ink.FULL);
        line(panel, 2, 1, 2, 1, new Ink(1, Rgb.WHITE, false, true));
        assertThat(lit(endPass(panel, FIELD))).containsExactly("1,1", "2,1");
        endPass(panel, FIELD);
        assertThat(lit(endPass(panel, FIELD))).containsExactly("1,1");
        panel.erase(3 * FIELD, MS);
        assertThat(lit(endPass(panel, FIELD))).isEmpty();
    }
}
