package flyback.cli;

import static flyback.cli.ReplayHost.difference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.formats.files.TextFile;
import flyback.formats.input.InputScript;
import flyback.hardware.Key;
import flyback.instruments.debug.Step;
import flyback.machine.Machine;
import flyback.machine.input.InputEvent;
import flyback.machine.memory.VideoMemory;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.window.app.SetupMenu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Going back in the window's run. What is expected is what the same run did on its way forward. */
class StepBackTest {
    /** 110 by 100 dots, at 60 Hz. */
    static final String MODE = "0.66 96 100 104 110 80 84 88 100";

    private static final String ASSEMBLY = """
            again:  wait vblank
                    clear 0
                    pointer r0, r1
                    add r2, 1
                    line r0, r1, r2, 70
                    key r3, space
                    jeq r3, 0, again
                    circle 40, 40, 30
                    jump again
            """;

    static final String JAVA = """
            import flyback.graphics.*;
            import flyback.hardware.*;
            class P implements DisplayProgram {
                public void run(Graphics g) {
                    for (int frame = 0; ; frame++) {
                        g.clear(0);
                        g.line(g.pointerX(), g.pointerY(), frame, 70);
                        if (g.key(Key.SPACE)) { g.circle(40, 40, 30); }
                        EXTRA
                        g.waitVblank();
                    }
                }
            }
            """;

    private static final String C = """
            #include <flyback.h>
            #include <stdio.h>
            int main(void) {
                for (int frame = 0; ; frame++) {
                    fb_clear();
                    fb_line(fb_pointer_x(), fb_pointer_y(), frame, 70);
                    printf("frame %d at %d\\n", frame, fb_pointer_x());
                    fb_wait_vblank();
                }
            }
            """;

    private static final InputEvent PRESS = new InputEvent.KeyChange(Key.SPACE, true);
    private static final InputEvent RELEASE = new InputEvent.KeyChange(Key.SPACE, false);

    @TempDir
    Path folder;

    private ReplayHost host(String kind) throws IOException {
        return switch (kind) {
            case "java" -> java("");
            case "c" -> new ReplayHost(Files.writeString(folder.resolve("p.c"), C));
            case "gt40", "rolling" -> new ReplayHost(kind, "");
            case "raster" -> assembly(".mode " + MODE + "\n" + ASSEMBLY);
            default -> assembly(kind + "\n" + ASSEMBLY);
        };
    }

    private ReplayHost assembly(String source) throws IOException {
        return new ReplayHost(Files.writeString(folder.resolve("p.fba"), source));
    }

    private ReplayHost java(String extra) throws IOException {
        return new ReplayHost(Files.writeString(folder.resolve("P.java"), JAVA.replace("EXTRA", extra)));
    }

    /** Runs for 70.3 ms with the user at work. */
    private static void play(ReplayHost host) {
        host.runTo(10.5);
        host.input(new InputEvent.Pointer(10, 20));
        host.runTo(30);
        host.input(PRESS);
        host.input(new InputEvent.Pointer(60, 5));
        host.runTo(70.3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "raster | DOT",
                "raster | LINE",
                "raster | FIELD",
                "raster | INSTRUCTION",
                "raster | VECTOR",
                ".mode ntsc | FIELD",
                "java | FIELD",
                "java | INSTRUCTION",
                "c | FIELD",
                "c | CPU",
                "gt40 | FIELD",
                "gt40 | CPU",
                "gt40 | INSTRUCTION",
                ".display vector | FIELD",
                ".display vector | VECTOR",
                ".display vector,storage | FIELD"
            })
    void backAndThenForwardGivesTheSameFrame(String kind, Step size) throws IOException {
        try (ReplayHost host = host(kind)) {
            play(host);
            ReplayHost.Frame first = host.step(size);
            host.input(new InputEvent.Pointer(5, 50));
            ReplayHost.Frame second = host.step(size);
            host.input(RELEASE);
            ReplayHost.Frame third = host.step(size);
            float[] live = host.light();

            host.back(size);
            assertThat(host.now()).isEqualTo(second.timePicos());
            assertThat(host.memory()).isEqualTo(second.memory());
            host.back(size);
            assertThat(host.now()).isEqualTo(first.timePicos());
            assertThat(host.step(size).withoutLight()).isEqualTo(second.withoutLight());
            int secondLight = Arrays.hashCode(host.light());
            ReplayHost.Frame again = host.step(size);
            assertThat(again.withoutLight()).isEqualTo(third.withoutLight());
            // The live tube was read at the window's own pace, so its sums were rounded differently.
            assertThat(difference(host.light(), live)).isLessThan(0.001);

            host.back(size);
            assertThat(Arrays.hashCode(host.light())).isEqualTo(secondLight);
            assertThat(host.step(size)).isEqualTo(again);
            assertThat(host.runner.notice().orElse("")).doesNotContain("repeat");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"raster", ".display storage", "rolling"})
    void aMonitorThatIsPluggedInLateShowsWhatOneWouldThatSawItAll(String kind) throws IOException {
        try (ReplayHost host = host(kind)) {
            play(host);
            host.runTo(520);
            host.step(Step.FIELD);
            ReplayHost.Frame live = host.step(Step.FIELD);
            float[] light = host.light();
            host.back(Step.FIELD);
            assertThat(host.step(Step.FIELD).withoutLight()).isEqualTo(live.withoutLight());
            assertThat(difference(host.light(), light)).isLessThan(0.001);
        }
    }

