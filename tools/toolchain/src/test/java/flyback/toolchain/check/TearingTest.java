package flyback.toolchain.check;

import static flyback.instruments.check.Finding.Type.TEARING;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.check.Finding;
import flyback.instruments.check.Report;
import flyback.toolchain.Programs;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that plainly tear and plainly do not. In assembly, a tilde stands for the end of a line. */
@Order(1)
class TearingTest {
    /** About 3 ms of sums. */
    private static final String SUMS = "set r9, 21000~s: add r8, 1~loop r9, s~";

    @ParameterizedTest
    @ValueSource(
            strings = {
                // It never waits, waits once, or polls for the wrong row.
                "a: add r0, 1~and r0, 7~clear r0~jump a",
                "clear 1~wait vblank~a: add r0, 1~and r0, 7~clear r0~jump a",
                "clear 1~a: status r1, y~jne r1, 300, a~b: status r1, y~jne r1, 240, b~add r0, 1~and r0, 7~clear r0"
                        + "~jump a",
                "a: add r0, 1~mod r0, 500~clear~rect r0, 100, 80, 300~jump a",
                // Its shapes are never the same size twice.
                "a: add r0, 1~and r0, 7~add r1, 1~mod r1, 300~color r0~rect 0, 0, 90, r1~xor r0, 8~color r0~set r2, 480"
                        + "~sub r2, r1~rect 0, r1, 90, r2~set r9, 9000~d: loop r9, d~jump a",
                "set r1, 60~a: wait y 240~add r0, 1~add r1, 3~color r0~disc 320, 240, r1~jump a",
                "set r1, 470~a: wait y 240~add r0, 1~sub r1, 3~color r0~rect 0, 0, 90, r1~color 200~rect 0, r1, 90, 99"
                        + "~jump a",
                // The beam overtakes a slow processor.
                ".clock 2~a: add r0, 1~and r0, 7~clear r0~jump a",
                // A shape is cleared, erased, flipped by xor or copied in mid-picture.
                "a: wait y 240~add r0, 9~clear~rect r0, 0, 50, 480~jump a",
                "a: wait y 240~color 0~disc r0, 240, 30~add r0, 20~color 4~disc r0, 240, 30~jump a",
                "op xor~line r0, 0, 9, 479~a: wait y 240~line r0, 0, 9, 479~add r0, 5~line r0, 0, 9, 479~jump a",
                "a: page offscreen~clear 1~add r0, 1~rect r0, 0, 50, 480~page 0~wait y 240"
                        + "~copy offscreen, 0, 0, 640, 480, 0, 0~jump a",
                // One box erases a figure of several parts, or a figure brings its own margin.
                "a: wait y 240~color 0~rect r0, 190, 60, 100~add r0, 15~color 2~rect r0, 200, 40, 80~color 4"
                        + "~rect r0, 220, 20, 40~jump a",
                "a: wait y 240~add r0, 2~cells r0, 100, 90, 300, 3, 0, 4, 0~jump a",
                // Nothing is cut, but the top square is a frame behind the bottom one.
                "a: wait y 240~clear~add r0, 9~rect r0, 400, 20, 20~rect r0, 50, 20, 20~jump a",
                // The top square is always drawn too late, moving or still.
                "a: wait vblank~clear~" + SUMS + "add r0, 25~rect r0, 50, 20, 20~rect r0, 450, 20, 20~jump a",
                "a: wait vblank~clear~" + SUMS + "rect 9, 50, 20, 20~rect 9, 450, 20, 20~jump a",
                // The page is flipped in mid-picture, in each way, or twice in each frame.
                ".pages 2~a: add r0, 1~clear r0~wait y 240~swap now~jump a",
                ".pages 2~page 0~clear 1~page 1~clear 4~a: wait y 200~xor r0, 1~video page, r0~jump a",
                ".pages 2~page 0~clear 1~page 1~clear 4~a: wait y 200~xor r0, 307200~video start, r0~jump a",
                ".pages 2~a: add r0, 1~clear r0~wait y 240~swap now~add r0, 1~clear r0~swap~jump a",
                ".pages 2~a: clear~add r0, 1~mod r0, 500~rect r0, 0, 50, 480~swap now~jump a",
                ".mode ntsc~.pages 2~a: add r0, 1~clear r0~wait y 241~swap now~jump a",
                ".pages 2~page 0~clear 1~page 1~clear 4~a: wait y 200~xor r0, 1~video page, r0~wait vblank"
                        + "~video page, r0~jump a",
                // It flips well, but draws on the page that it shows.
                ".pages 2~a: wait vblank~xor r1, 1~video page, r1~page r1~wait y 240~add r0, 1~clear r0~jump a",
                // The whole picture is scrolled in mid-picture.
                "rect 0, 0, 50, 480~a: wait y 240~add r0, 5~video scrollx, r0~jump a",
            })
    void mostFramesAreTorn(String source) {
        assertThat(Checks.assembly(source).count(TEARING)).isGreaterThanOrEqualTo(Checks.FRAMES / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // It is drawn out of sight, or in blanking, or the clear overruns only where it is black.
                ".pages 2~a: wait y 240~add r0, 9~clear~rect r0, 0, 50, 480~swap~jump a",
                ".mode ntsc~.pages 2~a: add r0, 1~clear r0~swap~jump a",
                "a: wait vblank~color 0~rect r0, 0, 50, 480~add r0, 9~color 7~rect r0, 0, 50, 480~jump a",
                "a: wait vblank~add r0, 9~clear~rect r0, 0, 50, 100~jump a",
                // The beam is raced: in halves, a band or two behind, just ahead, and by a slow clear with a start.
                "a: add r0, 1~color r0~wait y 239~rect 0, 240, 640, 240~wait vblank~rect 0, 0, 640, 240~jump a",
                "a: add r0, 1~color r0~set r1, 464~b: wait y r1~set r2, r1~add r2, 1~rect 0, r2, 640, 16~sub r1, 16"
                        + "~jge r1, 0, b~wait vblank~rect 0, 0, 640, 1~jump a",
                "a: add r0, 1~color r0~set r1, 464~b: set r2, r1~sub r2, 33~mod r2, 480~wait y r2~rect 0, r1, 640, 16"
                        + "~sub r1, 16~jge r1, 0, b~jump a",
                "a: add r0, 1~color r0~set r1, 479~b: wait y r1~rect 0, r1, 640, 1~sub r1, 1~jge r1, 0, b~jump a",
                ".clock 10~a: wait vblank~add r0, 1~clear r0~jump a",
                // A sprite is drawn just ahead of the beam and erased just behind it; or two share the frame.
                "a: add r0, 7~wait y 310~color 4~rect r0, 270, 30, 30~wait y 260~color 0~rect r0, 270, 30, 30~jump a",
                "a: wait vblank~color 0~rect r0, 50, 30, 30~add r0, 7~color 4~rect r0, 400, 30, 30~wait y 240~color 0"
                        + "~rect r0, 400, 30, 30~color 2~rect r0, 50, 30, 30~jump a",
                // The same picture is drawn again, or a still part of it is, well ahead of the beam.
                "a: wait y 240~rect 0, 0, 50, 480~jump a",
                "a: wait y 240~color 0~rect r0, 400, 20, 20~add r0, 9~color 7~rect r0, 400, 20, 20~color 0"
                        + "~rect 9, 9, 50, 20~color 7~rect 9, 9, 50, 20~jump a",
                // One picture is painted: in layers, in rings, in random shapes, over an undercoat, with pauses.
                ".clock 2~clear 1~color 2~disc 320, 240, 200~color 4~disc 320, 240, 100",
                ".clock 10~set r0, 230~a: xor r1, 7~color r1~disc 320, 240, r0~sub r0, 10~jgt r0, 0, a",
                ".clock 5~set r0, 150~a: random r1, 600~random r2, 440~random r3, 200~random r4, 200~random r5, 200"
                        + "~color r5~rect r1, r2, r3, r4~loop r0, a",
                "set r5, 5000~a: random r0, 600~random r1, 440~random r2, 255~color r2~random r3, 100~random r4, 100"
                        + "~rect r0, r1, r3, r4~loop r5, a",
                "set r3, 300000~a: random r0, 640~random r1, 480~random r2, 255~color r2~point r0, r1~loop r3, a",
                "set r0, 60~a: color r0~rect r0, r0, 200, 300~wait y 240~loop r0, a",
                ".clock 2~clear 1~clear 2~disc 320, 240, 100",
                "clear 1~wait y 240~color 2~disc 320, 240, 200~wait y 240~color 4~disc 320, 240, 100",
                "a: wait y 240~add r0, 9~line 0, 0, r0, 479~jump a",
                // A slow first picture is followed by a clean animation.
                "wait y 240~color 2~rect 0, 0, 300, 480~a: wait vblank~clear~add r0, 9~rect r0, 0, 50, 100~jump a",
                // A flip changes nothing that can be seen.
                ".pages 2~a: wait y 200~swap now~swap now~jump a",
                ".pages 2~page 0~clear 1~page 1~clear 1~a: wait y 200~swap now~jump a",
                ".pages 2~a: clear~add r0, 9~rect r0, 0, 50, 100~wait y 240~swap now~jump a",
                // The first picture is flipped into sight as soon as it is drawn.
                ".pages 2~clear 1~wait y 240~swap now",
                // The change of a split screen, a band, a wobble or a parallax is over when the field is.
                "rect 100, 0, 50, 480~a: wait y 300~add r0, 1~video scrollx, r0~wait y 100~video scrollx, 0~jump a",
                "rect 100, 0, 50, 480~a: set r0, 300~b: add r1, 1~wait y r0~video scrollx, r1~loop r0, b~jump a",
                "rect 0, 0, 50, 480~a: add r0, 1~add r1, 2~wait y 200~video scrollx, r1~wait vblank~video scrollx, r0"
                        + "~jump a",
                ".pages 2~page 0~clear 1~page 1~clear 4~a: wait y 200~video page, 1~wait vblank~video page, 0~jump a",
                "rect 0, 0, 50, 480~a: add r0, 2~add r1, 5~wait y 200~video scrollx, r1~wait vblank~video scrollx, r0"
                        + "~jump a",
                ".pages 2~page 0~clear 1~page 1~clear 4~list begin~list video page, 0~list wait 200, 100"
                        + "~list video page, 1~list end",
            })
    void noFrameIsTorn(String source) {
        assertThat(Checks.assembly(source).findings()).noneMatch(finding -> finding.type() == TEARING);
    }

