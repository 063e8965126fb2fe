package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Area;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;

/** Weiler-Atherton, against Java 2D's areas and worked cases. */
class WeilerAthertonTest {
    private static final List<Vector2dc> SQUARE = new Rectangle(0, 0, 4, 4).corners();

    private static List<List<Vector2dc>> assertCovers(List<Vector2dc> polygon, List<Vector2dc> window) {
        Area both = ClipperTest.area(polygon);
        both.intersect(ClipperTest.area(window));
        List<List<Vector2dc>> pieces = Clipper.weilerAtherton(polygon, window);
        assertThat(RandomPolygons.mismatch(pieces, both))
                .as("%s in %s", polygon, window)
                .isLessThan(1e-9);
        return pieces;
    }

    @Test
    void thePiecesCoverWhatJava2dGivesAndEachIsSimple() {
        Random random = new Random(19);
        for (int i = 0; i < 2000 * RandomPolygons.SEEDS; i++) {
            int grid = 2 + i % 8;
            List<Vector2dc> polygon = grid == 9 ? RandomPolygons.anywhere(random) : RandomPolygons.onGrid(random, grid);
            List<Vector2dc> window = grid == 9 ? RandomPolygons.anywhere(random) : RandomPolygons.onGrid(random, grid);
            assertThat(assertCovers(polygon, window))
                    .as("%s in %s", polygon, window)
                    .allMatch(piece -> Polygons.area(piece) * Polygons.area(polygon) > 0)
                    .allMatch(piece -> new HashSet<>(piece).size() == piece.size());
        }
    }

    /** Tenths are not exact in binary, so vertices that seem to be on an edge are a rounding error to either side. */
    @Test
    void nearMissesDoNoHarm() {
        Random random = new Random(20);
        UnaryOperator<Vector2dc> tenths =
                point -> point.mul(0.1, new Vector2d()).add(0.7, 0.3);
        for (int i = 0; i < 500 * RandomPolygons.SEEDS; i++) {
            List<Vector2dc> polygon = RandomPolygons.onGrid(random, 6);
            List<Vector2dc> window = RandomPolygons.onGrid(random, 6);
            Area both = ClipperTest.area(polygon);
            both.intersect(ClipperTest.area(window));
            List<List<Vector2dc>> pieces = Clipper.weilerAtherton(
                    polygon.stream().map(tenths).toList(),
                    window.stream().map(tenths).toList());
            assertThat(100
                            * pieces.stream()
                                    .mapToDouble(piece -> Math.abs(Polygons.area(piece)))
                                    .sum())
                    .isCloseTo(RandomPolygons.size(both), within(1e-9));
        }
    }

    @Test
    void theArmsOfAUComeOutSeparately() {
        List<Vector2dc> u = Gks.points(1, -2, 3, -2, 3, 2, 2.5, 2, 2.5, -1, 1.5, -1, 1.5, 2, 1, 2);
        assertThat(Clipper.weilerAtherton(u, new Rectangle(0, 0, 4, 4)))
                .containsExactly(Gks.points(3, 0, 3, 2, 2.5, 2, 2.5, 0), Gks.points(1.5, 0, 1.5, 2, 1, 2, 1, 0));
    }

    @Test
    void outlinesThatTouchOrCoincideGiveOnlyWhatHasArea() {
        assertThat(assertCovers(SQUARE, SQUARE)).containsExactly(SQUARE);
        assertThat(assertCovers(new Rectangle(4, 1, 6, 3).corners(), SQUARE)).isEmpty();
        assertThat(assertCovers(new Rectangle(4, 4, 6, 6).corners(), SQUARE)).isEmpty();
        assertThat(assertCovers(SQUARE, Gks.points(2, 0, 3, 2, 1, 2))).hasSize(1);
        assertThat(assertCovers(Gks.points(0, -1, 4, -1, 3, 3, 2, 0, 1, 3), SQUARE))
                .hasSize(2);
        assertThat(assertCovers(Gks.points(1, 1, 1, 1, 3, 1, 2, 3, 1, 1), SQUARE))
                .hasSize(1);
        assertThat(Clipper.weilerAtherton(Gks.points(1, 1, 3, 3, 2, 2), SQUARE)).isEmpty();
        assertThat(Clipper.weilerAtherton(List.of(), SQUARE)).isEmpty();
    }

    @Test
    void badOutlinesAreRefusedByName() {
        assertThatThrownBy(() -> Clipper.weilerAtherton(Gks.points(0, 0, 2, 2, 2, 0, 0, 2), SQUARE))
                .hasMessage("polygon crosses or touches itself: the edge from (0, 0) to (2, 2)"
                        + " meets the one from (2, 0) to (0, 2)");
        assertThatThrownBy(() -> Clipper.weilerAtherton(SQUARE, Gks.points(0, 0, 4, 0, 2, 0, 2, 2)))
                .hasMessageContaining("window crosses or touches itself");
        assertThatThrownBy(() -> Clipper.weilerAtherton(SQUARE, Gks.points(0, 0, 1, 1)))
                .hasMessageContaining("window has no area");
        assertThatThrownBy(() -> Clipper.weilerAtherton(SQUARE, Gks.points(0, 0, 1, Double.NaN)))
                .hasMessageContaining("window[1].y is NaN");
    }
}
