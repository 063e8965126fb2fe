package flyback.toolchain.run;

import static flyback.toolchain.Programs.column;
import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.frames;
import static flyback.toolchain.Programs.java;
import static flyback.toolchain.Programs.row;
import static flyback.toolchain.Programs.signal;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.Machine;
import flyback.signal.picture.Picture;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When handlers run, and what they share with the main program. {@link RandomInterruptTest} tries every moment. */
class InterruptTest {
    /** A line is 8 us and a frame 1 ms. Each row begins with 1.6 us of blanking, and a pixel lasts 40 ns. */
    private static final String SMALL = "mode = \"25 160 164 172 200 120 121 122 125\"";

    @Test
    void aHandlerBeginsAMicrosecondAfterItsInterrupt() {
        // The latency and ten writes take 2 us, so the last write comes 0.4 us, or 10 pixels, into the row.
        Picture picture = signal(finishFrames(SMALL, """
                Controller c = g.controller();
                c.onRetrace(() -> c.lut(0, 0));
                c.onRow(60, () -> { for (int i = 0; i < 9; i++) { c.lut(1, i); } c.lut(0, 0xFF); });"""));
        assertThat(row(picture, 60)).isEqualTo("10 000000, 150 0000ff");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g.cells(0, 0, 1, 1, 1, new int[16000]);",
                "g.area(new int[16000], new int[16000]);",
                "s.place(0, ++turn % 2, 0, 1); g.finish();",
                "g.pixel(0, 0); g.clear(); g.clear();"
            })
    void aHandlerThatOnlyUsesTheControllerIsOnTimeInALongCall(String call) {
        Machine machine = finishFrames(SMALL, """
                Controller c = g.controller();
                c.onRetrace(() -> c.lut(0, 0xFF8000));
                c.onRow(59, () -> c.lut(0, 0x0040FF));
                g.page(Graphics.OFFSCREEN);
                Segment s = g.segment("s", d -> { for (int i = 0; i < 3000; i++) { d.point(i % 100, 9); } });
                for (int turn = 0; ; ) {""" + call + "}");
        assertThat(column(signal(machine), 0)).isEqualTo("60 ff8000, 60 0040ff");
    }

    @Test
    void aHandlerMayDrawWhileThePictureIsBeingDrawnAgain() {
        List<Picture> frames = frames(start(java("", """
                for (int i = 0; i < 200; i++) { g.line(0, i, 600, i); }
                Segment dot = g.segment("dot", d -> d.point(5, 400));
                g.controller().onRow(400, () -> g.point(300, 300));
                for (int x = 0; ; x++) {
                    for (int i = 0; i < 3000; i++) { g.point(i % 600, 450); }
                    dot.place(x % 100, 0, 0, 1);
                    g.waitVblank();
                }""")), 30);
        assertThat(frames.get(29).at(300, 300)).isEqualTo(0xFFFFFF);
    }

    @Test
    void aHandlerMayMoveASegmentWhileAnotherIsBeingSent() {
        Run run = start(java("display = \"vector\"", """
                int[] y = {0};
                Segment a = g.segment("a", d -> { for (int i = 0; i < 100; i++) { d.line(0, i, 20, i); } });
                Segment b = g.segment("b", d -> d.line(500, 0, 520, 0));
                g.controller().onRetrace(() -> b.place(0, ++y[0], 0, 1));
                for (int x = 1; ; x++) { a.place(x % 300, 0, 0, 1); }"""));
        assertThat(strokes(run, new RunLength.Frames(30))).hasSize(101);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "while (true) { g.waitVblank(); }"})
    void handlersKeepTheirOwnStateWhileTheMainProgramDoesNotUseIt(String rest) {
        Machine machine = finishFrames(SMALL, """
                Controller c = g.controller();
                int[] turn = {0};
                g.color(1);
                g.moveTo(10, 5);
                c.out(0x3C8, 100);
                c.onRetrace(() -> {
                    if (++turn[0] == 2) { g.color(2); }
                    if (turn[0] <= 3) { g.drawBy(10, 0); c.out(0x3C9, 63); }
                });
                """ + rest);
        assertThat(row(machine.controller().shownPage(), 5)).isEqualTo("10 000000, 10 000001, 21 000002, 119 000000");
        assertThat(machine.controller().table().entry(100)).isEqualTo(0xFFFFFF);
    }

    @Test
    void aSegmentThatAHandlerMovesAfterTheProgramHasReturnedIsDrawnAgain() {
        Machine machine = finishFrames(SMALL, """
                Segment dot = g.segment("dot", d -> d.point(0, 5));
                g.controller().onRetrace(() -> dot.place(30, 0, 0, 1));""");
        assertThat(row(signal(machine), 5)).isEqualTo("30 000000, 1 ffffff, 129 000000");
    }

    @Test
    void theMainProgramGoesOnThoughAHandlerWaitsForItsOwnNextInterrupt() {
        Machine machine = finish(start(java(SMALL, """
                g.controller().onRetrace(g::swap);
                g.waitVblank();
                g.point(3, 3);
                g.controller().onRetrace(null);""")));
        assertThat(signal(machine).at(3, 3)).isEqualTo(0xFFFFFF);
    }

    @Test
    void aCallThatAHandlersExceptionCutsShortIsCompleted() {
        Run run = start(java("display = \"vector\"", """
                Segment a = g.segment("a", d -> { for (int i = 0; i < 100; i++) { d.line(0, i, 20, i); } });
                g.controller().onRetrace(() -> { throw new IllegalStateException(); });
                try {
                    for (int x = 1; ; x++) { a.place(x % 300, 0, 0, 1); }
                } catch (IllegalStateException expected) {
                    g.controller().onRetrace(null);
                }
                g.line(1, 300, 9, 300);"""));
        assertThat(ends(strokes(run))).hasSize(101).startsWith("1 300 9 300");
    }

    @Test
    void aHandlerThatInterruptsAChangeOfDepthDrawsInTheNewOne() {
        Machine machine = finish(start(java(SMALL, """
                g.controller().onRow(60, () -> { g.color((1 << g.depth()) - 1); g.point(3, 3); });
                g.depth(4);
                g.controller().onRow(60, null);""")));
        assertThat(machine.controller().shownPage().at(3, 3)).isEqualTo(15);
    }

    @Test
    void aHandlersChangeOfDepthComesAfterTheCallThatItInterrupts() {
        // The cells hold values that the new depth has not, and are still being sent when the interrupt comes.
        Machine machine = finish(start(java(SMALL, """
                int[] values = new int[160 * 120];
                java.util.Arrays.fill(values, 200);
                g.controller().onRow(110, () -> { g.controller().onRow(110, null); g.color(9); g.depth(4); });
                g.cells(0, 0, 160, 120, 160, values);
                g.point(3, 3);""")));
        assertThat(row(machine.controller().shownPage(), 3)).isEqualTo("3 000000, 1 000007, 156 000000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g.video(VideoRegister.PAGE, shown); g.page(shown ^ 1);",
                "g.page(shown ^ 1); g.controller().video(VideoRegister.PAGE, shown);",
                "g.color(2); g.point(0, 99); g.video(VideoRegister.PAGE, shown); g.page(shown ^ 1);",
                "g.video(VideoRegister.PAGE, shown); g.page(shown ^ 1); g.clear();",
                "g.controller().video(VideoRegister.PAGE, shown); g.page(shown ^ 1); g.color(2); g.point(0, 99);"
            })
    void aHandlerMayFlipThePagesForTheMainProgram(String flip) {
        Machine machine = finish(start(java(SMALL + ", pages = 2", """
                int[] flips = {0};
                g.color(4);
                g.controller().onRetrace(() -> { int shown = ++flips[0] %% 2; %s });
                for (int frame = 0; frame < 2; frame++) {
                    g.point(frame, 5);
                    while (flips[0] == frame) { g.seconds(); }
                }
                g.controller().onRetrace(null);""".formatted(flip))));
        assertThat(row(machine.controller().shownPage(), 5)).isEqualTo("1 000000, 1 000004, 158 000000");
    }

    /** The main program has the colour 1, the page 0 and the position 10, 5. Two handlers run, and then it draws. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g.color(4);                                        |                               | 10 | 4
            g.color(2); g.point(0, 9);                         |                               | 10 | 1
            g.color(2); g.point(0, 9); g.color(1);             |                               | 10 | 1
            g.op(RasterOp.AND); g.point(0, 9); g.color(3);     |                               | 10 | 3
            g.color(4);                                        | g.color(2); g.point(0, 9);    | 10 | 4
            g.color(2); g.point(0, 9);                         | g.lineWidth(1);               | 10 | 1
            g.clip(0, 0, 1, 1); g.noClip();                    | g.point(0, 9);                | 10 | 1
            g.page(1); g.point(0, 9);                          |                               | 10 | 1
            g.page(1); g.pixel(0, 9);                          |                               | 10 | 1
            g.moveTo(20, 5);                                   | g.moveTo(0, 9); g.drawBy(1, 0); | 20 | 1
            """)
    void whatAHandlerSetsAndDoesNotDrawWithActsForTheMainProgram(String first, String second, int x, int value) {
        Machine machine =
                finish(start(java(SMALL + ", pages = 2", """
                g.color(1);
                g.page(0);
                g.moveTo(10, 5);
                g.controller().onRow(90, () -> { g.controller().onRow(90, null); %s });
                g.controller().onRow(30, () -> { g.controller().onRow(30, null); %s });
                g.sleep(java.time.Duration.ofMillis(2));
                g.drawBy(1, 0);""".formatted(first, Objects.toString(second, "")))));
        assertThat(row(machine.controller().shownPage(), 5))
                .isEqualTo("%d 000000, 2 %06x, %d 000000".formatted(x, value, 158 - x));
    }

    /** Runs a program that need not end, for five frames. */
    private static Machine finishFrames(String setup, String body) {
        Run run = start(java(setup, body));
        frames(run, 5);
        return run.machine();
    }
}
