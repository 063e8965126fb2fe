package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Circuits that are meant to make VGA's 800 dots by 525 lines, and whose counters wrap elsewhere. */
class VcdTotalsTest {
    /** A white picture of 640 x 480 with VGA's front porches and pulses. The dump has no clock. */
    private static Flyback run(int dots, int lines, String command) {
        StringBuilder dump = new StringBuilder("$timescale 1ns $end $var wire 1 h hsync $end $var wire 1 v vsync $end\n"
                + "$var wire 1 p video $end $enddefinitions $end\n");
        for (int line = 0; line < 3 * lines; line++) {
            int y = line % lines;
            long start = 40L * dots * line;
            dump.append("#" + start + "\n1h\n" + (y == 490 || y == 491 ? 0 : 1) + "v\n" + (y < 480 ? 1 : 0) + "p\n");
            dump.append("#" + (start + 40 * 640) + "\n0p\n#" + (start + 40 * 656) + "\n0h\n#" + (start + 40 * 752)
                    + "\n1h\n");
            if (y == 0) {
                // One dark dot shows the dot clock.
                dump.insert(
                        dump.lastIndexOf("#" + (start + 40 * 640)),
                        "#" + (start + 40 * 333) + "\n0p\n#" + (start + 40 * 334) + "\n1p\n");
            }
        }
        return Flyback.piped(dump.toString(), (Object[]) command.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "768 | 525 | 768 dots a line; vga has 800",
                "832 | 525 | 832 dots a line; vga has 800",
                "800 | 500 | 500 lines a frame; vga has 525",
                "801 | 526 | 801 dots a line and 526 lines a frame; vga has 800 and 525"
            })
    void totalsThatAreNotTheNamedModesAreTheOnlyFinding(int dots, int lines, String words) {
        Flyback check = run(dots, lines, "check - --mode vga");
        assertThat(check.printed())
                .contains("wrong-totals", words, "1 finding:")
                .doesNotContain("video-in-blanking");
        assertThat(check.status()).isEqualTo(1);
    }

    @Test
    void thePictureKeepsItsWidthInAShortLine() {
        Flyback render = run(768, 525, "render - --mode vga --view signal -o -");
        assertThat(render.image().getWidth()).isEqualTo(640);
        assertThat(render.err()).contains("note: 768 dots a line; vga has 800");
    }

    @Test
    void theRightTotalsPassAStrictCheck() {
        assertThat(run(800, 525, "check - --strict --mode vga").out()).startsWith("no findings:");
        assertThat(run(800, 525, "check - --strict").out()).startsWith("no findings:");
    }

    @Test
    void aNearMissIsAWarning() {
        Flyback check = run(801, 526, "check -");
        assertThat(check.out()).contains("warning: near-miss", "vga has 800 and 525");
        assertThat(check.err()).isEmpty();
        assertThat(check.status()).isZero();
        assertThat(run(801, 526, "check - --strict").status()).isEqualTo(1);
        assertThat(run(801, 526, "check - --strict --allow near-miss").status()).isZero();
    }

    @Test
    void totalsThatAreFurtherOffAreComparedWithTheNearestStandard() {
        assertThat(run(768, 525, "modes -").err())
                .contains("nearest standard is vga, with 525 lines of 800 dots", "this has 525 lines of 768 dots");
    }
}
