package flyback.monitor.optics;

import static flyback.monitor.optics.Photograph.BLUE;
import static flyback.monitor.optics.Photograph.GREEN;
import static flyback.monitor.optics.Photograph.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.light.Phosphor;
import flyback.monitor.optics.MonitorModel.Cabinet;
import flyback.monitor.optics.MonitorModel.Spot;
import flyback.monitor.optics.MonitorModel.Triads;
import flyback.monitor.tube.Tube;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.signal.video.Phase;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures each property of the face in a photograph. The figures of the monitors are those of the manual. */
class FaceTest {
    private static final Size VGA = new Size(640, 480);
    private static final Size SMALL = new Size(160, 120);

    /** A drive that stays below the tone map's shoulder, and its light by a gamma of 2.4. */
    private static final int GREY = 0xC0C0C0;

    private static final double GREY_LIGHT = 0.5061;

    /** The picture's height as a share of the image's, on a monitor with a cabinet. */
    private static final double PICTURE_HEIGHT = 0.95 * 0.945;

    private static final Spot POINT = new Spot(0, 0);

    private static MonitorModel monitor(Spot spot, Triads triads, float glow, float curvature, Cabinet cabinet) {
        return new MonitorModel("test", "", "", spot, triads, glow, curvature, cabinet, AspectRatio.STANDARD);
    }

    private static Photograph whole(MonitorModel monitor, IntBinaryOperator drive) {
        return Photograph.of(Photograph.scene(monitor, Photograph.SRGB, SMALL, drive), SMALL, Framing.WHOLE);
    }

    /** A small image of a 640 x 480 raster, so close to a dot that the picture is so many pixels high. */
    private static Photograph closeUp(MonitorModel monitor, double pixelsHigh, int x, int y, IntBinaryOperator drive) {
        float zoom = (float) (pixelsHigh / (SMALL.height() * PICTURE_HEIGHT));
        Framing framing = Framing.onPicture(zoom, (x + 0.5) / 320 - 1, (y + 0.5) / 240 - 1, monitor);
        return Photograph.of(Photograph.scene(monitor, Photograph.SRGB, VGA, drive), SMALL, framing);
    }

    @ParameterizedTest
    @CsvSource({"vga,0.02", "tv,0.025", "terminal,0.06", "vector,0.16", "oscilloscope,0.2", "plain,0"})
    void glowMovesItsShareOfTheLightAndAddsNone(String name, double share) {
        MonitorModel glass =
                monitor(POINT, Triads.NONE, MonitorModel.parse(name).glow(), 0, Cabinet.NONE);
        Photograph half = whole(glass, (x, y) -> x < 80 ? GREY : 0);
        // At the edge of a wide bright area, half of the scattered light is missing on one side and added on the other.
        double outside = half.light(GREEN, 80, 60);
        assertThat(outside / GREY_LIGHT).isBetween(0.38 * share, 0.5 * share);
        assertThat(half.light(GREEN, 79, 60) + outside).isCloseTo(GREY_LIGHT, withinPercentage(1.5));
        assertThat(half.light(GREEN, 40, 60)).isCloseTo(GREY_LIGHT, withinPercentage(1));
        assertThat(half.light(GREEN, 120, 60)).isZero();
    }

    @Test
    void glowIsAHaloAndAHazeRoundTheLightInItsOwnColour() {
        Photograph spot = whole(
                monitor(POINT, Triads.NONE, 1, 0, Cabinet.NONE),
                (x, y) -> x >= 50 && x < 60 && y >= 70 && y < 80 ? 0xFF0000 : 0);
        assertThat(spot.mean(RED) * 160 * 120).isCloseTo(100, withinPercentage(2));
        assertThat(spot.mean(GREEN) + spot.mean(BLUE)).isLessThan(1e-5);
        Photograph.Profile across = new Photograph.Profile(IntStream.range(0, 160)
                .mapToDouble(x -> spot.column(RED, x).total())
                .toArray());
        Photograph.Profile up = new Photograph.Profile(IntStream.range(0, 120)
                .mapToDouble(y -> spot.row(RED, y).total())
                .toArray());
        assertThat(across.centre()).isCloseTo(55, within(0.1));
        assertThat(up.centre()).isCloseTo(75, within(0.1));
        // Variances add: the square's own, and three fifths at 1.7% of the height with two fifths at 6%.
        double deviation = Math.sqrt(100 / 12.0 + 0.6 * Math.pow(0.017 * 120, 2) + 0.4 * Math.pow(0.06 * 120, 2));
        assertThat(across.deviation()).isCloseTo(deviation, withinPercentage(6));
        assertThat(up.deviation()).isCloseTo(deviation, withinPercentage(6));
    }

