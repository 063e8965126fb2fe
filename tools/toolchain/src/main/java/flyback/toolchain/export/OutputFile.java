package flyback.toolchain.export;

import flyback.firmware.files.BadInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Random;

/** A file that appears only when it is complete. Until then, and if it never is, any old file stays as it was. */
public final class OutputFile implements AutoCloseable {
    private final Path name;
    private final Path target;
    private final Path written;
    private final OutputStream stream;

    private OutputFile(Path name, Path target, Path written, OutputStream stream) {
        this.name = name;
        this.target = target;
        this.written = written;
        this.stream = new BufferedOutputStream(stream);
    }

    /** A link is followed, and a device or a pipe is written straight to. */
    public static OutputFile open(Path name) {
        if (Files.isDirectory(name)) {
            throw new BadInput(name + ": this is a folder, not a file");
        }
        try {
            if (Files.exists(name) && !Files.isRegularFile(name)) {
                return new OutputFile(name, name, name, Files.newOutputStream(name));
            }
            Path target = Files.exists(name) ? name.toRealPath() : name;
            Path written = target.resolveSibling(".flyback-" + Long.toHexString(new Random().nextLong()) + ".tmp");
            // This runs after any shutdown hook that completes the file.
            written.toFile().deleteOnExit();
            return new OutputFile(name, target, written, Files.newOutputStream(written, StandardOpenOption.CREATE_NEW));
        } catch (IOException failure) {
            throw BadInput.of(name, failure);
        }
    }

    /** Standard output. */
    public static OutputFile over(OutputStream stream) {
        Path dash = Path.of("-");
        return new OutputFile(dash, dash, dash, stream);
    }

    /** Makes an empty file in the working folder, named by the stem, with a number after it if that is taken. */
    public static Path claim(String stem, String extension) {
        for (int number = 1; ; number++) {
            Path name = Path.of(stem + (number == 1 ? "" : "-" + number) + "." + extension);
            try {
                return Files.createFile(name);
            } catch (FileAlreadyExistsException taken) {
                // The next number may be free.
            } catch (IOException failure) {
                throw BadInput.of(name, failure);
            }
        }
    }

    /** Gives back a name that was claimed and could not be written. */
    public static void release(Path claimed) {
        try {
            Files.deleteIfExists(claimed);
        } catch (IOException ignored) {
            // The failure that led here is the one to report.
        }
    }

    /** For content that comes a part at a time, before {@link #complete}. */
    public OutputStream stream() {
        return stream;
    }

    /** Writes something to a stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes the content, or the rest of it, and puts the file in place. */
    public void complete(Content content) {
        try {
            content.writeTo(stream);
            stream.close();
            if (!written.equals(target)) {
                Files.move(written, target, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            throw BadInput.of(name, failure);
        } catch (UncheckedIOException failure) {
            throw BadInput.of(name, Objects.requireNonNull(failure.getCause()));
        }
    }

    @Override
    public void close() {
        try (stream) {
            stream.flush();
        } catch (IOException ignored) {
            // Either it is complete already, or it is being thrown away.
        }
        try {
            if (!written.equals(target)) {
                Files.deleteIfExists(written);
            }
        } catch (IOException failure) {
            throw BadInput.of(written, failure);
        }
    }
}
