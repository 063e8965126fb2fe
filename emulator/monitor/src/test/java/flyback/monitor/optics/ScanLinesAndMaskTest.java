package flyback.monitor.optics;

import static flyback.monitor.optics.Photograph.BLUE;
import static flyback.monitor.optics.Photograph.GREEN;
import static flyback.monitor.optics.Photograph.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures what a window shows of the scan lines, the mask and the blacks, at its default size and at all others. */
class ScanLinesAndMaskTest {
    private static final Size PATCH = new Size(128, 96);
    private static final Size LINES_240 = new Size(320, 240);

    /** The picture's height as a share of the window's. */
    private static final double PICTURE_HEIGHT = 0.95 * 0.945;

    /** A patch of a window so many pixels high, round a point of the glass. */
    private static Photograph patch(Scene scene, int windowHeight, float x, float y) {
        return Photograph.of(scene, PATCH, new Framing(windowHeight / (float) PATCH.height(), x, y));
    }

    private static Scene field(MonitorModel monitor, Size dots, int drive) {
        return Photograph.scene(monitor, Photograph.SRGB, dots, (x, y) -> drive);
    }

    @ParameterizedTest // The default window on screens of about 850, 1080, 1440 and 2160 lines.
    @ValueSource(ints = {720, 918, 1224, 1836})
    void whiteHasTheScanLinesThatItsSpotLeaves(int height) {
        Photograph white = patch(field(MonitorModel.TELEVISION, LINES_240, 0xFFFFFF), height, 0, 0);
        double mean = white.mean(GREEN);
        double meanSquare = IntStream.range(0, PATCH.height())
                .mapToDouble(y -> Math.pow(white.row(GREEN, y).total() / PATCH.width() / mean - 1, 2))
                .average()
                .orElseThrow();
        // A row of Gaussians has a ripple of 2 exp(-2 pi^2 variance). The spot is a quarter of a line, and a pixel's
        // filter 0.36 of a pixel. The glow fills in 2.5%.
        double variance = 0.25 * 0.25 + Math.pow(0.36 * 240 / (PICTURE_HEIGHT * height), 2);
        double ripple = 0.975 * 2 * Math.exp(-2 * Math.PI * Math.PI * variance);
        assertThat(Math.sqrt(2 * meanSquare)).isGreaterThan(0.37).isCloseTo(ripple, within(0.025));
        assertThat(mean).as("none of the light is clipped").isCloseTo(1, withinPercentage(1.5));
        assertThat(mean * white.exposure()).as("nor is the image dim").isGreaterThan(0.5);
    }

    @ParameterizedTest // The glass is 0.95 of the window, and has 380 triads: 2.4, 3.06 and 4.08 pixels each.
    @CsvSource({"720,2", "918,3", "1224,4"})
    void whiteAndGreyShowTheMaskOnWholePixels(int height, int pitch) {
        for (int drive : new int[] {0xFFFFFF, 0x808080}) {
            Photograph field = patch(field(MonitorModel.TELEVISION, LINES_240, drive), height, 0, 0);
            double[] green = IntStream.range(0, PATCH.width())
                    .mapToDouble(x -> field.column(GREEN, x).total())
                    .toArray();
            for (int x = pitch; x < green.length; x++) {
                assertThat(green[x]).isCloseTo(green[x - pitch], withinPercentage(2));
            }
            DoubleSummaryStatistics columns = Arrays.stream(green).summaryStatistics();
            assertThat((columns.getMax() - columns.getMin()) / (columns.getMax() + columns.getMin()))
                    .isGreaterThan(0.2);
        }
    }

