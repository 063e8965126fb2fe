package flyback.toolchain.check;

import static flyback.instruments.check.Finding.Type.FLASHING;
import static flyback.instruments.check.Finding.Type.NEVER_SHOWN;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.check.Report;
import flyback.toolchain.Programs;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                ".pages 2~a: clear~disc 100, 100, 50~wait vblank~jump a ! swap",
                ".pages 2~disc 100, 100, 50 ! swap",
                ".pages 2~a: add r0, 5~disc r0, 100, 50~wait vblank~jump a ! swap",
                ".pages 2~clear 1~swap~a: clear~disc 100, 100, 50~wait vblank~jump a ! swap",
                "clear 1~page offscreen~a: clear~disc 100, 100, 50~wait vblank~jump a ! copy it",
                "a: wait vblank~clear~wait y 100~rect 100, 300, 50, 50~jump a ! erase first",
                "a: wait vblank~clear~wait y 400~rect 100, 420, 50, 50~jump a ! erase first",
                "a: rect 100, 100, 50, 50~clear~wait vblank~jump a ! erase first",
                ".pages 2~a: add r0, 1~rect r0, 100, 50, 50~clear~swap~jump a ! erase first",
            })
    void drawingThatNeverReachesTheScreenGetsAWarningAndNothingElse(String source, String remedy) {
        Report report = Checks.assembly(source);
        assertThat(report.findings()).singleElement().satisfies(warning -> {
            assertThat(warning.type()).isEqualTo(NEVER_SHOWN);
            assertThat(warning.diagnosis().remedy()).contains(remedy);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: page offscreen~clear~add r0, 1~disc r0, 50, 40~page 0~wait vblank"
                        + "~copy offscreen, 0, 0, 100, 100, 0, 0~jump a",
                "a: page offscreen~clear~add r0, 1~disc r0, 50, 40~page 0~wait vblank~encode r1, runs, offscreen"
                        + "~format runs~jump a",
                "page offscreen~disc 50, 50, 40",
                // A shape is always behind another, or a picture takes many frames, or an erasure is never seen.
                ".pages 2~a: clear~color 1~disc 99, 99, 9~color 2~disc 99, 99, 50~swap~jump a",
                ".pages 2~a: clear~set r1, 8~b: add r0, 1~rect r0, 0, 9, 9~wait vblank~loop r1, b~swap~jump a",
                "a: wait y 400~color 4~rect 9, 270, 30, 30~wait y 200~color 0~rect 9, 270, 30, 30~jump a",
            })
    void drawingThatDoesGetsNone(String source) {
        assertThat(Checks.assembly(source).count(NEVER_SHOWN)).isZero();
    }

    @Test
    void aRunWithNoCheckerSaysWhyItsScreenIsBlack() {
        assertThat(notices(".pages 2\na: clear\ndisc 100, 100, 50\nwait vblank\njump a"))
                .singleElement()
                .asString()
                .contains("test.fba:2:", "page 1", "swap");
        assertThat(notices(".pages 2\na: clear\ndisc 100, 100, 50\nswap\njump a"))
                .isEmpty();
        assertThat(notices(".pages 2\npage 0\npoint 0, 0\npage 1\nclear 1")).isEmpty();
    }

    @Test
    void aSwapTooManyGetsANoticeHoweverSmallThePicture() {
        assertThat(notices(".pages 2\na: clear\npoint 9, 9\nswap\nswap\njump a"))
                .singleElement()
                .asString()
                .contains("page 0", "a swap too many");
        assertThat(notices(".pages 2\na: swap\njump a")).isEmpty();
    }

    private static List<String> notices(String source) {
        try (Run run = Programs.start(source)) {
            run.play(new RunLength.Frames(Checks.FRAMES), () -> {});
            return Programs.notices(run);
        }
    }

    /**
     * The figures are WCAG's. A quarter of a ninth of 640 x 480 is a square of 92. Grey #5a5a5a has a luminance of
     * 0.102 and #585858 of 0.098; #e6e6e6 has 0.791 and #e8e8e8 0.807. Red has 0.213, as #7f7f7f has.
     */
    @ParameterizedTest
    @CsvSource({
        // Ten frames each way are three flashes a second.
        "9, 480, #000000, #ffffff, true",
        "10, 480, #000000, #ffffff, false",
        "1, 110, #000000, #ffffff, true",
        "1, 75, #000000, #ffffff, false",
        "1, 480, #000000, #5a5a5a, true",
        "1, 480, #000000, #585858, false",
        "1, 480, #e6e6e6, #ffffff, true",
        "1, 480, #e8e8e8, #ffffff, false",
        "1, 480, #7f7f7f, #ff0000, true",
        "1, 480, #7f7f7f, #009300, false",
    })
    void flashingHasTheThresholdsOfWcag(int frames, int side, String one, String other, boolean flashes) {
        String hold = "set r1, " + frames + "~@: wait vblank~loop r1, @~";
        Report report = Checks.assembly(
                "color 1~rect 3, 3, " + side + ", " + side + "~a: lut 1, " + one + "~" + hold.replace("@", "b")
                        + "lut 1, " + other + "~" + hold.replace("@", "c") + "jump a",
                90);
        assertThat(Checks.kinds(report)).isEqualTo(flashes ? "flashing" : "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                // A fine pattern that changes places with itself keeps its mean.
                "set r0, 240~b: set r1, r0~shl r1, 1~color 1~rect 0, r1, 640, 1~add r1, 1~color 2~rect 0, r1, 640, 1"
                        + "~loop r0, b~a: wait vblank~lut 1, r2~xor r2, #808080~lut 2, r2~jump a ! false",
                // The frames of this interlaced picture are all alike, but its fields are not.
                ".mode ntsc~clear 1~a: wait vblank~xor r2, #ffffff~lut 1, r2~jump a ! true",
                // A refresh that is too slow for the phosphor flashes by itself.
                ".mode 8 640 656 752 800 480 490 492 525~clear 7 ! true",
                ".display vector~set r0, 400~a: line 0, r0, 639, r0~loop r0, a ! true",
                ".display vector~set r0, 40~a: line 0, r0, 639, r0~loop r0, a ! false",
            })
    void flashingGoesByTheLightOfEachField(String source, boolean flashes) {
        assertThat(Checks.assembly(source).count(FLASHING)).isEqualTo(flashes ? 1 : 0);
    }

    @Test
    void aSwapTooManyIsNamed() {
        Report report = Checks.java("mode = \"vga13\", pages = 2", """
                byte[] white = new byte[320 * 200]; java.util.Arrays.fill(white, (byte) 7);
                while (true) { g.present(white); g.swap(); }""");
        assertThat(Checks.kinds(report)).isEqualTo("flashing");
        assertThat(Checks.first(report, FLASHING).diagnosis().remedy()).contains("present swaps by itself");
    }
}
