package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.signal.refusal.Names;
import flyback.toolchain.assembly.Assembler;
import flyback.toolchain.assembly.AssemblyPipe;
import flyback.toolchain.assembly.DisplayFile;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The PROGRAM that a command is given: a bundled name, a file, or {@code -} for standard input. */
final class ProgramArgument {
    @Parameters(
            index = "0",
            paramLabel = "PROGRAM",
            description = "A name from 'flyback list', a file, or - for standard input.")
    String name = "";

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "What the file is, whatever its name:"
                    + " fba, fbd, java, c, elf, tek, vt11, mac, tape, ntsc, pal, image, obj, wav, vcd or frames.")
    @Nullable
    ProgramKind kind;

    @Parameters(
            index = "1..*",
            paramLabel = "ARGS",
            description = "After --, the arguments for a C program.",
            hidden = true)
    List<String> arguments = new ArrayList<>();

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
            if (bundled.isPresent()) {
                return bundled.get().load();
            }
            if (!Files.exists(file)) {
                throw new BadInput(name + ": no such file or bundled program" + suggestion(file, Gallery.entries()));
            }
        }
        if (Files.isDirectory(file)) {
            return ProgramKind.loadFolder(file);
        }
        Feed feed = Feed.open(file);
        ProgramKind found = kindOf(name, feed);
        return found.load(name, found.isStreamed() ? feed : Feed.of(feed.all()), file.resolveSibling(""));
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
        if (arguments.isEmpty() || command == null) {
            return loader.get();
        }
        List<String> words = command.commandLine().getParseResult().originalArgs();
        if (!words.contains("--") || words.size() - 1 - words.indexOf("--") < arguments.size()) {
            throw new UnmatchedArgumentException(command.commandLine(), arguments);
        }
        if (loader.get() instanceof Program.ForRiscV compiled) {
            return new Program.ForRiscV(compiled.name(), compiled.code(), List.copyOf(arguments));
        }
        throw new BadInput(name + ": only a C program or an .elf takes arguments");
    }

    private Program readPipe(Feed feed) {
        ProgramKind found = kindOf(Feed.STANDARD_INPUT, feed);
        return found == ProgramKind.FBA && AssemblyPipe.canRead(feed)
                ? new Program.FromPipe(Feed.STANDARD_INPUT, new AssemblyPipe(Feed.STANDARD_INPUT, feed, Path.of("")))
                : found.load(Feed.STANDARD_INPUT, feed, Path.of(""));
    }

    /** The file to watch for saves; empty unless the argument names a regular file or a folder. */
    Optional<Path> file() {
        return name.equals("-")
                ? Optional.empty()
                : Optional.of(Path.of(name))
                        .filter(file -> Files.isRegularFile(file)
                                || (Files.isDirectory(file)
                                        && Gallery.named(name).isEmpty()));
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
        return kindOf(shownName, feed).load(shownName, feed, folder);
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
            neighbours.map(Path::toString).sorted().forEach(names::add);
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
