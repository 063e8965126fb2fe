package flyback.toolchain.assembly;

import java.util.List;
import java.util.Set;

/**
 * Evaluates a constant expression, with C's arithmetic and bitwise operators and their precedence. Unlike in C, the
 * result of {@code %} has the sign of the divisor.
 */
final class Expression {
    /** The limit on the nesting of brackets, signs and references to constants. */
    private static final int MAX_DEPTH = 200;

    private static final List<Set<String>> OPERATORS_BY_PRECEDENCE =
            List.of(Set.of("|"), Set.of("^"), Set.of("&"), Set.of("<<", ">>"), Set.of("+", "-"), Set.of("*", "/", "%"));

    private final List<Token> tokens;
    private final Symbols symbols;
    private int depth;
    private int at;

    Expression(List<Token> tokens, Symbols symbols, int depth) {
        this.tokens = tokens;
        this.symbols = symbols;
        this.depth = depth;
    }

    Value evaluateAll() {
        Value value = binary(0);
        if (at < tokens.size()) {
            Token extra = tokens.get(at);
            throw extra.error(
                    extra.type() == Token.Type.SYMBOL
                            ? "unexpected '" + extra.text() + "'"
                            : "a comma or an operator is missing here");
        }
        return value;
    }

    private Value binary(int level) {
        if (level == OPERATORS_BY_PRECEDENCE.size()) {
            return unary();
        }
        Value left = binary(level + 1);
        while (at < tokens.size()
                && tokens.get(at).type() == Token.Type.SYMBOL
                && OPERATORS_BY_PRECEDENCE.get(level).contains(tokens.get(at).text())) {
            Token operator = tokens.get(at++);
            left = apply(operator, number(operator, left), number(operator, binary(level + 1)));
        }
        return left;
    }

    private Value unary() {
        if (at == tokens.size()) {
            throw tokens.get(at - 1)
                    .error("a value is missing after '" + tokens.get(at - 1).text() + "'");
        }
        Token token = tokens.get(at++);
        if (++depth > MAX_DEPTH) {
            throw token.error("this expression goes more than " + MAX_DEPTH + " deep");
        }
        Value value =
                switch (token.type()) {
                    case NUMBER -> Value.of(token.value());
                    case COLOUR -> new Value(Value.Type.COLOUR, token.value());
                    case NAME -> symbols.lookUp(token, depth);
                    case STRING -> throw token.error("a number is needed here, not text");
                    case SYMBOL -> prefixed(token);
                };
        depth--;
        return value;
    }

    private Value prefixed(Token symbol) {
        return switch (symbol.text()) {
            case "+" -> Value.of(number(symbol, unary()));
            case "-" -> checkedTo32Bits(symbol, -number(symbol, unary()));
            case "~" -> Value.of(~(int) number(symbol, unary()));
            case "(" -> {
                Value inner = binary(0);
                if (at == tokens.size() || !tokens.get(at++).is(")")) {
                    throw symbol.error("this bracket is never closed");
                }
                yield inner;
            }
            default -> throw symbol.error("a value is missing before '" + symbol.text() + "'" + binaryAdvice(symbol));
        };
    }

    /** Other assemblers write a binary number as {@code %1010}. */
    private String binaryAdvice(Token symbol) {
        boolean binary =
                symbol.is("%") && at < tokens.size() && tokens.get(at).text().matches("[01_]+");
        return binary ? "; a binary number is written 0b" + tokens.get(at).text() : "";
    }

    private static Value apply(Token operator, long a, long b) {
        if (b == 0 && (operator.is("/") || operator.is("%"))) {
            throw operator.error("division by zero");
        }
        if ((b < 0 || b >= Integer.SIZE) && (operator.is("<<") || operator.is(">>"))) {
            throw operator.error("a shift is by 0 to 31 places, not " + b);
        }
        return checkedTo32Bits(
                operator,
                switch (operator.text()) {
                    case "|" -> (int) a | (int) b;
                    case "^" -> (int) a ^ (int) b;
                    case "&" -> (int) a & (int) b;
                    case "<<" -> a << b;
                    case ">>" -> a >> b;
                    case "+" -> a + b;
                    case "-" -> a - b;
                    // A product too large for a double to hold exactly is far beyond 32 bits.
                    case "*" -> (long) ((double) a * b);
                    case "/" -> a / b;
                    default -> Math.floorMod(a, b);
                });
    }

    private static Value checkedTo32Bits(Token operator, long number) {
        if (number < Integer.MIN_VALUE || number > 0xFFFF_FFFFL) {
            throw operator.error("the result does not fit in 32 bits");
        }
        return Value.of(number);
    }

    private static long number(Token operator, Value value) {
        if (value.isRegister()) {
            throw operator.error("a register cannot be part of an expression; work it out with add, sub or mul first");
        }
        return value.number();
    }
}
