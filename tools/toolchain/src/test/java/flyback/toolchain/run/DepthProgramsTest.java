package flyback.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.instruments.probe.Photodiode;
import flyback.instruments.view.Viewer;
import flyback.monitor.optics.Scene;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.Programs;
import flyback.toolchain.settings.Settings;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that use the graphics packages for stereo and for the varifocal mirror, through the whole machine. */
class DepthProgramsTest {
    private static final String PICTURE = "interface P { static org.joml.Vector3d at(double x, double y, double z) {"
            + " return new org.joml.Vector3d(x, y, z); } }"
            + "var picture = new flyback.gks.VarifocalPicture();";

    /**
     * Each dot's moment and place are turned back into a point of the volume, whose middle is 821 mm behind the mirror.
     */
    @Test
    void aVarifocalLineIsPlottedWhereItIsOnBothSwings() {
        Vector3d from = new Vector3d(-1.3, 0.9, 1.1);
        Vector3d to = new Vector3d(1, -0.95, -1.15);
        String body = PICTURE + "picture.line(P.at(-1.3, 0.9, 1.1), P.at(1, -0.95, -1.15)).plot(g);";
        List<Vector3d> points = plotted(body);
        assertThat(points.size()).isCloseTo((int) (2 * from.distance(to) / 0.012), within(2));
        Vector3d along = to.sub(from, new Vector3d()).normalize();
        assertThat(points)
                .allMatch(point -> point.sub(from, new Vector3d()).cross(along).length() < 0.002);
        assertThat(points.get(0).distance(from)).isLessThan(0.02);
        assertThat(points.get(points.size() / 2).distance(to)).isLessThan(0.02);
    }

    /** 167 points need some 0.6 ms, in which the image moves 15 mm. */
    @Test
    void pointsAtOneDepthAreSpreadEvenlyAboutItAndKeepTheirPlaces() {
        List<Vector3d> points = plotted(PICTURE
                + "var error = picture.line(P.at(-1, 0.5, 0), P.at(1, 0.5, 0)).plot(g);"
                + "if (error < 0.06 || error > 0.08) throw new AssertionError(error);");
        DoubleSummaryStatistics depths =
                points.stream().mapToDouble(Vector3d::z).summaryStatistics();
        assertThat(depths.getMax()).isBetween(0.06, 0.08);
        assertThat(depths.getMin()).isBetween(-0.08, -0.06);
        assertThat(points).allMatch(point -> Math.abs(point.y - 0.5) < 0.001);
    }

    @Test
    void whatIsOutsideTheVolumeIsLeftOut() {
        List<Vector3d> points =
                plotted(PICTURE + "picture.point(P.at(0, 2, 0)).line(P.at(0, 0, -1e6), P.at(0, 0, 1e6)).plot(g);");
        assertThat(points.size()).isCloseTo(400, within(2));
        assertThat(points).allMatch(point -> Math.abs(point.y) < 0.001 && Math.abs(point.z) < 1.201);
    }

    @Test
    void morePointsThanASwingHasTimeForAreRefused() {
        String body =
                PICTURE + "for (int i = 0; i < 6000; i++) picture.point(P.at(0, 0, i / 6000.0)); picture.plot(g);";
        assertThat(Programs.failure(Programs.start(Programs.java("varifocal = true", body))))
                .contains("for 6000 points, and a swing of the mirror lasts");
    }

    /** The left eye's picture is a bar at x = 100 and the right eye's at 300. Each pair takes five fields to draw. */
    @ParameterizedTest
    @ValueSource(strings = {"mode = \"vga120\", pages = 4", "display = \"vector\""})
    void stereoPagesGiveEachEyeItsOwnPictureHoweverSlowlyTheyAreDrawn(String setup) {
        String body = "var pages = flyback.gks.StereoPages.open(g); while (true) { pages.show(eye -> {"
                + "int x = eye == StereoEye.LEFT ? 100 : 300; g.line(x, 200, x, 280); });"
                + "g.work(Duration.ofMillis(40)); }";
        try (Run run = Programs.start(Programs.java(setup + ", stereo = \"pair\"", body))) {
            List<Viewer> eyes = Station.of(run, Settings.NONE).stream()
                    .map(Viewing.of(new Size(640, 480))::connect)
                    .toList();
            run.runUntil(130 * Time.MILLISECOND);
            assertThat(run.failure()).isEmpty();
            for (int eye = 0; eye < 2; eye++) {
                Scene scene = eyes.get(eye).still();
                double own = Photodiode.read(scene, run.source().extent(), 100 + 200 * eye, 240)
                        .luminance();
                double other = Photodiode.read(scene, run.source().extent(), 300 - 200 * eye, 240)
                        .luminance();
                assertThat(own).isGreaterThan(0.01);
                assertThat(other / own).isBetween(0.001, 0.1);
            }
        }
    }

    @Test
    void stereoPagesAskForFourPages() {
        assertThat(Programs.failure(Programs.start(Programs.java("pages = 2", "flyback.gks.StereoPages.open(g);"))))
                .contains("@Setup(pages = 4)");
    }

    private static List<Vector3d> plotted(String body) {
        List<Stroke> dots =
                Programs.strokes(Programs.start(Programs.java("varifocal = true", body)), new RunLength.Frames(3));
        return dots.stream()
                .map(dot -> {
                    double seconds = Time.seconds((dot.startPicos() + dot.endPicos()) / 2);
                    double dioptres = 4 * -0.002 * Math.cos(2 * Math.PI * 30 * seconds) / (0.2 * 0.2);
                    double magnification = 1 / (1 - 0.8 * dioptres);
                    double metres = magnification * 0.25 / 480;
                    return new Vector3d(
                                    (dot.x0() - 319.5) * metres,
                                    (dot.y0() - 239.5) * metres,
                                    0.821 - 0.8 * magnification)
                            .div(0.105);
                })
                .toList();
    }
}
