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

/**
 * One line of a word-based text format, split into words that are indexed from 0.
 *
 * <p>A method that reads a word throws a {@link BadInput} that points at it if it is missing or invalid. The parameter
 * {@code what} names the word in that message, as in "the width". Ranges include both ends.
 */
public final class Line {
    private static final int MAX_CHARACTERS = 100_000;

    private static final Pattern WORD_OR_QUOTE =
            Pattern.compile("(?:[\"“](?:\\\\.|[^\"”“\\\\])*+|„(?:\\\\.|[^\"”“„\\\\])*+)[\"”“]|[^\\s,]+");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    /** A word, and its offset in the line in characters from 0. */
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
     * Splits a file in one of Flyback's own formats, and skips lines with no words. Spaces and commas separate words,
     * and quoted text is one word.
     *
     * @param commentMarks the characters that start a comment when they begin a word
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
     * Splits a file in which only white space separates words, and skips lines with no words. Thus {@code 0,5} is one
     * word and not two numbers. A comment starts at the first match of the pattern.
     */
    public static Stream<Line> spaced(TextFile file, Pattern comment) {
        return split(file, text -> {
            Matcher commentStart = comment.matcher(text);
            int end = commentStart.find() ? commentStart.start() : text.length();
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
                    if (place.text().length() > MAX_CHARACTERS) {
                        throw new BadInput(
                                place, "the line is longer than the limit of " + MAX_CHARACTERS + " characters");
                    }
                    return new Line(place, splitter.apply(place.text()));
                })
                .filter(line -> line.size() > 0);
    }

    public Place place() {
        return place;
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

    /** The text from the word at {@code index} to the last word, as it was written; empty if there is no such word. */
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

    /** Parses {@code part}, a piece of the word at {@code index}, as a whole number. Errors point at that word. */
    public int whole(int index, String part, String what, int least, int most) {
        double value = number(index, part, what, least, most);
        if (value != Math.rint(value)) {
            throw error(index, what + " must be a whole number");
        }
        return (int) value;
    }

    /** Parses a word. A {@link Refusal} from the parser becomes an error that points at the word. */
    public <T> T parse(int index, String what, Function<String, T> parser) {
        try {
            return parser.apply(word(index, what));
        } catch (Refusal refusal) {
            throw error(index, refusal.getMessage());
        }
    }

    /** Throws if the line has more than {@code count} words. */
    public void endsAfter(int count) {
        if (size() > count) {
            throw error(count, "unexpected '" + word(count, "") + "'");
        }
    }

    /**
     * Whether this line is the heading {@code FORMAT VERSION} of the named format.
     *
     * @throws BadInput if it is, and its version is missing or newer than {@code version}
     */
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

    /** Returns an error that points at a word, or just past the last word if there is none at that index. */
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
