package flyback.instruments.debug;

import flyback.machine.Machine;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.vector.vt11.Octal;
import java.util.List;
import java.util.Optional;

/** A program's text, and the way from an instruction's source to its line. */
public interface Listing {
    /**
     * One line, and its number in its file.
     *
     * @param octalAddress whether that number is an address in a PDP-11, which is written in octal
     */
    record Line(String file, int number, String text, boolean octalAddress) {
        public Line(String file, int number, String text) {
            this(file, number, text, false);
        }

        /** Its number as it is written. */
        public String label() {
            return octalAddress ? Octal.word(number) : Integer.toString(number);
        }
    }

    List<Line> lines();

    /** The place in {@link #lines} of a position, or -1 if it has none. */
    int indexOf(SourcePosition source);

    /** On a Java program's thread: the line of the program that is running now, if it can be found. */
    SourcePosition caller();

    /** The listing for a machine that is running the program. It is another only if the program can rewrite itself. */
    default Listing inside(Machine machine) {
        return this;
    }

    default Optional<Line> lineOf(SourcePosition source) {
        int index = indexOf(source);
        return index < 0 ? Optional.empty() : Optional.of(lines().get(index));
    }
}
