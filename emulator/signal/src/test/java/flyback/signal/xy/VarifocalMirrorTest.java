package flyback.signal.xy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.signal.time.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are the mirror equation's, for a radius of 0.2 m, a sag of 2 mm each way and a tube 0.8 m off. */
class VarifocalMirrorTest {
    @ParameterizedTest
    @CsvSource({"0, 0.69, 0.86", "0.25, 0.80, 1", "0.5, 0.95, 1.19", "0.75, 0.80, 1", "1.5, 0.69, 0.86"})
    void theImageSwingsOutAndBackInAThirtiethOfASecondAndThenRests(double cycles, double depth, double magnification) {
        double picos = cycles * Time.SECOND / 30;
        assertThat(VarifocalMirror.depth(picos)).isCloseTo(depth, within(0.005));
        assertThat(VarifocalMirror.magnification(picos)).isCloseTo(magnification, within(0.005));
    }

    @Test
    void eachDepthHasItsMomentOnTheWayOutAndAgainOnTheWayBack() {
        for (double depth = 0.69; depth < 0.952; depth += 0.01) {
            double picos = VarifocalMirror.picosOfDepth(depth);
            assertThat(VarifocalMirror.depth(picos)).isCloseTo(depth, within(1e-9));
            assertThat(VarifocalMirror.depth(VarifocalMirror.CYCLE_PICOS - picos))
                    .isCloseTo(depth, within(1e-9));
        }
    }
}