    @ParameterizedTest
    @CsvSource({"15, true", "30, true", "100, true", "30, false", "100, false", "2000, false"})
    void howSlowlyTheRowsAreDrawnMakesNoDifference(int microseconds, boolean upwards) {
        // At 2 ms a strip, a picture has 16 strips. A painter that is slower than the beam starts too late to win.
        int rows = microseconds < 1000 ? 1 : 30;
        String picture = "for (int i = 0; i < 480; i += " + rows + ") { g.rect(0, "
                + (upwards ? "i" : 480 - rows + " - i") + ", 640, " + rows + "); g.sleep(Duration.ofNanos("
                + 1000 * microseconds + ")); }";
        String wait = upwards ? "g.waitVblank();" : "g.waitRow(470);";
        Report animated = Checks.java("", "for (int n = 0; ; n++) { " + wait + " g.color(1 + n % 7); " + picture + "}");
        assertThat(animated.count(TEARING)).isPositive();
        assertThat(Checks.kinds(Checks.java("", "g.clear(1); " + wait + picture)))
                .isEmpty();
    }

    @Test
    void aPictureThatIsPlottedPointByPointInLayersIsOnePicture() {
        Report report = Checks.java("", """
                for (int layer = 0; layer < 3; layer++) for (int x = 0; x < 100; x++) {
                    for (int y = 0; y < 480 - 100 * layer; y++) { g.color(1 + layer + y % 2); g.point(x, y); }
                    g.work(Duration.ofNanos(900_000)); }""");
        assertThat(Checks.kinds(report)).isEmpty();
    }

