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
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GksTest {

    private static Run gks(String display, String body) {
        return start(java(
                "display = \"" + display + "\"",
                "flyback.gks.Gks k = flyback.gks.Gks.open(g); "
                        + body.replaceAll("\\b(Aspect|Rectangle|Curve|Gks)\\b", "flyback.gks.$1")));
    }

    @Test
    void aPointGoesThroughTheModelWindowAndViewport() {
        Picture page = finish(gks("raster", """
                k.window(new Rectangle(0, 0, 10, 10)).viewport(new Rectangle(0.5, 0.25, 0.75, 0.5));
                k.transform(new org.joml.Matrix3x2d().translate(5, 0).rotate(Math.PI / 2));
                k.fillArea(Gks.points(0, 0, 1, 0, 1, 2, 0, 2));
                k.set(Aspect.FILL_COLOR, 2).fillArea(Gks.points(9, -1e9, 1e9, -1e9, 1e9, 1e9, 9, 1e9));
                """)).controller().shownPage();
        // A world unit is 16 pixels, from (320, 160). The second area is cut at the viewport.
        assertThat(row(page, 160)).isEqualTo("368 000000, 32 000007, 240 000000");
        assertThat(column(page, 370)).isEqualTo("159 000000, 17 000002, 128 000000, 16 000007, 160 000000");
    }

    @Test
    void aVastCurveIsFineOnlyWhereItIsSeen() {
        // The circle's top is at 200.5, and it falls by 0.00005 across the screen. Its first steps miss the top.
        Picture page = finish(gks("raster", """
                int[] calls = {0};
                k.window(new Rectangle(0, 0, 640, 480)).draw(Curve.parametric(
                        t -> { calls[0]++; return 320 + 1e9 * Math.cos(t); },
                        t -> 200.5 - 1e9 + 1e9 * Math.sin(t), 0.1, 6));
                if (calls[0] > 2000) throw new IllegalStateException(calls[0] + " points");
                """)).controller().shownPage();
        assertThat(row(page, 200)).isEqualTo("640 000007");
    }

    @Test
    void aCellArrayTurnsWithTheModelAndAPixelLeadsBackToTheWorld() {
        Picture page = finish(gks("raster", """
                k.window(new Rectangle(0, 0, 64, 48));
                g.point((int) (20 * k.toWorld(100, 7).x), (int) (400 * k.toWorld(100, 7).y));
                k.transform(new org.joml.Matrix3x2d().translate(2, 0).rotate(Math.PI / 2));
                k.cellArray(new Rectangle(0, 0, 2, 2), 2, 1, 2, 3, 4);
                """)).controller().shownPage();
        assertThat(List.of(row(page, 15), row(page, 5)))
                .containsExactly("10 000002, 10 000004, 620 000000", "10 000001, 10 000003, 620 000000");
        // The middle of that pixel is at 10.05, 0.75.
        assertThat(page.at(201, 300) + page.at(200, 300) + page.at(201, 299) + page.at(200, 299))
                .isEqualTo(7);
    }

    @Test
    void eachWorkstationReadsTheBundleFromItsOwnTable() {
        String body = """
                k.workstation(DisplayKind.RASTER).bundle(2, Aspect.LINE_COLOR, 9).bundle(2, Aspect.LINE_WIDTH, 5)
                    .color(9, 0x123456);
                k.workstation(DisplayKind.VECTOR).bundle(2, Aspect.LINE_TYPE, LineType.DASHED);
                k.bundle(Aspect.Family.LINE, 2).source(Aspect.Family.LINE, Aspect.Source.BUNDLED)
                    .source(Aspect.LINE_WIDTH, Aspect.Source.INDIVIDUAL);
                k.window(new Rectangle(0, 0, 640, 480)).moveTo(10.5, 100.5).lineBy(20, 0);""";
        assertThat(column(signal(finish(gks("raster", body))), 20)).isEqualTo("379 000000, 1 123456, 100 000000");
        assertThat(ends(strokes(gks("vector", body)))).containsExactly("10 100 18 100", "22 100 30 100");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "k.polyline(Gks.points(0, 0, 1, Double.NaN)); ! points[1].y is NaN",
                "k.text(1 / 0.0, 0, \"a\"); ! x is Infinity",
                "Curve.circle(0, 0, -1); ! radius is -1.0",
                "new Rectangle(1, 0, 1, 1); ! right - left is 0.0",
                "k.textHeight(-2); ! height is -2.0",
                "k.draw(Curve.function(x -> 1 / x, 0, 1)); ! at 0.0, the function's point.y is Infinity",
                "k.set(Aspect.LINE_WIDTH, 0); ! LINE_WIDTH is 0"
            })
    void aBadArgumentIsRefusedByName(String call, String message) {
        assertThat(failure(gks("raster", call))).startsWith("T.java:2:1: ").contains(message);
    }

    @ParameterizedTest
    @CsvSource({"3, 000007", "8, 000007", "16, 00ffff", "24, ffffff"})
    void everyColourIsWhiteAtFirst(int depth, String white) {
        Picture page = finish(start(java("depth = " + depth, """
                        var k = flyback.gks.Gks.open(g).window(new flyback.gks.Rectangle(0, 0, 640, 480));
                        k.fillArea(flyback.gks.Gks.points(0, 0, 10, 0, 10, 9, 0, 9));
                        k.moveTo(10.5, 5.5).lineBy(9, 0);
                        k.source(flyback.gks.Aspect.Family.LINE, flyback.gks.Aspect.Source.BUNDLED);
                        k.moveTo(20.5, 5.5).lineBy(9, 0);
                        """))).controller().shownPage();
        assertThat(row(page, 5)).isEqualTo("30 " + white + ", 610 000000");
    }
}
