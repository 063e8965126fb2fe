package flyback.monitor.gaze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.StereoView;
import flyback.monitor.observer.AidedEye;
import flyback.signal.cable.Lenses;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The left eye's field lights column 0, and the right eye's column 1. The glasses' figures are the manual's. */
class ShutterGlassesTest {
    private static final double OPEN = 0.32;
    private static final double LEAK = 1.0 / 1500;
    private static final int TOP = 479;

    private SlicedView view = view(1e-7, StereoView.LEFT);
    private Fields fields = new Fields(view, 2, 120);

    @ParameterizedTest
    @CsvSource({"LEFT, 0", "RIGHT, 1"})
    void withNoAfterglowEachEyeGetsItsOwnFieldAndOnlyALeakOfTheOther(StereoView eye, int own) {
        Exposure seen = alternate(1e-7, eye, 120, 6);
        assertThat(Fields.light(seen, 0, own, 0)).isCloseTo(OPEN / 2, withinPercentage(0.5));
        assertThat(Fields.light(seen, 0, 1 - own, 240)).isCloseTo(OPEN * LEAK / 2, withinPercentage(1));
    }

    /** The lens is within 5% of open after 2.8 ms, and the rows brighten without a step on the way. */
    @Test
    void theTopRowsAreSeenThroughALensThatIsStillOpening() {
        Exposure seen = alternate(1e-7, StereoView.LEFT, 120, 6);
        for (int y = 0; y <= TOP; y++) {
            double opened = 1 - Math.pow(0.05, Time.seconds(fields.rowPicos(y)) / 2.8e-3);
            assertThat(Fields.light(seen, 0, 0, y)).isCloseTo(opened * OPEN / 2, withinPercentage(0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5e-3, 2e-3})
    void theGhostIsTheAfterglowThatPassesTheOtherLensAndIsWorstAtTheBottom(double tauSeconds) {
        Exposure seen = alternate(tauSeconds, StereoView.LEFT, 120, 8);
        for (int y = 0; y <= TOP; y += 60) {
            double hit = Time.seconds(fields.rowPicos(y));
            assertThat(Fields.light(seen, 0, 0, y)).isCloseTo(throughLeftLens(hit, tauSeconds), withinPercentage(3));
            assertThat(Fields.light(seen, 0, 1, y))
                    .isCloseTo(throughLeftLens(hit + 1 / 120.0, tauSeconds), withinPercentage(5));
        }
        assertThat(ghost(seen, 0)).isGreaterThan(3 * ghost(seen, 240));
    }

    @Test
    void anAnaglyphHasTheLeftEyeInRedAndTheRightInGreenAndBlue() {
        Exposure seen = alternate(1e-7, StereoView.ANAGLYPH, 120, 6);
        double own = OPEN / 2 * Fields.tube(1).phosphor().luminance(0);
        for (int plane = 0; plane < 3; plane++) {
            assertThat(Fields.light(seen, plane, 0, 100)).isCloseTo(plane == 0 ? own : 0, within(own / 100));
            assertThat(Fields.light(seen, plane, 1, 100)).isCloseTo(plane == 0 ? 0 : own, within(own / 100));
        }
    }

    /** Each eye gets half the rate, so 60 fields a second flicker: a look at the right eye's field is dark. */
    @Test
    void sixtyFieldsASecondDoNotFuseAndAHundredAndTwentyDo() {
        for (int hertz : new int[] {60, 120}) {
            alternate(1e-7, StereoView.LEFT, hertz, 6);
            AidedEye eye = new AidedEye(view, false);
            send(Lenses.LEFT);
            Exposure afterOne = eye.look(fields.nowPicos(), 1);
            assertThat(afterOne == null).isEqualTo(hertz == 120);
            send(Lenses.RIGHT);
            assertThat(Fields.light(Objects.requireNonNull(eye.look(fields.nowPicos(), 1)), 0, 0, 0))
                    .isCloseTo(hertz == 120 ? OPEN / 2 : 0, within(0.002));
        }
    }

    @Test
    void aPictureTakesInBothEyesWhenEachIsHeldForSeveralFields() {
        for (int field = 0; field < 18; field++) {
            send(field / 3 % 2 == 0 ? Lenses.LEFT : Lenses.RIGHT);
        }
        assertThat(Fields.light(new AidedEye(view, false).still(fields.nowPicos()), 0, 0, 0))
                .isCloseTo(OPEN / 2, withinPercentage(1));
    }

    @Test
    void glassesThatAreToldNothingStayOpenAndSaySo() {
        for (int field = 0; field < 3; field++) {
            fields.send((x, y) -> Rgb.WHITE);
        }
        assertThat(Fields.light(new AidedEye(view, false).still(fields.nowPicos()), 0, 1, TOP))
                .isCloseTo(OPEN, withinPercentage(0.1));
        assertThat(view.fault()).get().asString().contains("both lenses are open");
        send(Lenses.LEFT);
        assertThat(view.fault()).isEmpty();
    }

    private static double ghost(Exposure seen, int y) {
        return Fields.light(seen, 0, 1, y) / Fields.light(seen, 0, 0, y);
    }

    /** The definition, a microsecond at a time: the mean light of a hit that comes once in two fields at 120 Hz. */
    private static double throughLeftLens(double hitSeconds, double tauSeconds) {
        double energy = 0;
        for (double age = 0.5e-6; age < 15 * tauSeconds; age += 1e-6) {
            double time = (hitSeconds + age) % (2 / 120.0);
            double open =
                    time < 1 / 120.0 ? 1 - Math.pow(0.05, time / 2.8e-3) : Math.pow(0.05, (time - 1 / 120.0) / 0.2e-3);
            energy += OPEN * (LEAK + (1 - LEAK) * open) * Math.exp(-age / tauSeconds) / tauSeconds * 1e-6;
        }
        return energy / 2;
    }

    private static SlicedView view(double tauSeconds, StereoView shown) {
        return new SlicedView(
                Fields.tube(tauSeconds), 96, () -> new Extent(2, Fields.ROWS, false), Pursuit.NONE, Optional.of(shown));
    }

    private Exposure alternate(double tauSeconds, StereoView shown, int hertz, int count) {
        view = view(tauSeconds, shown);
        fields = new Fields(view, 2, hertz);
        for (int field = 0; field < count; field++) {
            send(field % 2 == 0 ? Lenses.LEFT : Lenses.RIGHT);
        }
        return new AidedEye(view, false).still(fields.nowPicos());
    }

    private void send(Lenses lenses) {
        view.stereoInput().orElseThrow().open(fields.nowPicos(), lenses);
        fields.send((x, y) -> x == (lenses == Lenses.LEFT ? 0 : 1) ? Rgb.WHITE : 0);
    }
}
