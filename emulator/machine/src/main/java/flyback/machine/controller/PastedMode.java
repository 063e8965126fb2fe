package flyback.machine.controller;

import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds the one mode in text that somebody has pasted: a bare modeline, the output of {@code cvt} or {@code gtf}, part
 * of an X log, a configuration file or a script, or the output of {@code xrandr --verbose}.
 */
final class PastedMode {
    /** A word is quoted, or has no spaces. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|[^\\s\"']+");

    /** What introduces a modeline. Whatever comes before it on its line, such as a log's time stamp, is ignored. */
    private static final Pattern LEAD_IN = Pattern.compile("(?i)(?<![^\\s:])(modeline:?|--newmode)(?=[\\s\"])");

    /** The nine numbers of a modeline, by which it is told from a sentence that has the word "modeline" in it. */
    private static final Pattern NUMBERS = Pattern.compile("\\d(\\s++\\d++){8}");

    /** The X server logs the field rate after the name, and the line rate and the mode's origin at the end. */
    private static final Pattern LOGGED_RATES =
            Pattern.compile("(?<=[\\w\"])x\\d{1,4}[.,]\\d(?=\\s)|\\([\\d.,]++ kHz[^()]*+\\)");

    /** The three lines that xrandr prints for a mode. A shell may have joined them. */
    private static final Pattern XRANDR =
            Pattern.compile("(?<!\\S)(\\S++) \\(0x\\p{XDigit}++\\) ([\\d.,]++) ?MHz((?: [-+*\\w]++(?!:)){0,12})"
                    + " h: width (\\S++) start (\\S++) end (\\S++) total (\\S++)(?: skew \\S++)?(?: clock \\S++)?"
                    + " v: height (\\S++) start (\\S++) end (\\S++) total (\\S++)");

    private static final int XRANDR_FLAGS = 3;

    private PastedMode() {}

    /** The mode as the words of a modeline: perhaps a name, then nine numbers, then flags. */
    static List<String> words(String text) {
        String plain = text.replaceAll("\\\\\\R|\\h", " ")
                .replaceAll("[“”„]", "\"")
                .replaceAll("[‘’]", "'")
                .replaceAll("[−–]", "-");
        List<List<String>> modes = xrandrModes(plain);
        if (modes.isEmpty()) {
            modes = modelines(plain);
        }
        if (modes.size() > 1) {
            throw new Refusal("modeline: the text has " + modes.size() + " different modes; give only one of them");
        }
        return modes.get(0);
    }

    /** Of several modes, only those in use are taken, if any is. */
    private static List<List<String>> xrandrModes(String text) {
        List<MatchResult> all =
                XRANDR.matcher(text.replaceAll("\\s+", " ")).results().toList();
        List<MatchResult> current = all.stream()
                .filter(mode -> mode.group(XRANDR_FLAGS).contains("*current"))
                .toList();
        return (current.isEmpty() ? all : current)
                .stream().map(PastedMode::xrandrWords).distinct().toList();
    }

    private static List<String> xrandrWords(MatchResult mode) {
        List<String> words = new ArrayList<>(List.of('"' + mode.group(1) + '"', mode.group(2)));
        for (int group = XRANDR_FLAGS + 1; group <= mode.groupCount(); group++) {
            words.add(mode.group(group));
        }
        words.addAll(split(mode.group(XRANDR_FLAGS).replaceAll("\\*current|\\+preferred", "")));
        return words;
    }

    /** It never returns an empty list: text with no lead-in is taken for a bare modeline. */
    private static List<List<String>> modelines(String text) {
        List<String> lines = uncommented(text).lines().toList();
        List<List<String>> found = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (LEAD_IN.matcher(lines.get(i)).find()) {
                StringBuilder whole = new StringBuilder(afterLeadIn(lines.get(i)));
                for (int next = i + 1; next < lines.size() && continues(lines.get(next)); next++) {
                    whole.append(' ').append(lines.get(next));
                }
                found.add(split(whole.toString()));
            }
        }
        List<List<String>> complete = found.stream()
                .filter(words -> NUMBERS.matcher(String.join(" ", words)).find())
                .distinct()
                .toList();
        if (!complete.isEmpty()) {
            return complete;
        }
        return List.of(found.isEmpty() ? split(String.join(" ", lines)) : found.get(0));
    }

    private static String uncommented(String text) {
        String bare = withoutComments(text);
        // If nothing is left, a shell may have joined cvt's comment and its modeline into one line.
        return bare.isBlank() ? withoutComments(text.replaceFirst("(?i)^\\s*+#.*(?=\\bmodeline\\b)", "")) : bare;
    }

    private static String withoutComments(String text) {
        return text.replaceAll("(\"[^\"\\n]*\")|#.*", "$1");
    }

    private static String afterLeadIn(String line) {
        return LEAD_IN.split(line, 2)[1];
    }

    /** Whether a line is the rest of a modeline that has been wrapped. */
    private static boolean continues(String line) {
        List<String> words = split(line);
        return !LEAD_IN.matcher(line).find()
                && (words.isEmpty() || words.get(0).matches("\\d+([.,]\\d*)?") || Modeline.isFlag(words.get(0)));
    }

    private static List<String> split(String text) {
        return WORD.matcher(LOGGED_RATES.matcher(text).replaceAll(" "))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
