package flyback.toolchain.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that holds a film until it can be written out. Closing it deletes it. */
final class Spool implements AutoCloseable {
    private final Path file;

    Spool(String extension) throws IOException {
        file = Files.createTempFile("flyback-", "." + extension);
        file.toFile().deleteOnExit();
    }

    Path file() {
        return file;
    }

    /** Opens it for writing. The caller closes the stream. */
    OutputStream open() throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(file));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
