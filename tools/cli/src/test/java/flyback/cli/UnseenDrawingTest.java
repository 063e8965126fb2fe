package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The usual ways to draw and see nothing, and what the command and the window say of each. */
class UnseenDrawingTest {
    private static final String SMALL = ".mode 1.92 64 68 72 80 48 190 192 400~";

    @TempDir
    Path folder;

    private static String render(String program, String options) {
        Flyback result = Flyback.piped(
                (SMALL + program).replace('~', '\n'), (Object[]) ("render - --view signal -o - " + options).split(" "));
        assertThat(result.status()).as(result.err()).isZero();
        return result.err();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    rect 0, -100, 9, 9 | 2 | off the screen
    .depth 24~color 7~rect 0, 0, 9, 9 | 2 | a small number for its colour
    .pages 2~a: rect 0, 0, 9, 9~clear~swap~jump a | 9 | cleared before it is shown
    .pages 2~a: rect 0, 0, 9, 9~wait vblank~jump a | 9 | on page 1, and swap would show it
    .pages 2~a: rect 0, 0, 9, 9~swap~jump a | 1 | give more --frames or --time
    .pages 2~clear 1~swap~rect 0, 0, 9, 9 | 4 | on page 0, and swap would show it
    .pages 2~clear 1~swap~a: rect 0, 0, 9, 9~wait vblank~jump a | 70 | on page 0, and swap would show it
    """)
    void aSlipGetsOneNote(String program, int frames, String note) {
        assertThat(render(program, "--frames " + frames)).contains(note).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "halt",
                "point 1, 1",
                ".pages 2~a: clear~point 1, 1~swap~jump a",
                ".pages 2~point 1, 1~swap~clear",
                ".pages 2~point 1, 1~video page, 1"
            })
    void aRightProgramGetsNone(String program) {
        assertThat(render(program, "--frames 70")).isEmpty();
    }

    @Test
    void aSpriteThatIsOffTheScreenGetsTheNote() throws IOException {
        TestProject project = new TestProject(folder);
        project.picture("dot.png", 0xFFFFFF);
        Path main = project.program("Off.java", "", "g.sprite(\"dot.png\", 0, -100);");
        assertThat(Flyback.run("render", main, "--view", "signal", "-o", "-").err())
                .contains("off the screen");
    }

    @Test
    void inputThatComesTooLateIsPointedOut() throws IOException {
        Path script = Files.writeString(folder.resolve("keys"), "1ms press left\n10s press right");
        assertThat(render("a: point 1, 1~wait vblank~jump a", "--frames 2 --input " + script))
                .contains("before 1 of the script's events");
    }

    @Test
    void anOptionThatHasGoneToTheProgramIsPointedOut() {
        assertThat(Flyback.run("render", "telly", "--", "Ann", "-o", "x.png").err())
                .contains("so put -o before it");
    }
}
