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

/**
 * An output file that appears only when {@link #complete} succeeds. Until then any old file is untouched, and closing
 * without completing discards the output. Devices and pipes are the exception: they are written directly.
 */
public final class OutputFile implements AutoCloseable {
    /** Paths of descriptors that the shell has already opened. The file behind one is appended to, never replaced. */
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

    /**
     * Opens a file for output, following symbolic links. An existing file keeps its mode and its hard links.
     *
     * @throws BadInput if the path is a folder or cannot be written
     */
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

    /** Wraps a stream that is already open, and takes over closing it. The name is for messages. */
    public static OutputFile over(String name, OutputStream stream) {
        return new OutputFile(Path.of(name), stream, null);
    }

    /**
     * Reserves an unused name by creating an empty file: {@code stem.extension}, or else {@code stem-2.extension} and
     * so on.
     */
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

    /** Deletes a file from {@link #claim} that could not be written. A failure to delete it is ignored. */
    public static void release(Path claimed) {
        try {
            Files.deleteIfExists(claimed);
        } catch (IOException ignored) {
            // The failure that led here is the one to report.
        }
    }

    /** The stream for content that is written piece by piece, before {@link #complete}. */
    public OutputStream stream() {
        return stream;
    }

    /** Writes something to a stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes the content, or the rest of it, and puts the file in place.
     *
     * @throws BadInput if this or any earlier write failed
     */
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
            // The file is either complete already or being discarded.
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
