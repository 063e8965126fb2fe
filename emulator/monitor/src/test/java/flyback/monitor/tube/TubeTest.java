package flyback.monitor.tube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.AspectRatio;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TubeTest {
    private static final Raster RASTER = new Raster(64, 4, 0, 0, 40_000, 16 * Time.MILLISECOND, 1);

    private static final Phosphor SLOW = green(Decay.exponential(1, 0.150 / Math.log(10)));
    private static final Phosphor TAILED = green(Decay.exponential(5, 1e-7).plus(Decay.through(38e-6, 250e-6, 0.03)));

    private static Phosphor green(Decay decay) {
        return new Phosphor("test", "", false, List.of(new Phosphor.Emitter(0.223, 0.698, 1, decay)));
    }

    private static Tube hit(Phosphor phosphor, int drive) {
        Tube tube = new Tube(TubeSpec.of(phosphor), 480);
        tube.lock(0, RASTER);
        int[] line = new int[64];
        Arrays.fill(line, drive);
        tube.sweep(0, 1, 0, line, 0, 64);
        return tube;
    }

    /** The energy that the first dot gives off between two times. */
    private static double light(Tube tube, int plane, long from, long to) {
        tube.expose(from);
        return tube.expose(to).energy(plane, 1)[0];
    }

    @Test
    void anExponentialFallsToATenthOnTime() {
        Tube tube = hit(SLOW, 0xFFFFFF);
        double first = light(tube, 0, Time.MILLISECOND, 2 * Time.MILLISECOND);
        assertThat(light(tube, 0, 151 * Time.MILLISECOND, 152 * Time.MILLISECOND) / first)
                .isCloseTo(0.1, withinPercentage(0.1));
    }

    @ParameterizedTest // Kuhn's formula for green, against its sum of exponentials.
    @ValueSource(doubles = {0, 5e-6, 30e-6, 140e-6, 1.2e-3, 5e-3})
    void aPowerLawIsHeldWithinAFewPercent(double seconds) {
        assertThat(Decay.powerLaw(0.3609, 5.5e-6, 1.1, 1).at(seconds))
                .isCloseTo(0.3609 * Math.pow(1 + seconds / 5.5e-6, -1.1), withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(longs = {7_001, 1_000_000, 1_000_000_000, 7_000_000_000L})
    void allOfAHitsEnergyComesOutHoweverTheExposuresAreCut(long step) {
        for (Phosphor phosphor : List.of(SLOW, TAILED)) {
            Tube tube = hit(phosphor, 0x808080);
            double[][] total = new double[phosphor.emitters().size()][64];
            long time = 0;
            for (int i = 0; i <= 600; i++) {
                time += i < 600 ? step : 1000 * Time.SECOND;
                Exposure exposure = tube.expose(time);
                for (int plane = 0; plane < total.length; plane++) {
                    for (int x = 0; x < 64; x++) {
                        total[plane][x] += exposure.energy(plane, 1)[x];
                    }
                }
            }
            assertThat(Arrays.stream(total).flatMapToDouble(Arrays::stream).boxed())
                    .allSatisfy(
                            energy -> assertThat(energy).isCloseTo(Math.pow(128 / 255.0, 2.4), withinPercentage(0.05)));
            assertThat(tube.expose(time + Time.SECOND).energy(0, 1)).containsOnly(0);
        }
    }

    private static Tube stroked(double... path) {
        Tube tube = new Tube(TubeSpec.of(TAILED), 480);
        tube.start(0, new Extent(640, 480, false));
        long time = 0;
        for (int i = 0; i + 3 < path.length; i += 2) {
            Stroke stroke = new Stroke();
            long picos = (long) (250_000 * Math.hypot(path[i + 2] - path[i], path[i + 3] - path[i + 1]));
            stroke.set(time, time + picos, path[i], path[i + 1], path[i + 2], path[i + 3], Ink.FULL);
            tube.stroke(stroke);
            time += picos;
        }
        return tube;
    }

    /** The light in each column of the grid. */
    private static double[] columns(Exposure exposure, double[] sum) {
        for (int line = 0; line < exposure.raster().lines(); line++) {
            for (int x = 0; x < sum.length; x++) {
                sum[x] += exposure.energy(0, line)[x];
            }
        }
        return sum;
    }

    @Test
    void aChainOfStrokesHasNoBeadsAtItsJoints() {
        double[] light = columns(
                stroked(10, 10, 33.3, 17, 34, 17.21, 50.5, 22.17, 110, 40.04).expose(Time.SECOND), new double[140]);
        int border = Raster.grid(480, AspectRatio.STANDARD).borderDots();
        assertThat(Arrays.stream(light, border + 13, border + 107).boxed())
                .allSatisfy(column -> assertThat(column).isCloseTo(light[border + 80], withinPercentage(3)));
    }

    @Test
    void aStrokeGivesTheSameLightHoweverTheExposuresCutIt() {
        double whole = Arrays.stream(columns(stroked(10, 10, 110, 60).expose(Time.SECOND), new double[140]))
                .sum();
        Tube tube = stroked(10, 10, 110, 60);
        double[] parts = new double[140];
        LongStream.rangeClosed(1, 40).forEach(step -> columns(tube.expose(step * 1_234_567), parts));
        assertThat(Arrays.stream(columns(tube.expose(Time.SECOND), parts)).sum())
                .isPositive()
                .isCloseTo(whole, withinPercentage(0.05));
    }

    @Test
    void dotsLightUpOneAfterAnother() {
        float[] energy = hit(TAILED, 0xFFFFFF).expose(10 * 40_000).energy(0, 1);
        assertThat(IntStream.range(0, 64).filter(x -> energy[x] > 0)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(energy[0]).isGreaterThan(energy[9]);
    }

    @Test
    void oneGunIsDrivenByTheMeanOfTheHighestAndLowestLevel() {
        Phosphor green = SLOW;
        assertThat(light(hit(green, 0x20E060), 0, 0, Time.SECOND))
                .isEqualTo(light(hit(green, 0x808080), 0, 0, Time.SECOND));
    }

    @Test
    void afterglowOutlastsAChangeOfRaster() {
        Tube changed = hit(SLOW, 0xFFFFFF);
        changed.lock(Time.MILLISECOND, new Raster(32, 4, 0, 0, 80_000, 16 * Time.MILLISECOND, 1));
        assertThat(light(changed, 0, 5 * Time.MILLISECOND, Time.SECOND))
                .isCloseTo(light(hit(SLOW, 0xFFFFFF), 0, 5 * Time.MILLISECOND, Time.SECOND), withinPercentage(0.01));
    }
}
