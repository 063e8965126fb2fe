package flyback.toolchain.export;

import flyback.formats.files.BadInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file that appears only when it is complete. Until then, and if it never is, any old file stays as it was. */
public final class OutputFile implements AutoCloseable {
    /** The names of descriptors that the shell has opened for us. The file behind one must not be replaced. */
    private static final Pattern DESCRIPTOR = Pattern.compile("/dev/std(out|err)|/(dev|proc/self)/fd/\\d+");

    private final Path name;
    private final OutputStream destination;
    private final MonitoredStream stream;
    private final @Nullable Replacement replacement;

    private OutputFile(Path name, OutputStream destination, @Nullable Replacement replacement) {
        this.name = name;
        this.destination = destination;
        this.replacement = replacement;
        stream = new MonitoredStream(new BufferedOutputStream(destination));
    }

    /** A link is followed, and a device or a pipe is written straight to. An old file keeps its mode and its links. */
    public static OutputFile open(Path name) {
        if (Files.isDirectory(name)) {
            throw new BadInput(name + ": this is a folder, not a file");
        }
        try {
            if (DESCRIPTOR.matcher(name.toString()).matches()) {
                return new OutputFile(name, Files.newOutputStream(name, StandardOpenOption.APPEND), null);
            }
            if (Files.exists(name) && !Files.isRegularFile(name)) {
                return new OutputFile(name, Files.newOutputStream(name), null);
            }
            Replacement replacement = Replacement.of(name);
            return new OutputFile(name, Files.newOutputStream(replacement.temporary()), replacement);
        } catch (IOException failure) {
            throw BadInput.of(name, failure);
        }
    }

    /** Writes to a stream that is open already. Errors call it by {@code name}. */
    public static OutputFile over(String name, OutputStream stream) {
        return new OutputFile(Path.of(name), stream, null);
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

    /** Writes the content, or the rest of it, and puts the file in place. It throws if any byte has been lost. */
    public void complete(Content content) {
        try {
            content.writeTo(stream);
            stream.flush();
            destination.close();
            if (replacement != null) {
                replacement.commit();
            }
        } catch (IOException failure) {
            throw BadInput.of(name, stream.failure().orElse(failure));
        } catch (UncheckedIOException failure) {
            throw BadInput.of(name, stream.failure().orElse(Objects.requireNonNull(failure.getCause())));
        }
    }

    @Override
    public void close() {
        try (destination) {
            stream.flush();
        } catch (IOException ignored) {
            // Either it is complete already, or it is being thrown away.
        }
        if (replacement != null) {
            try {
                replacement.deleteTemporary();
            } catch (IOException failure) {
                throw BadInput.of(replacement.temporary(), failure);
            }
        }
    }
}
