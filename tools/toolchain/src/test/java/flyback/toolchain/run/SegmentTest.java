package flyback.toolchain.run;

import static flyback.toolchain.Programs.column;
import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.java;
import static flyback.toolchain.Programs.row;
import static flyback.toolchain.Programs.signal;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Picture;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.program.Program;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentTest {
    @Test
    void aBackgroundDrawnBeforeTheFirstSegmentComesBack() {
        Picture page = finish(start(java("", """
                g.color(3);
                g.rect(0, 0, 4, 4);
                Segment dot = g.segment("dot", d -> d.point(10, 0));
                g.waitVblank();
                dot.place(10, 0, 0, 1);
                """))).controller().shownPage();
        assertThat(row(page, 0)).isEqualTo("4 000003, 16 000000, 1 000007, 619 000000");
    }

    private static final String EDITS = """
            Segment a = g.segment("a", s -> s.line(0, 0, 10, 0));
            Segment b = g.segment("b", s -> { s.color(2); s.line(100, 100, 110, 100); });
            Segment c = g.segment("c", s -> s.point(50, 50));
            g.line(1, 300, 9, 300);
            g.swap();
            a.place(200, 200, 90, 2);
            b.visible(false);
            c.delete();
            g.swap();
            g.segment("b", s -> s.line(120, 100, 130, 100));
            b.visible(true);
            g.swap();
            """;

    @ParameterizedTest
    @ValueSource(strings = {"vector", "storage"})
    void strokesFollowTheEdits(String display) {
        assertThat(ends(strokes(start(java("display = \"" + display + "\"", EDITS)))))
                .containsExactly("1 300 9 300", "200 200 200 220", "120 100 130 100");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRasterShowsTheSameByRedrawing(int pages) {
        Picture expected = signal(finish("line 1, 300, 9, 300\nline 200, 200, 200, 220\nline 120, 100, 130, 100"));
        assertThat(Arrays.mismatch(
                        signal(finish(start(java("pages = " + pages, EDITS)))).pixels(), expected.pixels()))
                .isEqualTo(-1);
    }

    @Test
    void aChangeTakesEffectBetweenPasses() {
        Program program = java("display = \"vector\"", """
                Segment s = g.segment("s", d -> { for (int i = 0; i < 100; i++) { d.line(0, 0, 400, 0); } });
                for (int y = 0; ; y++) { s.place(0, y, 0, 1); g.sleep(Duration.ofMillis(3)); }""");
        for (int passes = 2; passes < 6; passes++) {
            List<String> pass = ends(strokes(start(program), new RunLength.Frames(passes)));
            assertThat(pass).hasSize(100);
            assertThat(pass.stream().distinct()).hasSize(1);
        }
    }

    @Test
    void aHighlightIsSlowerOnRandomScanAndBolderOnARaster() {
        String body = "g.segment(\"s\", s -> s.line(10, 10, 90, 10)).highlight(true);";
        Stroke stroke = strokes(start(java("display = \"vector\"", body))).get(0);
        assertThat(stroke.endPicos() - stroke.startPicos()).isGreaterThan(2 * 20 * Time.MICROSECOND);
        assertThat(column(signal(finish(start(java("", body)))), 50)).isEqualTo("468 000000, 2 ffffff, 10 000000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "s.delete(); s.visible(true); ! has been deleted",
                "s.place(Double.NaN, 0, 0, 1); ! NaN",
                "g.segment(s.name(), d -> d.circle(0, 0, 9)).place(0, 0, 0, 1e6); ! must be from"
            })
    void aBadCallIsRefusedAtItsLine(String call, String cause) {
        assertThat(failure(start(java("", "Segment s = g.segment(\"s\", d -> d.point(1, 1));\n" + call))))
                .startsWith("T.java:3:1")
                .contains(cause);
    }
}
