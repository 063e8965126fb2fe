package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.signal.refusal.Names;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            description = "NAME.fba for assembly, NAME.java or NAME.c; or the folder for a project.")
    Path file = Path.of("");

    @Option(names = "--from", paramLabel = "PROGRAM", description = "Copies a program from 'flyback list' instead.")
    @Nullable
    String original;

    NewCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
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

    private void writeStarter() {
        String extension = InputFiles.extension(file.toString());
        if (!Set.of("fba", "java", "c").contains(extension)) {
            throw new BadInput(file + ": the name must end in .fba, for assembly, or in .java or .c");
        }
        String starter = new String(
                InputFiles.resource(NewCommand.class, "starter-" + extension + ".txt"), StandardCharsets.UTF_8);
        NewFiles.writeFile(file, starter.replace("Starter", className(starter)).getBytes(StandardCharsets.UTF_8));
    }

    private void copy(Gallery.Entry entry) {
        String extension = InputFiles.extension(entry.file());
        String given = InputFiles.extension(file.toString());
        if (entry.isFolder() && !Set.of("fba", "java", "c").contains(given)) {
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
