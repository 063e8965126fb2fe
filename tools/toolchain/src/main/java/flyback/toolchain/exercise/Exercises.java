package flyback.toolchain.exercise;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.signal.refusal.Names;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds an exercise: one that is bundled, or a teacher's folder. */
public final class Exercises {
    /** The file that makes a folder an exercise. */
    public static final String FILE = "exercise.txt";

    private static final String ORDER = "order.txt";

    private Exercises() {}

    /** The names of the bundled exercises, in the order of the course. */
    public static List<String> names() {
        return TextFile.decode(ORDER, InputFiles.resource(Exercises.class, ORDER))
                .lines();
    }

    /** The words that can begin a line of an exercise's file, and those that can follow {@code expect}. */
    public static List<String> keywords() {
        return Stream.concat(ExerciseFile.KEYWORDS.stream(), ExpectationReader.KINDS.stream())
                .toList();
    }

    /** One of {@link #names}. */
    public static Exercise bundled(String name) {
        FileTree all = FileTree.around(Objects.requireNonNull(Exercises.class.getResource(ORDER)));
        return ExerciseFile.read(name, all.at(name), FILE);
    }

    /**
     * Reads the exercise that a user names: a folder that holds {@link #FILE}, a bundled name, or the path of an
     * exercise's file, in that order. Throws {@link BadInput} if there is none, or if it is faulty.
     */
    public static Exercise find(String text) {
        Path path;
        try {
            path = Path.of(text);
        } catch (InvalidPathException invalid) {
            throw new BadInput(text + ": " + invalid.getReason(), invalid);
        }
        if (Files.isRegularFile(path.resolve(FILE))) {
            return inFolder(path, FILE);
        }
        Optional<String> bundled =
                names().stream().filter(text::equalsIgnoreCase).findFirst();
        if (bundled.isPresent()) {
            return bundled(bundled.get());
        }
        if (Files.isRegularFile(path) && !Answers.isProgram(text)) {
            return inFolder(path.resolveSibling(""), String.valueOf(path.getFileName()));
        }
        if (Files.exists(path)) {
            throw new BadInput(text + ": this is not an exercise; give a name from 'flyback exercise', or a folder"
                    + " that holds " + FILE);
        }
        throw new BadInput("flyback: " + Names.unknown("exercise", text, names()));
    }

    private static Exercise inFolder(Path folder, String file) {
        Path name = folder.toAbsolutePath().normalize().getFileName();
        return ExerciseFile.read(name == null ? "exercise" : name.toString(), FileTree.folder(folder), file);
    }
}
