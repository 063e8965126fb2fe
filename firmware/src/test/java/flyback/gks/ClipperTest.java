package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;

/** The clippers and the splitting of polygons, against sampling and Java 2D. */
class ClipperTest {
    private static final Rectangle BOX = new Rectangle(-3, -2, 4, 5);

    @Test
    void theLineClippersAgreeWithEachOtherAndWithSampling() {
        Random random = new Random(14);
        for (int i = 0; i < 3000; i++) {
            List<Vector2dc> line = Gks.points(random.doubles(4, -9, 9).toArray());
            List<Vector2dc> part = Clipper.liangBarsky(line.get(0), line.get(1), BOX);
            List<Vector2dc> other = Clipper.cohenSutherland(line.get(0), line.get(1), BOX);
            assertThat(other)
                    .hasSameSizeAs(part)
                    .zipSatisfy(part, (a, b) -> assertThat(a.distance(b)).isLessThan(1e-9));
            long inside = IntStream.range(0, 500)
                    .mapToObj(k -> line.get(0).lerp(line.get(1), (k + 0.5) / 500, new Vector2d()))
                    .filter(p -> p.x >= -3 && p.x <= 4 && p.y >= -2 && p.y <= 5)
                    .count();
            assertThat(
                            part.isEmpty()
                                    ? 0
                                    : 500
                                            * part.get(0).distance(part.get(1))
                                            / line.get(0).distance(line.get(1)))
                    .isCloseTo(inside, within(1.01));
        }
    }

    /** Whole numbers put many ends on the sides, and send many lines through the corners. */
    @Test
    void nichollLeeNichollAgreesWithLiangBarsky() {
        Random random = new Random(16);
        for (int i = 0; i < 20_000 * RandomPolygons.SEEDS; i++) {
            List<Vector2dc> line = Gks.points((i % 2 == 0
                            ? random.doubles(4, -9, 9)
                            : random.ints(4, -6, 9).asDoubleStream())
                    .toArray());
            List<Vector2dc> part = Clipper.liangBarsky(line.get(0), line.get(1), BOX);
            List<Vector2dc> other = Clipper.nichollLeeNicholl(line.get(0), line.get(1), BOX);
            boolean same = other.size() == part.size()
                    && IntStream.range(0, part.size())
                            .allMatch(end -> part.get(end).distance(other.get(end)) < 1e-9);
            assertThat(same).as("%s gives %s, not %s", line, other, part).isTrue();
        }
    }

    private static List<Vector2dc> star(Random random) {
        int corners = random.nextInt(4, 14);
        double turn = (random.nextBoolean() ? 2 : -2) * Math.PI / corners;
        return IntStream.range(0, corners)
                .<Vector2dc>mapToObj(
                        i -> new Vector2d(Math.cos(i * turn), Math.sin(i * turn)).mul(random.nextDouble(1, 9)))
                .toList();
    }

    static Area area(List<Vector2dc> polygon) {
        Path2D path = new Path2D.Double();
        polygon.stream().limit(1).forEach(p -> path.moveTo(p.x(), p.y()));
        polygon.forEach(p -> path.lineTo(p.x(), p.y()));
        return new Area(path);
    }

    @Test
    void clippedAndSplitPolygonsHoldThePointsThatJava2dSaysTheyShould() {
        Random random = new Random(15);
        for (int i = 0; i < 300; i++) {
            List<Vector2dc> polygon = star(random);
            java.awt.Shape whole = area(polygon);
            java.awt.Shape clipped = area(Clipper.sutherlandHodgman(polygon, BOX));
            List<List<Vector2dc>> pieces = Polygons.split(polygon);
            assertThat(pieces).allMatch(Polygons::isConvex);
            assertThat(Polygons.isConvex(polygon)).isEqualTo(pieces.size() == 1);
            List<Area> shapes = pieces.stream().map(ClipperTest::area).toList();
            for (Vector2dc p : Gks.points(random.doubles(100, -9, 9).toArray())) {
                boolean inside = whole.contains(p.x(), p.y());
                assertThat(clipped.contains(p.x(), p.y()))
                        .isEqualTo(inside && p.x() > -3 && p.x() < 4 && p.y() > -2 && p.y() < 5);
                assertThat(shapes.stream()
                                .filter(shape -> shape.contains(p.x(), p.y()))
                                .count())
                        .isEqualTo(inside ? 1 : 0);
            }
        }
    }
}
