package flyback.cli.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Step;
import flyback.window.app.FaceMarks;
import flyback.window.inspector.InspectorPage;
import flyback.window.lesson.ClockButton;
import flyback.window.lesson.Lesson;
import flyback.window.lesson.LessonStep;
import flyback.window.lesson.StepProgram;
import flyback.window.lesson.StepView;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a lesson's lines mean, and what is said of those that will not do. */
class LessonFileTest {
    private static Lesson read(String text) {
        return LessonFile.read("my", TextFile.of("my.lesson", text), program -> {});
    }

    private static Breakpoints.Position at(int x, int y) {
        return new Breakpoints.Position(x, y);
    }

    @Test
    void theSampleOfTheFirstVersionMeansWhatItDid() {
        Path sample = Path.of(System.getProperty("flyback.root"), "tools/cli/src/test/offered/version-1.lesson");
        Lesson lesson = LessonFile.read("sample", TextFile.read(sample), program -> {});
        assertThat(lesson.title()).isEqualTo("Colour; and its absence");
        assertThat(lesson.warning()).contains("the picture flashes.");
        LessonStep first = lesson.steps().get(0);
        assertThat(first.text()).isEqualTo("Watch the dots; they are small. Then choose.");
        assertThat(first.choices()).extracting(LessonStep.Choice::label).containsExactly("Colour", "Green");
        assertThat(first.choices().get(0).program().settings()).isEmpty();
        assertThat(first.choices().get(1).program().settings()).isEqualTo(Map.of("phosphor", "P1", "retrace", "on"));
        assertThat(first.choices().get(1).view())
                .isEqualTo(new StepView(
                        12.5f,
                        Optional.of(at(320, 240)),
                        Optional.of(InspectorPage.PIXEL),
                        0,
                        Set.of(FaceMarks.Switch.BEAM, FaceMarks.Switch.GRID),
                        List.of(at(10, 20), at(30, 40)),
                        Optional.empty()));

        LessonStep second = lesson.steps().get(1);
        assertThat(second.button()).contains(ClockButton.LINE);
        LessonStep.Choice only = second.choices().get(0);
        assertThat(only.speed()).isEqualTo(0.001);
        assertThat(only.program())
                .isEqualTo(new StepProgram(
                        "twitter",
                        Map.of("monitor", "studio,tv"),
                        OptionalLong.of(2_000_000_000L),
                        Optional.of(at(5, 6)),
                        40_000_000_000L,
                        true,
                        Optional.of(Step.FIELD)));
        assertThat(only.view())
                .isEqualTo(new StepView(
                        1,
                        Optional.empty(),
                        Optional.of(InspectorPage.BEAM),
                        1,
                        Set.of(),
                        List.of(),
                        Optional.of(at(7, 8))));
    }

    @Test
    void aStepCanTakeBackWhatTheLessonSets() {
        String set =
                "flyback-lesson 1\nprogram p\npause\npanel beam\nshow grid\nexposure 2 ms\nstart 1s\nzoom 4 at 1, 2\n";
        String unset = "step a\nPause Off\npanel off\nshow off\nexposure off\nstart 0\nzoom 1";
        assertThat(read(set + unset).steps().get(0).choices().get(0))
                .usingRecursiveComparison()
                .ignoringFields("place")
                .isEqualTo(read("flyback-lesson 1\nstep a\nprogram \"p\"")
                        .steps()
                        .get(0)
                        .choices()
                        .get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "sped 0.1 | 4:1: unknown keyword 'sped'; did you mean 'speed'?",
                "Watching the beam | 4:1: unknown keyword 'watching'; each line of a step's text begins with 'say'",
                "phosphor P39 | 4:1: 'phosphor' is a setting; write 'set phosphor P39'",
                "set phosfor P39 | 4:5: unknown setting 'phosfor'; did you mean 'phosphor'?",
                "set depth | 4:10: the value of depth is missing",
                "set mask square | 4:10: unknown mask 'square'",
                "speed 0,5 | 4:7: the speed is '0,5'",
                "start 20 | 4:7: '20' is not a time",
                "start 2min | 4:7: the time must be at most 60",
                "exposure 0ms | 4:10: the time must be above 0",
                "pause 20ms | 4:7: write 'pause'",
                "zoom 8 320,240 | 4:8: write the zoom and then the pixel",
                "probe 320 240 | 4:7: write one pixel as X,Y",
                "ask 1,1 2,2 3,3 | 4:5: write up to 2 pixels",
                "pen -1,5 | 4:5: x is '-1'",
                "panel scop | 4:7: unknown panel 'scop'; did you mean 'scope'?",
                "show | 4:5: what to show is missing",
                "title Late | 4:1: 'title' is for the whole lesson",
                "choice Alone | 4:1: a step with choices must have from 2 to 6",
                "button dot/choice a/choice b | 4:1: a step offers one control",
                "button dot/button line | 5:1: this is a second 'button' line",
                "show beam/show grid | 5:1: this is a second 'show' line",
                "choice a/ask 1,1/ask 2,2/choice b | 6:1: this is a second 'ask' line",
                "set phosphor P1/set phosphor P4 | 5:5: this is a second 'set phosphor' line",
                "set phosphor=P39 | 4:5: write a space in place of '='",
                "choice a/say late/choice b | 5:1: 'say' is for the whole step",
                "button Next field | 4:8: unknown button 'Next'",
                "pause | 2:1: this step pauses at power-on",
                "step | 4:5: the step's title is missing",
                "step b | 4:1: this step has no 'program' line"
            })
    void anErrorNamesTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> read("flyback-lesson 1\nstep a\nprogram p\n" + lines.replace('/', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("my.lesson:" + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "; nothing | : a lesson must begin with the line 'flyback-lesson 1'",
                "step a | :1:1: a lesson must begin with",
                "flyback-lesson 2 | :1:16: the file has format version 2, and this Flyback reads up to 1",
                "flyback-lesson 1/title A | : the lesson has no 'step' line",
                "flyback-lesson 1/say early | :2:1: 'say' belongs to a step"
            })
    void aFileThatIsNoLessonIsRefused(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("my.lesson" + message);
    }

    @Test
    void aSpeedMayBeAFractionAndAColourIsNoComment() {
        LessonStep.Choice choice = read("flyback-lesson 1\nstep a\nprogram p\nspeed 1/1,000 # slow\npause\nstart 0")
                .steps()
                .get(0)
                .choices()
                .get(0);
        assertThat(choice.speed()).isEqualTo(0.001);
        assertThatThrownBy(() -> read("flyback-lesson 1\nstep a\nprogram p\nset mask #ff0000"))
                .hasMessageContaining("unknown mask '#ff0000'");
    }
}
