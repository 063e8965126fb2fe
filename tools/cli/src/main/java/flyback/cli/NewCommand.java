package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.signal.refusal.Names;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyback new}. */
@Command(name = "new", description = "Writes a commented starter, or a copy of a bundled program. It never overwrites.")
final class NewCommand implements Runnable {
    private static final Set<String> SOURCES = Set.of("fba", "java", "c");

    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            description = "NAME.fba for assembly, NAME.java or NAME.c; or the folder for a project.")
    Path file = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "PROGRAM",
            description = "Copies a program from 'flyback list' instead of writing a starter.")
    @Nullable
    String original;

    @Option(names = "--maven", description = "Makes a Maven project in a folder, with a test, and a main for an IDE.")
    boolean maven;

    NewCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (maven) {
            writeMavenProject();
            return;
        }
        if (original != null) {
            copy(Gallery.named(original)
                    .orElseThrow(() -> new BadInput("flyback: "
                            + Names.unknown(
                                    "bundled program",
                                    String.valueOf(original),
                                    Gallery.entries().stream()
                                            .map(Gallery.Entry::name)
                                            .toList()))));
        } else {
            writeStarter();
        }
        console.note("wrote " + file + "; run it with 'flyback run " + file + "'");
    }

    private void writeMavenProject() {
        if (original != null) {
            throw new BadInput("flyback: --maven and --from do not go together;"
                    + " make both, and move the copy's files into src/main");
        }
        if (SOURCES.contains(InputFiles.extension(file.toString()))) {
            throw new BadInput(file + ": a Maven project is several files, so give the name of a folder");
        }
        MavenProject.write(
                file,
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .filter(entry -> !entry.isEmpty())
                        .map(Path::of)
                        .filter(Files::exists)
                        .toList());
        console.note("wrote " + file + "; run it with 'flyback run " + file + "', or open its pom.xml in an IDE");
    }

    private void writeStarter() {
        String extension = InputFiles.extension(file.toString());
        if (!SOURCES.contains(extension)) {
            throw new BadInput(file + ": the name must end in .fba, for assembly, or in .java or .c;"
                    + " for a project in a folder, add --maven");
        }
        String starter = new String(
                InputFiles.resource(NewCommand.class, "starter-" + extension + ".txt"), StandardCharsets.UTF_8);
        NewFiles.writeFile(file, starter.replace("Starter", className(starter)).getBytes(StandardCharsets.UTF_8));
    }

    private void copy(Gallery.Entry entry) {
        String extension = InputFiles.extension(entry.file());
        String given = InputFiles.extension(file.toString());
        if (entry.isFolder() && !SOURCES.contains(given)) {
            NewFiles.writeFolder(file, entry.files());
        } else if (entry.isFolder()) {
            throw new BadInput(file + ": '" + entry.name() + "' is several files, so give the name of a folder");
        } else if (given.equals(extension)) {
            NewFiles.writeFile(file, entry.source());
        } else {
            throw new BadInput(
                    file + ": the name must end in ." + extension + ", as that of '" + entry.name() + "' does");
        }
    }

    /** A class name made from the file's name. It begins with "My" if it would not otherwise compile. */
    private String className(String starter) {
        String name = Pattern.compile("[^\\p{L}\\p{Nd}]+")
                .splitAsStream(file.getFileName().toString().replaceFirst("\\.\\w+$", ""))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        boolean taken = Pattern.compile("\\b" + name + "\\b").matcher(starter).find();
        return name.isEmpty() || !Character.isLetter(name.charAt(0)) || taken ? "My" + name : name;
    }
}
