package flyback.formats.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files that a program which is not trusted may read: the ordinary ones in its own folder and below, other than
 * hidden ones. As under DOS, a name may have backslashes, and its case does not matter.
 */
public final class ProgramFolder {
    private final Path folder;

    public ProgramFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * Empty if there is no such file, if the program may not have it, or if it is larger than {@link
     * InputFiles#LARGEST}.
     */
    public Optional<byte[]> read(String name) {
        if (name.matches("(?s)[/\\\\].*|.*:.*")) {
            return Optional.empty();
        }
        try {
            Path root = folder.toRealPath();
            Path file = root;
            for (String part : name.split("[/\\\\]", -1)) {
                if (!part.isEmpty() && !part.equals(".")) {
                    file = entry(file, part).toRealPath();
                    // Each step is checked, so that not even the existence of a file elsewhere can be learnt through a
                    // link.
                    if (part.startsWith(".") || !file.startsWith(root) || isHidden(root.relativize(file))) {
                        return Optional.empty();
                    }
                }
            }
            return Files.isRegularFile(file) ? Optional.of(InputFiles.read(file)) : Optional.empty();
        } catch (IOException | UncheckedIOException | InvalidPathException | BadInput unread) {
            return Optional.empty();
        }
    }

    private static boolean isHidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .anyMatch(i -> relative.getName(i).toString().startsWith("."));
    }

    /** The entry of a folder that has a name, or else the first that has it in another case. */
    private static Path entry(Path parent, String name) throws IOException {
        Path exact = parent.resolve(name);
        if (Files.exists(exact)) {
            return exact;
        }
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.filter(each -> each.getFileName().toString().equalsIgnoreCase(name))
                    .sorted()
                    .findFirst()
                    .orElse(exact);
        }
    }
}
