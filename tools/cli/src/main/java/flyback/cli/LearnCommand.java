package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import flyback.cli.lesson.Handout;
import flyback.formats.files.BadInput;
import flyback.monitor.optics.Framing;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.settings.SettingValues;
import flyback.window.NoWindow;
import flyback.window.Session;
import flyback.window.TubeWindow;
import flyback.window.lesson.Lesson;
import flyback.window.lesson.LessonPlayer;
import flyback.window.lesson.Rehearsal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyback learn}. */
@Command(
        name = "learn",
        description = "Presents the course, or one lesson, in a window. Page Down goes to the next step.",
        sortOptions = false)
final class LearnCommand implements Callable<Integer> {
    /** How long --check runs each step after its start. An estimate of the time that a first picture takes. */
    private static final long CHECKED_PICOS = 100 * Time.MILLISECOND;

    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "LESSON",
            description = "A name or a number from --list, or a lesson file. Default: the first.")
    String name = "";

    @Option(names = "--list", description = "Lists the lessons.")
    boolean list;

    @Option(names = "--print", description = "Prints the text of LESSON, or of every lesson, as Markdown.")
    boolean print;

    @Option(names = "--check", description = "Tests every step of LESSON, or of every lesson, with no window.")
    boolean check;

    @Option(names = "--step", paramLabel = "N", description = "Begins at this step of the lesson.")
    int step = 1;

    @Option(names = "--size", paramLabel = "WxH", description = "The size of the window, in pixels.")
    @Nullable
    Size size;

    @Option(names = "--fullscreen", description = "Starts in full screen. Key: F11.")
    boolean fullScreen;

    @Option(names = "--no-flicker", description = "Shows only whole frames, so slow motion does not flash.")
    boolean noFlicker;

    @Mixin
    AppearanceOptions appearanceOptions = new AppearanceOptions();

    LearnCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (Stream.of(list, print, check).filter(given -> given).count() > 1) {
            throw new BadInput("flyback: give only one of --list, --print and --check");
        }
        Path file = file();
        CourseFiles course = new CourseFiles(console, file, noFlicker);
        int first = file != null || name.isEmpty() ? 0 : bundledIndex();
        List<Integer> wanted = name.isEmpty()
                ? IntStream.range(0, course.lessons().size()).boxed().toList()
                : List.of(first);
        int steps = course.lessons().get(first).steps().size();
        if (step < 1 || step > steps) {
            throw new BadInput("flyback: --step is " + step + ", and the lesson has steps 1 to " + steps);
        }
        if (check) {
            return check(course, wanted);
        }
        if (!list && !print) {
            return open(course, new LessonPlayer.Position(first, step - 1));
        }
        for (int index : wanted) {
            Lesson lesson = course.lessons().get(index);
            String number = file == null ? (index + 1) + ". " : "";
            if (list) {
                console.out()
                        .printf(
                                Locale.ROOT,
                                "%-14s %4s%s%s%n",
                                lesson.name(),
                                number,
                                lesson.title(),
                                lesson.warning()
                                        .map(warning -> " (warning: " + warning + ")")
                                        .orElse(""));
            } else {
                Handout.of(lesson, number, "flyback learn " + (file == null ? lesson.name() : name))
                        .forEach(console.out()::println);
                console.out().println();
            }
        }
        return ExitStatus.SUCCESS;
    }

    /** The lesson's file; null if none is named. A file takes precedence over a bundled lesson of the same name. */
    private @Nullable Path file() {
        try {
            Path file = SettingValues.path(name);
            return Files.isRegularFile(file) || name.matches(".*[./\\\\].*") ? file : null;
        } catch (Refusal refusal) {
            throw new BadInput("flyback: " + refusal.getMessage(), refusal);
        }
    }

    private int bundledIndex() {
        List<String> names = CourseFiles.names();
        try {
            return name.matches("\\d+")
                    ? SettingValues.whole("the lesson's number", name, 1, names.size()) - 1
                    : names.indexOf(Names.find("lesson", name, names, each -> each));
        } catch (Refusal refusal) {
            String message = Files.isRegularFile(Path.of(name + ".lesson"))
                    ? "unknown lesson '" + name + "'; did you mean '" + name + ".lesson'?"
                    : String.valueOf(refusal.getMessage());
            throw new BadInput(
                    "flyback: " + message + (message.endsWith("?") ? "" : "; 'flyback learn --list' names them"),
                    refusal);
        }
    }

    private int check(CourseFiles course, List<Integer> wanted) {
        int status = ExitStatus.SUCCESS;
        try (Session session = WindowSessions.ofGallery(console)) {
            Rehearsal rehearsal = new Rehearsal(course, session.runner(), session.output());
            for (int index : wanted) {
                Lesson lesson = course.lessons().get(index);
                List<String> failed = IntStream.range(0, lesson.steps().size())
                        .mapToObj(each ->
                                rehearsal.play(new LessonPlayer.Position(index, each), CHECKED_PICOS, choice -> {}))
                        .flatMap(Optional::stream)
                        .toList();
                failed.forEach(place -> console.out().println(place + ": this step does not play"));
                console.out()
                        .println(lesson.name() + ": " + (lesson.steps().size() - failed.size()) + " of "
                                + lesson.steps().size() + " steps play");
                status = failed.isEmpty() ? status : ExitStatus.BAD_INPUT;
            }
        }
        return status;
    }

    private int open(CourseFiles course, LessonPlayer.Position first) {
        try (Session session = WindowSessions.ofGallery(console)) {
            appearanceOptions.applyTo(session.appearance());
            session.teach(course, first);
            TubeWindow.open(
                    session, new TubeWindow.Options(Optional.ofNullable(size), Framing.WHOLE, 1, fullScreen, true));
            return ExitStatus.SUCCESS;
        } catch (NoWindow none) {
            throw new BadInput("flyback: " + none.getMessage() + "; 'flyback learn --print' needs no window", none);
        }
    }
}
