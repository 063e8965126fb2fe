package flyback.toolchain.run;

import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.instruments.probe.Photodiode;
import flyback.machine.display.Display;
import flyback.monitor.input.MonitorInputs;
import flyback.monitor.optics.Scene;
import flyback.monitor.tube.Tube;
import flyback.signal.time.Time;
import flyback.toolchain.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhotodiodeTest {
    /** A mode of 64 by 48 pixels. A frame is 80 by 50 dots, so it lasts 16 ms. */
    private static final String SMALL = ".mode 0.25 64 68 72 80 48 48 49 50";

    /** The mean light on a pixel in the fourth frame. */
    private static Photodiode.Reading light(String source, int x, int y) {
        try (Run run = start(source)) {
            Display display = run.machine().display();
            Photodiode diode = new Photodiode(run.settings().tube(true), display::extent, x, y);
            display.output().connect(MonitorInputs.of(diode));
            run.runUntil(48 * Time.MILLISECOND);
            diode.read(48 * Time.MILLISECOND);
            run.runUntil(64 * Time.MILLISECOND);
            return diode.read(64 * Time.MILLISECOND);
        }
    }

    // The guns have a gamma of 2.4, so a level of 128 gives (128 / 255) ^ 2.4 = 0.191 of the light.
    @ParameterizedTest
    @CsvSource({"#ffffff, 1, 1, 1", "#ff0000, 1, 0, 0", "#0080ff, 0, 0.191, 1"})
    void itReadsEachGunOfItsOwnPixelAndNothingOfTheNeighbours(String colour, double red, double green, double blue) {
        String source = SMALL + "\nlut 7, " + colour + "\npoint 50, 9";
        Photodiode.Reading lit = light(source, 50, 9);
        assertThat(new double[] {lit.red(), lit.green(), lit.blue()})
                .containsExactly(new double[] {red, green, blue}, within(0.02));
        for (int[] beside : new int[][] {{49, 9}, {51, 9}, {50, 8}, {50, 10}}) {
            assertThat(light(source, beside[0], beside[1]).luminance()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " doublescan"})
    void steadyWhiteHasALuminanceOfOneHoweverManyScansARowHas(String flag) {
        String mode = flag.isEmpty() ? SMALL : SMALL.replace("0.25", "0.5") + flag;
        assertThat(light(mode + "\nline 0, 40, 63, 40", 5, 40).luminance()).isCloseTo(1, within(0.02));
    }

    @Test
    void aStorageTubeKeepsItsTraceWhereTheBeamWas() {
        String source = ".display storage\nline 500, 0, 500, 400\nline 0, 300, 400, 300";
        double background = light(source, 100, 100).luminance();
        assertThat(light(source, 500, 100).luminance()).isGreaterThan(2 * background);
        assertThat(light(source, 100, 300).luminance()).isGreaterThan(2 * background);
        for (int[] beside : new int[][] {{498, 100}, {502, 100}, {100, 298}, {100, 302}}) {
            assertThat(light(source, beside[0], beside[1]).luminance()).isCloseTo(background, withinPercentage(1));
        }
    }

    @Test
    void aStrokeGivesTheSameLightWhereverItsEndsAreAndTwiceAsMuchAtHalfTheSpeed() {
        String vector = ".display vector\n";
        double whole = light(vector + "line 0, 100, 600, 100", 500, 100).luminance();
        assertThat(whole).isPositive();
        assertThat(light(vector + "line 493, 100, 507, 100", 500, 100).luminance())
                .isCloseTo(whole, withinPercentage(2));
        assertThat(light(vector + "line 500, 0, 500, 400", 500, 100).luminance())
                .isCloseTo(whole, withinPercentage(2));
        assertThat(light(vector + "writespeed 50\nline 0, 100, 600, 100", 500, 100)
                        .luminance())
                .isCloseTo(2 * whole, withinPercentage(2));
        assertThat(light(vector + "line 0, 103, 600, 103", 500, 100).luminance())
                .isZero();
    }

    @ParameterizedTest // A corner, the start of a line after a long move, the overshoot beyond it, and the middle of a
    // line.
    @CsvSource({"400,100", "400,300", "399,300", "401,300", "250,100"})
    void itSeesWhatTheYokeDoesJustAsTheWholeTubeDoes(int x, int y) {
        String source = ".display vector\nwritespeed 300\npolyline 20, 100, 400, 100, 400, 20"
                + "\npoint 10, 300\nline 400, 300, 400, 400";
        try (Run run = start(source)) {
            Tube tube = run.settings().tube(true).build(480);
            run.machine().display().output().connect(MonitorInputs.of(tube));
            run.runUntil(64 * Time.MILLISECOND);
            tube.expose(48 * Time.MILLISECOND);
            Scene whole = new Scene(
                    tube.expose(64 * Time.MILLISECOND),
                    run.settings().phosphor(),
                    run.settings().monitor(),
                    1);
            assertThat(light(source, x, y).luminance())
                    .isPositive()
                    .isCloseTo(
                            Photodiode.read(whole, run.machine().display().extent(), x, y)
                                    .luminance(),
                            withinPercentage(5));
        }
    }

    @Test
    void aCornerIsBrighterThanItsLinesOnTheVectorMonitorButNotOnThePlainOne() {
        String corner = ".display vector\n.phosphor P31\npolyline 20, 100, 400, 100, 400, 300\n.monitor ";
        assertThat(light(corner + "vector", 400, 100).luminance())
                .isGreaterThan(1.8 * light(corner + "vector", 200, 100).luminance());
        assertThat(light(corner + "plain", 400, 100).luminance())
                .isCloseTo(light(corner + "plain", 200, 100).luminance(), withinPercentage(10));
    }

    @Test
    void aMonitorWithAYokeChangesNoneOfTheMachinesStrokes() {
        String source = ".display vector\nlinetype dashed\nline 9, 9, 600, 90\ntext 300, 400, \"Yoke\"\npoint 5, 470";
        Run watched = start(source);
        Tube tube = watched.settings().tube(true).build(96);
        watched.machine().display().output().connect(MonitorInputs.of(tube));
        assertThat(tube.wantsMoves()).isTrue();
        assertThat(Programs.strokes(watched))
                .hasSizeGreaterThan(20)
                .usingRecursiveComparison()
                .isEqualTo(Programs.strokes(start(source)));
    }
}
