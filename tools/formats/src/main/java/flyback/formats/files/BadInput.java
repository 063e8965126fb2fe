package flyback.formats.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A user's file or stream that cannot be read or written. The message names the place, and is ready to print. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(String message, Throwable cause) {
        super(message, cause);
    }

    public BadInput(Place place, String cause) {
        super(place.report(cause));
    }

    /** Describes a failure of the file system in the user's terms, such as "no such file". */
    public static BadInput of(Path file, IOException failure) {
        String cause;
        if (failure instanceof NoSuchFileException) {
            Path folder = file.toAbsolutePath().getParent();
            cause = folder != null && !Files.isDirectory(folder) ? "no such folder" : "no such file";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
            cause = refusal.getReason();
        } else {
            cause = String.valueOf(failure.getMessage());
        }
        return new BadInput(file + ": " + cause, failure);
    }
}
