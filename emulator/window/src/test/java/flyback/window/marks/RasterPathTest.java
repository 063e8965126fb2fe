package flyback.window.marks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoModes;
import flyback.signal.xy.Extent;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The figures are VESA's for 640 x 480: a line of 160 blanked and 640 lit dots, and 45 blanked and 480 lit lines. */
class RasterPathTest {
    private final ScanTiming timing = new ScanTiming(VideoModes.VGA, 0, 0);

    private List<Leg> at(int line, int dot) {
        return RasterPath.at(timing, new Extent(640, 480, false), timing.timeOf(800L * line + dot));
    }

    private static void assertLeg(Leg leg, boolean lit, double... ends) {
        assertThat(new double[] {leg.x0(), leg.y0(), leg.x1(), leg.y1()}).containsExactly(ends, within(0.01));
        assertThat(leg.lit()).isEqualTo(lit);
    }

    @Test
    void aSweepFollowsTheRetraceFromTheRowAbove() {
        List<Leg> path = at(45 + 100, 160 + 320);
        assertThat(path).hasSize(2);
        assertLeg(path.get(0), false, 639.5, 380, -0.5, 379);
        assertLeg(path.get(1), true, -0.5, 379, 319.5, 379);
    }

    @Test
    void halfWayThroughBlankingTheBeamIsHalfWayBack() {
        List<Leg> path = at(45 + 100, 80);
        assertLeg(path.get(0), true, -0.5, 380, 639.5, 380);
        assertLeg(path.get(1), false, 639.5, 380, 319.5, 379.5);
    }

    @Test
    void verticalRetraceClimbsBlankedFromTheLastRow() {
        List<Leg> path = at(525 + 22, 400);
        assertLeg(path.get(0), true, -0.5, 0, 639.5, 0);
        assertThat(path.subList(1, path.size())).hasSize(2 * 23).noneMatch(Leg::lit);
        assertThat(path.get(path.size() - 1).y1()).isCloseTo(239.5, within(0.01));
    }

    @Test
    void atPowerOnThereIsOnlyTheBeam() {
        assertThat(at(0, 0))
                .singleElement()
                .satisfies(leg -> assertThat(leg.length()).isZero());
    }
}
