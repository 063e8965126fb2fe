package flyback.toolchain.run;

import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.controller.DotProbe;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a logic analyser sees of each dot, in a mode of 8 by 4 pixels with 12 dots to a line and 7 lines. */
class WaveformTest {
    @Test
    void theWiresCarryThePixelsInThePictureAndPulsesInBlanking() {
        List<DotProbe.Dot> dots = new ArrayList<>();
        try (Run run = start(".mode 1 8 9 10 12 4 5 6 7 +hsync -vsync\n"
                + "lut 5, #ff8000\ncolor 5\nline 0, 0, 3, 3\na: wait vblank\njump a")) {
            run.machine().controller().addProbe(dots::add);
            run.runUntil(84 * Time.MICROSECOND);
        }
        assertThat(dots).hasSize(84);
        for (int i = 0; i < 84; i++) {
            DotProbe.Dot dot = dots.get(i);
            int x = i % 12 - 4;
            int y = 6 - i / 12;
            // The vertical pulse lasts a line, from the leading edge of one horizontal pulse to that of the next.
            boolean verticalPulse = i >= 13 && i < 25;
            boolean lit = x == y && y < 4;
            assertThat(dot)
                    .isEqualTo(new DotProbe.Dot(
                            i * Time.MICROSECOND,
                            i % 12 == 1,
                            !verticalPulse,
                            dot.status(),
                            lit ? 5 : 0,
                            lit ? 0xFF8000 : 0));
        }
    }
}
