package flyback.toolchain.check;

import static flyback.instruments.check.Finding.Type.MISSED_REFRESH;
import static flyback.instruments.check.Finding.Type.NEVER_SHOWN;
import static flyback.instruments.check.Finding.Type.TEARING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.instruments.check.Report;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdicts on Java programs that write the frame buffer themselves, a pixel or a row at a time. */
@Order(1)
class DirectWriteTest {
    /** Ways to fill a box from x, y, w, h and v. The write is on line 3 of the program. */
    private static final List<String> BOXES = List.of(
            "for (int j = h - 1; j >= 0; j--) for (int i = 0; i < w; i++) f.set(x + i, y + j, v);",
            "for (int i = 0; i < w; i++) for (int j = 0; j < h; j++) f.set(x + i, y + j, v);",
            "int[] r = new int[w]; java.util.Arrays.fill(r, v); for (int j = 0; j < h; j++) f.setRow(x, y + j, r);");

    private static Stream<Report> reports(String setup, String body) {
        return BOXES.stream()
                .map(box -> Checks.java(
                        setup,
                        "FrameBuffer f = g.frameBuffer(); class B { void box(int x, int y, int w, int h, int v) {\n"
                                + box + "\n}} B b = new B();\n" + body));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int n = 0; ; n++) { g.waitRow(240); b.box(5 * n, 220, 12, 40, 0);"
                        + " b.box(5 * n + 5, 220, 12, 40, 4); }",
                "for (int n = 0; ; n++) { g.waitRow(240); g.clear(); b.box(5 * n, 200, 8, 80, 4); }",
                "for (int n = 0; ; n++) { g.waitRow(240); b.box(0, 220, 12, 40, 1 + n % 7); }",
                "for (int n = 0; ; n++) { b.box(0, 0, 10, 480, 1 + n % 7); g.work(Duration.ofMillis(11)); }",
            })
    void drawingWhereTheBeamIsTears(String body) {
        assertThat(reports("", body))
                .allSatisfy(report -> assertThat(report.count(TEARING)).isGreaterThanOrEqualTo(Checks.FRAMES / 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pages = 2 | for (int n = 0; ; n++) { g.waitRow(240); g.clear(); b.box(5 * n, 200, 8, 80, 4);"
                        + " g.swap(); }",
                "pages = 1 | for (int n = 0; ; n++) { g.waitVblank(); b.box(5 * n, 9, 20, 20, 0);"
                        + " b.box(5 * n + 5, 9, 20, 20, 4); }",
                // One picture is painted slowly, in layers, and one is painted again and again unchanged.
                "pages = 1 | for (int n = 0; n < 20; n++) { b.box(9 * n, 9 * n, 40, 200, 1 + n % 7);"
                        + " g.work(Duration.ofMillis(9)); }",
                "pages = 1 | while (true) { b.box(0, 0, 10, 480, 4); g.sleep(Duration.ofMillis(11)); }",
            })
    void drawingThatTheBeamNeverCatchesIsClean(String setup, String body) {
        assertThat(reports(setup, body).map(Checks::kinds)).containsOnly("");
    }

    @Test
    void aTearNamesTheLineThatWrote() {
        assertThat(reports("", "for (int n = 0; ; n++) { g.waitRow(240); b.box(0, 220, 12, 40, 1 + n % 7); }"))
                .allSatisfy(report -> assertThat(
                                Checks.first(report, TEARING).first().source().line())
                        .hasValue(3));
    }

    @Test
    void aPageThatIsWrittenAndNeverSwappedIsAWarning() {
        assertThat(reports("pages = 2", "for (int n = 0; ; n++) { g.waitVblank(); b.box(0, 0, 9, 9, 1 + n % 7); }"))
                .allSatisfy(report -> assertThat(Checks.first(report, NEVER_SHOWN)
                                .first()
                                .source()
                                .line())
                        .hasValue(3));
    }

    @Test
    void aPageThatTakesMoreThanAFrameToWriteMissesRefreshes() {
        // At 100 ns for four pixels, 640 x 480 takes 7.7 ms, and three times over is 23 ms.
        Report report = Checks.java("pages = 2", """
                int[] row = new int[640];
                for (int n = 0; ; n++) {
                    java.util.Arrays.fill(row, 1 + n % 2 * 8);
                    for (int y = 0; y < 3 * 480; y++) g.frameBuffer().setRow(0, y % 480, row);
                    g.swap();
                }""");
        assertThat(report.count(MISSED_REFRESH)).isGreaterThanOrEqualTo(Checks.FRAMES / 3);
        assertThat(report.cpuBusy()).isCloseTo(23.04 / (2 * 16.683), within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"f.get, 0, ''", "g.pixel, 0, ''", "f.get, Graphics.OFFSCREEN, never-shown"})
    void aPageThatTheCpuCopiesToAnotherIsShown(String read, String toPage, String kinds) {
        Report report = Checks.java("", """
            FrameBuffer f = g.frameBuffer();
            for (int n = 0; ; n++) {
                g.waitVblank();
                g.page(Graphics.OFFSCREEN);
                g.color(1 + n %% 7);
                g.rect(0, 0, 4, 4);
                int value = %s(1, 1);
                g.page(%s);
                f.setRow(20, 0, value, value);
            }""".formatted(read, toPage));
        assertThat(Checks.kinds(report)).isEqualTo(kinds);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int y = 200; y < 280; y++) for (int x = 0; x < 160; x++)",
                "for (int x = 0; x < 160; x++) for (int y = 280; y > 200; y--)"
            })
    void thePixelsOfBothBranchesOfAnIfAreOneShape(String loops) {
        Report report = Checks.java("", """
            FrameBuffer f = g.frameBuffer();
            for (int t = 0; ; t += 8) {
                g.waitRow(242);
                %s
                    if ((x + t) / 40 %% 2 == 0) f.set(x, y, 7);
                    else f.set(x, y, 1);
            }""".formatted(loops));
        assertThat(report.count(TEARING)).isGreaterThanOrEqualTo(Checks.FRAMES / 2);
    }

    @Test
    void whatOneLineDrawsAndErasesBetweenTwoVisitsOfTheBeamIsNeverShown() {
        assertThat(reports("", "while (true) { b.box(0, 0, 9, 9, 7); b.box(0, 0, 9, 9, 0); g.waitVblank(); }")
                        .map(Checks::kinds))
                .containsOnly("never-shown");
    }

    @Test
    void aTearInTheSecondOfTwoTouchingBlocksNamesItsOwnLine() {
        Report report = Checks.java("", """
            for (int n = 0; ; n++) {
                g.waitRow(240);
                for (int y = 100; y < 200; y++) g.frameBuffer().set(0, y, 1 + n % 7);
                for (int y = 200; y < 300; y++) g.frameBuffer().set(0, y, 1 + n % 7);
            }""");
        assertThat(Checks.first(report, TEARING).first().source().line()).hasValue(5);
    }
}
