package flyback.toolchain.assembly;

import flyback.machine.memory.PageLayout;
import flyback.machine.processor.isa.Words;
import flyback.signal.refusal.Names;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The symbol table of labels and constants. A constant is evaluated on first use, so it may refer forwards. */
final class Symbols {
    private static final Pattern REGISTER = Pattern.compile("r(\\d{1,3})");
    private static final Map<String, Value> BUILT_IN = Map.of("offscreen", Value.of(PageLayout.OFFSCREEN));

    private final Map<String, Token> definitions = new LinkedHashMap<>();
    private final Map<String, List<Token>> expressions = new HashMap<>();
    private final Map<String, Value> values = new HashMap<>(BUILT_IN);
    private final Set<String> inProgress = new HashSet<>();

    /** The constants that {@link #refuseImmediates} has passed, and need not follow again. */
    private final Set<String> withoutImmediates = new HashSet<>();

    private @Nullable String missing;

    /** Whether the last name that could not be found is still not defined. */
    boolean hasUndefinedName() {
        return missing != null && !definitions.containsKey(missing);
    }

    static void checkName(Token name) {
        if (name.type() != Token.Type.NAME || name.text().startsWith(".")) {
            throw name.error("a name begins with a letter or '_'");
        }
        if (REGISTER.matcher(name.key()).matches()) {
            throw name.error("'" + name.text() + "' is written like a register, and cannot be used as a name");
        }
    }

    void label(Token name, int address) {
        define(name);
        values.put(name.key(), Value.of(address));
    }

    void constant(Token name, List<Token> expression) {
        define(name);
        expressions.put(name.key(), expression);
    }

    /** Forgets the labels from one address up to another. */
    void forgetLabels(int from, int to) {
        // A name that was once missing and has since come must not seem to be missing again.
        missing = hasUndefinedName() ? missing : null;
        definitions.keySet().removeIf(name -> labelIsIn(name, from, to) && values.remove(name) != null);
    }

    void moveLabels(int from, int to) {
        definitions.keySet().stream()
                .filter(name -> labelIsIn(name, from, from + 1))
                .forEach(name -> values.put(name, Value.of(to)));
    }

    private boolean labelIsIn(String name, int from, int to) {
        Value value = values.get(name);
        return !expressions.containsKey(name) && value != null && value.number() >= from && value.number() < to;
    }

    Collection<Token> names() {
        return definitions.values();
    }

    Value evaluate(List<Token> expression) {
        return new Expression(expression, this, 0).evaluateAll();
    }

    /**
     * Throws {@link BadInput} if an expression, or a constant that it names, has a colour such as {@code #100}. Where
     * no colour is expected, that is far more likely to be another assembler's way to write a number.
     */
    void refuseImmediates(List<Token> expression) {
        Deque<Token> waiting = new ArrayDeque<>(expression);
        Set<String> followed = new HashSet<>();
        while (!waiting.isEmpty()) {
            Token token = waiting.remove();
            if (token.type() == Token.Type.COLOUR
                    && token.value() != 0
                    && token.text().matches("#\\d{3}")) {
                throw token.error(String.format(
                        Locale.ROOT,
                        "'%s' is a colour, and is used where a number goes. A number needs no '#', so write %s;"
                                + " if you mean the colour, write #%06x",
                        token.text(),
                        token.text().substring(1),
                        token.value()));
            }
            if (token.type() == Token.Type.NAME
                    && !withoutImmediates.contains(token.key())
                    && followed.add(token.key())) {
                waiting.addAll(expressions.getOrDefault(token.key(), List.of()));
            }
        }
        followed.stream()
                .filter(name -> expressions.containsKey(name) && values.containsKey(name))
                .forEach(withoutImmediates::add);
    }

    /** The value of a register, label or constant. {@code depth} is the nesting of the expression that names it. */
    Value lookUp(Token name, int depth) {
        Matcher register = REGISTER.matcher(name.key());
        if (register.matches()) {
            int number = Integer.parseInt(register.group(1));
            if (number >= Words.REGISTERS) {
                throw name.error("there is no register " + name.text() + "; the registers are r0 to r15");
            }
            return new Value(Value.Type.REGISTER, number);
        }
        Value known = values.get(name.key());
        if (known != null) {
            return known;
        }
        List<Token> expression = expressions.get(name.key());
        if (expression == null) {
            missing = name.key();
            throw name.error(unknown(name));
        }
        if (!inProgress.add(name.key())) {
            throw name.error("'" + name.text() + "' is defined by itself");
        }
        try {
            Value value = new Expression(expression, this, depth).evaluateAll();
            values.put(name.key(), value);
            return value;
        } finally {
            inProgress.remove(name.key());
        }
    }

    /** Throws for an undefined name where a register is needed, and says how to name one. */
    void requireRegisterName(Token name) {
        if (name.type() == Token.Type.NAME
                && !REGISTER.matcher(name.key()).matches()
                && !values.containsKey(name.key())
                && !expressions.containsKey(name.key())) {
            missing = name.key();
            String cause = unknown(name);
            throw name.error(
                    cause.endsWith("?")
                            ? cause
                            : "unknown name '" + name.text() + "'; use a register, r0 to r15, or name one with '"
                                    + name.text() + " = r0'");
        }
    }

    private String unknown(Token name) {
        List<String> visible = Stream.concat(definitions.values().stream().map(Token::text), BUILT_IN.keySet().stream())
                .filter(text -> !text.contains(Macro.LOCAL_MARK))
                .toList();
        return "unknown name '" + name.text() + "'"
                + Names.nearest(name.text(), visible)
                        .map(near -> "did you mean '" + near + "'?")
                        .or(() -> ForeignNames.adviceOnValue(name))
                        .map(advice -> "; " + advice)
                        .orElse("");
    }

    private void define(Token name) {
        checkName(name);
        Token earlier = definitions.putIfAbsent(name.key(), name);
        if (earlier != null) {
            throw name.error("'" + name.text() + "' is already defined, at " + earlier.place());
        }
        // A program's own name hides a built-in one, so that new built-in names break nothing.
        values.remove(name.key());
    }
}