    @ParameterizedTest
    @CsvSource({"vga,0.06", "tv,0.102", "terminal,0.108", "plain,0"})
    void theFaceDimsWithTheSquareOfTheDistanceFromItsCentre(String name, double lossAtEdge) {
        Photograph flat = whole(
                monitor(POINT, Triads.NONE, 0, MonitorModel.parse(name).curvature(), Cabinet.BOX), (x, y) -> GREY);
        for (int[] at : new int[][] {{80, 60}, {145, 60}, {14, 60}, {80, 108}, {80, 11}, {135, 100}, {30, 25}}) {
            double across = (at[0] + 0.5 - 80) / (0.95 * 80);
            double up = (at[1] + 0.5 - 60) / (0.95 * 60);
            assertThat(flat.light(GREEN, at[0], at[1]) / GREY_LIGHT)
                    .as("at %d, %d", at[0], at[1])
                    .isCloseTo(1 - lossAtEdge * (across * across + up * up), within(0.011));
        }
    }

    @ParameterizedTest // In dots, which here are 480ths of the height.
    @CsvSource({"vga,9,0.24", "vga,320,0.083", "tv,630,0.673", "tv,320,0.233", "tv,480,0.35", "terminal,630,0"})
    void redLandsLeftOfGreenAndBlueRightMostOfAllAtTheSides(String name, int dot, double apart) {
        Triads triads =
                new Triads(Mask.NONE, 700, MonitorModel.parse(name).triads().misconvergence());
        Photograph line = closeUp(
                monitor(new Spot(0.4f, 0.4f), triads, 0, 0, Cabinet.BOX),
                4800,
                dot,
                240,
                (x, y) -> x == dot ? 0x909090 : 0);
        double green = line.row(GREEN, 60).centre();
        assertThat(green).isCloseTo(80, within(0.2));
        assertThat((green - line.row(RED, 60).centre()) / 10).isCloseTo(apart, within(0.02));
        assertThat((line.row(BLUE, 60).centre() - green) / 10).isCloseTo(apart, within(0.02));
        assertThat(line.row(RED, 60).total()).isCloseTo(line.row(GREEN, 60).total(), withinPercentage(2));
    }

    @ParameterizedTest // The variance goes from 0.6 squared with no current to 1.2 squared with all of it.
    @CsvSource({"96,0.681", "192,0.952", "255,1.2"})
    void theSpotIsARoundGaussianThatWidensWithCurrentAndKeepsItsEnergy(int drive, double deviation) {
        MonitorModel monitor = monitor(new Spot(0.6f, 1.2f), Triads.NONE, 0, 0, Cabinet.BOX);
        double light = Math.pow(drive / 255.0, 2.4);
        Photograph.Profile up = closeUp(monitor, 4800, 320, 240, (x, y) -> y == 240 ? drive << 8 : 0)
                .column(GREEN, 80);
        assertThat(up.centre()).isCloseTo(60, within(0.2));
        assertThat(up.deviation() / 10).isCloseTo(deviation, withinPercentage(5));
        assertThat(up.total() / 10).isCloseTo(light, withinPercentage(3));
        Photograph.Profile across = closeUp(monitor, 4800, 320, 240, (x, y) -> x == 320 ? drive << 8 : 0)
                .row(GREEN, 60);
        assertThat(across.deviation() / 10).isCloseTo(deviation, withinPercentage(8));
    }

    @ParameterizedTest // With scan lines, and with too few pixels for them.
    @CsvSource({"4800,320,240", "4800,600,450", "4800,40,240", "4800,320,20", "960,320,240", "960,40,30", "960,600,240"
    })
    void theSpotsVarianceGrowsWithTheSquareOfTheDeflection(int pixelsHigh, int dot, int line) {
        MonitorModel monitor = monitor(new Spot(1, 1, 1.2f), Triads.NONE, 0, 0, Cabinet.BOX);
        // A corner is 400 dots from the middle.
        double deviation = Math.hypot(1, 1.2 * Math.hypot(dot - 319.5, line - 239.5) / 400);
        double pixelsADot = pixelsHigh / 480.0;
        Photograph.Profile up = closeUp(monitor, pixelsHigh, dot, line, (x, y) -> y == line ? 0x00FF00 : 0)
                .column(GREEN, 80);
        Photograph.Profile across = closeUp(monitor, pixelsHigh, dot, line, (x, y) -> x == dot ? 0x00FF00 : 0)
                .row(GREEN, 60);
        for (Photograph.Profile profile : List.of(up, across)) {
            assertThat(profile.deviation() / pixelsADot).isCloseTo(deviation, withinPercentage(8));
            assertThat(profile.total() / pixelsADot).isCloseTo(1, withinPercentage(2));
        }
    }