    @Test
    void stripesRunRedGreenBlueLikeThoseOfTheHostsOwnScreen() {
        Photograph grey = patch(field(MonitorModel.TELEVISION, LINES_240, 0x808080), 918, 0, 0);
        for (int gun : new int[] {RED, GREEN, BLUE}) {
            assertThat(grey.column(gun, 63 + gun).total())
                    .isGreaterThan(2 * grey.column(gun, 62 + gun).total())
                    .isGreaterThan(2 * grey.column(gun, 64 + gun).total());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DELTA", "IN_LINE", "GRILLE"})
    void aMaskChangesNeitherTheLightNorTheColour(Mask mask) {
        for (int height : new int[] {720, 918, 1224, 1836}) {
            Photograph orange = patch(field(MonitorModel.TELEVISION.withMask(mask), LINES_240, 0xFFC060), height, 0, 0);
            for (int gun : new int[] {RED, GREEN, BLUE}) {
                // Whole repeats of the mask, at 2, 3, 4 or 6 pixels to a triad.
                double mean = IntStream.range(16, 112)
                                .mapToDouble(x -> orange.column(gun, x).total())
                                .sum()
                        / (96 * PATCH.height());
                assertThat(mean)
                        .as("gun %d at %d", gun, height)
                        .isCloseTo(Math.pow(new int[] {255, 192, 96}[gun] / 255.0, 2.4), withinPercentage(2.5));
            }
        }
    }

    @ParameterizedTest // The glow is 2.5%. Of its halo and its haze, the tails of the normal curve give the rest.
    @CsvSource({"0.02,0.0055", "0.05,0.0020"})
    void blackBesideWhiteStaysBlack(double heightsAway, double shareOfWhite) {
        Scene half =
                Photograph.scene(MonitorModel.TELEVISION, Photograph.SRGB, LINES_240, (x, y) -> x < 160 ? 0xFFFFFF : 0);
        int column = 64 + (int) (heightsAway * 0.95 * 918);
        assertThat(patch(half, 918, 0, 0).column(GREEN, column).total() / PATCH.height())
                .isCloseTo(shareOfWhite, withinPercentage(20));
    }

    @ParameterizedTest
    @CsvSource({
        "tv, IN_LINE, 240",
        "tv, DELTA, 240",
        "tv, IN_LINE, 288",
        "studio, GRILLE, 240",
        "vga, DELTA, 240",
        "vga, DELTA, 480",
        "terminal, NONE, 350"
    })
    void aFlatFieldHasNoMoireInAWindowOfAnySize(String name, Mask mask, int lines) {
        MonitorModel monitor = MonitorModel.parse(name).withMask(mask);
        for (int drive : new int[] {0xFFFFFF, 0x909090}) {
            Scene field = field(monitor, new Size(64, lines), drive);
            for (int height = 320; height <= 2200; height += 3 + height / 50) {
                Photograph patch = patch(field, height, -0.3f, 0.2f);
                double lineHeight = PICTURE_HEIGHT * height / lines;
                assertThat(ripple(
                                (x, y) -> patch.shown(GREEN, x, y),
                                lineHeight,
                                patch.optics().maskPitch()))
                        .as("steps of sRGB, for %06x at a height of %d", drive, height)
                        .isLessThan(0.8);
            }
        }
    }

    @ParameterizedTest // The eye gives the newer field 62% of the light.
    @ValueSource(strings = {"tv", "vga"})
    void norHasAnInterlacedOne(String name) {
        Exposure woven = new Exposure(new Raster(64, 480, 0, 0, 40_000, Time.SECOND / 30, 2), 3);
        woven.open(Time.SECOND / 30);
        for (int line = 0; line < 480; line++) {
            Arrays.fill(woven.current(line), 0.5f);
            for (int gun = 0; gun < 3; gun++) {
                Arrays.fill(woven.light(gun, line), line % 2 == 0 ? 0.62f : 0.38f);
            }
        }
        Scene field = new Scene(woven, Photograph.SRGB, MonitorModel.parse(name), 1);
        for (int height = 240; height <= 1600; height += 3 + height / 100) {
            Photograph patch = patch(field, height, -0.1f, 0.1f);
            assertThat(ripple(
                            (x, y) -> patch.shown(GREEN, x, y),
                            PICTURE_HEIGHT * height / 240,
                            patch.optics().maskPitch()))
                    .as("steps of sRGB at a height of %d", height)
                    .isLessThan(0.8);
        }
    }

    /** Thin lines that are sampled at the middle of each pixel beat against them, and the measure must say so. */
    @Test
    void theMeasureOfMoireFindsItInLinesThatAreNotFiltered() {
        double lineHeight = 3.1;
        Field clipped =
                (x, y) -> Math.min(1, 2.2 * Math.exp(-Math.pow(Optics.off((float) (y / lineHeight)) / 0.18, 2) / 2));
        assertThat(ripple(clipped, lineHeight, 3)).isGreaterThan(3);
        assertThat(ripple((x, y) -> 0.5 + 0.4 * Math.cos(2 * Math.PI * y / lineHeight), lineHeight, 3))
                .isLessThan(0.05);
    }

    /** Linear light at each pixel of a patch. */
    private interface Field {
        double at(int x, int y);
    }

    /**
     * The amplitude, in steps of sRGB, of what is left of a field when a low-pass filter has taken out the scan lines
     * and the mask, and a parabola the dimming towards the edges. Rounding to 8 bits alone may give half a step.
     */
    private static double ripple(Field field, double lineHeight, int triadWidth) {
        double[] across = gaussian(Math.max(3, 1.4 * triadWidth));
        double[] up = gaussian(Math.max(3, 0.7 * lineHeight));
        double worst = 0;
        for (int left : new int[] {0, PATCH.width() - across.length}) {
            double[] rows = new double[PATCH.height()];
            for (int y = 0; y < rows.length; y++) {
                for (int x = 0; x < across.length; x++) {
                    rows[y] += across[x] * field.at(left + x, y);
                }
            }
            double[] levels = new double[rows.length - up.length + 1];
            for (int bottom = 0; bottom < levels.length; bottom++) {
                double light = 0;
                for (int y = 0; y < up.length; y++) {
                    light += up[y] * rows[bottom + y];
                }
                levels[bottom] = 255 * 1.055 * Math.pow(light, 1 / 2.4);
            }
            worst = Math.max(worst, amplitudeAboutAParabola(levels));
        }
        return worst;
    }

    /** Takes out the first three orthogonal polynomials, which is a fit by least squares. */
    private static double amplitudeAboutAParabola(double[] levels) {
        int count = levels.length;
        for (int degree = 0; degree < 3; degree++) {
            double[] shape = new double[count];
            double product = 0;
            double norm = 0;
            for (int i = 0; i < count; i++) {
                shape[i] = Math.pow(i - (count - 1) / 2.0, degree) - (degree == 2 ? (count * count - 1) / 12.0 : 0);
                product += shape[i] * levels[i];
                norm += shape[i] * shape[i];
            }
            for (int i = 0; i < count; i++) {
                levels[i] -= shape[i] * product / norm;
            }
        }
        DoubleSummaryStatistics left = Arrays.stream(levels).summaryStatistics();
        return (left.getMax() - left.getMin()) / 2;
    }

    private static double[] gaussian(double deviation) {
        int reach = (int) Math.ceil(4 * deviation);
        double[] weights = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(away -> Math.exp(-away * away / (2 * deviation * deviation)))
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
