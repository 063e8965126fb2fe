package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.toolchain.export.OutputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code flyback new}. */
@Command(name = "new", description = "Writes a commented starter program. It never overwrites.")
final class NewCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "NAME.fba for assembly, NAME.java or NAME.c.")
    Path file = Path.of("");

    NewCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        String extension = InputFiles.extension(file.toString());
        if (!Set.of("fba", "java", "c").contains(extension)) {
            throw new BadInput(file + ": the name must end in .fba, for assembly, or in .java or .c");
        }
        String starter = new String(
                InputFiles.resource(NewCommand.class, "starter-" + extension + ".txt"), StandardCharsets.UTF_8);
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException exists) {
            throw new BadInput(file + ": the file exists already, and has been left as it is", exists);
        } catch (IOException failure) {
            throw BadInput.of(file, failure);
        }
        try (OutputFile output = OutputFile.open(file)) {
            output.complete(out ->
                    out.write(starter.replace("Starter", className(starter)).getBytes(StandardCharsets.UTF_8)));
        } catch (BadInput unwritten) {
            OutputFile.release(file);
            throw unwritten;
        }
        console.note("wrote " + file + "; run it with 'flyback run " + file + "'");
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
