package flyback.toolchain.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A named sequence of lines with parameters. Labels defined in the body are local to each expansion. */
record Macro(Token name, List<String> parameters, List<List<Token>> body) {
    /** Separates a local label from its expansion's serial number. The lexer never allows it in a name. */
    static final String LOCAL_MARK = "@";

    /** The body's lines with the arguments substituted. {@code serial} must differ for each expansion. */
    Stream<List<Token>> expand(Statement use, int serial) {
        List<List<Token>> arguments = use.operands();
        if (arguments.size() != parameters.size()) {
            throw use.head()
                    .error("this macro is written '" + (name.text() + " " + String.join(", ", parameters)).strip()
                            + "', but here it has " + Forms.operands(arguments.size()));
        }
        Set<String> labels = new HashSet<>();
        for (List<Token> line : body) {
            for (int i = 0; i + 1 < line.size() && line.get(i + 1).is(":"); i += 2) {
                labels.add(line.get(i).key());
            }
        }
        Map<String, List<Token>> values = new HashMap<>();
        IntStream.range(0, parameters.size()).forEach(i -> values.put(parameters.get(i), bracketed(arguments.get(i))));
        return body.stream().map(line -> substitute(line, values, labels, serial));
    }

    private List<Token> substitute(List<Token> line, Map<String, List<Token>> values, Set<String> labels, int serial) {
        List<Token> result = new ArrayList<>();
        int head = Expander.afterLabels(line);
        // The expander refuses a line that has passed its limit, so the rest of one need not be made.
        for (int i = 0; i < line.size() && result.size() <= Expander.MAX_EXPANDED_TOKENS; i++) {
            Token token = line.get(i);
            // The mnemonic is never replaced, so a parameter or a label may be called 'color' or 'loop'.
            boolean replaceable = token.type() == Token.Type.NAME
                    && (i != head || Expander.defines(line, head))
                    && !(i == head + 1 && Forms.isTwoWords(line.get(head), token, line.size() > i + 1));
            List<Token> value = replaceable ? values.get(token.key()) : null;
            if (value != null) {
                result.addAll(value);
            } else if (replaceable && labels.contains(token.key())) {
                result.add(new Token(Token.Type.NAME, token.text() + LOCAL_MARK + serial, 0, token.place()));
            } else {
                result.add(token);
            }
        }
        return result;
    }

    /** Brackets an argument of several tokens, so that {@code 2 * n} with {@code 3 + 4} for n is 14. */
    private static List<Token> bracketed(List<Token> argument) {
        if (argument.size() == 1) {
            return argument;
        }
        List<Token> whole = new ArrayList<>(argument);
        whole.add(0, new Token(Token.Type.SYMBOL, "(", 0, argument.get(0).place()));
        whole.add(new Token(Token.Type.SYMBOL, ")", 0, argument.get(0).place()));
        return whole;
    }
}
