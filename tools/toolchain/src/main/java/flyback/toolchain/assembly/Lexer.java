package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.formats.files.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line of assembly into tokens. */
final class Lexer {
    private static final Pattern NAME = Pattern.compile("\\.[\\p{L}_][\\p{L}\\p{N}_-]*|[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Pattern NUMBER = Pattern.compile("[0-9$][\\p{L}\\p{N}_.]*");
    private static final Pattern COLOUR = Pattern.compile("#[\\p{L}\\p{N}]*");
    private static final Pattern SYMBOL = Pattern.compile("<<|>>|[-+*/%&|^~(),:=]");
    private static final Pattern CODE_POINT = Pattern.compile("u\\{([0-9a-fA-F]{1,6})}");

    // Word processors and slides substitute these for quotes and minus signs, so they are accepted too.
    private static final String OPENING_QUOTES = "\"“”„";

    private static final String APOSTROPHES = "'‘’";
    private static final String DASHES = "−–—‐‑";

    /** The directives that are not settings. */
    static final List<String> DIRECTIVES_WITH_OPERANDS =
            List.of(".word", ".space", ".picture", ".include", ".incbin", ".macro", ".endm", ".rept", ".endr");

    /** In characters. Equal tokens that are no longer than this share their text. */
    private static final int LONGEST_SHARED = 3;

    /** No line of a file can have more. A line on a pipe can, and its tokens would fill a small heap. */
    private static final int MOST_TOKENS = Assembler.LONGEST_SOURCE;

    private final Place line;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(Place line) {
        this.line = line;
        text = line.text();
    }

    static List<Token> tokens(Place line) {
        Lexer lexer = new Lexer(line);
        while (lexer.hasMore()) {
            if (lexer.tokens.size() == MOST_TOKENS) {
                throw new BadInput(
                        line.at(lexer.at + 1),
                        "the line is longer than the limit of " + MOST_TOKENS + " names, numbers and signs");
            }
            lexer.next();
            if (lexer.takesRestOfLine()) {
                lexer.restOfLine();
            }
        }
        return lexer.tokens;
    }

    private boolean hasMore() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() && text.charAt(at) != ';';
    }

    private void next() {
        char first = text.charAt(at);
        Place place = line.at(at + 1);
        if (OPENING_QUOTES.indexOf(first) >= 0) {
            tokens.add(new Token(Token.Type.STRING, quoted(first == '"' ? "\"" : OPENING_QUOTES), 0, place));
        } else if (APOSTROPHES.indexOf(first) >= 0) {
            String character = quoted(APOSTROPHES);
            if (character.codePointCount(0, character.length()) != 1) {
                throw new BadInput(place, "single quotes hold one character; put text in double quotes");
            }
            tokens.add(new Token(Token.Type.NUMBER, character, character.codePointAt(0), place));
        } else if (DASHES.indexOf(first) >= 0) {
            at++;
            tokens.add(new Token(Token.Type.SYMBOL, "-", 0, place));
        } else if (text.startsWith("//", at)) {
            throw new BadInput(place, "comments start with ';'");
        } else if (!take(NAME, Token.Type.NAME)
                && !take(NUMBER, Token.Type.NUMBER)
                && !take(COLOUR, Token.Type.COLOUR)
                && !take(SYMBOL, Token.Type.SYMBOL)) {
            int found = text.codePointAt(at);
            throw new BadInput(
                    place,
                    String.format(Locale.ROOT, "unexpected character '%s' (U+%04X)", Character.toString(found), found));
        }
    }

