package flyback.machine.diagnostics;

import java.util.OptionalInt;

/**
 * The place in a program that a command, a write or a fault came from. The machine only carries it; a listing of the
 * program turns it into a file and a line.
 *
 * @param number a word's address in the display file, from 0; or a line's number, from 1
 */
public record SourcePosition(Kind kind, int number) implements Comparable<SourcePosition> {
    /** For what has no place in the program, and for a CPU's commands while nothing is tracing them. */
    public static final SourcePosition UNKNOWN = new SourcePosition(Kind.UNKNOWN, 0);

    /** What the number counts. */
    public enum Kind {
        UNKNOWN,
        DISPLAY_FILE_ADDRESS,
        /** A line of the program that a CPU is running. */
        LINE
    }

    public static SourcePosition atAddress(int address) {
        return new SourcePosition(Kind.DISPLAY_FILE_ADDRESS, address);
    }

    public static SourcePosition atLine(int line) {
        return new SourcePosition(Kind.LINE, line);
    }

    public boolean known() {
        return kind != Kind.UNKNOWN;
    }

    public OptionalInt address() {
        return kind == Kind.DISPLAY_FILE_ADDRESS ? OptionalInt.of(number) : OptionalInt.empty();
    }

    public OptionalInt line() {
        return kind == Kind.LINE ? OptionalInt.of(number) : OptionalInt.empty();
    }

    /** As one word, for a queue that must not allocate. {@link #unpack} reads it. */
    public int pack() {
        return kind == Kind.DISPLAY_FILE_ADDRESS ? packAddress(number) : number;
    }

    public static int packAddress(int address) {
        return ~address;
    }

    public static SourcePosition unpack(int word) {
        return word == 0 ? UNKNOWN : word < 0 ? atAddress(~word) : atLine(word);
    }

    @Override
    public int compareTo(SourcePosition other) {
        return kind != other.kind ? kind.compareTo(other.kind) : Integer.compare(number, other.number);
    }
}
