package flyback.monitor.panel;

import static flyback.monitor.panel.TestSignal.FIELD;
import static flyback.monitor.panel.TestSignal.MS;
import static flyback.monitor.panel.TestSignal.light;
import static flyback.monitor.panel.TestSignal.raster;
import static flyback.monitor.panel.TestSignal.scannedAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What an observer may expect of every panel. */
class PanelExposureTest {
    /** Every 37th cell is looked at. */
    private static final int STRIDE = 37;

    private static TestSignal changing(PanelType type) {
        Random random = new Random(5);
        TestSignal signal = new TestSignal(PanelSpec.of(type), raster(16, 12, Time.SECOND / 70));
        return signal.scan(3, (x, y) -> random.nextInt(1 << 24));
    }

    private static void add(Exposure exposure, double[] sum) {
        int dots = exposure.raster().dots();
        for (int plane = 0; plane < exposure.planes(); plane++) {
            for (int i = 0; i < dots * exposure.raster().lines(); i += STRIDE) {
                float energy = exposure.energy(plane, i / dots)[i % dots];
                if (!(energy > -1e-6)) {
                    throw new AssertionError("a cell's light is " + energy);
                }
                sum[3 * (i / STRIDE) + plane] += energy;
            }
        }
    }

    private static double[] sums(PanelType type) {
        return new double[3 * (type.columns() * type.rows() / STRIDE + 1)];
    }

    @ParameterizedTest
    @EnumSource
    void theLightIsTheSameHoweverItIsCut(PanelType type) {
        long end = 70 * MS;
        double[] whole = sums(type);
        add(changing(type).between(0, end), whole);
        double[] parts = sums(type);
        Panel panel = changing(type).panel;
        LongStream.concat(new Random(6).longs(20, 0, end), LongStream.of(end))
                .sorted()
                .forEach(cut -> add(panel.expose(cut, Integration.EXACT), parts));
        assertThat(Arrays.stream(whole).max().orElseThrow()).isGreaterThan(1);
        assertThat(IntStream.range(0, whole.length)
                        .mapToDouble(i -> Math.abs(whole[i] - parts[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @EnumSource
    void anEyeSeesInOneFieldWhatALongExposureDoes(PanelType type) {
        TestSignal signal = new TestSignal(PanelSpec.of(type), raster(16, 12, Time.SECOND * 1001 / 60_000));
        Exposure seen = signal.scan(4, (x, y) -> Rgb.of(16 * x, 20 * y, 200)).seen();
        double[] eye = sums(type);
        add(seen, eye);
        double eyeGain = seen.gain();
        double[] camera = sums(type);
        Exposure exposure = signal.between(2 * Time.SECOND, 62 * Time.SECOND);
        add(exposure, camera);
        assertThat(Arrays.stream(eye).max().orElseThrow() * eyeGain).isGreaterThan(0.5);
        assertThat(IntStream.range(0, eye.length)
                        .mapToDouble(i -> Math.abs(eye[i] * eyeGain - camera[i] * exposure.gain()))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @EnumSource
    void anEyeSeesAChangeAlikeOnEveryRow(PanelType type) {
        TestSignal signal = new TestSignal(PanelSpec.of(type), raster(4, type.rows(), FIELD));
        Exposure seen = signal.scan(5, (x, y) -> 0).scan(1, (x, y) -> Rgb.WHITE).seen();
        int plane = seen.planes() / 2;
        assertThat(light(seen, plane, 0, 1))
                .isGreaterThan(0.1)
                .isCloseTo(light(seen, plane, 0, type.rows() - 1), within(0.002));
    }

    @Test
    void anEyeSeesTheBandsOfAScanThatIsTooSlowToFuse() {
        Exposure seen = new TestSignal(scannedAt(PanelType.LED, 30))
                .scan(4, (x, y) -> Rgb.WHITE)
                .seen();
        assertThat(IntStream.range(0, 96).filter(y -> light(seen, 0, 0, y) > 1).count())
                .isEqualTo(48);
    }

    @Test
    void aPanelThatIsConfinedToARowKeepsNoBacklogForTheOthers() {
        TestSignal signal = new TestSignal(PanelType.LED);
        signal.panel.confineTo(5, 5);
        signal.scan(1, (x, y) -> Rgb.WHITE).scan(1, (x, y) -> 0xFF);
        assertThat(signal.panel.backlog()).isEqualTo(2);
        signal.panel.confineTo(9, 9);
        assertThat(light(signal.seen(), 2, 0, 9)).isCloseTo(1, within(1e-5));
    }
}