    @Test
    void aPlotThatHidesItsOwnFarSideIsOnePicture() {
        Report report = Checks.java("", """
                java.util.function.IntBinaryOperator h =
                    (i, j) -> 40 + 12 * j + (int) (170 * Math.exp(-Math.pow(Math.hypot(i - 16, j - 12), 2) / 30));
                for (int j = 24; j >= 0; j--) for (int i = 0, x = 10; i < 31; i++, x += 20) {
                    int left = h.applyAsInt(i, j), right = h.applyAsInt(i + 1, j);
                    g.color(0); g.area(new int[] {x, 0, x + 20, 0, x + 20, right, x, left});
                    g.color(15); g.line(x, left, x + 20, right); g.sleep(Duration.ofNanos(500_000)); }""");
        assertThat(Checks.kinds(report)).isEmpty();
    }

    @Test
    void anAnimationThatIsPlottedPointByPointTears() {
        Report report = Checks.java("", """
                for (int n = 0; ; n++) { g.waitRow(240);
                    for (int y = 200; y < 280; y++) for (int x = 0; x < 9; x++) {
                        g.color(n + x); g.point(x, y); } }""");
        assertThat(report.count(TEARING)).isGreaterThan(Checks.FRAMES - 6);
    }

    /** A clear takes 192 ms, so the third lasts from frame 23 to frame 34, and only its end shows it to redraw. */
    @Test
    void tearsAreKeptUntilAVerySlowShapeIsFinished() {
        Report report = Checks.assembly(".clock 0.4~a: add r0, 1~clear r0~jump a", 36);
        assertThat(Checks.first(report, TEARING).first().frame()).isBetween(23L, 24L);
        assertThat(report.count(TEARING)).isGreaterThan(9);
    }

