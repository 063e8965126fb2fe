package flyback.toolchain.run;

import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.machine.display.Display;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.TestScreen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The times of a pass of random scan, from the manual's table for the vector generator. */
class RefreshPassTest {
    /** The line is one height of the picture long. */
    private static final String ONE_LINE = ".display vector\nline 0, 0, 480, 0";

    @Test
    void aShortFileStartsSixtyTimesASecondAndIsBusyForTheTimeOfItsLine() {
        try (Run run = start(ONE_LINE)) {
            run.runUntil(90 * Time.MILLISECOND);
            Display display = run.machine().display();
            assertThat(display.frames()).isEqualTo(5);
            assertThat(Time.seconds(display.frameStartPicos())).isCloseTo(5 / 60.0, within(1e-6));
            // In microseconds: 1.5 to set up, 12 to move back, 1 to settle and 120 to write.
            assertThat(display.load().busyShare()).isCloseTo(134.5e-6 * 60, withinPercentage(0.5));
        }
    }

    @Test
    void theBeamMovesBackBlankedAndSettlesBeforeItWritesAgain() {
        List<Stroke> lit = new ArrayList<>();
        List<Stroke> moves = new ArrayList<>();
        try (Run run = start(ONE_LINE)) {
            new TestScreen() {
                @Override
                public void stroke(Stroke stroke) {
                    lit.add(new Stroke().copy(stroke));
                }

                @Override
                public boolean wantsMoves() {
                    return true;
                }

                @Override
                public void move(Stroke move) {
                    moves.add(new Stroke().copy(move));
                }
            }.plugInto(run);
            run.runUntil(20 * Time.MILLISECOND);
        }
        assertThat(ends(lit)).containsExactly("0 0 480 0", "0 0 480 0");
        assertThat(ends(moves)).containsExactly("480 0 0 0");
        Stroke back = moves.get(0);
        assertThat(Time.seconds(back.endPicos() - back.startPicos())).isCloseTo(12e-6, within(1e-9));
        assertThat(Time.seconds(lit.get(1).startPicos() - back.endPicos())).isCloseTo(1e-6, within(1e-9));
    }
}
