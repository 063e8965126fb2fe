package flyback.formats.signals.vcd;

import flyback.formats.files.BadInput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The declarations of a dump.
 *
 * @param tickFemtos the unit of its times; empty if it gives none
 */
record VcdHeader(OptionalLong tickFemtos, List<Variable> variables) {
    private static final int MOST_VARIABLES = 1_000_000;

    /** A declaration has a type, a width, a code, a name and perhaps a range, which may have spaces in it. */
    private static final int MOST_WORDS = 16;

    private static final int DEEPEST_SCOPE = 200;

    /** In characters: a name with its scopes; and all the names of wires and scopes together, which are kept. */
    private static final int LONGEST_PATH = 4096;

    private static final int MOST_CHARACTERS = 32 << 20;

    /** A simulator that writes to its standard output prints a few words of its own first. */
    private static final int MOST_WORDS_BEFORE = 200;

    private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
    private static final Pattern TIMESCALE = Pattern.compile("([1-9]\\d{0,2})(?:\\.0*)?([fpnum]?s)(?:ec)?");
    private static final Pattern RANGE = Pattern.compile("(.+)\\[(-?\\d{1,8})(?::(-?\\d{1,8}))?]");
    private static final Set<String> NOT_WIRES =
            Set.of("integer", "int", "parameter", "real", "realtime", "event", "time", "string");

    /** Reads through {@code $enddefinitions}, and throws {@link BadInput} if the header is damaged. */
    static VcdHeader read(Tokens tokens) {
        OptionalLong tick = OptionalLong.empty();
        List<Variable> variables = new ArrayList<>();
        Deque<String> outer = new ArrayDeque<>();
        String scope = "";
        long characters = 0;
        for (String keyword = firstKeyword(tokens); !keyword.equals("$enddefinitions"); keyword = word(tokens)) {
            switch (keyword) {
                case "$timescale" -> tick = OptionalLong.of(timescale(tokens));
                case "$scope" -> {
                    List<String> words = words(tokens);
                    if (words.isEmpty() || outer.size() == DEEPEST_SCOPE) {
                        throw tokens.error(
                                "a $scope must have a name, and lie within fewer than " + DEEPEST_SCOPE + " others");
                    }
                    outer.push(scope);
                    scope = (scope.isEmpty() ? "" : scope + ".") + words.get(words.size() - 1);
                    characters += counted(tokens, "", scope);
                }
                case "$upscope" -> {
                    words(tokens);
                    scope = outer.isEmpty() ? "" : outer.pop();
                }
                case "$var" -> {
                    Variable variable = variable(tokens, scope);
                    variables.add(variable);
                    characters += counted(tokens, scope, variable.name());
                }
                default -> skip(tokens);
            }
            if (variables.size() > MOST_VARIABLES || characters > MOST_CHARACTERS) {
                throw tokens.error("the dump has more than "
                        + (characters > MOST_CHARACTERS
                                ? (MOST_CHARACTERS >> 20) + " MB of names"
                                : MOST_VARIABLES + " wires")
                        + "; dump only the top module, with $dumpvars(1, NAME)");
            }
        }
        words(tokens);
        return new VcdHeader(tick, variables);
    }

    /** The length of a name that is to be kept. Throws {@link BadInput} if it is too long. */
    private static int counted(Tokens tokens, String scope, String name) {
        if (scope.length() + name.length() > LONGEST_PATH) {
            throw tokens.error("with its scopes, this name has more than " + LONGEST_PATH + " characters");
        }
        return name.length();
    }

    private static String firstKeyword(Tokens tokens) {
        for (int count = 0; count < MOST_WORDS_BEFORE && tokens.next(); count++) {
            String word = tokens.text().replace("\uFEFF", "");
            if (word.matches("\\$(date|version|timescale|comment|scope|var)")) {

                return word;
            }
        }
        throw tokens.error("this is not a VCD: it does not begin with $date, $version, $timescale or $scope");
    }

    private static void skip(Tokens tokens) {
        if (!tokens.text().replace("\uFEFF", "").startsWith("$")) {
            throw tokens.endsInput()
                    ? cutShort(tokens)
                    : tokens.error(tokens.quoted() + " is not a declaration, and $enddefinitions has not come yet");
        }
        if (!tokens.skipToEnd()) {
            throw cutShort(tokens);
        }
    }

    private static long timescale(Tokens tokens) {
        Matcher scale = TIMESCALE.matcher(String.join("", words(tokens)).toLowerCase(Locale.ROOT));
        if (!scale.matches()) {
            throw tokens.error("the $timescale must be 1, 10 or 100 of s, ms, us, ns, ps or fs");
        }
        return Long.parseLong(scale.group(1)) * (long) Math.pow(1000, UNITS.indexOf(scale.group(2)));
    }

    private static Variable variable(Tokens tokens, String scope) {
        String type = word(tokens);
        String size = word(tokens);
        word(tokens);
        long code = tokens.code(0);
        String reference = String.join("", words(tokens)).replace("\\", "");
        if (!size.matches("\\d{1,7}") || reference.isEmpty()) {
            throw tokens.error("a $var must have a type, a width, a code and a name");
        }
        int width = Math.max(1, Integer.parseInt(size));
        boolean isWire = !NOT_WIRES.contains(type);
        Matcher range = RANGE.matcher(reference);
        if (range.matches()) {
            int left = Integer.parseInt(range.group(2));
            int right = range.group(3) == null ? left : Integer.parseInt(range.group(3));
            // Otherwise the brackets choose a word of an array, and belong to the name.
            if (Math.abs(left - right) + 1 == width) {
                return new Variable(scope, range.group(1), code, left, right, isWire);
            }
        }
        return new Variable(scope, reference, code, width - 1, 0, isWire);
    }

    /** The words up to the next {@code $end}. */
    private static List<String> words(Tokens tokens) {
        List<String> words = new ArrayList<>();
        for (String word = word(tokens); !word.equals("$end"); word = word(tokens)) {
            if (words.size() == MOST_WORDS || word.matches("\\$(var|scope|upscope|enddefinitions)")) {
                throw tokens.error("a declaration has no $end");
            }
            words.add(word);
        }
        return words;
    }

    private static String word(Tokens tokens) {
        if (!tokens.next()) {
            throw cutShort(tokens);
        }
        return tokens.text();
    }

    private static BadInput cutShort(Tokens tokens) {
        return tokens.error("the dump is cut short: it ends in its header, before $enddefinitions");
    }
}
