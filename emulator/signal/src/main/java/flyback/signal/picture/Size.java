package flyback.signal.picture;

import flyback.signal.refusal.Refusal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The width and height of an image or a window, in pixels. */
public record Size(int width, int height) {
    private static final int SMALLEST = 16;
    private static final int LARGEST = 8192;
    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})");

    /**
     * Parses a size such as {@code 960x720}.
     *
     * @throws Refusal if the text is not a size, or a side is outside 16 to 8192
     */
    public static Size parse(String text) {
        Matcher match = SYNTAX.matcher(text.strip());
        if (!match.matches()) {
            throw new Refusal("'" + text + "' is not a size; write WIDTHxHEIGHT, such as 960x720");
        }
        Size size = new Size(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
        if (Math.min(size.width, size.height) < SMALLEST || Math.max(size.width, size.height) > LARGEST) {
            throw new Refusal("the size is " + text + ", and each side must be from " + SMALLEST + " to " + LARGEST);
        }
        return size;
    }
}
