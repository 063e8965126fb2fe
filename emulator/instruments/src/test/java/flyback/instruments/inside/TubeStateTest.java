package flyback.instruments.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.DisplayKind;
import flyback.instruments.TestProgram;
import flyback.instruments.debug.Analyser;
import flyback.machine.Machine;
import flyback.machine.processor.isa.Opcode;
import flyback.monitor.optics.Mask;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.panel.PanelSpec;
import flyback.monitor.panel.PanelType;
import flyback.monitor.tube.TubeSpec;
import org.junit.jupiter.api.Test;

/** The currents are worked from the guns' power of 2.4: a level of 128 gives 0.191, and one of 64 gives 0.036. */
class TubeStateTest {
    private final TestProgram program = new TestProgram().add(Opcode.LUT, 0, 0xFF8040);
    private final Machine machine = program.machine(DisplayKind.RASTER, 1);
    private final Analyser analyser = Analyser.attach(machine, program);

    private TubeState at(long time, TubeSpec spec, String monitor) {
        machine.runUntil(time);
        return TubeState.of(spec, MonitorModel.parse(monitor), BeamSignal.of(analyser))
                .orElseThrow();
    }

    @Test
    void threeGunsEachFollowTheirOwnLevel() {
        TubeState tube = at(Vga.during(0, 5, 400), Vga.tube(3), "tv");
        assertThat(tube.kind()).isEqualTo(TubeState.Kind.THREE_GUNS);
        assertThat(tube.mask()).isEqualTo(Mask.IN_LINE);
        assertThat(tube.plates()).isFalse();
        assertThat(tube.currents().stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(new double[] {1, 0.191, 0.036}, within(0.001));
    }

    @Test
    void oneGunFollowsTheMeanOfTheHighestAndLowestLevelsAndHasNoMask() {
        TubeState tube = at(Vga.during(0, 5, 400), Vga.tube(1), "vga");
        assertThat(tube.kind()).isEqualTo(TubeState.Kind.MONOCHROME);
        assertThat(tube.mask()).isEqualTo(Mask.NONE);
        assertThat(tube.currents())
                .singleElement()
                .satisfies(current -> assertThat(current).isCloseTo(0.324, within(0.001)));
    }

    @Test
    void aPenetrationTubeHasOneGunWhoseLightIsSharedBetweenTwoLayers() {
        TubeState tube = at(Vga.during(0, 5, 400), Vga.tube(2), "oscilloscope");
        assertThat(tube.kind()).isEqualTo(TubeState.Kind.PENETRATION);
        assertThat(tube.plates()).isTrue();
        assertThat(tube.currents()).containsExactly(1.0);
        assertThat(tube.greenShare()).isCloseTo(0.191 / 1.191, within(0.001));
    }

    @Test
    void blankingCutsTheGunsOffEvenWithTheBrightnessUp() {
        TubeSpec plain = Vga.tube(3);
        TubeSpec bright =
                new TubeSpec(plain.phosphor(), plain.shape(), 0.2, 0.8, false, false, true, plain.deflection());
        assertThat(at(Vga.during(0, -10, 400), bright, "vga").currents()).containsExactly(0.0, 0.0, 0.0);
        // Blue is (0.8 x 64 / 255 + 0.2) to the power 2.4.
        assertThat(at(Vga.during(0, 0, 400), bright, "vga").currents().get(2)).isCloseTo(0.111, within(0.001));
    }

    @Test
    void aFlatPanelHasNoTube() {
        assertThat(TubeState.of(PanelSpec.of(PanelType.TFT), MonitorModel.of(PanelType.TFT), BeamSignal.of(analyser)))
                .isEmpty();
    }
}
