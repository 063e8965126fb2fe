package flyback.cli;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.toolchain.export.OutputFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes what {@code flyback new} makes. It throws {@link BadInput} rather than overwrite anything. */
final class NewFiles {
    private NewFiles() {}

    static void writeFile(Path file, byte[] bytes) {
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException exists) {
            throw new BadInput(file + ": the file exists already, and has been left as it is", exists);
        } catch (IOException failure) {
            throw BadInput.of(file, failure);
        }
        try (OutputFile output = OutputFile.open(file)) {
            output.complete(out -> out.write(bytes));
        } catch (BadInput unwritten) {
            OutputFile.release(file);
            throw unwritten;
        }
    }

    /** Writes files, by their names within a folder that is new, or that has only hidden files. */
    static void writeFolder(Path folder, Map<String, byte[]> files) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInput(folder + ": the file exists already, and has been left as it is");
        }
        if (!FileTree.folder(folder).walk().isEmpty()
                || files.keySet().stream().anyMatch(name -> Files.exists(folder.resolve(name)))) {
            throw new BadInput(folder + ": the folder is not empty, and has been left as it is");
        }
        files.forEach((name, bytes) -> {
            Path file = folder.resolve(name);
            try {
                Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            } catch (IOException failure) {
                throw BadInput.of(folder, failure);
            }
            writeFile(file, bytes);
        });
    }
}
