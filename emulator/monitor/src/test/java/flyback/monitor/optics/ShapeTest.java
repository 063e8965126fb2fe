package flyback.monitor.optics;

import static flyback.monitor.optics.Photograph.GREEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.tube.Tube;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Monitors that are not 4:3. Each image has the shape of its monitor, so that a pixel is the same size on all. */
class ShapeTest {
    private static final int HEIGHT = 180;

    /** Level 160 of 255 through a gamma of 2.4. */
    private static final double GREY_LIGHT = Math.pow(160 / 255.0, 2.4);

    static Stream<AspectRatio> shapes() {
        return Stream.of(new AspectRatio(16, 9), new AspectRatio(1, 1), new AspectRatio(3, 4));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aRasterFillsTheMonitorAtFullBrightness(AspectRatio shape) {
        Photograph grey =
                photograph(Photograph.scene(flat(shape, 0, 0), Photograph.SRGB, new Size(64, 48), (x, y) -> 0xA0A0A0));

        assertThat(grey.mean(GREEN)).isCloseTo(GREY_LIGHT, withinPercentage(2));
        assertThat(grey.light(GREEN, 1, 1)).isCloseTo(GREY_LIGHT, withinPercentage(2));
        assertThat(grey.light(GREEN, grey.picture().width() - 2, HEIGHT - 2))
                .isCloseTo(GREY_LIGHT, withinPercentage(2));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void glowIsRoundAndAddsNoLight(AspectRatio shape) {
        // The dots are square, and a patch of 36 by 36 is lit.
        Size dots = size(shape);
        Photograph patch = photograph(Photograph.scene(
                flat(shape, 0, 0.5f),
                Photograph.SRGB,
                dots,
                (x, y) -> x >= 50 && x < 86 && y >= 72 && y < 108 ? 0xA0A0A0 : 0));

        assertThat(total(patch)).isCloseTo(36 * 36 * GREY_LIGHT, withinPercentage(2));
        assertThat(patch.row(GREEN, 90).deviation())
                .isCloseTo(patch.column(GREEN, 68).deviation(), withinPercentage(2));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void stretchedStrokesFillTheMonitorWithTheLightOfAStandardOne(AspectRatio shape) {
        Extent stretched = new Extent(100, 100, false);
        Photograph corner = corner(shape, stretched);

        assertThat(corner.row(GREEN, HEIGHT / 2).centre())
                .isCloseTo(0.905 * corner.picture().width(), within(0.3));
        assertThat(total(corner)).isCloseTo(total(corner(AspectRatio.STANDARD, stretched)), withinPercentage(2));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void squareUnitsStaySquareAndThePointerFindsThem(AspectRatio shape) {
        Extent square = new Extent(100, 100, true);
        Photograph corner = corner(shape, square);
        int width = corner.picture().width();
        double x = corner.row(GREEN, HEIGHT / 2).centre();
        double y = corner.column(GREEN, width / 2).centre();

        double fromCentre = 0.405 * Math.min(width, HEIGHT);
        assertThat(x - width / 2.0).isCloseTo(fromCentre, within(0.3));
        assertThat(y - HEIGHT / 2.0).isCloseTo(fromCentre, within(0.3));
        Vector2f pointer = corner.optics().pictureAt((float) x, (float) y, 1);
        assertThat(square.column(pointer.x, shape)).isEqualTo(90);
        assertThat(square.row(pointer.y, shape)).isEqualTo(90);
    }

    /** Two dim strokes, along the top and down the right of a square from 10 to 90. */
    private static Photograph corner(AspectRatio shape, Extent extent) {
        Tube tube = new Tube(TubeSpec.of(Photograph.ONE_GUN).withShape(shape), 384);
        tube.start(0, extent);
        long picos = 20 * Time.MICROSECOND;
        Stroke stroke = new Stroke();
        stroke.set(0, picos, 10, 90, 90, 90, Ink.FULL);
        tube.stroke(stroke);
        stroke.set(picos, 2 * picos, 90, 90, 90, 10, Ink.FULL);
        tube.stroke(stroke);
        return photograph(new Scene(tube.expose(Time.SECOND / 60), Photograph.ONE_GUN, flat(shape, 3, 0), 1));
    }

    /** A monitor with no cabinet, mask or curvature. */
    private static MonitorModel flat(AspectRatio shape, float spot, float glow) {
        return new MonitorModel(
                "test",
                "",
                "",
                new MonitorModel.Spot(spot, spot),
                MonitorModel.Triads.NONE,
                glow,
                0,
                MonitorModel.Cabinet.NONE,
                shape);
    }

    private static Size size(AspectRatio shape) {
        return new Size(HEIGHT * shape.width() / shape.height(), HEIGHT);
    }

    private static Photograph photograph(Scene scene) {
        return Photograph.of(scene, size(scene.monitor().shape()), Framing.WHOLE);
    }

    private static double total(Photograph photograph) {
        return photograph.mean(GREEN) * photograph.picture().pixels().length;
    }
}
