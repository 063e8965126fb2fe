package flyback.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Picture;
import flyback.toolchain.Programs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    void aFarLineInWorldCoordinatesIsClipped() {
        String call = "flyback.gks.Gks.open(g).polyline(flyback.gks.Gks.points(-1e9, 5.5 / 640, 1e9, 5.5 / 640));";

        assertThat(Programs.row(page(java("", call)), 5)).isEqualTo("640 000007");
    }

    @Test
    void aFarLineFromRegistersIsClipped() {
        String source = "set r0, 1\nshl r0, 31\nset r1, 100000\npolyline r0, 5, r1, 5\nrect 9, 9, r1,"
                + " 1\npolyline -2147483648, 7, 2, 7";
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "depth = 8 ! g.lut(0, c);",
                "depth = 8 ! g.controller().lut(0, c);",
                "depth = 8 ! g.rasterList(list -> list.lut(0, c));",
                "depth = 8 ! g.lut(9, 0x123456); g.colorRgb(c); g.point(0, 0);",
                "depth = 24 ! g.clear(c);",
                "depth = 24 ! g.color(c); g.point(0, 0);",
                "depth = 24 ! g.segment(\"s\", s -> { s.color(c); s.point(0, 0); });",
                "depth = 24 ! int[] v = {c}; g.cells(0, 0, 1, 1, 1, v); g.clear(v[0] == c ? g.pixel(0, 0) : 0);",
                "depth = 24 ! g.frameBuffer().set(0, 0, c);",
                "depth = 24 ! g.edge(c, 1, LineType.SOLID); g.rect(0, 0, 9, 9);",
                "depth = 24 ! g.clear(0x123456); g.transparent(c); g.op(RasterOp.XOR); g.cells(0, 0, 1, 1, 1,"
                        + " c); g.edge(-1, 1, LineType.SOLID);"
                        + " g.color(0); g.rect(0, 0, 9, 9);",
                "depth = 24 ! g.clear(c); g.video(VideoRegister.BORDER, c);"
                        + " g.controller().video(VideoRegister.BORDER, c); g.softFill(-1, -1, c, -1);",
                "depth = 24 ! var k = flyback.gks.Gks.open(g); k.set(flyback.gks.Aspect.FILL_COLOR, c);"
                        + " k.fillArea(flyback.gks.Gks.points(-9, -9, 9, -9, 0, 9)); g.clear(g.pixel(320, 240));"
            })
    void anAlphaByteIsIgnored(String example) {
        String[] parts = example.split(" ! ", -1);
        Run run = java(parts[0], "int c = 0xFF123456; " + parts[1]);

        assertThat(Programs.frames(run, 3).get(2).at(0, 0)).isEqualTo(0x123456);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "1 ! g.present(b); g.swap(); ! 1",
                "2 ! for (int i = 0; i < 2; i++) { g.present(b); g.point(1, 1); g.swap(); } ! 1",
                "2 ! g.present(b); g.present(b); ! 0",
                "2 ! g.present(b); for (int i = 0; i < 3; i++) { g.clear(); g.swap(); } g.present(b); ! 0"
            })
    void aSwapThatGoesWithAPresentIsPointedOut(int pages, String calls, int notices) {
        Run run = java("pages = " + pages, "var b = new java.awt.image.BufferedImage(4, 3, 1); " + calls);
        Programs.finish(run);

        assertThat(Programs.notices(run)).hasSize(notices).allMatch(text -> text.contains("present swaps by itself"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "g.tileMap(new TileMap(1, 1, \"XX\"), 0, 0); ! 1",
                "g.tileMap(new TileMap(1, 1, \"..\").tile('X', dot), 0, 0); ! 0"
            })
    void aMapWithNoTilesIsPointedOutAndAnEmptyOneIsNot(String call, int notices) {
        Run run = java("", "var dot = Sprite.of(new java.awt.image.BufferedImage(1, 1, 1)); " + call);
        Programs.finish(run);
        assertThat(Programs.notices(run)).hasSize(notices).allMatch(text -> text.contains("has no tiles"));
    }
}
