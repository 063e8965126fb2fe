package flyback.monitor.observer;

import static flyback.monitor.observer.Refreshes.PERIOD;
import static flyback.monitor.observer.Refreshes.ROWS;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.light.Exposure;
import flyback.monitor.observer.Refreshes.Pattern;
import flyback.monitor.observer.Refreshes.Scan;
import flyback.signal.time.Time;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values follow from an exponential decay: exp(-t / tau) of a hit's energy is left after a time t. */
class EyeTest {
    private static final Offset<Double> CLOSE = within(0.001);
    private static final Pattern ALL = (column, row) -> true;
    private static final Pattern NOTHING = (column, row) -> false;
    private static final Pattern FIRST_COLUMN = (column, row) -> column == 0;

    /** A time constant, in milliseconds, that leaves no afterglow. */
    private static final double INSTANT = 0.01;

    private static Exposure see(Eye eye, long now) {
        return requireNonNull(eye.look(now, 1));
    }

    /** Shows the first column until the start of the run no longer matters, and returns its steady light. */
    private static double settle(Refreshes beam, Eye eye) {
        for (int refresh = 1; refresh < 20; refresh++) {
            eye.look(beam.draw(FIRST_COLUMN), 1);
        }
        return beam.light(see(eye, beam.draw(FIRST_COLUMN)), 0, 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"PROGRESSIVE", "STROKES"})
    void aFlashAndItsTrailLookTheSameOnEveryRowAndAddUpToItsEnergy(Scan scan) {
        Refreshes beam = new Refreshes(scan, 20);
        Eye eye = new Eye(beam.tube(), false);
        double steady = settle(beam, eye);
        double total = 0;
        for (int age = 0; age < 12; age++) {
            Exposure seen = see(eye, beam.draw(age == 0 ? ALL : NOTHING));
            for (int row = 0; row < ROWS; row++) {
                assertThat(beam.light(seen, 2, row) / steady)
                        .as("row %d after %d refreshes", row, age)
                        .isCloseTo(Math.exp(-age) - Math.exp(-age - 1), CLOSE);
            }
            total += beam.light(seen, 2, ROWS - 1) / steady;
        }
        assertThat(total).isCloseTo(1, CLOSE);
    }

    @ParameterizedTest
    @EnumSource(names = {"PROGRESSIVE", "STROKES"})
    void aStillShowsAMovingBarAndItsTrailAlikeOnEveryRow(Scan scan) {
        Refreshes beam = new Refreshes(scan, 20);
        Eye eye = new Eye(beam.tube(), false);
        double steady = settle(beam, eye);
        beam.draw((column, row) -> column == 2);
        Exposure still = eye.still(beam.draw((column, row) -> column == 3) + PERIOD / 2);
        for (int row = 0; row < ROWS; row++) {
            assertThat(beam.light(still, 3, row) / steady).isCloseTo(0.6321, CLOSE);
            assertThat(beam.light(still, 2, row) / steady).isCloseTo(0.2325, CLOSE);
        }
    }

    @Test
    void anInterlacedBarLooksTheSameOnEveryRowOfAField() {
        Refreshes beam = new Refreshes(Scan.INTERLACED, 20);
        Eye eye = new Eye(beam.tube(), false);
        settle(beam, eye);
        beam.draw(ALL);
        Exposure still = eye.still(beam.draw(ALL));
        for (int row = 0; row < ROWS; row++) {
            // The first field has had two time constants to give off its light, and the second has had one.
            assertThat(beam.light(still, 2, row)).isCloseTo(row % 2 == 0 ? 0.8647 : 0.6321, CLOSE);
        }
    }

