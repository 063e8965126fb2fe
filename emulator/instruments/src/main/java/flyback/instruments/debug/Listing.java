package flyback.instruments.debug;

import java.util.List;
import java.util.Optional;

/** A program's text, and the way from an instruction's source to its line. */
public interface Listing {
    /** One line, and its number in its file. */
    record Line(String file, int number, String text) {}

    List<Line> lines();

    /** The place in {@link #lines} of an instruction's source, or -1. */
    int indexOf(int source);

    /** On the CPU's thread: the source of whatever the program is sending now, or 0. */
    default int caller() {
        return 0;
    }

    default Optional<Line> lineOf(int source) {
        int index = indexOf(source);
        return index < 0 ? Optional.empty() : Optional.of(lines().get(index));
    }
}
