package flyback.toolchain.macro11;

import flyback.formats.files.BadInput;
import flyback.formats.files.Place;
import java.util.Locale;

/** A place in one line of source, from which its parts are taken in turn. Blanks between them are skipped. */
final class Cursor {
    private final Place place;
    private final String text;
    private int at;

    Cursor(Place place) {
        this.place = place;
        text = place.text();
    }

    /** Whether nothing but a comment is left. */
    boolean atEnd() {
        return column() > text.length() || text.charAt(at) == ';';
    }

    /** The column of the next part, from 1. */
    int column() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at + 1;
    }

    void backTo(int column) {
        at = column - 1;
    }

    /** Takes some text if it comes next. */
    boolean take(String expected) {
        boolean found = text.startsWith(expected, column() - 1);
        at += found ? expected.length() : 0;
        return found;
    }

    void expect(String expected) {
        if (!take(expected)) {
            throw error(column(), "'" + expected + "' is missing");
        }
    }

    /** Takes a symbol or a number, in upper case; or returns an empty string. */
    String word() {
        int from = column() - 1;
        while (at < text.length() && isWordCharacter(text.charAt(at))) {
            at++;
        }
        return text.substring(from, at).toUpperCase(Locale.ROOT);
    }

    /** Takes the very next character, even a blank, which must be ASCII. */
    char character() {
        if (at == text.length()) {
            throw error(at + 1, "the line ends within some text");
        }
        if (text.charAt(at) > 0177) {
            throw error(at + 1, "this character is not ASCII");
        }
        return text.charAt(at++);
    }

    void skipRest() {
        at = text.length();
    }

    BadInput error(int column, String cause) {
        return new BadInput(place.at(column), cause);
    }

    private static boolean isWordCharacter(char c) {
        return c < 0200 && (Character.isLetterOrDigit(c) || c == '.' || c == '$' || c == '_');
    }
}
