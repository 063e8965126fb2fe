package flyback.toolchain.run;

import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.TestScreen;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The path of the blanked beam, in a mode of 8 by 4 pixels with 12 dots of 1 us to a line and 7 lines. */
class RetraceTest {
    private static final String MODE = ".mode 1 8 9 10 12 4 5 6 7\n";

    @Test
    void theBeamClimbsEvenlyInVerticalBlankingAndFliesBackBeforeEachLine() {
        List<String> moves = new ArrayList<>();
        try (Run run = start(MODE + "a: wait vblank\njump a")) {
            new TestScreen() {
                @Override
                public boolean wantsMoves() {
                    return true;
                }

                @Override
                public void move(Stroke move) {
                    moves.add(String.format(
                            Locale.ROOT,
                            "%d-%d us: %.0f %.2f to %.0f %.2f",
                            move.startPicos() / Time.MICROSECOND,
                            move.endPicos() / Time.MICROSECOND,
                            move.x0(),
                            move.y0(),
                            move.x1(),
                            move.y1()));
                }
            }.plugInto(run);
            run.runUntil(84 * Time.MICROSECOND);
        }
        // The climb of 3 rows takes the three lines of vertical blanking.
        assertThat(moves)
                .containsExactly(
                        "0-4 us: 7 0.00 to 0 0.33", "4-12 us: 0 0.33 to 7 1.00",
                        "12-16 us: 7 1.00 to 0 1.33", "16-24 us: 0 1.33 to 7 2.00",
                        "24-28 us: 7 2.00 to 0 2.33", "28-36 us: 0 2.33 to 7 3.00",
                        "36-40 us: 7 3.00 to 0 3.00", "48-52 us: 7 3.00 to 0 2.00",
                        "60-64 us: 7 2.00 to 0 1.00", "72-76 us: 7 1.00 to 0 0.00");
    }
}
