package flyback.toolchain.run;

import static flyback.toolchain.Programs.column;
import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.java;
import static flyback.toolchain.Programs.row;
import static flyback.toolchain.Programs.signal;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.gks.Clipper;
import flyback.gks.Curve;
import flyback.gks.Gks;
import flyback.gks.PolygonTable;
import flyback.gks.Polygons;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.signal.picture.Picture;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GksTest {
    private static final Rectangle BOX = new Rectangle(-3, -2, 4, 5);

    private static Run gks(String display, String body) {
        return start(java(
                "display = \"" + display + "\"",
                "flyback.gks.Gks k = flyback.gks.Gks.open(g); "
                        + body.replaceAll("\\b(Aspect|Rectangle|Curve|Gks)\\b", "flyback.gks.$1")));
    }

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
    void aPointGoesThroughTheModelWindowAndViewport() {
        Picture page = finish(gks("raster", """
                k.window(new Rectangle(0, 0, 10, 10)).viewport(new Rectangle(0.5, 0.25, 0.75, 0.5));
                k.transform(new org.joml.Matrix3x2d().translate(5, 0).rotate(Math.PI / 2));
                k.fillArea(Gks.points(0, 0, 1, 0, 1, 2, 0, 2));
                k.set(Aspect.FILL_COLOR, 2).fillArea(Gks.points(9, -1e9, 1e9, -1e9, 1e9, 1e9, 9, 1e9));
                """)).controller().shownPage();
        // A world unit is 16 pixels, from (320, 160). The second area is cut at the viewport.
        assertThat(row(page, 160)).isEqualTo("368 000000, 32 000007, 240 000000");
        assertThat(column(page, 370)).isEqualTo("159 000000, 17 000002, 128 000000, 16 000007, 160 000000");
    }

    @Test
    void aVastCurveIsFineOnlyWhereItIsSeen() {
        // The circle's top is at 200.5, and it falls by 0.00005 across the screen. Its first steps miss the top.
        Picture page = finish(gks("raster", """
                int[] calls = {0};
                k.window(new Rectangle(0, 0, 640, 480)).draw(Curve.parametric(
                        t -> { calls[0]++; return 320 + 1e9 * Math.cos(t); },
                        t -> 200.5 - 1e9 + 1e9 * Math.sin(t), 0.1, 6));
                if (calls[0] > 2000) throw new IllegalStateException(calls[0] + " points");
                """)).controller().shownPage();
        assertThat(row(page, 200)).isEqualTo("640 000007");
    }

    @Test
    void aCellArrayTurnsWithTheModelAndAPixelLeadsBackToTheWorld() {
        Picture page = finish(gks("raster", """
                k.window(new Rectangle(0, 0, 64, 48));
                g.point((int) (20 * k.toWorld(100, 7).x), (int) (400 * k.toWorld(100, 7).y));
                k.transform(new org.joml.Matrix3x2d().translate(2, 0).rotate(Math.PI / 2));
                k.cellArray(new Rectangle(0, 0, 2, 2), 2, 1, 2, 3, 4);
                """)).controller().shownPage();
        assertThat(List.of(row(page, 15), row(page, 5)))
                .containsExactly("10 000002, 10 000004, 620 000000", "10 000001, 10 000003, 620 000000");
        // The middle of that pixel is at 10.05, 0.75.
        assertThat(page.at(201, 300) + page.at(200, 300) + page.at(201, 299) + page.at(200, 299))
                .isEqualTo(7);
    }

    @Test
    void eachWorkstationReadsTheBundleFromItsOwnTable() {
        String body = """
                k.workstation(DisplayKind.RASTER).bundle(2, Aspect.LINE_COLOR, 9).bundle(2, Aspect.LINE_WIDTH, 5)
                    .color(9, 0x123456);
                k.workstation(DisplayKind.VECTOR).bundle(2, Aspect.LINE_TYPE, LineType.DASHED);
                k.bundle(Aspect.Family.LINE, 2).source(Aspect.Family.LINE, Aspect.Source.BUNDLED)
                    .source(Aspect.LINE_WIDTH, Aspect.Source.INDIVIDUAL);
                k.window(new Rectangle(0, 0, 640, 480)).moveTo(10.5, 100.5).lineBy(20, 0);""";
        assertThat(column(signal(finish(gks("raster", body))), 20)).isEqualTo("379 000000, 1 123456, 100 000000");
        assertThat(ends(strokes(gks("vector", body)))).containsExactly("10 100 18 100", "22 100 30 100");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "k.polyline(Gks.points(0, 0, 1, Double.NaN)); ! points[1].y is NaN",
                "k.text(1 / 0.0, 0, \"a\"); ! x is Infinity",
                "Curve.circle(0, 0, -1); ! radius is -1.0",
                "new Rectangle(1, 0, 1, 1); ! right - left is 0.0",
                "k.textHeight(-2); ! height is -2.0",
                "k.draw(Curve.function(x -> 1 / x, 0, 1)); ! at 0.0, the function's point.y is Infinity",
                "k.set(Aspect.LINE_WIDTH, 0); ! LINE_WIDTH is 0"
            })
    void aBadArgumentIsRefusedByName(String call, String message) {
        assertThat(failure(gks("raster", call))).startsWith("T.java:2:1: ").contains(message);
    }

    @Test
    void aSingularViewIsRefused() {
        Vector3d up = new Vector3d(0, 1, 0);
        assertThatThrownBy(() -> Projection.parallel(up, new Vector3d(), up, 2))
                .hasMessageContaining("up lies along the line of sight");
        assertThatThrownBy(() -> Projection.perspective(up, up, up, 40)).hasMessageContaining("from eye to target");
    }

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

    private static List<Vector2dc> star(Random random) {
        int corners = random.nextInt(4, 14);
        double turn = (random.nextBoolean() ? 2 : -2) * Math.PI / corners;
        return IntStream.range(0, corners)
                .<Vector2dc>mapToObj(
                        i -> new Vector2d(Math.cos(i * turn), Math.sin(i * turn)).mul(random.nextDouble(1, 9)))
                .toList();
    }

    private static java.awt.geom.Area area(List<Vector2dc> polygon) {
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
            List<Area> shapes = pieces.stream().map(GksTest::area).toList();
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

    @Test
    void curvesHaveTheirTextbookValues() {
        List<Vector2dc> four = Gks.points(0, 0, 0, 8, 8, 8, 8, 0);
        // Bernstein weights at a half are 1, 3, 3, 1 over 8; a B-spline with no inner knots is the same curve.
        assertThat(Curve.bezier(four).at(0.5)).isEqualTo(new Vector2d(4, 6));
        assertThat(Curve.bSpline(four, 3).at(0.3).distance(Curve.bezier(four).at(0.3)))
                .isLessThan(1e-12);
        // Away from its ends, a cubic B-spline is at 1, 4, 1 over 6 at each knot.
        assertThat(Curve.bSpline(Gks.points(0, 0, 1, 0, 2, 0, 3, 6, 4, 0, 5, 0, 6, 0), 3)
                        .at(0.5)
                        .distance(3, 4))
                .isLessThan(1e-12);
        // The natural spline through 0, 1, 0 is 1.5 t - 0.5 t^3 on its first piece.
        Curve spline = Curve.spline(Gks.points(0, 0, 1, 1, 2, 0));
        assertThat(List.of(spline.at(0.25), spline.at(0.5), spline.at(1)))
                .containsExactly(new Vector2d(0.5, 0.6875), new Vector2d(1, 1), new Vector2d(2, 0));
        assertThat(Curve.spline(Gks.points(3, 4)).at(0.7))
                .isEqualTo(Curve.bSpline(Gks.points(3, 4), 3).at(0.2))
                .isEqualTo(new Vector2d(3, 4));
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
