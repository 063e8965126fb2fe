package flyback.toolchain.exercise;

import flyback.signal.picture.Picture;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is wrong with an answer.
 *
 * @param reasons each is worded for the student, and may have several lines. There are none if the answer is right
 * @param picture what was wanted, what the answer gave and their difference, if that helps
 */
public record Verdict(List<String> reasons, Optional<Picture> picture) {
    static final Verdict PASS = new Verdict(List.of(), Optional.empty());

    public static Verdict fail(String reason) {
        return new Verdict(List.of(reason), Optional.empty());
    }

    public boolean passed() {
        return reasons.isEmpty();
    }

    /** The reasons of both, with the first picture that either has. */
    Verdict and(Verdict other) {
        return new Verdict(
                Stream.concat(reasons.stream(), other.reasons.stream()).toList(), picture.or(other::picture));
    }
}