    @Test
    void aLookAtSeveralRefreshesIsTheirMean() {
        Refreshes beam = new Refreshes(Scan.PROGRESSIVE, 20);
        Eye eye = new Eye(beam.tube(), false);
        settle(beam, eye);
        beam.draw((column, row) -> column == 2);
        Exposure seen = see(eye, beam.draw((column, row) -> column == 3));
        assertThat(beam.light(seen, 2, ROWS - 1)).isCloseTo(0.8647 / 2, CLOSE);
        assertThat(beam.light(seen, 3, ROWS - 1)).isCloseTo(0.6321 / 2, CLOSE);
        assertThat(eye.look(beam.nowPicos() + PERIOD / 2, 1))
                .as("within the next field")
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"false,0.62", "true,0.5"})
    void aLineInOneFieldTwittersUnlessTheEyeIsSteadied(boolean steadied, double newerShare) {
        Refreshes beam = new Refreshes(Scan.INTERLACED, INSTANT);
        Eye eye = new Eye(beam.tube(), steadied);
        settle(beam, eye);
        for (int field = 0; field < 4; field++) {
            Exposure seen = see(eye, beam.draw(FIRST_COLUMN));
            assertThat(beam.light(seen, 0, field % 2)).isCloseTo(2 * newerShare, CLOSE);
            assertThat(beam.light(seen, 0, 1 - field % 2)).isCloseTo(2 * (1 - newerShare), CLOSE);
        }
    }

    @Test
    void aLookAtBothFieldsHasNoTwitterAndALookAtThreeHasLess() {
        Refreshes beam = new Refreshes(Scan.INTERLACED, INSTANT);
        Eye eye = new Eye(beam.tube(), false);
        settle(beam, eye);
        beam.draw(FIRST_COLUMN);
        assertThat(beam.light(see(eye, beam.draw(FIRST_COLUMN)), 0, 0)).isCloseTo(1, CLOSE);
        beam.draw(FIRST_COLUMN);
        beam.draw(FIRST_COLUMN);
        Exposure seen = see(eye, beam.draw(FIRST_COLUMN));
        assertThat(beam.light(seen, 0, 0) + beam.light(seen, 0, 1)).isCloseTo(2, CLOSE);
        assertThat(beam.light(seen, 0, 0)).isBetween(1.01, 1.3);
    }

    @Test
    void afterALookAtBothFieldsThePictureBeforeThemIsGone() {
        Refreshes beam = new Refreshes(Scan.INTERLACED, INSTANT);
        Eye eye = new Eye(beam.tube(), false);
        settle(beam, eye);
        beam.draw(NOTHING);
        see(eye, beam.draw(NOTHING));
        Exposure seen = see(eye, beam.draw(NOTHING));
        assertThat(beam.light(seen, 0, 0) + beam.light(seen, 0, 1)).isZero();
    }

    @Test
    void anInterlacedPictureIsReadyAfterFourFields() {
        Refreshes beam = new Refreshes(Scan.INTERLACED, INSTANT);
        Eye eye = new Eye(beam.tube(), false);
        for (int fields = 1; fields <= 4; fields++) {
            assertThat(eye.ready(beam.draw(ALL), 1)).isEqualTo(fields == 4);
        }
    }

    @Test
    void aStillTakenWithinTheFirstFieldShowsWhatHasBeenDrawn() {
        Refreshes beam = new Refreshes(Scan.PROGRESSIVE, INSTANT);
        beam.tube().sweep(Time.MILLISECOND, 0, 0, new int[] {0xFFFFFF}, 0, 1);
        assertThat(beam.light(new Eye(beam.tube(), false).still(PERIOD / 2), 0, 0))
                .isCloseTo(2, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"PROGRESSIVE,5", "PROGRESSIVE,65", "STROKES,65", "INTERLACED,0.01"})
    void aSteadyPictureIsAsBrightAtTheFirstLookAsAtTheHundredth(Scan scan, double tauMillis) {
        Refreshes beam = new Refreshes(scan, tauMillis);
        Eye eye = new Eye(beam.tube(), false);
        double[] light = new double[100];
        for (int look = 0; look < light.length; look++) {
            Exposure seen = see(eye, beam.draw(ALL));
            light[look] = beam.light(seen, 1, ROWS - 2) + beam.light(seen, 1, ROWS - 1);
        }
        for (double each : light) {
            assertThat(each / light[light.length - 1]).isCloseTo(1, within(0.002));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7})
    void aStillIsEvenAndFullyBrightThoughTheBeamMetThePictureHalfDrawn(int darkFrames) {
        Refreshes beam = new Refreshes(Scan.PROGRESSIVE, 65);
        for (int frame = 0; frame < darkFrames; frame++) {
            beam.draw(NOTHING);
        }
        beam.draw((column, row) -> row >= ROWS / 2);
        Exposure still = new Eye(beam.tube(), false).still(beam.draw(ALL));
        for (int row = 0; row < ROWS; row++) {
            assertThat(beam.light(still, 1, row)).isCloseTo(1, CLOSE);
        }
    }

    @Test
    void theFirstLookLeavesOutTheFrameThatWasStillBeingDrawn() {
        Refreshes beam = new Refreshes(Scan.PROGRESSIVE, INSTANT);
        Eye eye = new Eye(beam.tube(), false);
        assertThat(eye.ready(beam.draw(NOTHING), 1)).isFalse();
        assertThat(eye.ready(beam.nowPicos(), 0.1)).as("in slow motion").isTrue();
        assertThat(eye.ready(beam.draw(ALL), 1)).isTrue();
        assertThat(beam.light(see(eye, beam.nowPicos()), 0, 0)).isCloseTo(1, CLOSE);
    }

    @Test
    void theWarmStartLeavesNoTrailOfItsOwn() {
        Refreshes beam = new Refreshes(Scan.PROGRESSIVE, 20);
        Eye eye = new Eye(beam.tube(), false);
        see(eye, beam.draw(ALL));
        assertThat(beam.light(see(eye, beam.draw(NOTHING)), 0, 0)).isCloseTo(0.2325, CLOSE);
    }

    @Test
    void slowMotionShowsTheLightAsItComesAndTheEyeThenWaitsForAWholeField() {
        Refreshes beam = new Refreshes(Scan.PROGRESSIVE, 20);
        Eye eye = new Eye(beam.tube(), false);
        beam.draw(ALL);
        Exposure half = requireNonNull(eye.look(PERIOD / 2, 0.9));
        // Row 0 was hit at 2.4 ms, and has given 1 - exp(-7.6 / 20) in half a field.
        assertThat(beam.light(half, 0, 0)).isCloseTo(2 * 0.3161, CLOSE);
        assertThat(beam.light(half, 0, ROWS - 1)).isZero();
        assertThat(eye.look(PERIOD / 2, 0.9)).as("when no time has passed").isNull();
        assertThat(eye.look(PERIOD, 1)).as("the rest of that field").isNull();
        assertThat(eye.look(beam.draw(ALL), 1)).isNotNull();
    }

    @Test
    void theEyeAdaptsToSlowMotionWithinLimits() {
        Eye eye = new Eye(new Refreshes(Scan.PROGRESSIVE, INSTANT).tube(), false);
        assertThat(new float[] {eye.gain(10), eye.gain(1), eye.gain(1 / 32.0), eye.gain(1e-6)})
                .containsExactly(new float[] {1, 1, 0.5f, 0.3f}, within(1e-6f));
        assertThat(new Eye(eye.source(), true).gain(1e-6)).isEqualTo(1);
    }

    @Test
    void keepingUpBoundsTheBacklogAndDoesNotChangeAStill() {
        Refreshes beam = new Refreshes(Scan.PROGRESSIVE, 20);
        Eye eye = new Eye(beam.tube(), false);
        for (int frame = 0; frame < 1003; frame++) {
            int bar = frame % 2;
            eye.keepUp(beam.draw((column, row) -> column == bar));
            assertThat(beam.tube().backlog()).isLessThanOrEqualTo(4000);
        }
        // A column lit in every second frame gives (1 - k) / (1 - k^2) in that frame, where k is 1 / e.
        assertThat(beam.light(eye.still(beam.nowPicos()), 0, ROWS - 1)).isCloseTo(0.7311, CLOSE);
    }

    @Test
    void aCameraKeepsItsShutter() {
        Refreshes beam = new Refreshes(Scan.PROGRESSIVE, 20);
        Camera camera = new Camera(beam.tube(), 5 * Time.MILLISECOND);
        beam.draw(ALL);
        assertThat(camera.ready(4 * Time.MILLISECOND, 1)).isFalse();
        assertThat(camera.look(4 * Time.MILLISECOND, 1)).isNull();
        assertThat(camera.ready(5 * Time.MILLISECOND, 1)).isTrue();
        Exposure photograph = requireNonNull(camera.look(PERIOD, 1));
        // It is open from 15 ms to 20 ms, a quarter of a frame. The rows were hit at 2.4 ms and at 19.2 ms.
        assertThat(beam.light(photograph, 0, 0)).isCloseTo(4 * (Math.exp(-0.63) - Math.exp(-0.88)), CLOSE);
        assertThat(beam.light(photograph, 0, ROWS - 1)).isCloseTo(4 * (1 - Math.exp(-0.04)), CLOSE);
        assertThat(camera.look(PERIOD + Time.MILLISECOND, 1)).isNull();
    }
}
