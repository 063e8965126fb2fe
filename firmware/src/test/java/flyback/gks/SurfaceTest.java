package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

/** The surfaces, against their implicit equations, their known volumes and the blending functions' definitions. */
class SurfaceTest {
    private static List<List<Vector3dc>> grid(Random random, int rows, int columns) {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, columns)
                        .<Vector3dc>mapToObj(column -> new Vector3d(column, row, random.nextDouble(-1, 1)))
                        .toList())
                .toList();
    }

    /** By the divergence theorem, so it is negative if the faces are turned inwards. */
    private static double volume(PolygonTable table) {
        double sum = 0;
        for (List<Integer> face : table.faces()) {
            List<Vector3dc> corners = face.stream().map(table.vertices()::get).toList();
            for (int i = 2; i < corners.size(); i++) {
                sum += corners.get(0).dot(corners.get(i - 1).cross(corners.get(i), new Vector3d())) / 6;
            }
        }
        return sum;
    }

    private static int eulerNumber(PolygonTable table) {
        return table.vertices().size() - table.edges().size() + table.faces().size();
    }

    /** The Cox-de Boor recursion. */
    private static double blend(int k, int degree, double t, IntUnaryOperator knot) {
        double low = knot.applyAsInt(k);
        double high = knot.applyAsInt(k + degree + 1);
        if (degree == 0) {
            return low <= t && t < high ? 1 : 0;
        }
        double rise = knot.applyAsInt(k + degree) - low;
        double fall = high - knot.applyAsInt(k + 1);
        return (rise == 0 ? 0 : (t - low) / rise * blend(k, degree - 1, t, knot))
                + (fall == 0 ? 0 : (high - t) / fall * blend(k + 1, degree - 1, t, knot));
    }

    @Test
    void closedSurfacesHaveTheirVolumesAndNoSeams() {
        assertThat(volume(Surface.ellipsoid(1, 2, 3).table(64, 32))).isCloseTo(8 * Math.PI, withinPercentage(0.5));
        assertThat(volume(Surface.torus(3, 1).table(64, 64))).isCloseTo(6 * Math.PI * Math.PI, withinPercentage(0.5));
        assertThat(volume(Surface.superellipsoid(1, 1, 1, 2, 2).table(8, 4))).isCloseTo(4 / 3.0, within(1e-12));
        assertThat(volume(Surface.superellipsoid(1, 1, 1, 0.01, 0.01).table(8, 4)))
                .isCloseTo(8, withinPercentage(2));
        assertThat(eulerNumber(Surface.sphere(1).table(7, 5))).isEqualTo(2);
        assertThat(eulerNumber(Surface.superellipsoid(1, 2, 3, 0.1, 3).table(12, 6)))
                .isEqualTo(2);
        assertThat(eulerNumber(Surface.supertoroid(2, 1, 0.3, 2).table(7, 5))).isZero();
    }

    @Test
    void aSuperellipsoidSatisfiesItsEquation() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double s1 = random.nextDouble(0.2, 4);
            double s2 = random.nextDouble(0.2, 4);
            Vector3d p = Surface.superellipsoid(1, 2, 3, s1, s2)
                    .at(random.nextDouble(), random.nextDouble())
                    .absolute();
            double across = Math.pow(p.x, 2 / s2) + Math.pow(p.y / 2, 2 / s2);
            assertThat(Math.pow(across, s2 / s1) + Math.pow(p.z / 3, 2 / s1)).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void normalsAreSquareToTheSurface() {
        Random random = new Random(2);
        for (Surface surface : List.of(
                Surface.superellipsoid(1, 2, 3, 0.5, 2.5),
                Surface.supertoroid(3, 1, 1.5, 0.4),
                Surface.bezier(grid(random, 3, 5)),
                Surface.bSpline(grid(random, 7, 6), 3))) {
            for (int i = 0; i < 100; i++) {
                double u = random.nextDouble(0.01, 0.99);
                double v = random.nextDouble(0.01, 0.99);
                Vector3d alongU = surface.at(u + 1e-6, v).sub(surface.at(u - 1e-6, v));
                Vector3d alongV = surface.at(u, v + 1e-6).sub(surface.at(u, v - 1e-6));
                assertThat(alongU.cross(alongV).normalize().distance(surface.normal(u, v)))
                        .isLessThan(1e-5);
            }
        }
    }

    @Test
    void patchesAreSumsOfTheirBlendingFunctions() {
        Random random = new Random(3);
        List<List<Vector3dc>> controls = grid(random, 4, 6);
        for (int i = 0; i < 50; i++) {
            double u = random.nextDouble();
            double v = random.nextDouble();
            Vector3d bezier = new Vector3d();
            Vector3d spline = new Vector3d();
            for (int k = 0; k < 24; k++) {
                int row = k / 6;
                int column = k % 6;
                double bernstein = List.of(1, 3, 3, 1).get(row)
                        * Math.pow(v, row)
                        * Math.pow(1 - v, 3 - row)
                        * List.of(1, 5, 10, 10, 5, 1).get(column)
                        * Math.pow(u, column)
                        * Math.pow(1 - u, 5 - column);
                bezier.fma(bernstein, controls.get(row).get(column));
                spline.fma(
                        blend(row, 2, 2 * v, List.of(0, 0, 0, 1, 2, 2, 2)::get)
                                * blend(column, 2, 4 * u, List.of(0, 0, 0, 1, 2, 3, 4, 4, 4)::get),
                        controls.get(row).get(column));
            }
            assertThat(Surface.bezier(controls).at(u, v).distance(bezier)).isLessThan(1e-12);
            assertThat(Surface.bSpline(controls, 2).at(u, v).distance(spline)).isLessThan(1e-12);
        }
    }

    @Test
    void aPatchWhoseEdgeIsOnePointHasTrianglesAndANormalThere() {
        Vector3dc pole = new Vector3d(0.1, 0.2, 0.7);
        Surface fan = Surface.bezier(List.of(
                List.of(new Vector3d(-1, -1, 0.7), new Vector3d(0, -2, 0.7), new Vector3d(1, -1, 0.7)),
                List.of(pole, pole, pole)));
        assertThat(fan.normal(0.3, 1).distance(0, 0, 1)).isLessThan(1e-6);
        assertThat(fan.table(5, 1).faces()).hasSize(5).allMatch(face -> face.size() == 3);
    }

    @Test
    void aVertexWithNoNormalOfItsOwnAveragesItsFaces() {
        PolygonTable sphere = Surface.sphere(2).table(9, 5);
        assertThat(sphere.normals())
                .zipSatisfy(
                        sphere.vertices(),
                        (normal, at) -> assertThat(normal.mul(2, new Vector3d()).distance(at))
                                .isLessThan(1e-12));
        PolygonTable cube = ProjectionTest.cube();
        assertThat(cube.normals())
                .zipSatisfy(
                        cube.vertices(),
                        (normal, at) -> assertThat(
                                        normal.mul(Math.sqrt(3), new Vector3d()).distance(at))
                                .isLessThan(1e-12));
        int alone = cube.vertex(5, 5, 5);
        assertThat(cube.normals().get(alone).length()).isZero();
    }

    @Test
    void degenerateInputIsRefusedByName() {
        Vector3d zero = new Vector3d();
        assertThatThrownBy(() -> Surface.sphere(0)).hasMessageContaining("radius is 0");
        assertThatThrownBy(() -> Surface.torus(1, 2))
                .hasMessageContaining("tube is 2.0, and must be no more than radius");
        List<Vector3d> pair = List.of(new Vector3d(), new Vector3d(1));
        assertThatThrownBy(() -> Surface.bSpline(List.of(pair, pair), 3))
                .hasMessageContaining("degree is 3, which needs 4 controls");
        assertThatThrownBy(() -> Surface.superellipsoid(1, 1, 1, 1, Double.NaN)).hasMessageContaining("s2 is NaN");
        assertThatThrownBy(() -> Surface.sphere(1).table(2, 8)).hasMessageContaining("uSteps is 2");
        assertThatThrownBy(() -> Surface.sphere(1).at(0, 3.14)).hasMessageContaining("v is 3.14");
        assertThatThrownBy(() -> Surface.bezier(List.of(List.of(zero, zero), List.of(zero))))
                .hasMessageContaining("controls[1] has 1 points");
        assertThatThrownBy(() -> Surface.bezier(List.of(List.of(zero, zero), List.of(zero, new Vector3d(Double.NaN)))))
                .hasMessageContaining("controls[1][1].x is NaN");
        assertThatThrownBy(() -> new PolygonTable().vertex(zero, zero)).hasMessageContaining("length of normal is 0");
    }
}
