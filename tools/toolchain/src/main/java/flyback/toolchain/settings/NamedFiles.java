package flyback.toolchain.settings;

import flyback.firmware.files.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;

/** A check on the files that a program or a setting names. */
public final class NamedFiles {
    private NamedFiles() {}

    /**
     * Refuses a device, a pipe or a socket: reading one may wait for ever, and such a file is read again at each
     * restart. A missing file or a folder is left for its reader to judge.
     */
    public static Path ordinary(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a device or a pipe, not an ordinary file");
        }
        return file;
    }
}
