package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ProjectionTest {

    private static PolygonTable cube() {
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
}
