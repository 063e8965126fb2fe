package flyback.monitor.tube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.light.Decay;
import flyback.monitor.light.DeflectionErrors;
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
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lag and overshoot of a yoke, and the light where the beam dwells. A unit is a cell of the tube's grid. */
class YokeTest {
    private static final double HERTZ = 250_000;
    private static final double DAMPING = 0.4;

    /** The natural frequency in radians a microsecond, and the lag 2 z / w in microseconds. */
    private static final double NATURAL = 2 * Math.PI * HERTZ / 1e6;

    private static final double LAG = 2 * DAMPING / NATURAL;

    private static final Raster GRID = Raster.grid(480, AspectRatio.STANDARD);
    private static final TubeSpec IDEAL = TubeSpec.of(
            new Phosphor("test", "", false, List.of(new Phosphor.Emitter(0.3, 0.6, 1, Decay.exponential(1, 1e-10)))));
    private static final TubeSpec LAGGING = IDEAL.withDeflection(DeflectionErrors.lagging(HERTZ, DAMPING));

    /** A part of the signal, with times in microseconds. */
    private record Ramp(boolean lit, double start, double micros, double x0, double y0, double x1, double y1) {}

    private static long picos(double micros) {
        return Math.round(micros * Time.MICROSECOND);
    }

    private static Tube driven(TubeSpec spec, Ramp... signal) {
        Tube tube = new Tube(spec, 480);
        tube.start(0, new Extent(640, 480, false));
        Stroke stroke = new Stroke();
        for (Ramp ramp : signal) {
            stroke.set(
                    picos(ramp.start), picos(ramp.start + ramp.micros), ramp.x0, ramp.y0, ramp.x1, ramp.y1, Ink.FULL);
            if (ramp.lit) {
                tube.stroke(stroke);
            } else if (tube.wantsMoves()) {
                tube.move(stroke);
            }
        }
        return tube;
    }

    /** The light in each column, and then in each row, in microseconds of the beam. */
    private static double[][] profiles(Exposure exposure) {
        double[][] sums = {new double[640], new double[480]};
        // The beam would make 0.7 of a square as tall as the picture white, in a frame of a 60th of a second.
        double perMicro = 0.7 * 480 * 480 * 60 / 1e6;
        for (int y = 0; y < 480; y++) {
            for (int x = 0; exposure.lit(y + GRID.borderLines()) && x < 640; x++) {
                double micros = exposure.energy(0, y + GRID.borderLines())[x + GRID.borderDots()] / perMicro;
                sums[0][x] += micros;
                sums[1][y] += micros;
            }
        }
        return sums;
    }

    private static double centre(double[] profile) {
        return IntStream.range(0, profile.length)
                        .mapToDouble(i -> i * profile[i])
                        .sum()
                / Arrays.stream(profile).sum();
    }

    /** Where the light is in the 20 ns round a moment. */
    private static double beamX(Tube tube, double micros) {
        tube.expose(picos(micros - 0.01));
        return centre(profiles(tube.expose(picos(micros + 0.01)))[0]);
    }

    @Test
    void onASteadyRampTheBeamTrailsByTwiceTheDampingOverTheFrequency() {
        Ramp line = new Ramp(true, 0, 50, 100, 200, 500, 200);
        assertThat(beamX(driven(IDEAL, line), 25)).isCloseTo(300, within(0.02));
        assertThat(beamX(driven(LAGGING, line), 25)).isCloseTo(300 - 8 * LAG, within(0.15));
    }

    @Test
    void afterAStepItOvershootsAsTheTextbookSays() {
        double root = Math.sqrt(1 - DAMPING * DAMPING);
        Tube tube = driven(
                LAGGING, new Ramp(false, 0, 1e-6, 100, 200, 200, 200), new Ramp(true, 1e-6, 20, 200, 200, 200, 200));
        assertThat(beamX(tube, Math.PI / (NATURAL * root)))
                .isCloseTo(200 + 100 * Math.exp(-Math.PI * DAMPING / root), within(0.15));
        assertThat(beamX(tube, 19)).isCloseTo(200, within(0.15));
    }

    @Test
    void aPauseAtAJointLeavesADotWithTheLightOfTwoLagsAndAJointWithNoPauseLeavesNone() {
        for (double pause : new double[] {0, 8}) {
            double[] columns = profiles(driven(
                            LAGGING,
                            new Ramp(true, 0, 50, 100, 200, 300, 200),
                            new Ramp(true, 50 + pause, 50, 300, 200, 500, 200))
                    .expose(Time.MILLISECOND))[0];
            assertThat(columns[200]).isCloseTo(0.25, withinPercentage(2));
            assertThat(Arrays.stream(columns, 270, 330).sum() - 60 * 0.25)
                    .isCloseTo(pause == 0 ? 0 : 2 * LAG, within(0.03));
            assertThat(columns[300] / columns[200]).isBetween(pause == 0 ? 0.97 : 2, pause == 0 ? 1.03 : 4);
        }
    }