    @Test
    void aSpotTooSmallToShowScanLinesStillHasItsWidth() {
        MonitorModel monitor = monitor(new Spot(1, 2), Triads.NONE, 0, 0, Cabinet.BOX);
        Photograph.Profile up = closeUp(monitor, 720, 320, 240, (x, y) -> y == 240 ? 0x00FF00 : 0)
                .column(GREEN, 80);
        assertThat(up.deviation() / 1.5).isCloseTo(2, withinPercentage(4));
        assertThat(up.total() / 1.5).isCloseTo(1, withinPercentage(2));
    }

    @ParameterizedTest // A row of Gaussians has a ripple of 2 exp(-2 pi^2 sigma^2), which is 0.34 for a sigma of 0.3.
    @CsvSource({"4800,0.33", "960,0"})
    void scanLinesShowOnlyWhereTheImageHasPixelsForThem(int pixelsHigh, double ripple) {
        MonitorModel monitor = monitor(new Spot(0.3f, 0.3f), Triads.NONE, 0, 0, Cabinet.BOX);
        DoubleSummaryStatistics light = Arrays.stream(closeUp(monitor, pixelsHigh, 320, 240, (x, y) -> GREY)
                        .column(GREEN, 80)
                        .light())
                .summaryStatistics();
        assertThat(light.getAverage()).isCloseTo(GREY_LIGHT, withinPercentage(1));
        assertThat((light.getMax() - light.getMin()) / (2 * GREY_LIGHT)).isCloseTo(ripple, within(0.025));
    }

    @ParameterizedTest
    @EnumSource(names = {"DELTA", "IN_LINE", "GRILLE"})
    void aMaskSharesTheFaceEquallyAmongTheGunsAndFadesWhenFarAway(Mask mask) {
        MonitorModel monitor = monitor(new Spot(1, 1), new Triads(mask, 304, 0), 0, 0, Cabinet.BOX);
        // A triad is 40 pixels wide. Slots are 28 high, and each column is half a slot above the last.
        Photograph near = closeUp(monitor, 40 * 304 * 0.75 * 0.945, 320, 240, (x, y) -> 0x606060);
        for (int gun : new int[] {RED, GREEN, BLUE}) {
            assertThat(near.mean(gun)).isCloseTo(0.0959, withinPercentage(6));
            for (int x = 0; x < 120; x++) {
                assertThat(near.light(gun, x + 40, 60))
                        .as("one triad on")
                        .isCloseTo(
                                mask == Mask.IN_LINE ? near.light(gun, x, 74) : near.light(gun, x, 60), within(0.01));
            }
        }
        Photograph far = closeUp(monitor, 380, 320, 240, (x, y) -> GREY);
        assertThat(Arrays.stream(far.row(RED, 60).light()).boxed())
                .allSatisfy(light -> assertThat(light).isCloseTo(GREY_LIGHT, withinPercentage(1)));
    }

    @ParameterizedTest
    @CsvSource({"20,20", "600,440", "320,460", "30,300"})
    void aCloseUpCentresItsDotThroughCurvedGlassAndThePointerFindsIt(int dot, int line) {
        MonitorModel monitor = monitor(new Spot(0.5f, 0.5f), Triads.NONE, 0, 0.034f, Cabinet.BOX);
        Photograph near = closeUp(monitor, 2400, dot, line, (x, y) -> x == dot && y == line ? 0xFFFFFF : 0);
        assertThat(near.row(GREEN, 60).centre()).isCloseTo(80, within(0.3));
        assertThat(near.column(GREEN, 80).centre()).isCloseTo(60, within(0.3));
        Vector2f found = near.optics().pictureAt(80, 60, 1);
        assertThat((found.x + 1) * 320.0).isCloseTo(dot + 0.5, within(0.05));
        assertThat((found.y + 1) * 240.0).isCloseTo(line + 0.5, within(0.05));
    }

