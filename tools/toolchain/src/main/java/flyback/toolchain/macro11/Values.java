package flyback.toolchain.macro11;

import flyback.signal.refusal.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The symbols and the location counter, and the expressions that are made of them. Every value is a 16-bit word. */
final class Values {
    /** The value, in the first pass, of an expression that uses a symbol from further on. */
    static final int UNKNOWN = -1;

    private static final int WORD = 0177777;
    private static final int DEEPEST = 50;
    private static final Pattern LOCAL = Pattern.compile("\\d+\\$");

    private final Map<String, Integer> symbols = new HashMap<>();
    private final Set<String> labels = new HashSet<>();

    /** How many ordinary labels there have been. A local one, such as 1$, is known from one of them to the next. */
    private int scope;

    private boolean lastPass;
    private int location;

    /** In the last pass, a symbol that is not defined is an error. */
    void beginPass(boolean last, int origin) {
        lastPass = last;
        location = origin;
        scope = 0;
        labels.clear();
    }

    int location() {
        return location;
    }

    void moveTo(int address) {
        location = address;
    }

    /** How many symbols have a value. */
    int defined() {
        return symbols.size();
    }

    void defineLabel(String name, Cursor line, int column) {
        boolean local = LOCAL.matcher(name).matches();
        if (!local) {
            requireName(name, line, column);
            scope++;
        }
        if (!labels.add(key(name)) || symbols.getOrDefault(key(name), location) != location) {
            throw line.error(column, "'" + name + "' is defined twice");
        }
        symbols.put(key(name), location);
    }

    void assign(String name, int value, Cursor line, int column) {
        requireName(name, line, column);
        if (labels.contains(name)) {
            throw line.error(column, "'" + name + "' is defined twice");
        }
        if (value != UNKNOWN) {
            symbols.put(name, value);
        }
    }

    /** Takes a register's name and returns its number; or takes nothing and returns -1. */
    static int register(Cursor line) {
        int column = line.column();
        int number = registerNamed(line.take("%") ? "R" + line.word() : line.word());
        if (number < 0) {
            line.backTo(column);
        }
        return number;
    }

    static int registerNamed(String name) {
        return name.matches("R[0-7]") ? name.charAt(1) - '0' : name.equals("SP") ? 6 : name.equals("PC") ? 7 : -1;
    }

    /** An expression that decides where later words go, and so must not depend on them. */
    int known(Cursor line) {
        int column = line.column();
        int value = expression(line);
        if (value == UNKNOWN) {
            throw line.error(column, "this needs a value, but uses a symbol that has not been defined above it");
        }
        return value;
    }

    /** As in MACRO-11, operators have no precedence: they act from left to right, and angle brackets group. */
    int expression(Cursor line) {
        return expression(line, 0);
    }

    private int expression(Cursor line, int depth) {
        int value = term(line, depth);
        for (char sign = operator(line); sign != 0; sign = operator(line)) {
            int column = line.column();
            int right = term(line, depth);
            if (sign == '/' && right == 0) {
                throw line.error(column, "this divides by zero");
            }
            value = value == UNKNOWN || right == UNKNOWN ? UNKNOWN : apply(sign, value, right) & WORD;
        }
        return value;
    }

    private static char operator(Cursor line) {
        for (char sign : "+-*/&!".toCharArray()) {
            if (line.take(Character.toString(sign))) {
                return sign;
            }
        }
        return 0;
    }

    private static int apply(char sign, int left, int right) {
        return switch (sign) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            case '/' -> (short) left / (short) right;
            case '&' -> left & right;
            default -> left | right;
        };
    }

    private int term(Cursor line, int depth) {
        int column = line.column();
        if (depth > DEEPEST) {
            throw line.error(column, "the expression is nested more than " + DEEPEST + " deep");
        }
        if (line.take("<")) {
            int value = expression(line, depth + 1);
            line.expect(">");
            return value;
        }
        if (line.take("+")) {
            return term(line, depth + 1);
        }
        boolean complements = line.take("^C") || line.take("^c");
        if (complements || line.take("-")) {
            int value = term(line, depth + 1);
            return value == UNKNOWN ? UNKNOWN : (complements ? ~value : -value) & WORD;
        }
        if (line.take("'")) {
            return line.character();
        }
        return line.take("\"") ? line.character() | line.character() << 8 : word(line.word(), line, column);
    }

    private int word(String word, Cursor line, int column) {
        if (word.isEmpty()) {
            throw line.error(column, "a value is missing");
        }
        if (word.equals(".")) {
            return location & WORD;
        }
        if (Character.isDigit(word.charAt(0)) && !LOCAL.matcher(word).matches()) {
            return number(word, line, column);
        }
        if (registerNamed(word) >= 0) {
            throw line.error(column, word + " is a register, and a value is needed here");
        }
        if (lastPass && !symbols.containsKey(key(word))) {
            throw line.error(
                    column,
                    "'" + word + "' is not defined"
                            + Names.nearest(word, List.copyOf(new TreeSet<>(symbols.keySet())))
                                    .map(near -> "; did you mean '" + near + "'?")
                                    .orElse(""));
        }
        return symbols.getOrDefault(key(word), UNKNOWN);
    }

    private static int number(String word, Cursor line, int column) {
        boolean decimal = word.matches("\\d{1,9}\\.");
        if (!decimal && !word.matches("[0-7]{1,9}")) {
            throw line.error(
                    column, "'" + word + "' is not an octal number; a decimal one ends with a point, as in 19.");
        }
        int value = decimal ? Integer.parseInt(word, 0, word.length() - 1, 10) : Integer.parseInt(word, 8);
        if (value > WORD) {
            throw line.error(column, word + " does not fit in 16 bits");
        }
        return value;
    }

    private String key(String name) {
        return LOCAL.matcher(name).matches() ? name + " after label " + scope : name;
    }

    private static void requireName(String name, Cursor line, int column) {
        if (name.isEmpty() || name.equals(".") || Character.isDigit(name.charAt(0)) || registerNamed(name) >= 0) {
            throw line.error(column, "'" + name + "' cannot be the name of a symbol");
        }
    }
}
