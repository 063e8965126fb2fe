package flyback.formats.files;

import flyback.signal.refusal.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line of a text format that is made of words: its words, and errors that point at them. */
public final class Line {
    /** In characters. */
    private static final int LONGEST = 100_000;

    private static final Pattern WORD_OR_QUOTE = Pattern.compile("[\"“„](?:\\\\.|[^\"”“\\\\])*+[\"”“]|[^\\s,]+");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    /** It starts so many characters into the line. */
    private record Word(String text, int start) {
        int end() {
            return start + text.length();
        }
    }

    private final Place place;
    private final List<Word> words;

    private Line(Place place, List<Word> words) {
        this.place = place;
        this.words = words;
    }

    /**
     * The lines that have something on them, in a format of our own. Commas part words too, and quotes make one. A word
     * that begins with one of some characters starts a comment.
     */
    public static Stream<Line> of(TextFile file, String commentMarks) {
        return split(
                file,
                text -> WORD_OR_QUOTE
                        .matcher(text)
                        .results()
                        .map(found -> new Word(found.group(), found.start()))
                        .takeWhile(word -> commentMarks.indexOf(word.text().charAt(0)) < 0)
                        .toList());
    }

    /**
     * The lines that have something on them, in a format where only spaces part words. So 0,5 is no pair of numbers.
     */
    public static Stream<Line> spaced(TextFile file, Pattern comment) {
        return split(file, text -> {
            Matcher remark = comment.matcher(text);
            int end = remark.find() ? remark.start() : text.length();
            List<Word> words = new ArrayList<>();
            int start = 0;
            for (int at = 0; at <= end; at++) {
                if (at == end || Character.isWhitespace(text.charAt(at))) {
                    if (start < at) {
                        words.add(new Word(text.substring(start, at), start));
                    }
                    start = at + 1;
                }
            }
            return words;
        });
    }

    private static Stream<Line> split(TextFile file, Function<String, List<Word>> splitter) {
        return IntStream.rangeClosed(1, file.lines().size())
                .mapToObj(number -> {
                    Place place = file.place(number);
                    if (place.text().length() > LONGEST) {
                        throw new BadInput(place, "the line is longer than the limit of " + LONGEST + " characters");
                    }
                    return new Line(place, splitter.apply(place.text()));
                })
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
        return words.get(index).text();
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
        return number(index, word(index, what), what, least, most);
    }

    public int whole(int index, String what, int least, int most) {
        return whole(index, word(index, what), what, least, most);
    }

    /** Reads a part of a word. */
    public int whole(int index, String part, String what, int least, int most) {
        double value = number(index, part, what, least, most);
        if (value != Math.rint(value)) {
            throw error(index, what + " must be a whole number");
        }
        return (int) value;
    }

    /** Reads a word with a parser that refuses by {@link Refusal}. */
    public <T> T parse(int index, String what, Function<String, T> parser) {
        try {
            return parser.apply(word(index, what));
        } catch (Refusal refusal) {
            throw error(index, refusal.getMessage());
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

    /** A typographic minus sign counts as a plain one. */
    private double number(int index, String written, String what, double least, double most) {
        String text = written.replace('−', '-').replace('–', '-');
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw error(
                    index,
                    what + " is '" + text + "', and must be a number from " + plain(least) + " to " + plain(most));
        }
        return value;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