    @Test
    void anInterruptHandlerCanTear() {
        Report report = Checks.java("", "int[] n = {0}; g.controller().onRow(240, () -> g.clear(1 + n[0]++ % 2));");
        assertThat(report.count(TEARING)).isGreaterThan(Checks.FRAMES - 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"clear 2", "page 1~clear 2~video page, 1", "clear"})
    void oneChangeOfAFinishedPictureIsFoundInTheVeryFrameThatItTears(String change) {
        String source = ".pages 2~page 0~clear 1~rect 0, 0, 9, 480~wait vblank~wait vblank~wait y 240~" + change;
        assertThat(Checks.assembly(source, 2).count(TEARING)).isZero();
        for (int frames = 3; frames < 6; frames++) {
            Finding tear = Checks.first(Checks.assembly(source, frames), TEARING);
            assertThat(tear.first().frame()).isEqualTo(2);
            assertThat(tear.count()).isEqualTo(1);
        }
    }

    @Test
    void theFindingNamesTheDrawingAndTheRowOfTheBeam() {
        String source =
                "a: wait y 240\ncolor 0\nrect r0, 200, 20, 80\nadd r0, 9\ncolor 4\nrect r0, 200, 20, 80\njump a";
        Finding tear = Checks.first(Checks.report(Programs.start(source), 9, 0), TEARING);
        assertThat(Programs.assemble(source)
                        .originOf(tear.first().source().address().orElseThrow())
                        .orElseThrow()
                        .report("here"))
                .startsWith("test.fba:6:");
        assertThat(tear.first().y()).isEqualTo(240);
    }

    @Test
    void aTearIsKeptThroughAChangeOfMode() {
        Report report = Checks.assembly("clear 1~wait vblank~wait y 240~clear 2~mode \"vga13\"", 6);
        assertThat(report.count(TEARING)).isEqualTo(1);
    }
}
