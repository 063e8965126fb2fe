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
    /** The size limit for any input, in bytes. */
    public static final int LARGEST = 32 << 20;

    /** The contents of each pipe or device that has been read, kept because it cannot be read a second time. */
    private static final Map<Path, byte[]> PIPE_CONTENTS = new ConcurrentHashMap<>();

    private InputFiles() {}

    /**
     * Reads a whole file. A pipe or a device is read only once, and later calls return a copy of the same bytes.
     *
     * @throws BadInput if the file cannot be read, is a folder or is larger than {@link #LARGEST}
     */
    public static byte[] read(Path file) {
        return isPipeOrDevice(file)
                ? PIPE_CONTENTS.computeIfAbsent(file, InputFiles::readUncached).clone()
                : readUncached(file);
    }

    /**
     * Checks a path that a program names, and returns it. A missing file or a folder passes, for its reader to report.
     *
     * @throws BadInput for a device, a pipe or a socket, because reading one may block for ever
     */
    public static Path requireNotPipeOrDevice(Path file) {
        if (isPipeOrDevice(file)) {
            throw new BadInput(file + ": this is a device or a pipe, not an ordinary file");
        }
        return file;
    }

    /** The size in bytes of an ordinary file. Throws {@link BadInput} for anything else, or one that is too large. */
    public static long sizeOf(Path file) throws IOException {
        refuseFolder(requireNotPipeOrDevice(file));
        long size = Files.size(file);
        if (size > LARGEST) {
            throw new BadInput(tooLarge(file.toString()));
        }
        return size;
    }

    public static boolean isPipeOrDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static void refuseFolder(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file");
        }
    }

    private static byte[] readUncached(Path file) {
        refuseFolder(file);
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in);
        } catch (IOException failure) {
            throw BadInput.of(file, failure);
        }
    }

    /** Reads a stream to its end, within the size limit, and leaves it open. The name is for messages. */
    public static byte[] read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            throw new BadInput(tooLarge(name));
        }
        return bytes;
    }

    /** Reads a resource that ships with Flyback. The name is resolved as by {@link Class#getResourceAsStream}. */
    public static byte[] resource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The part of a file's name after its last dot, in lower case; empty if the name has no dot. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        boolean inName = dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
        return inName ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    static String tooLarge(String name) {
        return name + ": the file is larger than the limit of " + (LARGEST >> 20) + " MB";
    }
}
