package flyback.signal.refusal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** How users spell the machine's names, and what to suggest when they misspell one. */
public final class Names {
    /** A message lists the choices only if there are at most this many. */
    private static final int MAX_LISTED = 12;

    /**
     * In characters. Nothing is suggested for a longer name, because comparing two takes the square of their length.
     */
    private static final int LONGEST_COMPARED = 200;

    private Names() {}

    /** The spelling of a constant in assembly and on the command line: SCROLL_X is {@code scrollx}. */
    public static String of(Enum<?> constant) {
        return constant.name().replace("_", "").toLowerCase(Locale.ROOT);
    }

    public static List<String> of(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Names::of).toList();
    }

    /** Finds a constant by its spelling, as {@link #find} does. */
    public static <E extends Enum<E>> E parse(String what, String text, E[] constants) {
        return find(what, text, List.of(constants), Names::of);
    }

    /**
     * Finds an item by its name, ignoring letter case and surrounding spaces.
     *
     * @param what the kind of item, as a noun for the message, such as "mode"
     * @throws Refusal with the message of {@link #unknown}, if no name matches
     */
    public static <T> T find(String what, String text, List<T> items, Function<T, String> name) {
        return items.stream()
                .filter(item -> name.apply(item).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(unknown(what, text, items.stream().map(name).toList())));
    }

    /** The same, among more items than a message would list. The command is the one that lists them. */
    public static <T> T find(String what, String text, List<T> items, Function<T, String> name, String command) {
        try {
            return find(what, text, items, name);
        } catch (Refusal unknown) {
            if (nearest(text, items.stream().map(name).toList()).isPresent()) {
                throw unknown;
            }
            throw new Refusal("unknown " + what + " '" + text + "'; '" + command + "' lists them", unknown);
        }
    }

    /** The message for a name that is not among the choices. It suggests a near match, or else lists a few choices. */
    public static String unknown(String what, String text, Collection<String> choices) {
        String cause = "unknown " + what + " '" + text + "'";
        Optional<String> near = nearest(text, choices);
        if (near.isPresent()) {
            return cause + "; did you mean '" + near.get() + "'?";
        }
        boolean listed = !choices.isEmpty() && choices.size() <= MAX_LISTED;
        return listed ? cause + "; the choices are " + String.join(", ", choices) : cause;
    }

    /** The choice with the least edit distance from the text; empty if none is near enough to be a likely typo. */
    public static Optional<String> nearest(String text, Collection<String> choices) {
        if (text.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String typed = text.toLowerCase(Locale.ROOT);
        // One edit is allowed in up to four letters, two in up to eight, and three in more.
        int fewest = Math.min(3, (typed.length() + 3) / 4) + 1;
        String best = null;
        for (String choice : choices) {
            if (Math.abs(choice.length() - typed.length()) < fewest) {
                int editDistance = editDistance(typed, choice.toLowerCase(Locale.ROOT));
                if (editDistance < fewest && editDistance < Math.max(typed.length(), choice.length())) {
                    fewest = editDistance;
                    best = choice;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The edit distance, in which swapping two adjacent characters counts as one edit. */
    private static int editDistance(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                    continue;
                }
                int best = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    best = Math.min(best, table[i - 2][j - 2] + 1);
                }
                table[i][j] = Math.min(best, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
            }
        }
        return table[a.length()][b.length()];
    }
}
