package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

/** The curves that a surface is drawn with, on a sphere whose circles are known. */
class SurfaceCurvesTest {
    private static final Surface BALL = Surface.sphere(1);
    private static final Vector3dc UP = new Vector3d(0, 0, 1);
    private static final Projection SIDE = Projection.parallel(new Vector3d(3, 4, 0), new Vector3d(), UP, 2);
    private static final Matrix3x2dc PIXELS = new Matrix3x2d().scale(240);

    private static List<List<Vector2dc>> equator(Matrix4dc model, Projection view, boolean frontOnly) {
        return new SurfaceCurves(BALL, model, view, PIXELS, frontOnly).of(0, 1);
    }

    private static Stream<Vector2dc> points(List<List<Vector2dc>> chains) {
        return chains.stream().flatMap(List::stream);
    }

    @Test
    void aCircleIsOnePolylineWhoseChordsStayWithinAThirdOfAPixel() {
        List<List<Vector2dc>> chains =
                equator(new Matrix4d(), Projection.parallel(UP, new Vector3d(), new Vector3d(0, 1, 0), 2), false);
        assertThat(chains).hasSize(1);
        List<Vector2dc> circle = chains.get(0);
        assertThat(circle).hasSizeBetween(30, 130).endsWith(circle.get(0));
        assertThat(IntStream.range(1, circle.size())
                        .mapToDouble(i -> circle.get(i)
                                .lerp(circle.get(i - 1), 0.5, new Vector2d())
                                .length()))
                .allMatch(radius -> radius <= 1 && radius > 1 - 0.3 / 240);
    }

    @Test
    void theFrontEndsAtTheSilhouetteEvenInAMirror() {
        // Tipped towards the viewer, the equator's front half is the lower half of an ellipse.
        for (double mirror : new double[] {1, -1}) {
            Matrix4d model = new Matrix4d().rotate(0.5, -0.8, 0.6, 0).scale(mirror, 1, 1);
            List<Vector2dc> front = points(equator(model, SIDE, true)).toList();
            assertThat(front).allMatch(point -> point.y() <= 0).anyMatch(point -> point.y() < -0.47);
            assertThat(front)
                    .anyMatch(point -> point.distance(1, 0) < 1e-3)
                    .anyMatch(point -> point.distance(-1, 0) < 1e-3);
        }
    }

    @Test
    void theViewVolumeCutsCurvesAndPolylinesIntoParts() {
        Projection narrow = SIDE.volume(new Rectangle(-0.5, -1, 0.5, 1), 0, 10);
        List<List<Vector2dc>> arcs = equator(new Matrix4d().rotate(0.5, -0.8, 0.6, 0), narrow, false);
        assertThat(arcs).hasSize(2);
        assertThat(points(arcs)).allMatch(point -> Math.abs(point.x()) < 0.5 + 1e-9);
        List<Vector3dc> outAndBack =
                List.of(new Vector3d(), new Vector3d(0, 0, 0.5), new Vector3d(0, 0, 9), new Vector3d());
        assertThat(narrow.polylines(outAndBack, new Matrix4d()).stream()
                        .flatMap(List::stream)
                        .map(point -> Math.round(10 * point.y())))
                .containsSubsequence(0L, 5L, 10L, 0L)
                .allMatch(height -> height <= 10);
    }
}
