package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.console.Console;
import flyback.instruments.view.Viewer;
import flyback.signal.time.Time;
import flyback.window.Session;
import flyback.window.lesson.LessonPlayer;
import flyback.window.lesson.Rehearsal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code flyback learn} with a teacher's own files, and the way through a course, with no window. */
class LearnTest {
    private static final Console QUIET = new Console(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    private static final String HEAD = "flyback-lesson 1\nprogram white.fba\nset monitor plain\n";

    @TempDir
    Path folder;

    private Path lesson(String steps) throws IOException {
        Files.writeString(folder.resolve("white.fba"), "clear 7");
        return Files.writeString(folder.resolve("my.lesson"), HEAD + steps);
    }

    private static Rehearsal rehearse(Session session, @Nullable Path file) {
        Rehearsal rehearsal = new Rehearsal(new CourseFiles(QUIET, file, false), session.runner(), session.output());
        rehearsal.player().restart();
        rehearsal.settle();
        return rehearsal;
    }

    @Test
    void theListHasALineForEachLessonWithItsNameFirst() {
        assertThat(Flyback.run("learn", "--list").printed().lines().map(line -> line.split(" ", -1)[0]))
                .containsExactlyElementsOf(CourseFiles.names());
        assertThat(Flyback.run("learn", "2", "--list").printed())
                .startsWith("scan ")
                .contains("warning: the picture flashes");
    }

    @Test
    void whatCannotBeFoundIsNamed() throws IOException {
        assertThat(Flyback.run("learn", "interlaced").err()).contains("did you mean 'interlace'?");
        assertThat(Flyback.run("learn", lesson("step a\nprogram white")).err()).contains("did you mean 'white.fba'?");
        assertThat(Flyback.run("learn", "99").err())
                .contains("from 1 to " + CourseFiles.names().size());
        assertThat(Flyback.run("learn", "scan", "--step", "40").err()).contains("--step is 40");
        assertThat(Flyback.run("learn", folder.resolve("none.lesson")).err()).contains("none.lesson: no such file");
        assertThat(Flyback.run("learn", lesson("step a\nprogram twiter")).err())
                .contains("my.lesson:5:9: 'twiter' is neither a file beside the lesson nor a bundled program;"
                        + " did you mean 'twitter'?");
    }

    @Test
    void theCheckFindsEachStepThatDoesNotPlay() throws IOException {
        Files.writeString(folder.resolve("bad.fba"), "\nlien 1, 2, 3, 4");
        Flyback result = Flyback.run(
                "learn",
                "--check",
                lesson("step a\nask 640,0\nstep b\nprogram bad.fba\nstep c\ninspect 2\nstep d\nstart 1ms"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .contains(
                        "my.lesson:4: in this step 640,0 is off the screen",
                        "bad.fba:2",
                        "my.lesson:8: this step inspects picture 2");
        assertThat(result.printed()).contains("my.lesson:6: this step does not play", "1 of 4 steps play");
        assertThat(Flyback.run("learn", "--check", Flyback.ROOT.resolve("tools/cli/src/test/offered/version-1.lesson"))
                        .status())
                .isZero();
    }

    @Test
    void aPausedStepStopsAtItsTimeAndShowsTheLightOfThatMoment() throws IOException {
        try (Session session = WindowSessions.ofGallery(QUIET)) {
            Rehearsal rehearsal =
                    rehearse(session, lesson("step a\nstart 43ms\npause\nchoice fused\nchoice short\nexposure 2ms"));
            assertThat(rehearsal.transport().statusText()).isEqualTo("paused at 0.043 000 000 s");
            assertThat(session.viewers().get(0).light(320, 20).luminance()).isBetween(0.9, 1.1);
            rehearsal.player().workControl();
            rehearsal.settle();
            // At 43 ms the beam is 303 lines into a field of vga, of which 45 are blanked, and so on row 221.
            assertThat(session.viewers().get(0).light(320, 250).luminance()).isGreaterThan(4);
            assertThat(session.viewers().get(0).light(320, 200).luminance()).isLessThan(0.1);
        }
    }

    @Test
    void aChoiceOfSpeedKeepsTheMachineAndAChoiceOfSettingReplacesIt() throws IOException {
        try (Session session = WindowSessions.ofGallery(QUIET)) {
            Rehearsal rehearsal =
                    rehearse(session, lesson("step a\nchoice a\nchoice b\nspeed 0.01\nchoice c\nset phosphor P39"));
            Viewer first = session.viewers().get(0);
            rehearsal.player().workControl();
            assertThat(session.viewers()).containsExactly(first);
            assertThat(rehearsal.transport().speed()).isEqualTo(0.01);
            rehearsal.player().workControl();
            assertThat(session.viewers().get(0).phosphor().name()).isEqualTo("P39");
            assertThat(rehearsal.transport().speed()).isEqualTo(1);
        }
    }

    @Test
    void nextAndBackCrossFromLessonToLesson() {
        try (Session session = WindowSessions.ofGallery(QUIET)) {
            LessonPlayer player = rehearse(session, null).player();
            assertThat(player.previous()).isEmpty();
            LessonPlayer.Position endOfFirst =
                    new LessonPlayer.Position(0, player.lesson().steps().size() - 1);
            player.goTo(endOfFirst);
            player.goTo(player.next().orElseThrow());
            assertThat(player.position()).isEqualTo(new LessonPlayer.Position(1, 0));
            assertThat(player.previous()).contains(endOfFirst);
            int last = player.lessons().size() - 1;
            player.goTo(new LessonPlayer.Position(
                    last, player.lessons().get(last).steps().size() - 1));
            assertThat(player.next()).isEmpty();
        }
    }

    @Test
    void aSavedLessonIsTakenUpAtTheSameStepAndABadOneLeavesTheLastStanding() throws IOException {
        try (Session session = WindowSessions.ofGallery(QUIET)) {
            LessonPlayer player =
                    rehearse(session, lesson("step a\nstep b\nstep c")).player();
            player.goTo(new LessonPlayer.Position(0, 2));
            save(player, "step a\nstep b\nstep c\nspeed fast");
            assertThat(player.error().orElseThrow()).contains("my.lesson:7:7");
            assertThat(player.step().title()).isEqualTo("c");
            save(player, "step a\nstep new");
            assertThat(player.error()).isEmpty();
            assertThat(player.step().title()).isEqualTo("new");
        }
    }

    private void save(LessonPlayer player, String steps) throws IOException {
        Files.writeString(folder.resolve("my.lesson"), HEAD + steps);
        assertThat(player.pollForSave()).as("while it may be half written").isFalse();
        assertThat(player.pollForSave()).isTrue();
        assertThat(player.pollForSave()).isFalse();
    }

    @Test
    void theManualsExamplePlays() throws IOException {
        String page = Files.readString(Flyback.ROOT.resolve("docs/teach/writing-lessons.md"));
        int from = page.indexOf("flyback-lesson 1");
        Path file = Files.writeString(folder.resolve("my.lesson"), page.substring(from, page.indexOf("```", from)));
        assertThat(Flyback.run("learn", file, "--check").printed()).contains("2 of 2 steps play");
    }

    @Test
    void theCheckRunsAStepThatHasNoStart() throws IOException {
        Files.writeString(folder.resolve("late.fba"), "wait vblank\nwait vblank\ndiv r0, r1");
        Flyback result = Flyback.run("learn", "--check", lesson("step a\nprogram late.fba"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("late.fba:3");
    }

    @Test
    void aGoodChoiceAfterABadOneIsSetUpInFull() throws IOException {
        try (Session session = WindowSessions.ofGallery(QUIET)) {
            Rehearsal rehearsal = rehearse(session, lesson("step a\nstart 5ms\nchoice bad\nask 640,0\nchoice good"));
            assertThat(rehearsal.player().error()).isPresent();
            rehearsal.player().workControl();
            rehearsal.settle();
            assertThat(rehearsal.player().error()).isEmpty();
            assertThat(session.viewers().get(0).source().nowPicos()).isEqualTo(5 * Time.MILLISECOND);
        }
    }

    @Test
    void aProgramThatDidNotLoadIsTakenUpWhenItIsSavedWithTheSameChoice() throws IOException {
        Path program = Files.writeString(folder.resolve("own.fba"), "claer 7");
        try (Session session = WindowSessions.ofGallery(QUIET)) {
            LessonPlayer player = rehearse(session, lesson("step a\nchoice a\nchoice b\nprogram own.fba"))
                    .player();
            player.workControl();
            assertThat(session.runner().error()).isPresent();
            assertThat(player.pollForSave() || player.pollForSave()).isFalse();
            Files.writeString(program, "clear 7 ; mended");
            assertThat(player.pollForSave() || player.pollForSave()).isTrue();
            assertThat(session.runner().error()).isEmpty();
            assertThat(session.runner().programName()).endsWith("own.fba");
            assertThat(player.pollForSave() || player.pollForSave()).isFalse();
        }
    }
}
