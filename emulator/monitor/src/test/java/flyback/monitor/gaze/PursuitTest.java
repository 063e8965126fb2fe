package flyback.monitor.gaze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.observer.AidedEye;
import flyback.monitor.observer.Camera;
import flyback.monitor.panel.Illumination;
import flyback.monitor.panel.PanelOptions;
import flyback.monitor.panel.PanelSpec;
import flyback.monitor.panel.PanelType;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A picture moves by whole pixels in each field, and the viewer follows it. Distances are in pixels. */
class PursuitTest {
    private static final int COLUMNS = 640;
    private static final int ROW = 240;

    /** A crystal that is fast enough to leave only the hold. */
    private static final PanelSpec HELD = PanelSpec.of(
            PanelType.TFT,
            new PanelOptions(
                    OptionalDouble.empty(), OptionalLong.of(100 * Time.MICROSECOND), 240, Illumination.BACKLIGHT, 512));

    private static final TubeSpec FLASHED = Fields.tube(1e-6);

    /** The rule is that blur is speed times the time lit. From 10% to 90%, an even blur is 0.8 as wide. */
    @ParameterizedTest
    @CsvSource({"8, 60", "16, 60", "-16, 60", "8, 120"})
    void aHeldEdgeIsBlurredBySpeedTimesHoldTime(int step, int hertz) {
        double[] row = row(followed(HELD, step, hertz, 1, x -> x >= 200 && x < 400 ? Rgb.WHITE : 0), ROW);
        double speed = Math.abs(step) * hertz;
        assertThat((crossing(row, 0.9) - crossing(row, 0.1)) / 0.8).isCloseTo(speed / hertz, withinPercentage(10));
    }

    /** The top of the picture is flashed 480 of 525 lines before the bottom, and the eye moves on meanwhile. */
    @Test
    void aFlashedEdgeIsSharpAndLeansForwardAtTheTop() {
        Exposure seen = followed(FLASHED, 16, 60, 1, x -> x >= 200 && x < 400 ? Rgb.WHITE : 0);
        double top = crossing(row(seen, 479), 0.5);
        for (int y = 0; y < 480; y++) {
            double[] row = row(seen, y);
            assertThat(crossing(row, 0.9) - crossing(row, 0.1)).isLessThan(1.7);
            assertThat(top - crossing(row, 0.5)).isCloseTo(16.0 * (479 - y) / 525, within(0.2));
        }
    }

    @Test
    void aPictureThatMovesInEverySecondFieldIsSeenTwiceOnATube() {
        double[] row = row(followed(FLASHED, 16, 60, 2, x -> x >= 200 && x < 204 ? Rgb.WHITE : 0), ROW);
        int first = (int) Math.round(crossing(row, 0.5) + 1.5);
        assertThat(row[first]).isCloseTo(0.5, within(0.01));
        assertThat(row[first + 8]).isCloseTo(0, within(0.01));
        assertThat(row[first + 16]).isCloseTo(0.5, within(0.01));
    }

    /** Levels 127 and 128 share no sub-field. In linear light, a drive of 186 lies between them. */
    @Test
    void aMovingRampHasAFalseContourOnColourPlasmaAndNotOnAHeldPanel() {
        IntUnaryOperator ramp = x -> 0x010101 * Math.max(160, Math.min(210, 160 + (x - 200) / 4));
        assertThat(worstDip(followed(PanelSpec.of(PanelType.PDP), 8, 60, 1, ramp)))
                .isGreaterThan(0.1);
        assertThat(worstDip(followed(PanelSpec.of(PanelType.PDP), 0, 60, 1, ramp)))
                .isLessThan(0.01);
        assertThat(worstDip(followed(HELD, 8, 60, 1, ramp))).isLessThan(0.01);
    }

    /** Whatever leaves one edge comes in at the other, so the camera gets all the light that a still one would. */
    @ParameterizedTest
    @CsvSource({"700, 0", "-333, 1200"})
    void noLightIsLostOrCountedTwice(double dx, double dy) {
        double[] totals = new double[2];
        for (int moving = 0; moving < 2; moving++) {
            SlicedView view = new SlicedView(
                    Fields.tube(3e-3),
                    96,
                    () -> new Extent(32, 480, false),
                    new Pursuit(moving * dx, moving * dy),
                    Optional.empty());
            Fields fields = new Fields(view, 32, 60);
            for (int field = 0; field < 3; field++) {
                fields.send((x, y) -> x < 5 || y > 470 ? Rgb.WHITE : 0);
            }
            Exposure seen = new Camera(view, 21 * Time.MILLISECOND).still(fields.nowPicos());
            totals[moving] = IntStream.range(0, 32 * 480)
                    .mapToDouble(i -> Fields.light(seen, 0, i % 32, i / 32))
                    .sum();
        }
        assertThat(totals[1]).isPositive().isCloseTo(totals[0], withinPercentage(0.1));
    }

    @Test
    void anEyeThatRisesSeesAStillRowSink() {
        SlicedView view =
                new SlicedView(FLASHED, 96, () -> new Extent(4, 480, false), new Pursuit(0, 1050), Optional.empty());
        Fields fields = new Fields(view, 4, 50);
        // Row 224 is swept 300 lines into the field, by when the eye has risen 12 rows.
        fields.send((x, y) -> y == 224 ? Rgb.WHITE : 0);
        assertThat(Fields.light(view.expose(fields.nowPicos(), Integration.EXACT), 0, 0, 212))
                .isCloseTo(1, within(0.01));
    }

    /**
     * What an eye sees of a pattern that moves so many pixels a field on average, and changes once in so many fields.
     */
    private static Exposure followed(ScreenSpec screen, int step, int hertz, int repeats, IntUnaryOperator pattern) {
        SlicedView view = new SlicedView(
                screen, 96, () -> new Extent(COLUMNS, 480, false), new Pursuit(step * hertz, 0), Optional.empty());
        Fields fields = new Fields(view, COLUMNS, hertz);
        for (int field = 0; field < 6; field++) {
            int moved = step * (field - field % repeats);
            fields.send((x, y) -> pattern.applyAsInt(x - moved));
        }
        return new AidedEye(view, false).still(fields.nowPicos());
    }

    /** The last plane, which on a colour screen is blue. */
    private static double[] row(Exposure seen, int y) {
        return IntStream.range(0, seen.raster().pictureDots())
                .mapToDouble(x -> Fields.light(seen, seen.planes() - 1, x, y))
                .toArray();
    }

    /** Where the light first rises through a share of its greatest. */
    private static double crossing(double[] row, double share) {
        double level = share * Arrays.stream(row).max().orElseThrow();
        int x = IntStream.range(1, row.length)
                .filter(at -> row[at] >= level)
                .findFirst()
                .orElseThrow();
        return x - (row[x] - level) / (row[x] - row[x - 1]);
    }

    /** The most that the light falls on its way up the ramp, in the middle half of a row. */
    private static double worstDip(Exposure seen) {
        double[] row = row(seen, ROW);
        double highest = 0;
        double dip = 0;
        for (int x = row.length / 4; x < row.length * 3 / 4; x++) {
            highest = Math.max(highest, row[x]);
            dip = Math.max(dip, highest - row[x]);
        }
        return dip;
    }
}
