package flyback.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Picture;
import flyback.toolchain.Programs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a beginner writes by accident, and that works or is pointed out. */
class ForgivenessTest {
    private static Run java(String setup, String body) {
        return Programs.start(Programs.java(setup, body));
    }

    private static Picture page(Run run) {
        return Programs.finish(run).controller().shownPage();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g.line(0, 5, Integer.MAX_VALUE, 5);",
                "g.polyline(Integer.MIN_VALUE, 5, (int) Double.POSITIVE_INFINITY, 5);",
                "g.moveTo(-40000, 5); g.drawBy(90000, 0);",
                "g.segment(\"s\", s -> s.line(-50000, 0, 50000, 0)).place(0, 5, 0, 3);"
            })
    void aFarLineFromJavaIsClippedOnEveryDisplay(String call) {
        assertThat(Programs.column(page(java("", call)), 639)).isEqualTo("474 000000, 1 000007, 5 000000");
        for (String display : List.of("vector", "storage")) {
            Run run = java("display = \"" + display + "\"", call);
            assertThat(Programs.ends(Programs.strokes(run))).containsExactly("0 5 639 5");
        }
    }

    @Test
    void aFarLineFromRegistersIsClipped() {
        String source =
                "set r0, 1\nshl r0, 31\nset r1, 100000\npolyline r0, 5, r1, 5\nrect 9, 9, r1, 1\npolyline -2147483648, 7, 2, 7";
        Picture page = page(Programs.start(source));

        assertThat(Programs.row(page, 5)).isEqualTo("640 000007");
        assertThat(Programs.row(page, 7)).isEqualTo("3 000007, 637 000000");
        assertThat(Programs.row(page, 9)).isEqualTo("9 000000, 631 000007");
    }

    @Test
    void aFarAreaIsHatchedLikeANearOneOnAStrokeDisplay() {
        List<String> far = Programs.ends(Programs.strokes(Programs.start(
                ".display storage\npolygon -2000000000, 9, 2000000000, 9, 2000000000, 50, -2000000000, 50")));
        List<String> near = Programs.ends(
                Programs.strokes(Programs.start(".display storage\npolygon -999, 9, 999, 9, 999, 50, -999, 50")));

        assertThat(far).hasSizeGreaterThan(80).isEqualTo(near);
    }
}
