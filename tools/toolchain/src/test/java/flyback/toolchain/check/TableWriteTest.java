package flyback.toolchain.check;

import static flyback.instruments.check.Finding.Type.VISIBLE_LUT_WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.check.Finding;
import flyback.instruments.check.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableWriteTest {
    /** From the start of a line's blanking to about its dot 168. */
    private static final String INTO_THE_LINE = "set r9, 160~d: loop r9, d~";

    private static final String EACH_FRAME = "a: wait y 240~" + INTO_THE_LINE + "add r0, 9~";

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                // The first write to an entry is a part of setting the picture up, so 10 frames have 9.
                "clear 7~" + EACH_FRAME + "lut 7, r0~jump a ! 9 ! 9",
                "clear 7~a: wait y 240~add r0, 9~lut 7, r0~jump a ! 0 ! 0",
                "clear 7~video latch, 1~" + EACH_FRAME + "lut 7, r0~jump a ! 0 ! 0",
                // These land outside blanking, but cannot be seen.
                "clear 7~" + EACH_FRAME + "lut 7, #ff0000~jump a ! 0 ! 9",
                "clear 7~" + EACH_FRAME + "lut 3, r0~jump a ! 0 ! 9",
                "rect 0, 0, 640, 100~" + EACH_FRAME + "lut 7, r0~jump a ! 0 ! 9",
                "clear 7~video mask, 3~" + EACH_FRAME + "lut 7, r0~jump a ! 0 ! 9",
                ".memory snow~" + EACH_FRAME + "lut 3, #ff0000~jump a ! 9 ! 9",
                // A list takes over in the second frame.
                "list begin~list lut 0, 1~list wait 9, 50~list lut 0, 5~list end ! 9 ! 9",
                "a: set r0, 479~b: wait y r0~lut 0, r0~loop r0, b~jump a ! 0 ! 0",
                // A finished picture has one colour changed, once.
                "clear 1~wait vblank~wait y 240~" + INTO_THE_LINE + "lut 1, #ff0000 ! 1 ! 1",
                ".clock 2~clear 1~lut 1, #ff0000 ! 0 ! 0",
            })
    void aWriteIsVisibleIfTheFrameShowsItsEntryInTwoColours(String source, int visible, int outsideBlanking) {
        Report report = Checks.assembly(source, 10);
        assertThat(report.count(VISIBLE_LUT_WRITE)).isEqualTo(visible);
        assertThat(report.writesOutsideBlanking().stream()
                        .mapToLong(Finding::count)
                        .sum())
                .isEqualTo(outsideBlanking);
    }

    /** The blanking of vga is 160 dots, or 317.8 cycles, and a write takes 4. */
    @ParameterizedTest
    @CsvSource({"79, false", "80, true"})
    void soManyWritesFitInABlanking(int writes, boolean visible) {
        String source = "clear 1~a: add r0, 1~wait y 200~" + "lut 2, 0~".repeat(writes - 1) + "lut 1, r0~jump a";
        assertThat(Checks.assembly(source, 9).count(VISIBLE_LUT_WRITE) > 0).isEqualTo(visible);
    }

    @Test
    void itMakesNoDifferenceThatTheProgramNeverWaitsOrPollsForTheWrongEdge() {
        assertThat(Checks.assembly("clear 1~a: add r0, 0x010305~and r0, 0xffffff~lut 1, r0~jump a", 3)
                        .count(VISIBLE_LUT_WRITE))
                .isGreaterThan(100_000);
        Report wrongEdge = Checks.java("mode = \"vga13\"", """
                Controller vga = g.controller(); g.clear(1);
                for (int n = 1; ; n++) {
                    while ((vga.in(0x3DA) & 8) == 0) {}
                    while ((vga.in(0x3DA) & 1) != 0) {}
                    vga.out(0x3C8, 1); vga.out(0x3C9, n); vga.out(0x3C9, 0); vga.out(0x3C9, 0); }""");
        assertThat(wrongEdge.count(VISIBLE_LUT_WRITE)).isEqualTo(Checks.FRAMES - 1);
        assertThat(Checks.first(wrongEdge, VISIBLE_LUT_WRITE).diagnosis().what())
                .contains("entry 1 ", "two colours");
    }
}
