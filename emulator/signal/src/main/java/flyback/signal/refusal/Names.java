package flyback.signal.refusal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** How users spell the machine's names, and what to suggest when they misspell one. */
public final class Names {
    /** A list of choices any longer than this is not worth printing in a message. */
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** The spelling of a constant in assembly and on the command line: SCROLL_X is {@code scrollx}. */
    public static String of(Enum<?> constant) {
        return constant.name().replace("_", "").toLowerCase(Locale.ROOT);
    }

    public static List<String> of(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Names::of).toList();
    }

    /** Finds a constant by its spelling, in any letter case. */
    public static <E extends Enum<E>> E parse(String what, String text, E[] constants) {
        return find(what, text, List.of(constants), Names::of);
    }

    /** Finds a thing by its name, in any letter case, or refuses with the nearest name. */
    public static <T> T find(String what, String text, List<T> things, Function<T, String> name) {
        return things.stream()
                .filter(thing -> name.apply(thing).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        unknown(what, text, things.stream().map(name).toList())));
    }

    /** The message for a name that is not among the choices. */
    public static String unknown(String what, String text, Collection<String> choices) {
        String cause = "unknown " + what + " '" + text + "'";
        Optional<String> near = nearest(text, choices);
        if (near.isPresent()) {
            return cause + "; did you mean '" + near.get() + "'?";
        }
        boolean listed = !choices.isEmpty() && choices.size() <= MOST_LISTED;
        return listed ? cause + "; the choices are " + String.join(", ", choices) : cause;
    }

    /** The choice that is the fewest slips of the finger away, if it is near enough to have been meant. */
    public static Optional<String> nearest(String text, Collection<String> choices) {
        String typed = text.toLowerCase(Locale.ROOT);
        int fewest = Math.min(3, typed.length() / 3 + 1) + 1;
        String best = null;
        for (String choice : choices) {
            if (Math.abs(choice.length() - typed.length()) < fewest) {
                int slips = slips(typed, choice.toLowerCase(Locale.ROOT));
                if (slips < fewest && slips < Math.max(typed.length(), choice.length())) {
                    fewest = slips;
                    best = choice;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edit distance, in which two neighbours changing places count as one slip. */
    private static int slips(String a, String b) {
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
