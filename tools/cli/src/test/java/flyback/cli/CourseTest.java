package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.cli.console.Console;
import flyback.cli.lesson.LessonFile;
import flyback.formats.files.TextFile;
import flyback.instruments.debug.Analyser;
import flyback.instruments.inside.BeamSignal;
import flyback.signal.time.Time;
import flyback.window.Session;
import flyback.window.app.ProgramRunner;
import flyback.window.app.ProgramSource;
import flyback.window.lesson.ClockButton;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundled course: that every step plays, that flashing is warned of, and that the manual has its words. */
@Order(1)
class CourseTest {
    private static final Console QUIET = new Console(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());

    /** To keep the test short, no step is run for longer than this. It is just over a field. */
    private static final long LATEST_START_PICOS = 18 * Time.MILLISECOND;

    private static final Path PROGRAMS = Flyback.ROOT.resolve("tools/cli/src/main/resources/flyback/cli/lessons");

    /** How long the checker watches a program. Any rate of more than three flashes a second shows within it. */
    private static final String CHECKED = "1.1s";

    private static final Map<List<String>, Boolean> VERDICTS = new ConcurrentHashMap<>();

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

    /** These starts are chosen to the microsecond, so a change to a program or to a cost in cycles can spoil them. */
    @ParameterizedTest
    @CsvSource({
        "mask, 2, White, FFFFFF",
        "mask, 2, Yellow, FFFF00",
        "mask, 2, Cyan, 00FFFF",
        "mask, 2, Red, FF0000",
        "mask, 2, Blue, 0000FF"
    })
    void theBeamStopsOnTheBarThatAChoiceNames(String lesson, int step, String label, String guns) {
        assertThat(beamAt(lesson, step, label).drive() & 0x808080).isEqualTo(Integer.parseInt(guns, 16) & 0x808080);
    }

    @ParameterizedTest
    @CsvSource({
        "gun, 3, On line 7, 395",
        "gun, 3, On line 3, 215",
        "gun, 3, On line 0, 80",
        "mask, 4, Red, 340",
        "mask, 4, Orange, 240",
        "mask, 4, Yellow, 150",
        "mask, 4, Green, 60"
    })
    void theBeamStopsOnTheLineThatAChoiceNames(String lesson, int step, String label, int row) {
        BeamSignal beam = beamAt(lesson, step, label);
        assertThat(beam.phase()).isEqualTo(BeamSignal.Phase.STROKE);
        assertThat(beam.y() * 480).isBetween((double) row, row + 1.0);
    }

    @Test
    void theBeamStopsBlankedWhereAChoiceSaysSo() {
        assertThat(beamAt("gun", 3, "Between lines").phase()).isEqualTo(BeamSignal.Phase.BETWEEN_STROKES);
        assertThat(beamAt("controller", 3, "Blanking").phase()).isEqualTo(BeamSignal.Phase.VERTICAL_RETRACE);
    }

    @ParameterizedTest
    @CsvSource({"End of row 3, 639, 3", "The next pixel, 0, 2", "End of row 0, 639, 0", "Row 479, 0, 479"})
    void theBeamStopsOnThePixelThatAChoiceNames(String label, int x, int y) {
        BeamSignal beam = beamAt("controller", 3, label);
        assertThat(beam.phase()).isEqualTo(BeamSignal.Phase.PIXEL);
        assertThat(beam.x() * 640).isCloseTo(x, within(0.6));
        assertThat(beam.y() * 480).isCloseTo(y, within(1.1));
    }

    /** The beam at the start of a choice. Steps are counted from 1. */
    private static BeamSignal beamAt(String lesson, int step, String label) {
        Course course = new CourseFiles(QUIET, null, false);
        StepProgram program =
                course.lessons().get(CourseFiles.names().indexOf(lesson)).steps().get(step - 1).choices().stream()
                        .filter(choice -> choice.label().equals(label))
                        .findFirst()
                        .orElseThrow()
                        .program();
        try (Session session = WindowSessions.ofGallery(QUIET)) {
            ProgramRunner runner = session.runner();
            assertThat(runner.open(course.source(program))).isTrue();
            Analyser analyser =
                    Analyser.attach(session.viewers().get(0).machine().orElseThrow(), runner.listing());
            runner.advance(0, program.startPicos());
            return BeamSignal.of(analyser);
        }
    }

    /** The first step does not flash, so that the warning is read before there is anything to be warned of. */
    @ParameterizedTest
    @MethodSource("lessons")
    @Tag("slow")
    void aLessonWarnsBeforeItFlashes(Lesson lesson) {
        List<LessonStep> unwarned = lesson.warning().equals(Optional.of("the picture flashes."))
                ? lesson.steps().subList(0, 1)
                : lesson.steps();
        for (LessonStep step : unwarned) {
            for (LessonStep.Choice choice : step.choices()) {
                boolean runs = !choice.program().paused() || step.button().equals(Optional.of(ClockButton.PAUSE));
                assertThat(runs && flashes(choice))
                        .as(choice.place() + " flashes")
                        .isFalse();
            }
        }
    }

    @Test
    void flashingIsFoundInTheCoursesOwnPrograms() {
        String text = "flyback-lesson 1\nstep a\nprogram many-lines.fba\nset display raster,vector";
        Lesson lesson = LessonFile.read("my", TextFile.of("my.lesson", text), program -> {});
        assertThat(flashes(lesson.steps().get(0).choices().get(0))).isTrue();
    }

    /**
     * In slow motion, whether the speed brings 60 fields a second down to more than 3. Otherwise, whether the checker
     * finds flashing. {@code GalleryCheckTest} has already asked it about the gallery's programs as they stand.
     */
    private static boolean flashes(LessonStep.Choice choice) {
        if (choice.speed() < 50.0 / 60) {
            return choice.speed() > 3.0 / 60;
        }
        Optional<Gallery.Entry> entry = Gallery.named(choice.program().name());
        Map<String, String> settings = choice.program().settings();
        if (entry.isPresent() && settings.isEmpty()) {
            return entry.get().advice().contains("Warning:");
        }
        List<String> command = new ArrayList<>(List.of("check", "--json", "--time", CHECKED));
        command.add(entry.map(Gallery.Entry::name)
                .orElse(PROGRAMS.resolve(choice.program().name()).toString()));
        settings.forEach((name, value) -> command.add("--" + name + "=" + value));
        String displays = settings.getOrDefault("display", "");
        if (!command.remove("--display=" + displays)) {
            return warnsOfFlashing(command);
        }
        return Arrays.stream(displays.split(",", -1))
                .anyMatch(display -> warnsOfFlashing(Stream.concat(command.stream(), Stream.of("--display=" + display))
                        .toList()));
    }

    private static boolean warnsOfFlashing(List<String> command) {
        return VERDICTS.computeIfAbsent(command, unused -> {
            Flyback result = Flyback.run(command.toArray());
            assertThat(result.printed()).as(command + result.err()).contains("\"warnings\"");
            return result.printed().contains("\"flashing\"");
        });
    }

    /** With {@code -Dflyback.update=true}, rewrites the lessons of the page instead. */
    @Test
    void theManualsPageIsMadeFromTheLessons() throws IOException {
        Path page = Flyback.ROOT.resolve("docs/teach/lessons.md");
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
