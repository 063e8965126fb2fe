package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a statement to an opcode of the instruction table, by its mnemonic and its number of operands. */
final class Forms {
    private static final Map<String, List<Opcode>> BY_FIRST_WORD = Arrays.stream(Opcode.values())
            .collect(Collectors.groupingBy(opcode -> words(opcode).get(0), LinkedHashMap::new, Collectors.toList()));

    /** An opcode, and the tokens of each operand. */
    record Form(Opcode opcode, List<List<Token>> operands) {}

    private Forms() {}

    static Set<String> firstWords() {
        return BY_FIRST_WORD.keySet();
    }

    /** Whether two tokens are a two-word mnemonic such as {@code wait y}. */
    static boolean isTwoWords(Token first, Token second, boolean moreFollows) {
        String mnemonic = spelling(first) + " " + second.key();
        return second.type() == Token.Type.NAME
                && BY_FIRST_WORD.getOrDefault(spelling(first), List.of()).stream()
                        .anyMatch(opcode -> opcode.mnemonic().equals(mnemonic)
                                && opcode.operands().isEmpty() != moreFollows);
    }

    static Form of(Statement statement, Set<String> macros) {
        Token head = statement.head();
        List<Opcode> family = BY_FIRST_WORD.get(spelling(head));
        if (lacksColon(statement, family)) {
            throw head.error("a label ends with ':', as in '" + head.text() + ": "
                    + statement.rest().get(0).text() + "'");
        }
        if (family == null) {
            if (!statement.rest().isEmpty() && statement.rest().get(0).key().matches("\\.?equ")) {
                throw statement.rest().get(0).error("a constant is written NAME = VALUE");
            }
            List<String> known = Stream.concat(
                            firstWords().stream(), macros.stream().sorted())
                    .toList();
            String cause = ForeignNames.unknown("instruction", head, known);
            if (statement.rest().isEmpty() && !ForeignNames.has(head)) {
                cause += cause.endsWith("?") ? " If it is a label, end it with ':'" : "; a label ends with ':'";
            }
            throw head.error(cause);
        }
        List<Token> rest = statement.rest();
        boolean twoWords = !rest.isEmpty() && isTwoWords(head, rest.get(0), rest.size() > 1);
        String mnemonic = twoWords ? spelling(head) + " " + rest.get(0).key() : spelling(head);
        int skipped = !twoWords ? 0 : rest.size() > 2 && rest.get(1).is(",") ? 2 : 1;
        List<List<Token>> operands = Statement.split(rest.subList(skipped, rest.size()));
        List<Opcode> forms = family.stream()
                .filter(opcode -> opcode.mnemonic().equals(mnemonic))
                .toList();
        for (Opcode opcode : forms) {
            boolean points = opcode.tail().filter(Kind::list).isPresent();
            if (points
                    ? operands.size() > opcode.fixed()
                    : operands.size() == opcode.operands().size()) {
                return new Form(opcode, operands);
            }
        }
        throw mismatch(statement, family, forms, operands);
    }

    /**
     * Whether a statement is a label with no colon, and then an instruction. The label may itself be spelt like an
     * instruction, as {@code loop} is; the family is null if it is not.
     */
    private static boolean lacksColon(Statement statement, @Nullable List<Opcode> family) {
        List<Token> rest = statement.rest();
        if (rest.isEmpty()
                || rest.get(0).type() != Token.Type.NAME
                || !BY_FIRST_WORD.containsKey(spelling(rest.get(0)))) {
            return false;
        }
        // A name that is followed at once by another value cannot be an operand, unless it is a keyword.
        boolean hasOperands = rest.size() > 1 && rest.get(1).type() != Token.Type.SYMBOL;
        if (family == null) {
            return hasOperands
                    && !ForeignNames.has(statement.head())
                    && Names.nearest(statement.head().text(), firstWords()).isEmpty();
        }
        return hasOperands
                && family.stream()
                        .noneMatch(opcode -> words(opcode).size() > 1
                                || opcode.operands().stream()
                                        .anyMatch(operand ->
                                                !operand.kind().choices().isEmpty()));
    }

    static String operands(int count) {
        return count == 0 ? "no operands" : count == 1 ? "1 operand" : count + " operands";
    }

    private static BadInput mismatch(
            Statement statement, List<Opcode> family, List<Opcode> forms, List<List<Token>> operands) {
        List<String> secondWords = family.stream()
                .flatMap(opcode -> words(opcode).stream().skip(1))
                .distinct()
                .toList();
        if (!statement.rest().isEmpty()
                && !secondWords.contains(statement.rest().get(0).key())) {
            Token second = statement.rest().get(0);
            Optional<String> near = Names.nearest(second.text(), secondWords);
            if (near.isPresent() && second.type() == Token.Type.NAME) {
                return second.error(Names.unknown("kind of " + statement.head().key(), second.text(), secondWords));
            }
        }
        String written = (forms.isEmpty() ? family : forms)
                .stream().map(opcode -> "'" + opcode.syntax() + "'").collect(Collectors.joining(" or "));
        return statement
                .head()
                .error("this is written " + written
                        + (forms.isEmpty() ? "" : ", but here it has " + operands(operands.size()))
                        + (operands.stream().anyMatch(Forms::lacksComma) ? "; a comma is missing" : ""));
    }

    /** Whether two values stand side by side in one operand. */
    private static boolean lacksComma(List<Token> operand) {
        return IntStream.range(1, operand.size())
                .anyMatch(i -> operand.get(i - 1).type() != Token.Type.SYMBOL
                        && operand.get(i).type() != Token.Type.SYMBOL);
    }

    private static String spelling(Token name) {
        return name.key().replace("colour", "color");
    }

    private static List<String> words(Opcode opcode) {
        return List.of(opcode.mnemonic().split(" ", -1));
    }
}
