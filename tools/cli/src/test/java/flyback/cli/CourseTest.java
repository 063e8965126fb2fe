package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.console.Console;
import flyback.signal.time.Time;
import flyback.window.Session;
import flyback.window.app.ProgramSource;
import flyback.window.lesson.Course;
import flyback.window.lesson.Lesson;
import flyback.window.lesson.LessonPlayer;
import flyback.window.lesson.LessonStep;
import flyback.window.lesson.Rehearsal;
import flyback.window.lesson.StepProgram;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundled course: that every step plays, that flashing is warned of, and that the manual has its words. */
class CourseTest {
    private static final Console QUIET = new Console(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());

    /** To keep the test short, no step is run for longer than this. It is just over a field. */
    private static final long LATEST_START_PICOS = 18 * Time.MILLISECOND;

    /** One lesson, with its starts brought forward. */
    private record Shortened(List<Lesson> lessons, Course whole) implements Course {
        static Shortened of(Lesson lesson) {
            List<LessonStep> steps = lesson.steps().stream()
                    .map(step -> new LessonStep(
                            step.title(),
                            step.text(),
                            step.choices().stream().map(Shortened::early).toList(),
                            step.button()))
                    .toList();
            return new Shortened(
                    List.of(new Lesson(lesson.name(), lesson.title(), lesson.warning(), steps)),
                    new CourseFiles(QUIET, null, false));
        }

        private static LessonStep.Choice early(LessonStep.Choice choice) {
            StepProgram late = choice.program();
            StepProgram early = new StepProgram(
                    late.name(),
                    late.settings(),
                    late.exposurePicos(),
                    late.pen(),
                    Math.min(late.startPicos(), LATEST_START_PICOS),
                    late.paused(),
                    late.take());
            return new LessonStep.Choice(choice.label(), choice.place(), early, choice.speed(), choice.view());
        }

        @Override
        public ProgramSource source(StepProgram program) {
            return whole.source(program);
        }

        @Override
        public boolean reload() {
            return false;
        }
    }

    static Stream<Named<Lesson>> lessons() {
        return new CourseFiles(QUIET, null, false).lessons().stream().map(lesson -> Named.of(lesson.name(), lesson));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyChoiceOfEveryStepPlays(Lesson lesson) {
        try (Session session = WindowSessions.ofGallery(QUIET)) {
            Rehearsal rehearsal = new Rehearsal(Shortened.of(lesson), session.runner(), session.output());
            for (int step = 0; step < lesson.steps().size(); step++) {
                Optional<String> failed = rehearsal.play(new LessonPlayer.Position(0, step), 0, choice -> {
                    assertThat(session.runner().error().or(rehearsal.player()::error))
                            .as(choice.place())
                            .isEmpty();
                    assertThat(session.runner().notice()).as(choice.place()).isEmpty();
                    assertThat(session.viewers().get(0).source().nowPicos())
                            .as(choice.place())
                            .isGreaterThanOrEqualTo(choice.program().startPicos());
                    assertThat(rehearsal.transport().paused())
                            .as(choice.place())
                            .isEqualTo(choice.program().paused());
                    assertThat(rehearsal.transport().speed()).as(choice.place()).isEqualTo(choice.speed());
                });
                assertThat(failed).isEmpty();
            }
        }
    }

    /** The first step does not flash, so that the warning is read before there is anything to be warned of. */
    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonWarnsBeforeItFlashes(Lesson lesson) {
        assertThat(lesson.steps().get(0).choices()).noneMatch(CourseTest::flashes);
        if (lesson.steps().stream().flatMap(step -> step.choices().stream()).anyMatch(CourseTest::flashes)) {
            assertThat(lesson.warning()).contains("the picture flashes.");
        }
    }

    /**
     * Whether the checker finds that the program flashes, as {@code GalleryCheckTest} holds its caption to say, or the
     * speed brings 60 fields a second down to between 3 and 50.
     */
    private static boolean flashes(LessonStep.Choice choice) {
        return (choice.speed() > 3.0 / 60 && choice.speed() < 50.0 / 60)
                || Gallery.named(choice.program().name())
                        .filter(entry -> entry.advice().contains("Warning:"))
                        .isPresent();
    }

    /** With {@code -Dflyback.update=true}, rewrites the lessons of the page instead. */
    @Test
    void theManualsPageIsMadeFromTheLessons() throws IOException {
        Path page = Flyback.ROOT.resolve("docs/lessons.md");
        String written = Files.readString(page);
        String lessons = String.join(
                "\n", Flyback.run("learn", "--print").printed().strip().lines().toList());
        String expected = written.substring(0, written.indexOf("\n## 1. ") + 1) + lessons + "\n";
        if (Boolean.getBoolean("flyback.update")) {
            Files.writeString(page, expected);
        }
        assertThat(page).content().isEqualTo(expected);
    }
}
