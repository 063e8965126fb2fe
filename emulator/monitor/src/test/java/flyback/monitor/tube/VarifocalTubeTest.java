package flyback.monitor.tube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Exposure;
import flyback.monitor.light.Head;
import flyback.monitor.light.Integration;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.StereoView;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Depth is measured as a viewer would find it, from parallax. The eye is 1 m from the mirror, the picture's plane is
 * 0.8 m behind that, and the tube is 250 mm high. The grid has a cell for each millimetre.
 */
class VarifocalTubeTest {
    private static final long CYCLE = Time.SECOND / 30;
    private static final double FAST = 1e-7;

    @ParameterizedTest
    @CsvSource({"0.001, 0.69, 0.86", "0.25, 0.80, 1", "0.5, 0.95, 1.19", "0.75, 0.80, 1"})
    void theMomentOfPlottingSetsAPointsDepthAndItsSize(double cycles, double depth, double magnification) {
        VarifocalTube tube = tube(FAST, Optional.empty());
        plot(tube, (long) (cycles * CYCLE), 80);
        Exposure seen = tube.expose(CYCLE, Integration.EXACT);
        double ahead = place(seen, 0);
        tube.setHead(new Head(100, 0));
        double distance = 1.8 / (1 - (place(seen, 0) - ahead) / 100);
        assertThat(distance - 1).isCloseTo(depth, within(0.005));
        assertThat(ahead * distance / 1.8 / 80).isCloseTo(magnification, within(0.005));
    }

    /** Eyes e apart, at D from a plane, see a point z behind it with a parallax of e z / (D + z). */
    @Test
    void twoEyesSeeTheParallaxOfThatDepth() {
        VarifocalTube tube = tube(FAST, Optional.of(StereoView.ANAGLYPH));
        plot(tube, CYCLE / 2, 0);
        Exposure seen = tube.expose(CYCLE, Integration.EXACT);
        assertThat(place(seen, 1) - place(seen, 0)).isCloseTo(63 * 0.152 / (1.8 + 0.152), within(0.05));
    }

    /** Half way out, the image recedes at 0.8 m x 0.16 x 2 pi x 30 a second, or 24 mm in a millisecond. */
    @Test
    void afterglowLiesBehindItsPointAndNoneOfItIsLostBetweenExposures() {
        VarifocalTube tube = tube(0.5e-3, Optional.empty());
        tube.setHead(new Head(300, 0));
        plot(tube, CYCLE / 4, 0);
        Exposure whole = tube.expose(CYCLE, Integration.EXACT);
        assertThat(place(whole, 0)).isCloseTo(300 * 0.012 / 1.812, withinPercentage(5));

        VarifocalTube again = tube(0.5e-3, Optional.empty());
        again.setHead(new Head(300, 0));
        plot(again, CYCLE / 4, 0);
        double early = energy(again.expose(CYCLE / 4 + 500 * Time.MICROSECOND, Integration.EXACT));
        double late = energy(again.expose(CYCLE, Integration.EXACT));
        assertThat(early + late).isCloseTo(energy(whole), withinPercentage(0.5));
        assertThat(late / (early + late)).isCloseTo(1 / Math.E, withinPercentage(3));
    }

    @Test
    void aFlatMirrorShowsAPointAsBrightAsThePlainTubeDoes() {
        VarifocalTube mirror = tube(FAST, Optional.empty());
        Tube plain = spec(FAST).build(250);
        plain.start(0, new Extent(251, 251, true));
        plot(mirror, CYCLE / 4, 30);
        plot(plain, CYCLE / 4, 30);
        assertThat(energy(mirror.expose(CYCLE, Integration.EXACT)))
                .isCloseTo(energy(plain.expose(CYCLE)), withinPercentage(0.1));
    }

    /** From 300 mm to the right, the line of sight to a point 125 mm to the right meets the mirror 203 mm out. */
    @Test
    void aPointIsLostPastTheRim() {
        VarifocalTube tube = tube(FAST, Optional.empty());
        plot(tube, CYCLE / 4, 125);
        Exposure seen = tube.expose(CYCLE, Integration.EXACT);
        tube.setHead(new Head(280, 0));
        assertThat(energy(seen)).isPositive();
        tube.setHead(new Head(300, 0));
        assertThat(energy(seen)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"60, faster than", "20, outlasts"})
    void passesThatAreOutOfStepWithTheMirrorAreReported(int hertz, String words) {
        VarifocalTube tube = tube(FAST, Optional.empty());
        tube.refresh(CYCLE);
        tube.refresh(2 * CYCLE);
        assertThat(tube.fault()).isEmpty();
        tube.refresh(2 * CYCLE + Time.SECOND / hertz);
        assertThat(tube.fault()).get().asString().contains(words);
    }

    private static TubeSpec spec(double tauSeconds) {
        return TubeSpec.of(new Phosphor(
                "test", "", false, List.of(new Phosphor.Emitter(0.3, 0.6, 1, Decay.exponential(1, tauSeconds)))));
    }

    private static VarifocalTube tube(double tauSeconds, Optional<StereoView> view) {
        VarifocalTube tube = new VarifocalTube(spec(tauSeconds), 250, Head.CENTRED, view);
        tube.start(0, new Extent(251, 251, true));
        return tube;
    }

    /** Plots a dot so many millimetres to the right of the middle of the tube. */
    private static void plot(XySink tube, long timePicos, double millimetres) {
        Stroke dot = new Stroke();
        double x = 125 + millimetres * 251 / 250;
        dot.set(timePicos, timePicos + Time.MICROSECOND, x, 125, x, 125, Ink.FULL);
        tube.stroke(dot);
    }

    private static double energy(Exposure seen) {
        return sum(seen, 0, x -> 1);
    }

    /** The middle of a plane's light, in millimetres to the right. */
    private static double place(Exposure seen, int plane) {
        return sum(seen, plane, x -> x - (seen.raster().dots() - 1) / 2.0) / sum(seen, plane, x -> 1);
    }

    private static double sum(Exposure seen, int plane, IntToDoubleFunction weight) {
        double sum = 0;
        for (int line = 0; line < seen.raster().lines(); line++) {
            for (int x = 0; x < seen.raster().dots(); x++) {
                sum += seen.energy(plane, line)[x] * weight.applyAsDouble(x);
            }
        }
        return sum;
    }
}