    private boolean take(Pattern pattern, Token.Type type) {
        Matcher match = pattern.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            return false;
        }
        Place place = line.at(at + 1);
        long value =
                switch (type) {
                    case NUMBER -> number(match.group(), place);
                    case COLOUR -> colour(match.group(), place);
                    default -> 0;
                };
        // A line of data may have a million short numbers and as many commas, whose texts would fill a small heap.
        String written = match.group();
        tokens.add(new Token(type, written.length() <= LONGEST_SHARED ? written.intern() : written, value, place));
        at = match.end();
        return true;
    }

    /**
     * Whether the last token is a setting or {@code mode}, whose operand is the rest of the line and needs no quotes.
     */
    private boolean takesRestOfLine() {
        int count = tokens.size();
        Token last = tokens.get(count - 1);
        if (last.type() != Token.Type.NAME
                || (count > 1 && !tokens.get(count - 2).is(":"))) {
            return false;
        }
        boolean takes = last.key().equals("mode")
                || (last.text().startsWith(".") && !DIRECTIVES_WITH_OPERANDS.contains(last.key()));
        return takes && hasMore() && ":=".indexOf(text.charAt(at)) < 0;
    }

    private void restOfLine() {
        int start = at;
        if (OPENING_QUOTES.indexOf(text.charAt(at)) >= 0) {
            next();
            if (!hasMore()) {
                return;
            }
            // The quotes were around a modeline's name.
            tokens.remove(tokens.size() - 1);
        }
        int comment = text.indexOf(';', at);
        at = comment < 0 ? text.length() : comment;
        tokens.add(new Token(Token.Type.STRING, text.substring(start, at).strip(), 0, line.at(start + 1)));
    }

    private String quoted(String closers) {
        Place opening = line.at(at + 1);
        StringBuilder content = new StringBuilder();
        for (at++; at < text.length(); at++) {
            char c = text.charAt(at);
            if (closers.indexOf(c) >= 0 || (c == '”' && text.indexOf('"', at) < 0)) {
                at++;
                return content.toString();
            }
            content.appendCodePoint(c == '\\' ? escape() : c);
        }
        throw new BadInput(opening, "this quote is never closed");
    }

    private int escape() {
        Place place = line.at(++at);
        Matcher code = CODE_POINT.matcher(text).region(at, text.length());
        if (code.lookingAt() && Integer.parseInt(code.group(1), 16) <= Character.MAX_CODE_POINT) {
            at = code.end() - 1;
            return Integer.parseInt(code.group(1), 16);
        }
        if (at < text.length() && "\\\"'".indexOf(text.charAt(at)) >= 0) {
            return text.charAt(at);
        }
        throw new BadInput(place, "unknown escape; the escapes are \\\\, \\\", \\' and \\u{HEX}");
    }

    private static long number(String written, Place place) {
        String digits = written.toLowerCase(Locale.ROOT).replace("_", "").replace("$", "0x");
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
        digits = radix == 10 ? digits : digits.substring(2);
        if (digits.isEmpty() || digits.chars().anyMatch(c -> Character.digit(c, radix) < 0)) {
            throw new BadInput(
                    place,
                    "'" + written + "' is not a " + (written.contains(".") ? "whole " : "") + "number"
                            + suffixAdvice(written));
        }
        if (digits.length() > Long.SIZE || new BigInteger(digits, radix).bitLength() > Integer.SIZE) {
            throw new BadInput(place, "this number does not fit in 32 bits");
        }
        return Long.parseLong(digits, radix);
    }

    /** Other assemblers give the base in a last letter, as in {@code 0ffh} and {@code 1010b}. */
    private static String suffixAdvice(String written) {
        String digits = written.substring(0, written.length() - 1);
        if (written.matches("(?i)[0-9a-f]+h")) {
            return "; a hexadecimal number is written $" + digits.replaceFirst("^0(?=.)", "");
        }
        return written.matches("(?i)[01]+b") ? "; a binary number is written 0b" + digits : "";
    }

    private static long colour(String written, Place place) {
        if (!written.matches("#([0-9a-fA-F]{3}){1,2}")) {
            throw new BadInput(
                    place,
                    "'" + written + "' is not a colour, which is written #ff8000 or #f80."
                            + " A number needs no '#', and comments start with ';'");
        }
        String digits = written.substring(1);
        return Long.parseLong(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16);
    }
}
