package flyback.machine.tube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.machine.beam.Raster;
import flyback.machine.clock.Time;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TubeTest {
    private static final Raster RASTER = new Raster(64, 4, 0, 0, 40_000, 16 * Time.MILLISECOND, 1);

    private static Tube hit(Phosphor phosphor, int drive) {
        Tube tube = new Tube(phosphor);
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
    void p39FallsToATenthIn150Milliseconds() {
        Tube tube = hit(Phosphors.parse("P39"), 0xFFFFFF);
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
        for (Phosphor phosphor : Phosphors.ALL) {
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

    @Test
    void dotsLightUpOneAfterAnother() {
        float[] energy =
                hit(Phosphors.parse("P22"), 0xFFFFFF).expose(10 * 40_000).energy(2, 1);
        assertThat(IntStream.range(0, 64).filter(x -> energy[x] > 0)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(energy[0]).isGreaterThan(energy[9]);
    }

    @Test
    void oneGunIsDrivenByTheMeanOfTheHighestAndLowestLevel() {
        Phosphor green = Phosphors.parse("P39");
        assertThat(light(hit(green, 0x20E060), 0, 0, Time.SECOND))
                .isEqualTo(light(hit(green, 0x808080), 0, 0, Time.SECOND));
    }

    @Test
    void afterglowOutlastsAChangeOfRaster() {
        Tube changed = hit(Phosphors.parse("P39"), 0xFFFFFF);
        changed.lock(Time.MILLISECOND, new Raster(32, 4, 0, 0, 80_000, 16 * Time.MILLISECOND, 1));
        assertThat(light(changed, 0, 5 * Time.MILLISECOND, Time.SECOND))
                .isCloseTo(
                        light(hit(Phosphors.parse("P39"), 0xFFFFFF), 0, 5 * Time.MILLISECOND, Time.SECOND),
                        withinPercentage(0.01));
    }
}
