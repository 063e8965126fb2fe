package flyback.firmware.files;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line of a text format that is made of words: its words, and errors that point at them. */
public final class Line {
    private static final Pattern WORD = Pattern.compile("[\"“„](?:\\\\.|[^\"”“\\\\])*+[\"”“]|[^\\s,]+");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    private final Place place;
    private final List<MatchResult> words;

    private Line(Place place, List<MatchResult> words) {
        this.place = place;
        this.words = words;
    }

    /** The lines that have something on them. A word that begins with one of some characters starts a comment. */
    public static Stream<Line> of(TextFile file, String commentMarks) {
        return IntStream.rangeClosed(1, file.lines().size())
                .mapToObj(file::place)
                .map(place -> new Line(
                        place,
                        WORD.matcher(place.text())
                                .results()
                                .takeWhile(word ->
                                        commentMarks.indexOf(word.group().charAt(0)) < 0)
                                .toList()))
                .filter(line -> line.size() > 0);
    }

    public int size() {
        return words.size();
    }

    /** A word as it was written. */
    public String word(int index, String what) {
        if (index >= size()) {
            throw error(index, what + " is missing");
        }
        return words.get(index).group();
    }

    /** The first word, in lower case. */
    public String keyword() {
        return word(0, "a keyword").toLowerCase(Locale.ROOT);
    }

    /** The words from one on, as they were written. */
    public String rest(int index) {
        return index >= size()
                ? ""
                : place.text()
                        .substring(
                                words.get(index).start(), words.get(size() - 1).end());
    }

    public double decimal(int index, String what, double least, double most) {
        String text = word(index, what).replaceFirst("^[−–]", "-");
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw error(
                    index,
                    what + " is '" + text + "', and must be a number from " + plain(least) + " to " + plain(most));
        }
        return value;
    }

    public int whole(int index, String what, int least, int most) {
        double value = decimal(index, what, least, most);
        if (value != Math.rint(value)) {
            throw error(index, what + " must be a whole number");
        }
        return (int) value;
    }

    /** Reads a word with a parser that refuses by {@link IllegalArgumentException}. */
    public <T> T parse(int index, String what, Function<String, T> parser) {
        try {
            return parser.apply(word(index, what));
        } catch (IllegalArgumentException refusal) {
            throw error(index, String.valueOf(refusal.getMessage()));
        }
    }

    /** Refuses any words beyond so many. */
    public void endsAfter(int count) {
        if (size() > count) {
            throw error(count, "unexpected '" + word(count, "") + "'");
        }
    }

    /** If this is a format's heading, checks its version and says true. */
    public boolean isHeading(String format, int version) {
        if (!keyword().equals(format)) {
            return false;
        }
        int found = whole(1, "the version", 1, Integer.MAX_VALUE);
        if (found > version) {
            throw error(1, "the file has format version " + found + ", and this Flyback reads up to " + version);
        }
        return true;
    }

    public BadInput error(int index, String cause) {
        return new BadInput(
                place.at(
                        index < size()
                                ? words.get(index).start() + 1
                                : words.get(size() - 1).end() + 1),
                cause);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
