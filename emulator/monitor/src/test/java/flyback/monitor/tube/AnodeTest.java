package flyback.monitor.tube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.light.Decay;
import flyback.monitor.light.DeflectionErrors;
import flyback.monitor.light.Integration;
import flyback.monitor.light.Phosphor;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.AspectRatio;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A picture swells as it brightens. The manual gives the time constant of 50 ms, and the limit of twice white. */
class AnodeTest {
    private static final long FRAME = 20 * Time.MILLISECOND;
    private static final long LINE = 400 * Time.MICROSECOND;
    private static final int LINES = 48;
    private static final Raster RASTER = new Raster(64, LINES, 0, 0, 100_000, FRAME, 1);
    private static final Phosphor.Emitter QUICK = new Phosphor.Emitter(0.3, 0.6, 1, Decay.exponential(1, 1e-6));
    private static final TubeSpec SAGGING = TubeSpec.of(new Phosphor("test", "", true, List.of(QUICK, QUICK, QUICK)))
            .withDeflection(DeflectionErrors.sagging(0.04));

    private static Tube locked(TubeSpec spec) {
        Tube tube = new Tube(spec, 96);
        tube.lock(0, RASTER);
        return tube;
    }

    private static void scan(Tube tube, int frame, int lines, int drive) {
        int[] dots = new int[64];
        Arrays.fill(dots, drive);
        for (int line = 0; line < lines; line++) {
            tube.sweep(frame * FRAME + line * LINE, line, 0, dots, 0, dots.length);
        }
    }

    private static double settled(TubeSpec spec, int lines, int drive) {
        Tube tube = locked(spec);
        for (int frame = 0; frame < 40; frame++) {
            scan(tube, frame, lines, drive);
        }
        tube.expose(39 * FRAME);
        return tube.expose(40 * FRAME).swell();
    }

    @ParameterizedTest // Level 128 draws 0.191 of the current, and one gun a third.
    @CsvSource({"48,0xFFFFFF,1", "24,0xFFFFFF,0.5", "48,0x808080,0.191", "48,0x00FF00,0.3333", "48,0,0"})
    void aSteadyPictureSwellsAsOneOverTheRootOfTheVoltage(int lines, int drive, double load) {
        assertThat(settled(SAGGING, lines, drive)).isCloseTo(1 / Math.sqrt(1 - 0.04 * load), within(1e-5));
    }

    @Test
    void theSupplyLimitsTheLoadAndAnIdealOneDoesNotSag() {
        TubeSpec glaring =
                new TubeSpec(SAGGING.phosphor(), AspectRatio.STANDARD, 1, 4, false, false, true, SAGGING.deflection());
        assertThat(settled(glaring, LINES, 0xFFFFFF)).isCloseTo(1 / Math.sqrt(0.92), within(1e-5));
        assertThat(settled(SAGGING.withDeflection(DeflectionErrors.IDEAL), LINES, 0xFFFFFF))
                .isEqualTo(1);
    }

    @ParameterizedTest // Whole frames, and exposures that cut through lines.
    @ValueSource(longs = {20_000, 7_203, 803})
    void itFollowsACapacitorThatIsSteppedEachMicrosecond(long exposureMicros) {
        Tube tube = locked(SAGGING);
        for (int frame = 0; frame < 5; frame++) {
            scan(tube, frame, LINES, 0xFFFFFF);
        }
        double load = 0;
        double sum = 0;
        for (long micros = 0; micros < 240_000; micros++) {
            // Each line draws a 48th of a frame's charge in 6.4 us, which is taken here as 6.
            long intoFrame = micros % 20_000;
            boolean lit = micros < 100_000 && intoFrame < LINES * 400 && intoFrame % 400 < 6;
            load += ((lit ? 20_000.0 / LINES / 6 : 0) - load) / 50_000;
            sum += load;
            if ((micros + 1) % exposureMicros == 0) {
                assertThat((double) tube.expose((micros + 1) * Time.MICROSECOND).swell())
                        .as("at %d us", micros)
                        .isCloseTo(1 / Math.sqrt(1 - 0.04 * sum / exposureMicros), within(1e-5));
                sum = 0;
            }
        }
    }

    @Test
    void theEyeSeesANewPictureAtItsSteadySizeSoThatALoopDoesNotPulse() {
        Tube tube = locked(SAGGING);
        for (int frame = 0; frame < 6; frame++) {
            scan(tube, frame, LINES, 0xFFFFFF);
            assertThat((double)
                            tube.expose((frame + 1) * FRAME, Integration.FUSED).swell())
                    .isCloseTo(1 / Math.sqrt(0.96), within(5e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"false,0.25", "true,0"})
    void strokesLoadItByTheShareOfTheTimeThatTheyAreLitUnlessTheyAreStored(boolean storage, double load) {
        Tube tube = new Tube(
                new TubeSpec(
                        SAGGING.phosphor(), AspectRatio.STANDARD, 0, 1, storage, false, true, SAGGING.deflection()),
                96);
        tube.start(0, new Extent(640, 480, false));
        Stroke stroke = new Stroke();
        for (long time = 0; time < 40 * FRAME; time += 4 * Time.MILLISECOND) {
            stroke.set(time, time + Time.MILLISECOND, 0, 0, 100, 100, Ink.FULL);
            tube.stroke(stroke);
        }
        tube.expose(39 * FRAME);
        assertThat((double) tube.expose(40 * FRAME).swell()).isCloseTo(1 / Math.sqrt(1 - 0.04 * load), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"-0.1,0,0,sag", "0.5,0,0,sag", "0,-1,0.5,yoke", "0,1e6,1,yoke", "0,1e6,0,yoke"})
    void figuresThatMakeNoSenseAreRefused(double sag, double hertz, double damping, String part) {
        assertThatThrownBy(() -> new DeflectionErrors(sag, hertz, damping))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(part);
    }
}
