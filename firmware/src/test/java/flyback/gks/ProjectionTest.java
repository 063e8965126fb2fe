package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class ProjectionTest {

    private static final Vector3dc ORIGIN = new Vector3d();
    private static final List<Vector3dc> AXES =
            List.of(new Vector3d(1, 0, 0), new Vector3d(0, 1, 0), new Vector3d(0, 0, 1));

    private static void assertAt(Projection view, Vector3dc point, double x, double y) {
        assertThat(view.project(point).orElseThrow().distance(x, y)).isLessThan(1e-12);
    }

    static PolygonTable cube() {
        PolygonTable cube = new PolygonTable();
        IntStream.range(0, 8).forEach(i -> cube.vertex(i % 2 * 2 - 1, i / 2 % 2 * 2 - 1, i / 4 * 2 - 1));
        return cube.face(4, 5, 7, 6)
                .face(1, 0, 2, 3)
                .face(5, 1, 3, 7)
                .face(0, 4, 6, 2)
                .face(6, 7, 3, 2)
                .face(0, 1, 5, 4);
    }

    @Test
    void aSingularViewIsRefused() {
        Vector3d up = new Vector3d(0, 1, 0);
        assertThatThrownBy(() -> Projection.parallel(up, new Vector3d(), up, 2))
                .hasMessageContaining("up lies along the line of sight");
        assertThatThrownBy(() -> Projection.perspective(up, up, up, 40)).hasMessageContaining("from eye to target");
    }

    @Test
    void backFacesAreRemovedByTheirPlanes() {
        PolygonTable cube = cube();
        assertThat(cube.edges()).hasSize(12);
        assertThat(cube.plane(2)).isEqualTo(new PolygonTable.Plane(1, 0, 0, -1));
        Vector3d up = new Vector3d(0, 1, 0);
        Vector3d eye = new Vector3d(0.5, 3, 5);
        // From x = 0.5 a perspective eye is inside the plane x = 1, while a parallel view looks at that face.
        assertThat(cube.visibleFaces(new Matrix4d(), Projection.perspective(eye, new Vector3d(), up, 60)))
                .extracting(PolygonTable.Seen::face)
                .containsExactlyInAnyOrder(0, 4);
        assertThat(cube.visibleFaces(new Matrix4d(), Projection.parallel(eye, new Vector3d(), up, 4)))
                .extracting(PolygonTable.Seen::face)
                .containsExactlyInAnyOrder(0, 2, 4);
        Projection ahead = Projection.perspective(new Vector3d(0, 0, 5), new Vector3d(), up, 90);
        assertThat(ahead.project(new Vector3d(1, 2, 1)).orElseThrow().distance(0.25, 0.5))
                .isLessThan(1e-12);
        assertThat(ahead.project(new Vector3d(0, 0, 6))).isEmpty();
    }

    @Test
    void obliqueViewsKeepTheFrontAndDrawDepthInFullOrByHalf() {
        Vector3d target = new Vector3d(1, 1, 1);
        assertAt(Projection.cavalier(target, 2, 30), new Vector3d(3, 4, 1), 2, 3);
        assertAt(Projection.cavalier(target, 2, 30), new Vector3d(1, 1, 0), Math.sqrt(3) / 2, 0.5);
        assertAt(Projection.cabinet(target, 2, 30), new Vector3d(1, 1, 0), Math.sqrt(3) / 4, 0.25);
        // Lines recede up and to the right, so the front, the right and the top are seen.
        assertThat(cube().visibleFaces(new Matrix4d(), Projection.cabinet(ORIGIN, 4, 45)))
                .extracting(PolygonTable.Seen::face)
                .containsExactlyInAnyOrder(0, 2, 4);
    }

    @Test
    void theIsometricAxesAreEqualAndAThirdOfATurnApart() {
        Projection view = Projection.isometric(ORIGIN, 2);
        double length = Math.sqrt(2 / 3.0);
        assertAt(view, AXES.get(0), length * Math.sqrt(3) / 2, -length / 2);
        assertAt(view, AXES.get(1), 0, length);
        assertAt(view, AXES.get(2), -length * Math.sqrt(3) / 2, -length / 2);
    }

    @Test
    void eachPerspectiveHasItsNumberOfVanishingPointsAndDistantPointsApproachThem() {
        Vector3d eye = new Vector3d(4, 3, 6);
        Vector3d target = new Vector3d(1, -1, 0);
        List<Projection> views = List.of(
                Projection.onePoint(eye, target, 50),
                Projection.twoPoint(eye, target, 50),
                Projection.threePoint(eye, target, 50));
        for (Projection view : views) {
            assertAt(view, target, 0, 0);
            assertThat(AXES.stream().flatMap(axis -> view.vanishingPoint(axis).stream()))
                    .hasSize(views.indexOf(view) + 1);
            for (Vector3dc axis : AXES) {
                view.vanishingPoint(axis)
                        .ifPresent(point -> assertThat(view.project(axis.mul(-1e9, new Vector3d()))
                                        .orElseThrow()
                                        .distance(point))
                                .isLessThan(1e-6));
            }
        }
        assertThat(Projection.isometric(ORIGIN, 2).vanishingPoint(eye)).isEmpty();
    }

    @Test
    void twoOffAxisEyesAgreeOnThePlaneOfTheTarget() {
        for (double x : new double[] {-0.3, 0.3}) {
            Projection view = Projection.offAxis(new Vector3d(x, 0, 5), ORIGIN, AXES.get(1), AXES.get(2), 90);
            assertAt(view, new Vector3d(1, 2, 0), 0.2, 0.4);
            assertAt(view, new Vector3d(0, 0, -5), x / 10, 0);
        }
    }

    @Test
    void degenerateViewsAndVolumesAreRefusedByName() {
        Rectangle square = new Rectangle(-1, -1, 1, 1);
        assertThatThrownBy(() -> Projection.oblique(ORIGIN, 2, 0, 30)).hasMessageContaining("alpha is 0");
        assertThatThrownBy(() -> Projection.cabinet(ORIGIN, 2, Double.NaN)).hasMessageContaining("phi is NaN");
        assertThatThrownBy(() -> Projection.onePoint(AXES.get(0), ORIGIN, 40))
                .hasMessageContaining("lies in the view plane");
        assertThatThrownBy(() -> Projection.twoPoint(AXES.get(1), ORIGIN, 40)).hasMessageContaining("straight above");
        assertThatThrownBy(() -> Projection.onePoint(AXES.get(2), ORIGIN, 40).volume(square, 0, 9))
                .hasMessageContaining("front is 0");
        assertThatThrownBy(() -> Projection.isometric(ORIGIN, 2).volume(square, 3, 3))
                .hasMessageContaining("back must be the greater");
    }

    @Test
    void aViewThatTakesNoUpDoesNotBlameIt() {
        assertThatThrownBy(() -> Projection.threePoint(new Vector3d(0, 5, 0), new Vector3d(), 40))
                .hasMessageStartingWith("eye is straight above or below target");
    }
}
