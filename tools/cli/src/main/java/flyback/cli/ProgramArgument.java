package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.files.FileTree;
import flyback.formats.files.InputFiles;
import flyback.signal.refusal.Names;
import flyback.toolchain.assembly.Assembler;
import flyback.toolchain.assembly.AssemblyPipe;
import flyback.toolchain.assembly.DisplayFile;
import flyback.toolchain.c.CCompiler;
import flyback.toolchain.compiler.JavaOptions;
import flyback.toolchain.compiler.JavaProjects;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The PROGRAM that a command is given: a bundled name, a file, or {@code -} for standard input. */
final class ProgramArgument {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "PROGRAM",
            description = "A name from 'flyback list', a file, a folder, or - for standard input.")
    String name = "";

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "The kind of program, if it is not recognised:"
                    + " fba, fbd, java, jar, c, elf, tek, vt11, mac, tape, ntsc, pal, image, obj, wav, vcd or frames.")
    @Nullable
    ProgramKind kind;

    @Parameters(
            index = "1..*",
            paramLabel = "ARGS",
            description = "After --, the arguments for a Java or C program.",
            hidden = true)
    List<String> arguments = new ArrayList<>();

    @Option(
            names = "--class-path",
            paramLabel = "PATH",
            description = "Jars and folders of Java classes, as for java. With it, PROGRAM may be left out.")
    List<String> classPath = new ArrayList<>();

    @Option(names = "--class", paramLabel = "NAME", description = "The Java class to run, if there are several.")
    @Nullable
    String className;

    /** Null if this did not come from a command line. */
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    static ProgramArgument of(Path file) {
        ProgramArgument argument = new ProgramArgument();
        argument.name = file.toString();
        return argument;
    }

    /** Reads the program, or the head of a signal. A file takes precedence over a bundled program of the same name. */
    Program load(Console console) {
        return withArguments(() -> read(console));
    }

    private Program read(Console console) {
        if (name.isEmpty()) {
            JavaOptions options = javaOptions();
            return options.classPath().isEmpty()
                    ? ProgramKind.loadFolder(Path.of("."), options)
                    : new Program.ForCpu(JavaProjects.ofClasses(
                            options.className().orElse(String.join(File.pathSeparator, classPath)), options));
        }
        if (name.equals("-")) {
            return load(Feed.STANDARD_INPUT, console.feed(), Path.of(""));
        }
        Path file;
        try {
            file = Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new BadInput(name + ": " + invalid.getReason(), invalid);
        }
        if (!Files.exists(file) || Files.isDirectory(file)) {
            Optional<Gallery.Entry> bundled = Gallery.named(name);
            if (bundled.isPresent() && !isProject(file)) {
                return bundled.get().load(javaOptions());
            }
            if (!Files.exists(file)) {
                throw new BadInput(name + ": no such file or bundled program" + suggestion(file, Gallery.entries()));
            }
        }
        if (Files.isDirectory(file)) {
            return ProgramKind.loadFolder(file, javaOptions());
        }
        Feed feed = Feed.open(file);
        ProgramKind found = kindOf(name, feed);
        return found.load(
                name, found.isStreamed() ? feed : Feed.of(feed.all()), file.resolveSibling(""), javaOptions());
    }

    /** Like {@link #load}, except that assembly on standard input is left to be read as it runs. */
    Program stream(Console console) {
        return withArguments(() -> name.equals("-") ? readPipe(console.feed()) : read(console));
    }

    /**
     * Like {@link #load}, except that assembly on standard input is streamed if it is too long to be one display file.
     */
    Program loadOrStream(Console console) {
        return withArguments(() -> name.equals("-") ? readLongPipe(console.feed()) : read(console));
    }

    private Program readLongPipe(Feed feed) {
        if (kindOf(Feed.STANDARD_INPUT, feed) == ProgramKind.FBA
                && AssemblyPipe.canRead(feed)
                && feed.at(Assembler.LONGEST_SOURCE, true) != Feed.END) {
            return readPipe(feed);
        }
        try {
            return load(Feed.STANDARD_INPUT, feed, Path.of(""));
        } catch (BadInput refused) {
            if (!Assembler.outgrewTheFile(refused)) {
                throw refused;
            }
            return readPipe(feed);
        }
    }

    /** A word that does not follow {@code --} is more likely a slip than an argument, and so is refused. */
    private Program withArguments(Supplier<Program> loader) {
        if (command == null) {
            return loader.get();
        }
        List<String> words = command.commandLine().getParseResult().originalArgs();
        int afterDashes = words.contains("--") ? words.size() - 1 - words.indexOf("--") : 0;
        boolean needsName = classPath.isEmpty() && className == null;
        if (afterDashes < arguments.size()) {
            String advice = arguments.get(0).endsWith(".java")
                    ? "name only the program's own file or its folder, and the other files will be found"
                    : "a program's own arguments follow --";
            throw new ParameterException(
                    command.commandLine(), "'" + arguments.get(0) + "' is one word too many; " + advice);
        }
        if (!needsName && afterDashes > arguments.size()) {
            // There is no PROGRAM, and the first argument has been taken for one.
            arguments.add(0, name);
            name = "";
        }
        if (needsName && name.isEmpty()) {
            throw new ParameterException(command.commandLine(), "Missing required parameter: 'PROGRAM'");
        }
        return loader.get().withArguments(arguments);
    }

    private JavaOptions javaOptions() {
        return new JavaOptions(
                classPath.stream()
                        .flatMap(path -> Arrays.stream(path.split(File.pathSeparator, -1)))
                        .flatMap(ProgramArgument::expand)
                        .toList(),
                Optional.ofNullable(className)
                        .map(given -> given.replaceFirst("\\.(java|class)$", "").replace('/', '.')));
    }

    /** As for {@code java}, an entry that ends in a star stands for every jar in its folder. */
    private static Stream<Path> expand(String entry) {
        try {
            if (!entry.endsWith("*")) {
                return Stream.of(Path.of(entry.isEmpty() ? "." : entry));
            }
            FileTree folder = FileTree.folder(Path.of(entry.substring(0, entry.length() - 1)));
            List<Path> jars = folder.list().stream()
                    .filter(file -> InputFiles.extension(file).equals("jar"))
                    .map(folder::onDisk)
                    .toList();
            if (jars.isEmpty()) {
                throw new BadInput(entry + ": the class path names this, and there is no such jar");
            }
            return jars.stream();
        } catch (InvalidPathException invalid) {
            throw new BadInput(entry + ": " + invalid.getReason(), invalid);
        }
    }

    /** Whether a folder has sources. Only then does it take precedence over a bundled program of the same name. */
    private static boolean isProject(Path folder) {
        return !CCompiler.sourcesIn(folder).isEmpty()
                || FileTree.folder(folder).walk().stream().anyMatch(file -> file.endsWith(".java"));
    }

    private Program readPipe(Feed feed) {
        ProgramKind found = kindOf(Feed.STANDARD_INPUT, feed);
        return found == ProgramKind.FBA && AssemblyPipe.canRead(feed)
                ? new Program.FromPipe(Feed.STANDARD_INPUT, new AssemblyPipe(Feed.STANDARD_INPUT, feed, Path.of("")))
                : found.load(Feed.STANDARD_INPUT, feed, Path.of(""), javaOptions());
    }

    /** The file to watch for saves; empty unless the argument names a regular file or a folder. */
    Optional<Path> file() {
        return name.equals("-")
                ? Optional.empty()
                : Optional.of(Path.of(name))
                        .filter(file -> Files.isRegularFile(file)
                                || (Files.isDirectory(file)
                                        && (Gallery.named(name).isEmpty() || isProject(file))));
    }

    /** Loads assembly or a binary display file, and throws {@link BadInput} for any other kind of program. */
    DisplayFile loadDisplayFile(Console console) {
        Program program = load(console);
        if (program instanceof Program.ForProcessor assembled) {
            return assembled.file();
        }
        throw new BadInput(program.name() + ": only assembly and .fbd files have a display file");
    }

    private Program load(String shownName, Feed feed, Path folder) {
        return kindOf(shownName, feed).load(shownName, feed, folder, javaOptions());
    }

    private ProgramKind kindOf(String shownName, Feed feed) {
        ProgramKind.requireInput(shownName, feed);
        return kind != null ? kind : ProgramKind.guess(shownName, feed);
    }

    /** The end of the message for an unknown name: a similar name if there is one, or else where to look. */
    private String suggestion(Path file, List<Gallery.Entry> gallery) {
        List<String> names =
                new ArrayList<>(gallery.stream().map(Gallery.Entry::name).toList());
        try (Stream<Path> neighbours = Files.list(file.resolveSibling(""))) {
            neighbours
                    .map(Path::toString)
                    .filter(other -> !other.endsWith(".class"))
                    .sorted()
                    .forEach(names::add);
        } catch (IOException | UncheckedIOException unlisted) {
            // The bundled names are still worth trying.
        }
        return names.stream()
                .filter(other -> other.startsWith(name + "."))
                .findFirst()
                .or(() -> Names.nearest(name, names))
                .map(near -> "; did you mean '" + near + "'?")
                .orElse("; 'flyback list' names the bundled ones");
    }
}
