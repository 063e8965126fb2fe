package flyback.toolchain.exercise;

import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.files.FileTree;
import flyback.formats.files.InputFiles;
import flyback.toolchain.compiler.JavaOptions;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Loads a student's answer, from a file or from the student's own folder. */
public final class Answers {
    private static final List<String> EXTENSIONS = List.of("fba", "fbd", "java", "jar", "c", "elf");

    /** The endings of programs' names, for messages. */
    public static final String ENDINGS = "." + String.join(", .", EXTENSIONS);

    /** A picture or a recorded signal can be run too, but it is no answer. */
    private static final Set<ProgramKind> KINDS =
            EXTENSIONS.stream().map(ProgramKind::parse).collect(Collectors.toUnmodifiableSet());

    private Answers() {}

    /** Whether a file's name is that of assembly, Java or C, as source or compiled. */
    public static boolean isProgram(String name) {
        return EXTENSIONS.contains(InputFiles.extension(name));
    }

    /**
     * Loads a file. Of a folder it loads the only program, or else the one that is named after the exercise, or else
     * the whole as a project. Throws {@link BadInput} if that cannot be done.
     */
    public static Program load(Path path, Exercise exercise) {
        if (!Files.isDirectory(path)) {
            return loadFile(path);
        }
        List<String> programs = programsIn(FileTree.folder(path), exercise);
        if (programs.isEmpty()) {
            throw new BadInput(path + ": the folder has no file that ends in one of " + ENDINGS);
        }
        List<String> named = programs.stream()
                .filter(name -> name.matches("(?i)(.*/)?" + Pattern.quote(exercise.name()) + "\\.\\w+"))
                .toList();

        if (programs.size() == 1 || named.size() == 1) {
            return loadFile(path.resolve(named.isEmpty() ? programs.get(0) : named.get(0)));
        }
        if (named.isEmpty() && programs.stream().anyMatch(name -> name.matches(".*\\.(java|c)"))) {
            return ProgramKind.loadFolder(path, JavaOptions.NONE);
        }
        throw new BadInput(path + ": the folder has several programs, and it is not clear which is the answer: "
                + String.join(", ", programs));
    }

    /**
     * A student who answers in another file often leaves the starter beside it. One in assembly that has not been
     * changed is passed over; one in Java or C may be a part of the project.
     */
    private static List<String> programsIn(FileTree folder, Exercise exercise) {
        List<String> all = folder.walk().stream()
                .filter(name -> isProgram(name) && !name.matches("(.*/)?\\..*"))
                .toList();
        byte[] starter = exercise.starterBytes();
        List<String> own = all.stream()
                .filter(name -> !InputFiles.extension(name).equals("fba")
                        || folder.read(name)
                                .filter(bytes -> Arrays.equals(bytes, starter))
                                .isEmpty())
                .toList();
        return own.isEmpty() ? all : own;
    }

    private static Program loadFile(Path file) {
        String name = file.toString();
        Feed bytes = Feed.of(InputFiles.read(InputFiles.requireNotPipeOrDevice(file)));
        ProgramKind.requireInput(name, bytes);
        ProgramKind kind = ProgramKind.guess(name, bytes);
        if (!KINDS.contains(kind)) {
            throw new BadInput(name + ": an answer must be a program in assembly, Java or C");
        }
        return kind.load(name, bytes, file.resolveSibling(""));
    }
}
