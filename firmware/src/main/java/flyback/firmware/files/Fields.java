package flyback.firmware.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line of a text file as words between spaces, without any comment. */
public record Fields(Place place, List<String> words) {
    private static final int LONGEST_LINE = 100_000;
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,10}");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    /** The lines that have any words. A typographic minus sign counts as a plain one. */
    public static Stream<Fields> of(TextFile file, Pattern comment) {
        return IntStream.rangeClosed(1, file.lines().size())
                .mapToObj(number -> {
                    if (file.lines().get(number - 1).length() > LONGEST_LINE) {
                        throw new BadInput(
                                file.place(number),
                                "the line is longer than the limit of " + LONGEST_LINE + " characters");
                    }
                    String line = file.lines().get(number - 1);
                    Matcher start = comment.matcher(line);
                    StringTokenizer words = new StringTokenizer((start.find() ? line.substring(0, start.start()) : line)
                            .replace('\u2212', '-')
                            .replace('\u2013', '-'));
                    List<String> found = new ArrayList<>();
                    while (words.hasMoreTokens()) {
                        found.add(words.nextToken());
                    }
                    return new Fields(file.place(number), found);
                })
                .filter(line -> !line.words().isEmpty());
    }

    /** The first word, in lower case. */
    public String key() {
        return words.get(0).toLowerCase(Locale.ROOT);
    }

    public String word(int index) {
        if (index >= words.size()) {
            throw refusal("the line ends too soon: it needs " + (index + 1) + " words or more");
        }
        return words.get(index);
    }

    public int whole(int index, int least, int most) {
        return whole(word(index), least, most);
    }

    public int whole(String word, int least, int most) {
        long value = WHOLE.matcher(word).matches() ? Long.parseLong(word) : Long.MAX_VALUE;
        if (value < least || value > most) {
            throw refusal("'" + word + "' is not a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    public double decimal(int index, double largest) {
        String word = word(index);
        double value = DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.POSITIVE_INFINITY;
        if (Math.abs(value) > largest) {
            throw refusal("'" + word + "' is not a number with a decimal point and a size up to " + largest);
        }
        return value;
    }

    public BadInput refusal(String cause) {
        return new BadInput(place, cause);
    }
}
