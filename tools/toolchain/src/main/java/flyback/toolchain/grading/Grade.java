package flyback.toolchain.grading;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The result for one submission.
 *
 * @param reasons why it failed, free of control characters other than newlines; none if it passed
 * @param picture a PNG file that lasts until the {@link Grader} is closed
 */
public record Grade(Path submission, List<String> reasons, Optional<Path> picture) {

    public boolean passed() {
        return reasons.isEmpty();
    }
}