    @Test
    void aStepBackFromBetweenTwoStopsGoesToTheEarlierAndNeverPastPowerOn() throws IOException {
        try (ReplayHost host = host("raster")) {
            host.runTo(20.1);
            host.back(Step.LINE);
            assertThat(host.now()).as("120 lines at 6 kHz").isCloseTo(20 * Time.MILLISECOND, within(1L));
            host.back(Step.FIELD);
            assertThat(host.now()).isCloseTo(Time.SECOND / 60, within(1L));
            for (Step size : List.of(Step.FIELD, Step.FIELD, Step.DOT, Step.INSTRUCTION)) {
                host.back(size);
                assertThat(host.now()).isZero();
            }
            assertThat(host.runner.endPicos()).isEqualTo(20_100 * Time.MICROSECOND);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "again: wait vblank\nadd r0, 1\njlt r0, 2, again\n"})
    void theLastInstructionIsFoundLongAfterIt(String start) throws IOException {
        try (ReplayHost host = assembly(".mode " + MODE + "\n" + start + "point 1, 1\npoint 2, 2\npoint 3, 3")) {
            host.runTo(600);
            host.back(Step.INSTRUCTION);
            VideoMemory memory = host.machine().controller().memory();
            assertThat(memory.pixel(0, 2, 2)).isNotZero();
            assertThat(memory.pixel(0, 3, 3)).isZero();
        }
    }

    @Test
    void theRecordIsReplayedUntilTheUserPressesSomething() throws IOException {
        Path file = folder.resolve("keys.txt");
        try (ReplayHost host = host("raster");
                InputRecording recording = new InputRecording(host.console.output(file))) {
            host.runner.recordTo(recording);
            play(host);
            host.input(new InputEvent.Pointer(1, 2));
            host.runTo(100);
            host.seek(20);
            host.input(new InputEvent.Pointer(7, 7));
            host.input(new InputEvent.KeyChange(Key.SHIFT, true));
            host.runTo(60);
            assertThat(host.runner.replaying()).isTrue();
            assertThat(host.machine().processor().register(0)).isEqualTo(60);
            assertThat(host.machine().processor().register(3)).isEqualTo(1);

            host.input(new InputEvent.KeyChange(Key.LEFT, true));
            assertThat(host.runner.endPicos()).isEqualTo(host.now());
            host.runTo(110);
            assertThat(host.machine().processor().register(0)).isEqualTo(7);
            assertThat(host.machine().processor().register(3)).isZero();
            recording.save();
        }
        assertThat(InputScript.read(TextFile.read(file)))
                .containsExactly(
                        new InputScript.Entry(11 * Time.MILLISECOND, new InputEvent.Pointer(10, 20)),
                        new InputScript.Entry(31 * Time.MILLISECOND, PRESS),
                        new InputScript.Entry(31 * Time.MILLISECOND, new InputEvent.Pointer(60, 5)),
                        new InputScript.Entry(61 * Time.MILLISECOND, RELEASE),
                        new InputScript.Entry(61 * Time.MILLISECOND, new InputEvent.Pointer(7, 7)),
                        new InputScript.Entry(61 * Time.MILLISECOND, new InputEvent.KeyChange(Key.LEFT, true)));
    }

    @Test
    void aKeyThatWasDownIsLetGoWhereTheRecordEnds() throws IOException {
        try (ReplayHost host = host("raster")) {
            play(host);
            host.seek(40);
            host.runTo(70);
            assertThat(host.machine().processor().register(3)).isEqualTo(1);
            host.runTo(90);
            assertThat(host.machine().processor().register(3)).isZero();
        }
    }