    @Test
    void aSwollenPictureIsLargerWithTheSameLightAndThePointerStillFindsItsDots() {
        MonitorModel monitor = monitor(new Spot(4, 4), Triads.NONE, 0.3f, 0, Cabinet.BOX);
        Scene scene = Photograph.scene(
                monitor, Photograph.SRGB, SMALL, (x, y) -> x >= 105 && x < 115 && y >= 75 && y < 85 ? GREY : 0);
        double light = Photograph.of(scene, SMALL, Framing.WHOLE).row(GREEN, 78).total();
        scene.exposure().setSwell(1.1f);
        Photograph swollen = Photograph.of(scene, SMALL, Framing.WHOLE);
        // The bezel is left out.
        Photograph.Profile row =
                new Photograph.Profile(Arrays.copyOfRange(swollen.row(GREEN, 80).light(), 80, 145));
        Photograph.Profile column = new Photograph.Profile(
                Arrays.copyOfRange(swollen.column(GREEN, 110).light(), 60, 108));
        assertThat(row.centre()).isCloseTo(30 * 1.1 * PICTURE_HEIGHT, within(0.15));
        assertThat(column.centre()).isCloseTo(20 * 1.1 * PICTURE_HEIGHT, within(0.15));
        // There are 1.1 times as many rows to share the light.
        assertThat(swollen.row(GREEN, 80).total() * 1.1).isCloseTo(light, withinPercentage(2));
        Vector2f found = swollen.optics().pictureAt((float) (80 + row.centre()), (float) (60 + column.centre()), 1.1f);
        assertThat((found.x + 1) * 80.0).isCloseTo(110, within(0.2));
        assertThat((found.y + 1) * 60.0).isCloseTo(80, within(0.2));
    }

