package flyback.toolchain.assembly;

import java.util.ArrayList;
import java.util.List;

/** A line's tokens after its labels: the name of an instruction, directive or macro, and what follows. */
record Statement(Token head, List<Token> rest, Origin origin) {
    /** Splits tokens into operands at the commas, and refuses an empty operand. */
    static List<List<Token>> split(List<Token> tokens) {
        List<List<Token>> operands = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is(",")) {
                if (i == start || i == tokens.size() - 1) {
                    throw tokens.get(i)
                            .error("an operand is missing " + (i == start ? "before" : "after") + " this comma");
                }
                operands.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        if (start < tokens.size()) {
            operands.add(tokens.subList(start, tokens.size()));
        }
        return operands;
    }

    List<List<Token>> operands() {
        return split(rest);
    }

    /** Returns the only operand, which must be a string. {@code what} describes it in the error message. */
    Token string(String what) {
        if (rest.size() != 1 || rest.get(0).type() != Token.Type.STRING) {
            throw (rest.isEmpty() ? head : rest.get(0)).error(head.key() + " takes " + what);
        }
        return rest.get(0);
    }
}