    @Test
    void dashesKeepTheirLengthAndAreOnlyShiftedByTheLag() {
        Ramp[] dashes = IntStream.range(0, 30)
                .mapToObj(dash -> new Ramp(true, 3.0 * dash, 2, 100 + 12 * dash, 200, 108 + 12 * dash, 200))
                .toArray(Ramp[]::new);
        double[] dash = Arrays.copyOfRange(profiles(driven(LAGGING, dashes).expose(Time.MILLISECOND))[0], 336, 348);
        assertThat(Arrays.stream(dash).sum()).isCloseTo(2, withinPercentage(1));
        assertThat(336 + centre(dash)).isCloseTo(344 - 4 * LAG, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theLightIsThatOfAnOscillatorSteppedEachNanosecondHoweverTheExposuresAreCut(int seed) {
        Random random = new Random(seed);
        Ramp[] signal = new Ramp[14];
        double time = 0;
        for (int i = 0; i < signal.length; i++) {
            boolean lit = random.nextInt(3) > 0;
            double micros = random.nextInt(200, lit ? 20_000 : 3000) / 1000.0;
            double fromX = i == 0 ? 320 : signal[i - 1].x1;
            double fromY = i == 0 ? 240 : signal[i - 1].y1;
            signal[i] = new Ramp(lit, time, micros, fromX, fromY, random.nextInt(240, 400), random.nextInt(160, 320));
            time += micros + random.nextInt(4) * 0.6;
        }
        double[][] expected = stepped(signal);
        for (long cut : new long[] {Time.MILLISECOND, 7_654_321}) {
            Tube tube = driven(LAGGING, signal);
            double[][] found = {new double[640], new double[480]};
            for (long close = cut; close < picos(time + 3) + cut; close += cut) {
                double[][] part = profiles(tube.expose(close));
                Arrays.setAll(found[0], x -> found[0][x] + part[0][x]);
                Arrays.setAll(found[1], y -> found[1][y] + part[1][y]);
            }
            for (int axis = 0; axis < 2; axis++) {
                double total = Arrays.stream(expected[axis]).sum();
                assertThat(Arrays.stream(found[axis]).sum()).isCloseTo(total, withinPercentage(0.05));
                assertThat(meanShift(found[axis], expected[axis]) / total)
                        .as("in units")
                        .isLessThan(0.06);
            }
        }
    }

    /** The least light times distance that must be moved to turn one profile into another. */
    private static double meanShift(double[] one, double[] other) {
        double carried = 0;
        double work = 0;
        for (int i = 0; i < one.length; i++) {
            carried += one[i] - other[i];
            work += Math.abs(carried);
        }
        return work;
    }

    /** The profiles by the definition: the equation of motion, and a gun that is held on for two lags. */
    private static double[][] stepped(Ramp[] signal) {
        double[][] sums = {new double[640], new double[480]};
        double[] beam = {signal[0].x0, signal[0].y0};
        double[] speed = new double[2];
        double step = 0.001;
        for (int i = 0; i < signal.length; i++) {
            Ramp ramp = signal[i];
            double span = i + 1 < signal.length ? signal[i + 1].start - ramp.start : ramp.micros + 3;
            for (int tick = 0; tick < Math.round(span / step); tick++) {
                double into = (tick + 0.5) * step;
                double part = Math.min(1, into / ramp.micros);
                double[] sent = {ramp.x0 + part * (ramp.x1 - ramp.x0), ramp.y0 + part * (ramp.y1 - ramp.y0)};
                for (int axis = 0; axis < 2; axis++) {
                    speed[axis] += step * NATURAL * (NATURAL * (sent[axis] - beam[axis]) - 2 * DAMPING * speed[axis]);
                    beam[axis] += step * speed[axis];
                    if (ramp.lit && into < ramp.micros + 2 * LAG) {
                        int cell = (int) beam[axis];
                        sums[axis][cell] += step * (cell + 1 - beam[axis]);
                        sums[axis][cell + 1] += step * (beam[axis] - cell);
                    }
                }
            }
        }
        return sums;
    }

    @Test
    void aRasterAndAStorageTubeAreNotAskedForTheirMoves() {
        assertThat(new Tube(LAGGING, 480).wantsMoves()).isFalse();
        TubeSpec storage =
                new TubeSpec(IDEAL.phosphor(), AspectRatio.STANDARD, 0, 1, true, false, true, LAGGING.deflection());
        assertThat(driven(storage).wantsMoves()).isFalse();
        assertThat(driven(LAGGING).wantsMoves()).isTrue();
    }
}