    @Test
    void aCloseUpKeepsToItsDotAsThePictureSwells() {
        MonitorModel monitor = monitor(new Spot(0.5f, 0.5f), Triads.NONE, 0, 0, Cabinet.BOX);
        Scene scene = Photograph.scene(monitor, Photograph.SRGB, VGA, (x, y) -> x == 600 && y == 40 ? GREY : 0);
        scene.exposure().setSwell(1.02f);
        Photograph near = Photograph.of(scene, SMALL, Framing.onPicture(20, 600.5 / 320 - 1, 40.5 / 240 - 1, monitor));
        assertThat(near.row(GREEN, 60).centre()).isCloseTo(80, within(0.3));
        assertThat(near.column(GREEN, 80).centre()).isCloseTo(60, within(0.3));
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.02f, 0.036f})
    void aLineNearTheSideBowsInAtItsEnds(float curvature) {
        MonitorModel monitor = monitor(new Spot(4, 4), Triads.NONE, 0, curvature, Cabinet.BOX);
        Photograph line = whole(monitor, (x, y) -> x == 140 ? 0x00C000 : 0);
        double[] out = IntStream.of(60, 105)
                .mapToDouble(y -> new Photograph.Profile(
                                Arrays.copyOfRange(line.row(GREEN, y).light(), 80, 145))
                        .centre())
                .toArray();
        assertThat(out[0]).isCloseTo(60.5 * PICTURE_HEIGHT, within(0.15));
        assertThat(out[1]).isCloseTo(out[0] / (1 + curvature * Math.pow(45.5 / 57, 2)), within(0.15));
    }

    @ParameterizedTest // With scan lines, and with too few pixels for them.
    @ValueSource(ints = {10, 2})
    void aBeamShiftedOffItsLineIsDrawnThere(int pixelsALine) {
        MonitorModel monitor = monitor(new Spot(0.4f, 0.4f), Triads.NONE, 0, 0, Cabinet.BOX);
        int drive = GREY | Phase.of(0, 2);
        Photograph.Profile up = closeUp(monitor, 480 * pixelsALine, 320, 240, (x, y) -> y == 240 ? drive : 0)
                .column(GREEN, 80);
        assertThat((up.centre() - 60) / pixelsALine).isCloseTo(0.5, within(0.03));
        assertThat(up.total() / pixelsALine).isCloseTo(GREY_LIGHT, withinPercentage(3));
    }

    @Test
    void aStrokeIsAsWideAsTheSpotOnAnyGrid() {
        MonitorModel monitor = monitor(new Spot(1.5f, 1.5f), Triads.NONE, 0, 0, Cabinet.BOX);
        for (int gridLines : new int[] {384, 768}) {
            Tube tube = new Tube(TubeSpec.of(Photograph.ONE_GUN), gridLines);
            tube.start(0, new Extent(640, 480, false));
            Stroke stroke = new Stroke();
            stroke.set(0, 20 * Time.MICROSECOND, 220, 239.5, 420, 239.5, Ink.FULL);
            tube.stroke(stroke);
            Scene scene = new Scene(tube.expose(Time.SECOND / 60), Photograph.ONE_GUN, monitor, 1);
            // A 480th of the height is 5 pixels.
            Framing near = new Framing((float) (20 / PICTURE_HEIGHT), 0, 0);
            assertThat(Photograph.of(scene, SMALL, near).column(GREEN, 80).deviation() / 5)
                    .isCloseTo(1.5, withinPercentage(4));
        }
    }

    @Test
    void thePlainMonitorEnlargesPixelsWithSharpEdges() {
        Scene board = Photograph.scene(
                MonitorModel.parse("plain"), Photograph.SRGB, new Size(20, 15), (x, y) -> (x + y) % 2 * GREY);
        Photograph large = Photograph.of(board, SMALL, Framing.WHOLE);
        for (int x : new int[] {9, 14}) {
            for (int y : new int[] {17, 22}) {
                assertThat(large.light(GREEN, x, y)).isCloseTo(GREY_LIGHT, withinPercentage(1));
                assertThat(large.light(GREEN, x + 8, y) + large.light(GREEN, x, y + 8))
                        .isZero();
            }
        }
    }

    @ParameterizedTest // The primaries lie inside sRGB, so that none is cut off.
    @CsvSource({"0xC00000,0.55,0.33", "0x00C000,0.31,0.52", "0x0000C0,0.18,0.12", "0xC0C0C0,0.3127,0.3290"})
    void eachGunHasTheColourOfItsPhosphorAndTogetherTheyAreWhite(int drive, double cieX, double cieY) {
        Phosphor pale = new Phosphor(
                "pale",
                "",
                true,
                List.of(
                        Photograph.emitter(0.55, 0.33),
                        Photograph.emitter(0.31, 0.52),
                        Photograph.emitter(0.18, 0.12)));
        Photograph flat = Photograph.of(
                Photograph.scene(MonitorModel.parse("plain"), pale, SMALL, (x, y) -> drive), SMALL, Framing.WHOLE);
        Vector3d rgb = new Vector3d(flat.light(RED, 80, 60), flat.light(GREEN, 80, 60), flat.light(BLUE, 80, 60));
        // The matrix from sRGB to CIE XYZ, from IEC 61966-2-1.
        double x = rgb.dot(0.4124, 0.3576, 0.1805);
        double y = rgb.dot(0.2126, 0.7152, 0.0722);
        double z = rgb.dot(0.0193, 0.1192, 0.9505);
        assertThat(x / (x + y + z)).isCloseTo(cieX, within(0.004));
        assertThat(y / (x + y + z)).isCloseTo(cieY, within(0.004));
    }

    @Test
    void aFaceThatIsUsedAgainKeepsNothingOfTheLastScene() {
        Scene bright = Photograph.scene(MonitorModel.TELEVISION, Photograph.SRGB, SMALL, (x, y) -> GREY);
        Scene dot = Photograph.scene(
                MonitorModel.TELEVISION, Photograph.SRGB, SMALL, (x, y) -> x == 9 && y == 9 ? GREY : 0);
        Picture picture = new Picture(160, 120);
        JavaFace face = new JavaFace(bright, Framing.WHOLE, picture);
        face.photograph(bright);
        assertThat(face.suits(dot)).isTrue();
        face.photograph(dot);
        assertThat(picture.pixels())
                .isEqualTo(Photograph.of(dot, SMALL, Framing.WHOLE).picture().pixels());
        assertThat(face.suits(Photograph.scene(MonitorModel.VGA, Photograph.SRGB, SMALL, (x, y) -> 0)))
                .isFalse();
        assertThat(face.suits(Photograph.scene(MonitorModel.TELEVISION, Photograph.ONE_GUN, SMALL, (x, y) -> 0)))
                .isFalse();
        assertThat(face.suits(Photograph.scene(MonitorModel.TELEVISION, Photograph.SRGB, VGA, (x, y) -> 0)))
                .isFalse();
    }
}
