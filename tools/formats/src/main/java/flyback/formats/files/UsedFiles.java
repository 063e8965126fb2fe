package flyback.formats.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a program has read or looked for, each as it was at the time. Any thread may use it. */
public final class UsedFiles {
    /** A watcher looks at each of them many times a second. */
    private static final int MOST = 1000;

    private final Map<Path, String> stamps = new ConcurrentHashMap<>();

    /** Call it before the file is read, so that a save during the read counts as a change. */
    public void add(Path file) {
        if (stamps.size() < MOST) {
            stamps.computeIfAbsent(file, UsedFiles::stamp);
        }
    }

    /** Each file's {@link #stamp} when it was first added. The view grows as the program runs. */
    public Map<Path, String> stamps() {
        return Collections.unmodifiableMap(stamps);
    }

    /** A text that changes whenever a file is written, replaced, made or deleted. */
    public static String stamp(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return now.lastModifiedTime() + " " + now.size() + " " + now.fileKey();
        } catch (IOException missing) {
            return "missing";
        }
    }
}
