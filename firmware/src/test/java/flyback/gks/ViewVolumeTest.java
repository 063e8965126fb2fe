package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Area;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;

/** Clipping in three dimensions, against JOML's matrices for the same volumes. */
class ViewVolumeTest {
    private static final Vector3dc EYE = new Vector3d(1, 0.5, 2);
    private static final Vector3dc TARGET = new Vector3d(0, 0, -1);
    private static final Vector3dc UP = new Vector3d(0, 1, 0);
    private static final Rectangle WINDOW = new Rectangle(-1.5, -0.5, 1, 1);

    /** A view, and the matrix that takes its volume to the cube from -1 to 1. */
    private record Case(Projection view, Matrix4dc toCube) {
        /** Less than 0 inside, and 0 on the boundary. */
        double outside(Vector3dc point) {
            Vector4d p = toCube.transform(new Vector4d(point, 1));
            return Math.max(Math.abs(p.x), Math.max(Math.abs(p.y), Math.abs(p.z))) - p.w;
        }
    }

    /** A vertex that knows its own place in its triangle. */
    private record Tagged(Vector3dc position, Vector2dc tag) {
        Tagged toward(Tagged other, double share) {
            return new Tagged(
                    position.lerp(other.position, share, new Vector3d()), tag.lerp(other.tag, share, new Vector2d()));
        }
    }

    private static final List<Case> CASES = List.of(
            new Case(
                    Projection.perspective(EYE, TARGET, UP, 90).volume(WINDOW, 1, 5),
                    new Matrix4d().frustum(-1.5, 1, -0.5, 1, 1, 5).lookAt(EYE, TARGET, UP)),
            new Case(
                    Projection.parallel(EYE, TARGET, UP, 4).volume(WINDOW, -1, 4),
                    new Matrix4d().ortho(-3, 2, -1, 2, -1, 4).lookAt(EYE, TARGET, UP)),
            new Case(
                    Projection.onePoint(EYE, new Vector3d(0, 0.5, 0), 90).volume(WINDOW, 1, 5),
                    new Matrix4d().frustum(-2, 0.5, -0.5, 1, 1, 5).translate(-1, -0.5, -2)),
            new Case(
                    Projection.cavalier(new Vector3d(), 4, 90).volume(WINDOW, -2, 2),
                    new Matrix4d().ortho(-3, 2, -1, 2, -2, 2).mul(new Matrix4d().m21(-1))));

    private static Vector3dc point(Random random) {
        return new Vector3d(random.doubles(3, -5, 5).toArray());
    }

    @Test
    void aLineKeepsThePartThatSamplingFindsInside() {
        Random random = new Random(4);
        for (int i = 0; i < 1000; i++) {
            Case each = CASES.get(i % CASES.size());
            Vector3dc from = point(random);
            Vector3dc to = point(random);
            List<Vector3dc> part = Clipper.liangBarsky(from, to, each.view());
            long inside = IntStream.range(0, 200)
                    .filter(k -> each.outside(from.lerp(to, (k + 0.5) / 200, new Vector3d())) <= 0)
                    .count();
            assertThat(part.isEmpty() ? 0 : 200 * part.get(0).distance(part.get(1)) / from.distance(to))
                    .isCloseTo(inside, within(1.01));
            assertThat(part).allMatch(end -> each.outside(end) < 1e-9);
            assertThat(each.view().project(from).isPresent()).isEqualTo(each.outside(from) <= 0);
        }
    }

    @Test
    void aPolygonKeepsThePointsInsideAndItsAttributesFollow() {
        Random random = new Random(5);
        for (int i = 0; i < 400; i++) {
            Case each = CASES.get(i % CASES.size());
            Vector3dc origin = point(random);
            Vector3dc across = point(random);
            Vector3dc up = point(random);
            Function<Vector2dc, Vector3dc> place =
                    tag -> new Vector3d(origin).fma(tag.x(), across).fma(tag.y(), up);
            List<Tagged> square = Gks.points(-1, -1, 1, -1, 1, 1, -1, 1).stream()
                    .map(tag -> new Tagged(place.apply(tag), tag))
                    .toList();
            List<Tagged> part = Clipper.sutherlandHodgman(square, Tagged::position, Tagged::toward, each.view());
            assertThat(part).allMatch(vertex -> vertex.position().distance(place.apply(vertex.tag())) < 1e-9);
            Area kept = ClipperTest.area(part.stream().map(Tagged::tag).toList());
            assertThat(Gks.points(random.doubles(60, -1, 1).toArray()))
                    .allMatch(tag -> kept.contains(tag.x(), tag.y()) == (each.outside(place.apply(tag)) < 0));
        }
    }

    @Test
    void aCameraInsideAModelSeesNothingOutsideItsWindow() {
        PolygonTable ring = Surface.torus(2, 0.7).table(16, 8);
        Projection view = Projection.threePoint(new Vector3d(0.3, 0, 0.2), new Vector3d(2, 1, 0), 70)
                .volume(WINDOW, 0.1, 9);
        assertThat(ring.visibleFaces(new Matrix4d(), view).stream().flatMap(face -> face.outline().stream()))
                .anyMatch(p -> Math.abs(p.y() + 0.5) < 1e-9)
                .allMatch(p -> Math.abs(p.x() + 0.25) < 1.25 + 1e-9 && Math.abs(p.y() - 0.25) < 0.75 + 1e-9);
    }
}
