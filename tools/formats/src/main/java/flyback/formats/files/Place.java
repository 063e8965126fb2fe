package flyback.formats.files;

/**
 * A place in a text file.
 *
 * @param line from 1
 * @param column from 1
 * @param text the whole line
 */
public record Place(String file, int line, int column, String text) {
    /** In characters. Of a longer line, only the part around the column is shown. */
    private static final int WIDEST_QUOTE = 160;

    /** The first thing on a line that is not a space. */
    public static Place startOf(String file, int line, String text) {
        return new Place(file, line, text.length() - text.stripLeading().length() + 1, text);
    }

    public Place at(int newColumn) {
        return new Place(file, line, newColumn, text);
    }

    /** The place and a cause, then the line, then a caret under the column. */
    public String report(String cause) {
        int caret = Math.min(column - 1, text.length());
        int from = text.length() <= WIDEST_QUOTE ? 0 : Math.max(0, caret - WIDEST_QUOTE / 2);
        String quote = text.substring(from, Math.min(text.length(), from + WIDEST_QUOTE));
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
