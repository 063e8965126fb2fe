package flyback.formats.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Reads users' files whole, within a limit. */
public final class InputFiles {
    /** In bytes. */
    public static final int LARGEST = 32 << 20;

    /** The bytes of each pipe or device that has been read, because it would not give them a second time. */
    private static final Map<Path, byte[]> READ_ONCE = new ConcurrentHashMap<>();

    private InputFiles() {}

    /** A pipe or a device is read only once, and gives the same bytes whenever it is asked for again. */
    public static byte[] read(Path file) {
        return isPipeOrDevice(file)
                ? READ_ONCE.computeIfAbsent(file, InputFiles::readAfresh).clone()
                : readAfresh(file);
    }

    /**
     * Checks a file that a program names. It refuses a device, a pipe or a socket, because reading one may wait for
     * ever. A missing file or a folder is left for its reader to judge.
     */
    public static Path ordinary(Path file) {
        if (isPipeOrDevice(file)) {
            throw new BadInput(file + ": this is a device or a pipe, not an ordinary file");
        }
        return file;
    }

    private static boolean isPipeOrDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static byte[] readAfresh(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in);
        } catch (IOException failure) {
            throw BadInput.of(file, failure);
        }
    }

    public static byte[] read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            throw new BadInput(name + ": the file is larger than the limit of " + (LARGEST >> 20) + " MB");
        }
        return bytes;
    }

    /** A file that is part of Flyback, by its path from a class or from the root. */
    public static byte[] resource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The end of a file's name after its last dot, in lower case. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        boolean inName = dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
        return inName ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }
}
