package flyback.cli;

import flyback.firmware.files.BadInput;
import flyback.firmware.files.InputFiles;
import flyback.machine.naming.Names;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The PROGRAM that a command is given: a bundled name, a file, or {@code -} for standard input. */
final class ProgramArgument {
    @Parameters(paramLabel = "PROGRAM", description = "A name from 'flyback list', a file, or - for standard input.")
    String name = "";

    @Option(names = "--as", paramLabel = "KIND", description = "What the file is, whatever its name: fba, fbd or java.")
    @Nullable
    ProgramKind kind;

    Program load(Console console) {
        if (name.equals("-")) {
            return load("<stdin>", console.readAll(), Path.of(""));
        }
        Path file;
        try {
            file = Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new BadInput(name + ": " + invalid.getReason(), invalid);
        }
        if (!Files.exists(file) || Files.isDirectory(file)) {
            List<Gallery.Entry> gallery = Gallery.entries();
            Optional<Gallery.Entry> bundled = gallery.stream()
                    .filter(entry -> entry.name().equalsIgnoreCase(name))
                    .findFirst();
            if (bundled.isPresent()) {
                return bundled.get().load();
            }
            if (!Files.exists(file)) {
                throw new BadInput(name + ": no such file or bundled program" + suggestion(file, gallery));
            }
        }
        return load(name, InputFiles.read(file), file.resolveSibling(""));
    }

    /** For the commands that work on the processor's words. */
    DisplayFile loadDisplayFile(Console console) {
        Program program = load(console);
        if (program instanceof Program.ForProcessor assembled) {
            return assembled.file();
        }
        throw new BadInput(program.name() + ": this program runs on the CPU, and has no display file");
    }

    private Program load(String shownName, byte[] bytes, Path folder) {
        return (kind != null ? kind : ProgramKind.guess(shownName, bytes)).load(shownName, bytes, folder);
    }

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
