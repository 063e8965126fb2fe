package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;

class CurveTest {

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
}
