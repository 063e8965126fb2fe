package flyback.toolchain.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Random;

/**
 * A temporary file that will become the content of a regular file, new or old. An old file keeps its mode, its owner
 * and its links.
 */
record Replacement(Path target, Path temporary) {
    /** The most symbolic links that are followed in a row; Linux has the same limit. */
    private static final int MAX_LINKS = 40;

    /** Creates the empty temporary file for a name, which may be a symbolic link. */
    static Replacement of(Path name) throws IOException {
        Path target = followLinks(name).toAbsolutePath();
        Path temporary = Files.exists(target) ? privateFileFor(target) : Files.createFile(nameBeside(target));
        // This runs after any shutdown hook that completes the file.
        temporary.toFile().deleteOnExit();
        return new Replacement(target, temporary);
    }

    /**
     * Renames the temporary file to the target, atomically; or copies it, if renaming would lose a link, owner or mode.
     */
    void commit() throws IOException {
        if (!Files.exists(target) || takeOverAttributes()) {
            Files.move(temporary, target, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
        } else {
            try (OutputStream out = Files.newOutputStream(target)) {
                Files.copy(temporary, out);
            }
        }
    }

    void deleteTemporary() throws IOException {
        Files.deleteIfExists(temporary);
    }

    /** Gives the temporary file the target's owner and mode, and says whether it can now stand in for the target. */
    private boolean takeOverAttributes() throws IOException {
        if (!temporary.resolveSibling(target.getFileName()).equals(target)) {
            return false;
        }
        if (!target.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return false;
        }
        Map<String, Object> old = Files.readAttributes(target, "unix:nlink,uid,gid,mode");
        if (!Integer.valueOf(1).equals(old.get("nlink"))) {
            return false;
        }
        try {
            // The mode is set last, because a change of owner clears some of its bits.
            for (String attribute : new String[] {"uid", "gid", "mode"}) {
                Files.setAttribute(temporary, "unix:" + attribute, old.get(attribute));
            }
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }

    /** Creates a temporary file that only its owner can read, as the target may be private; beside it if possible. */
    private static Path privateFileFor(Path target) throws IOException {
        if (!Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path folder = target.resolveSibling("");
        return Files.isWritable(folder)
                ? Files.createTempFile(folder, ".flyback-", ".tmp")
                : Files.createTempFile("flyback-", ".tmp");
    }

    private static Path nameBeside(Path target) {
        return target.resolveSibling(".flyback-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path name) throws IOException {
        Path path = name;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(name.toString(), null, "too many levels of symbolic links");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }
}
