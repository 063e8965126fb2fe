package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.lesson.LessonFile;
import flyback.cli.window.Launcher;
import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.formats.files.UsedFiles;
import flyback.monitor.optics.Framing;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.compiler.JavaOptions;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.SettingValues;
import flyback.toolchain.settings.Settings;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramSource;
import flyback.window.lesson.Course;
import flyback.window.lesson.Lesson;
import flyback.window.lesson.StepProgram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bundled course, or one lesson from a user's file, with the programs that lie beside its files. */
final class CourseFiles implements Course {
    private static final String FOLDER = "lessons/";

    /** The size of the monitor that is assumed until the window sets its own: that of a window of 1280 x 720. */
    private static final Size MONITOR_SIZE = new Size(720, 540);

    private final Console console;
    private final boolean noFlicker;

    /** Null for the bundled course. */
    private final @Nullable Path file;

    /** The bundled programs that have been loaded, so that each is compiled only once. */
    private final Map<String, Program> bundled = new HashMap<>();

    private List<Lesson> lessons;

    /** The file's stamp when it was last read, and when it was last looked at. */
    private String readStamp = "";

    private String seenStamp = "";

    /** The file of the present step's program if it did not load, and otherwise null. */
    private @Nullable Path refusedProgram;

    /** Its stamp when it was last tried; empty if there is none. */
    private String refusedStamp = "";

    /** Throws {@link BadInput} if the file is not a lesson. With no file, it is the bundled course. */
    CourseFiles(Console console, @Nullable Path file, boolean noFlicker) {
        this.console = console;
        this.file = file;
        this.noFlicker = noFlicker;
        lessons = file == null ? names().stream().map(CourseFiles::readBundled).toList() : read(file);
    }

    /** The names of the bundled lessons, in the order of the course. */
    static List<String> names() {
        return resource("order.txt").lines();
    }

    @Override
    public List<Lesson> lessons() {
        return lessons;
    }

    @Override
    public ProgramSource source(StepProgram program) {
        Launcher launcher = new Launcher(
                console,
                settingsOf(program),
                Launcher.withDefaults(console).starter(),
                run -> new Viewing(
                        MONITOR_SIZE,
                        Framing.WHOLE,
                        noFlicker ? OptionalLong.empty() : program.exposurePicos(),
                        noFlicker,
                        0),
                Optional.empty());
        refusedProgram = null;
        refusedStamp = "";
        if (file != null && isBeside(file, program.name())) {
            Path beside = file.resolveSibling(program.name());
            return WindowSessions.source(launcher, ProgramArgument.of(beside), () -> load(beside));
        }
        return launcher.source(() -> bundled.computeIfAbsent(
                program.name(),
                name -> bundledProgram(name)
                        .orElseThrow(() -> new BadInput(file + ": " + unknownProgram(name)))
                        .get()));
    }

    /** A change must hold still between two calls, so that a file is not read while it is half written. */
    @Override
    public boolean reload() throws ProgramError {
        if (file == null) {
            return false;
        }
        String before = seenStamp;
        String programStamp = refusedProgram == null ? "" : UsedFiles.stamp(refusedProgram);
        seenStamp = UsedFiles.stamp(file) + programStamp;
        if (seenStamp.equals(readStamp + refusedStamp) || !seenStamp.equals(before)) {
            return false;
        }
        refusedStamp = programStamp;
        try {
            lessons = read(file);
            return true;
        } catch (BadInput refused) {
            throw new ProgramError(String.valueOf(refused.getMessage()), refused);
        }
    }

    private Program load(Path program) {
        String stamp = UsedFiles.stamp(program);
        try {
            return ProgramArgument.of(program).load(console);
        } catch (BadInput refused) {
            refusedProgram = program;
            refusedStamp = stamp;
            throw refused;
        }
    }

    private Settings settingsOf(StepProgram program) {
        Settings settings = Settings.NONE;
        for (Map.Entry<String, String> each : program.settings().entrySet()) {
            settings = settings.with(Setting.named(each.getKey()).orElseThrow(), each.getValue());
        }
        return file == null ? settings : settings.foundBy(file::resolveSibling);
    }

    private List<Lesson> read(Path from) {
        readStamp = UsedFiles.stamp(from);
        String name = String.valueOf(from.getFileName()).replaceFirst("\\.\\w+$", "");
        return List.of(LessonFile.read(name, TextFile.read(from), program -> {
            if (!isBeside(from, program)) {
                for (String extension : List.of(".fba", ".java", ".c")) {
                    if (bundledProgram(program).isEmpty() && isBeside(from, program + extension)) {
                        throw new Refusal(
                                "there is no program '" + program + "'; did you mean '" + program + extension + "'?");
                    }
                }
                requireBundled(program);
            }
        }));
    }

    private static boolean isBeside(Path lesson, String program) {
        return Files.exists(lesson.resolveSibling(SettingValues.path(program)));
    }

    private static Lesson readBundled(String name) {
        return LessonFile.read(name, resource(name + ".lesson"), CourseFiles::requireBundled);
    }

    private static void requireBundled(String program) {
        if (bundledProgram(program).isEmpty()) {
            throw new Refusal(unknownProgram(program));
        }
    }

    private static String unknownProgram(String name) {
        return "'" + name + "' is neither a file beside the lesson nor a bundled program"
                + Names.nearest(
                                name,
                                Gallery.entries().stream()
                                        .map(Gallery.Entry::name)
                                        .toList())
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse("");
    }

    /** A program of the gallery, or one of those in assembly that lie beside the bundled lessons. */
    private static Optional<Supplier<Program>> bundledProgram(String name) {
        if (name.matches("[a-z-]+\\.fba") && CourseFiles.class.getResource(FOLDER + name) != null) {
            return Optional.of(() -> ProgramKind.FBA.load(
                    name,
                    Feed.of(InputFiles.resource(CourseFiles.class, FOLDER + name)),
                    Path.of(""),
                    JavaOptions.NONE));
        }
        return Gallery.named(name).map(entry -> entry::load);
    }

    private static TextFile resource(String name) {
        return TextFile.decode(name, InputFiles.resource(CourseFiles.class, FOLDER + name));
    }
}
