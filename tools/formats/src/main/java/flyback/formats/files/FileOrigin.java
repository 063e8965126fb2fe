package flyback.formats.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of an ordinary file, for a {@link ByteStream}. */
final class FileOrigin implements ByteStream.Origin {
    private final Path file;
    private final InputStream in;

    FileOrigin(Path file) {
        this.file = file;
        try {
            in = Files.newInputStream(file);
        } catch (IOException failure) {
            throw BadInput.of(file, failure);
        }
    }

    @Override
    public int read(byte[] into, int offset, int most) {
        try {
            return in.read(into, offset, most);
        } catch (IOException failure) {
            throw BadInput.of(file, failure);
        }
    }

    @Override
    public boolean hasArrived(int count, boolean mayWait) {
        return true;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException failure) {
            throw BadInput.of(file, failure);
        }
    }
}
