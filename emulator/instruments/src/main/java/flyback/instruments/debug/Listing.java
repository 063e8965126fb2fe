package flyback.instruments.debug;

import flyback.machine.diagnostics.SourcePosition;
import java.util.List;
import java.util.Optional;

/** A program's text, and the way from an instruction's source to its line. */
public interface Listing {
    /** One line, and its number in its file. */
    record Line(String file, int number, String text) {}

    List<Line> lines();

    /** The place in {@link #lines} of a position, or -1 if it has none. */
    int indexOf(SourcePosition source);

    /** On a Java program's thread: the line of the program that is running now, if it can be found. */
    SourcePosition caller();

    default Optional<Line> lineOf(SourcePosition source) {
        int index = indexOf(source);
        return index < 0 ? Optional.empty() : Optional.of(lines().get(index));
    }
}
