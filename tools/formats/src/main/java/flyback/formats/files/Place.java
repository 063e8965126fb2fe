package flyback.formats.files;

/**
 * A place in a text file.
 *
 * @param line from 1
 * @param column from 1
 * @param text the whole line
 */
public record Place(String file, int line, int column, String text) {
    /** The most characters of a line that a report quotes. Of a longer line, it shows the part around the column. */
    private static final int MAX_QUOTED = 160;

    /** The place of the line's first character that is not white space. */
    public static Place startOf(String file, int line, String text) {
        return new Place(file, line, text.length() - text.stripLeading().length() + 1, text);
    }

    public Place at(int newColumn) {
        return new Place(file, line, newColumn, text);
    }

    /** Formats an error as three lines: the place and the cause, the source line, and a caret under the column. */
    public String report(String cause) {
        int caret = Math.min(column - 1, text.length());
        int from = text.length() <= MAX_QUOTED ? 0 : Math.max(0, caret - MAX_QUOTED / 2);
        String quote = text.substring(from, Math.min(text.length(), from + MAX_QUOTED));
        String indent = quote.substring(0, caret - from).replaceAll("[^\t]", " ");
        return printable(this + ": " + cause) + "\n" + printable(quote) + "\n" + indent + "^";
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }

    /** A file's control characters must not reach the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\t\n]]", "?");
    }
}