    @Test
    void aCancelledReplayLeavesTheMachineAsItWas() throws IOException {
        try (ReplayHost host = host("raster")) {
            play(host);
            Machine machine = host.machine();
            host.transport.seek(60 * Time.SECOND);
            host.turn(0);
            assertThat(host.transport.statusText()).startsWith("replaying: 0%");
            assertThat(host.transport.cancelReplay()).isTrue();
            assertThat(host.machine()).isSameAs(machine);
            assertThat(host.transport.statusText()).isEqualTo("paused at 0.070 300 000 s");
            assertThat(host.runner.endPicos()).isEqualTo(host.now());

            host.transport.seek(60 * Time.SECOND);
            host.turn(0);
            host.runner.restart();
            host.turn(Time.MILLISECOND);
            assertThat(host.now()).isEqualTo(Time.MILLISECOND);
        }
    }

    @Test
    void aSeekMayGoWhereTheRunHasNotBeen() throws IOException {
        try (ReplayHost host = host("raster")) {
            host.seek(1010);
            assertThat(host.transport.paused()).isTrue();
            assertThat(host.now()).isEqualTo(1010 * Time.MILLISECOND);
            assertThat(host.machine().processor().register(2)).as("fields").isBetween(60, 61);
        }
    }

    @Test
    void breakpointsAndTheSetUpSurviveAndDoNotStopTheReplay() throws IOException {
        try (ReplayHost host = host("raster")) {
            new SetupMenu(host.runner, List.of()).select(SetupMenu.Item.MASK, "grille");
            play(host);
            host.transport.breakpoints().toggleLine(8);
            host.runTo(200);
            long stop = host.now();
            assertThat(host.transport.statusText()).endsWith("line 9");
            host.seek(70.3);
            assertThat(host.now()).isEqualTo(70_300 * Time.MICROSECOND);
            host.runTo(200);
            assertThat(host.now()).isEqualTo(stop);
            assertThat(Names.of(host.session.viewers().get(0).monitor().triads().mask()))
                    .isEqualTo("grille");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g.point(1, 1 + (int) (Math.random() * 1e9) % 30000);",
                "g.lut(9, (int) System.nanoTime() & 0xFFFFFF);"
            })
    void aJavaProgramThatDoesNotRepeatIsFoundOut(String statement) throws IOException {
        try (ReplayHost host = java("if (frame == 2) { " + statement + statement + " g.point(0, 0); }")) {
            host.runTo(60);
            host.seek(30);
            assertThat(host.runner.notice()).isEmpty();
            host.runTo(60);
            assertThat(host.runner.notice().orElseThrow())
                    .as("the third frame of vga begins at 33.4 ms")
                    .containsPattern("P.java: note: the program does not repeat.* between 0.03[345] s and 0.03[456] s");
            host.seek(50);
            assertThat(host.runner.notice().orElseThrow()).contains("does not repeat");
            assertThat(host.printedLines()).hasSize(1);
        }
    }

    @Test
    void whatCPrintedIsNotPrintedAgainButWhatIsNewIs() throws IOException {
        try (ReplayHost host = host("c")) {
            host.runTo(60);
            host.seek(20);
            host.runTo(70);
            host.seek(40);
            host.input(new InputEvent.Pointer(9, 9));
            host.input(PRESS);
            host.runTo(60);
            assertThat(host.printedLines())
                    .containsExactly(
                            "frame 0 at 0",
                            "frame 1 at 0",
                            "frame 2 at 0",
                            "frame 3 at 0",
                            "frame 4 at 0",
                            "frame 3 at 9");
        }
    }

    @Test
    void aNoticeIsShownAgainAtItsTimeButPrintedOnce() throws IOException {
        try (ReplayHost host = assembly(".mode " + MODE + "\n.pages 2\ndisc 9, 9, 5")) {
            host.runTo(1000);
            String notice = host.runner.notice().orElseThrow();
            host.seek(50);
            assertThat(host.runner.notice()).isEmpty();
            host.seek(1000);
            assertThat(host.runner.notice()).contains(notice);
            assertThat(host.printedLines()).isEqualTo(notice.lines().toList());
        }
    }

    @Test
    void aPipeSaysThatItCannotBeReplayed() {
        try (ReplayHost host = new ReplayHost("-", "line 0, 0, 9, 9\n")) {
            host.runTo(20);
            host.back(Step.LINE);
            assertThat(host.now()).isEqualTo(20 * Time.MILLISECOND);
            assertThat(host.runner.notice().orElseThrow()).startsWith("<stdin>: cannot go back: a pipe");
        }
    }
}
