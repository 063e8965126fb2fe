package flyback.toolchain.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The lines from a {@code .rept} to its {@code .endr}. Each turn is expanded as a macro is, so it has its own labels.
 * The heading is not judged until the body has been read, so that a wrong one does not leave the body to give errors
 * too.
 */
final class Repeat {
    private final Statement heading;
    private final List<List<Token>> body = new ArrayList<>();

    /** How many repeats inside this one are still open. */
    private int inner;

    Repeat(Statement heading) {
        this.heading = heading;
    }

    Statement heading() {
        return heading;
    }

    /** Takes the next line, whose labels end at {@code head}, and says whether it closes this repeat. */
    boolean record(List<Token> line, int head) {
        String first = head < line.size() ? line.get(head).key() : "";
        inner += first.equals(".rept") ? 1 : first.equals(".endr") ? -1 : 0;
        List<Token> kept = inner < 0 ? line.subList(0, head) : line;
        if (!kept.isEmpty()) {
            body.add(kept);
        }
        return inner < 0;
    }

    /** Checks the heading, and gives the number of turns. */
    long count(ToLongFunction<List<Token>> constants) {
        List<List<Token>> operands = heading.operands();
        boolean wellFormed =
                operands.size() == 1 || (operands.size() == 2 && operands.get(1).size() == 1);
        long count = wellFormed ? constants.applyAsLong(operands.get(0)) : -1;
        if (count < 0) {
            throw heading.head().error(".rept takes a count, 0 or more, and then may take a name for the turn");
        }
        counter().forEach(Symbols::checkName);
        return count;
    }

    /** The lines of one turn, counted from 0. {@code serial} must differ for each. */
    Stream<List<Token>> turn(long turn, int serial) {
        List<Token> counter = counter();
        List<Token> value = counter.stream()
                .map(name -> new Token(Token.Type.NUMBER, Long.toString(turn), turn, name.place()))
                .toList();
        return new Macro(heading.head(), counter.stream().map(Token::key).toList(), body)
                .expand(new Statement(heading.head(), value, heading.origin()), serial);
    }

    /** The name that stands for the turn, or nothing. */
    private List<Token> counter() {
        return heading.operands().size() == 2 ? heading.operands().get(1) : List.of();
    }
}
