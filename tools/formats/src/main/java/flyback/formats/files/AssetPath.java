package flyback.formats.files;

import flyback.signal.refusal.Names;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the files that a Java program names are looked for.
 *
 * @param workingFolderFirst false for a bundled program, which must not take a user's file for one of its own
 * @param folders in the order in which they are tried
 * @param used is told of every place that is tried
 */
public record AssetPath(boolean workingFolderFirst, List<FileTree> folders, UsedFiles used) {
    /** The class loader of a program that Flyback has loaded. */
    public interface Owner {
        AssetPath assets();
    }

    private static final Pattern NOT_A_PROGRAM =
            Pattern.compile("(java|jdk)\\..*|flyback\\.(formats|firmware|graphics|gks)\\..*");

    /** A method reference that a parallel stream calls leaves only a hidden frame of the program's. */
    private static final StackWalker STACK = StackWalker.getInstance(
            Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES));

    /**
     * Reads a file for the program that is calling. One that Flyback did not load, such as a test's, has its files
     * looked for in the working folder and then among the resources of its class.
     *
     * @param reader takes the name for messages, and the bytes
     * @throws BadInput if the file is nowhere, or cannot be read
     */
    public static <T> T read(Path file, BiFunction<String, byte[], T> reader) {
        List<Class<?>> callers = STACK.walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                .filter(type -> type.getClassLoader() instanceof Owner
                        || !NOT_A_PROGRAM.matcher(type.getName()).matches())
                .toList());
        for (Class<?> caller : callers) {
            if (caller.getClassLoader() instanceof Owner owner) {
                return owner.assets().find(file, reader);
            }
        }
        Optional<byte[]> bytes = file.isAbsolute() || Files.exists(file) || callers.isEmpty()
                ? Optional.empty()
                : resource(callers.get(0), nameOf(file));
        return reader.apply(file.toString(), bytes.orElseGet(() -> fromDisk(file)));
    }

    /** A file on disk for one that a program's settings name. If it is nowhere, this is where it is first sought. */
    public Path fileOf(String name) {
        return folders.stream()
                .filter(folder -> folder.has(name))
                .findFirst()
                .or(() -> folders.stream().findFirst())
                .map(folder -> folder.asFile(name))
                .orElse(Path.of(name));
    }

    private <T> T find(Path file, BiFunction<String, byte[], T> reader) {
        if (workingFolderFirst || file.isAbsolute()) {
            used.add(file);
            if (file.isAbsolute() || Files.exists(file)) {
                return reader.apply(file.toString(), fromDisk(file));
            }
        }
        String name = nameOf(file);
        for (FileTree folder : folders) {
            used.add(folder.onDisk(name));
            Optional<byte[]> bytes = folder.read(name);
            if (bytes.isPresent()) {
                return reader.apply(folder.describe(name), bytes.get());
            }
        }
        throw new BadInput(file + ": no such file in " + places() + suggestion(name));
    }

    private String places() {
        return Stream.concat(
                        Stream.of(".").filter(unused -> workingFolderFirst),
                        folders.stream()
                                .filter(folder -> !folder.list().isEmpty())
                                .map(folder -> folder.describe("")))
                .distinct()
                .map(place -> place.equals(".") ? "the working folder" : place)
                .collect(Collectors.joining(" or in "));
    }

    /** The same name in another case or another folder, or else a name that is nearly the same. */
    private String suggestion(String name) {
        List<String> names =
                folders.stream().flatMap(folder -> folder.walk().stream()).toList();
        return names.stream()
                .filter(other -> lastPart(other).equalsIgnoreCase(lastPart(name)))
                .findFirst()
                .or(() -> Names.nearest(name, names))
                .map(near -> "; did you mean '" + near + "'?")
                .orElse("");
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    private static String nameOf(Path file) {
        return file.normalize().toString().replace(File.separatorChar, '/');
    }

    private static byte[] fromDisk(Path file) {
        return InputFiles.read(InputFiles.requireNotPipeOrDevice(file));
    }

    private static Optional<byte[]> resource(Class<?> owner, String name) {
        for (String place : List.of(name, "/" + name)) {
            try (InputStream in = owner.getResourceAsStream(place)) {
                if (in != null) {
                    return Optional.of(InputFiles.read(name, in));
                }
            } catch (IOException failure) {
                throw BadInput.of(Path.of(name), failure);
            }
        }
        return Optional.empty();
    }
}
