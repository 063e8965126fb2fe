package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import flyback.formats.files.BadInput;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.exercise.Answers;
import flyback.toolchain.exercise.Exercise;
import flyback.toolchain.exercise.Exercises;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.grading.Grader;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyback grade}. */
@Command(
        name = "grade",
        description = "Marks answers to an exercise, and says what is wrong with each.",
        footer = "%nA Java answer runs with your permissions, and can read or change any file that you can. Mark other"
                + " people's Java in an account or a container that holds nothing of value.",
        sortOptions = false)
final class GradeCommand implements Callable<Integer> {
    private static final String USUAL_PICTURES = "flyback-feedback";

    /** In characters. It keeps a picture's name within what file systems allow. */
    private static final int LONGEST_STEM = 60;

    private final Console console;
    private final Set<String> pictureNames = new HashSet<>();
    private final List<Path> skipped = new ArrayList<>();
    private int passed;

    @Parameters(
            index = "0",
            paramLabel = "NAME",
            description = "A name from 'flyback exercise', or the folder of an exercise.")
    String name = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "An answer in assembly, Java or C; or a folder with a file or a folder for each student.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--csv", description = "Prints a table for a spreadsheet: file, result, reason and picture.")
    boolean csv;

    @Option(
            names = "--pictures",
            paramLabel = "FOLDER",
            description = "Where the pictures of wrong answers go. Default: " + USUAL_PICTURES + ".")
    Path pictures = Path.of(USUAL_PICTURES);

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "How long one answer may take to compile and run. Default: 30s.")
    String timeout = "30s";

    GradeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Exercise exercise = Exercises.find(name);
        Duration limit = limit();
        List<Path> submissions =
                files.stream().flatMap(this::submissionsIn).distinct().toList();
        if (csv) {
            console.out().println(GradeOutput.CSV_HEADING);
        }
        try (Grader grader = new Grader(name, limit)) {
            grader.grade(submissions, grade -> {
                passed += grade.passed() ? 1 : 0;
                Optional<Path> picture = grade.picture().flatMap(drawn -> keep(drawn, exercise, grade.submission()));
                console.out().println(csv ? GradeOutput.csv(grade, picture) : GradeOutput.text(grade, picture));
                console.out().flush();
            });
        }
        if (csv) {
            skipped.stream().distinct().map(GradeOutput::csvOfSkipped).forEach(console.out()::println);
        } else if (submissions.size() > 1) {
            console.out().println(passed + " of " + submissions.size() + " passed");
        }
        return passed == submissions.size() ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_FAILED;
    }

    private Duration limit() {
        try {
            long nanos = Time.parse(timeout) / Time.NANOSECOND;
            if (nanos <= 0) {
                throw new Refusal("the time must be more than 0");
            }
            return Duration.ofNanos(nanos);
        } catch (Refusal refusal) {
            throw new BadInput("flyback: --timeout: " + refusal.getMessage(), refusal);
        }
    }

    /** A file is one submission. A folder holds one in each of its programs and in each of its folders. */
    private Stream<Path> submissionsIn(Path given) {
        if (!Files.isDirectory(given)) {
            return Stream.of(given);
        }
        List<Path> found = new ArrayList<>();
        try (Stream<Path> entries = Files.list(given)) {
            for (Path entry : entries.sorted().filter(each -> !isIgnored(each)).toList()) {
                if (Files.isDirectory(entry) || Answers.isProgram(entry.toString())) {
                    found.add(entry);
                } else {
                    skipped.add(entry);
                    console.note(GradeOutput.oneLine(entry.toString())
                            + " has not been marked, because its name is not that of a program");
                }
            }
        } catch (IOException failure) {
            throw BadInput.of(given, failure);
        }
        if (found.isEmpty()) {
            throw new BadInput(given + ": the folder has no answers to mark");
        }
        return found.stream();
    }

    /** Hidden files, what macOS adds to an archive, and the marker's own pictures. */
    private boolean isIgnored(Path entry) {
        String own = String.valueOf(entry.getFileName());
        return own.startsWith(".")
                || own.equals("__MACOSX")
                || own.equals(USUAL_PICTURES)
                || entry.toAbsolutePath()
                        .normalize()
                        .equals(pictures.toAbsolutePath().normalize());
    }

    /** Copies a picture to a name that no other submission has. If that fails, the marking goes on. */
    private Optional<Path> keep(Path drawn, Exercise exercise, Path submission) {
        String own = submission.normalize().toString().replaceAll("[^\\p{L}\\p{N}]+", "-");
        String stem =
                (exercise.name() + "-" + own.substring(Math.max(0, own.length() - LONGEST_STEM))).replaceAll("-+", "-");
        String unique = stem;
        for (int copy = 2; !pictureNames.add(unique.toLowerCase(Locale.ROOT)); copy++) {
            unique = stem + "-" + copy;
        }
        Path file = pictures.resolve(unique + ".png");
        try {
            Files.createDirectories(pictures);
            try (OutputFile output = OutputFile.open(file)) {
                output.complete(out -> Files.copy(drawn, out));
            }
            return Optional.of(file);
        } catch (FileAlreadyExistsException notAFolder) {
            console.reportLost(new BadInput(pictures + ": this is not a folder", notAFolder));
        } catch (IOException failure) {
            console.reportLost(BadInput.of(pictures, failure));
        } catch (BadInput unwritten) {
            console.reportLost(unwritten);
        }
        return Optional.empty();
    }
}
