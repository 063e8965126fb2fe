package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.hardware.FillRule;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.scanconversion.AreaFill;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.SpanSink;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;

/** The splitting methods against Java 2D, and the inside test against the display's own fill. */
class PolygonsTest {
    @Test
    void theTextbooksPolygonIsCutAlongItsSecondEdge() {
        assertThat(Polygons.splitByVectors(Gks.points(0, 0, 1, 0, 2, 1, 3, 0, 3, 3, 0, 3)))
                .containsExactly(Gks.points(3, 2, 3, 3, 0, 3, 0, 0, 1, 0), Gks.points(2, 1, 3, 0, 3, 2));
    }

    @Test
    void bothMethodsGiveConvexPiecesThatMakeUpThePolygon() {
        Random random = new Random(21);
        for (int i = 0; i < 600 * RandomPolygons.SEEDS; i++) {
            List<Vector2dc> polygon =
                    i % 3 == 0 ? RandomPolygons.anywhere(random) : RandomPolygons.onGrid(random, 3 + i % 7);
            List<List<Vector2dc>> pieces = Polygons.splitByVectors(polygon);
            assertThat(pieces)
                    .as("%s", polygon)
                    .isEqualTo(Polygons.splitByRotation(polygon))
                    .allMatch(piece -> Polygons.isConvex(piece) && Polygons.area(piece) > 0);
            assertThat(pieces.size() == 1).isEqualTo(Polygons.isConvex(polygon));
            assertThat(RandomPolygons.mismatch(pieces, ClipperTest.area(polygon)))
                    .as("%s", polygon)
                    .isLessThan(1e-9);
        }
    }

    @Test
    void theCentreOfAStarIsInsideByOneRuleOnly() {
        List<Vector2dc> star = Gks.points(0, 10, -6, -8, 10, 3, -10, 3, 6, -8);
        assertThat(Polygons.windingNumber(star, new Vector2d())).isEqualTo(2);
        assertThat(Polygons.contains(star, new Vector2d(), FillRule.NONZERO)).isTrue();
        assertThat(Polygons.contains(star, new Vector2d(), FillRule.EVEN_ODD)).isFalse();
    }

    /** The vertices are on half pixels, so that many centres are exactly on edges. */
    @Test
    void aPixelIsFilledExactlyWhenItsCentreIsInside() {
        Random random = new Random(22);
        for (int i = 0; i < 500; i++) {
            FillRule rule = FillRule.values()[i % FillRule.values().length];
            List<Vector2dc> polygon =
                    Gks.points(random.ints(14, 0, 17).mapToDouble(n -> n / 2.0).toArray());
            Figure figure = new Figure();
            polygon.forEach(point -> figure.to(figure.points() == 0, point.x(), point.y()));
            BitSet filled = new BitSet();
            new AreaFill()
                    .fill(
                            figure.close(),
                            rule,
                            Clip.of(8, 8),
                            SpanSink.untimed((x, y, length) -> filled.set(8 * y + x, 8 * y + x + length)));
            assertThat(IntStream.range(0, 64)
                            .filter(at -> Polygons.contains(
                                    polygon, new Vector2d(at % 8 + 0.5, Math.floorDiv(at, 8) + 0.5), rule))
                            .toArray())
                    .containsExactly(filled.stream().toArray());
        }
    }

    @Test
    void degenerateInputHasNoPiecesOrIsRefused() {
        assertThat(Polygons.splitByRotation(Gks.points(0, 0, 1, 1, 2, 2))).isEmpty();
        assertThatThrownBy(() -> Polygons.splitByVectors(Gks.points(0, 0, 2, 2, 2, 0, 0, 2)))
                .hasMessageContaining("polygon crosses or touches itself");
        assertThatThrownBy(() -> Polygons.contains(List.of(), new Vector2d(Double.NaN), FillRule.NONZERO))
                .hasMessageContaining("point.x is NaN");
    }

    @Test
    void aStarIsNotConvexThoughItAlwaysTurnsOneWay() {
        List<Vector2dc> star = Gks.points(0, 10, -6, -8, 10, 3, -10, 3, 6, -8);
        assertThat(Polygons.isConvex(star)).isFalse();
        assertThatThrownBy(() -> Polygons.split(star)).hasMessageContaining("polygon crosses or touches itself");
    }
}
