package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.formats.files.Place;
import java.util.Locale;

/**
 * A word of a statement.
 *
 * @param text as written, or for a string, with its escapes worked out
 * @param value of a number or a colour
 */
record Token(Type type, String text, long value, Place place) {
    enum Type {
        NAME,
        NUMBER,
        COLOUR,
        STRING,
        SYMBOL
    }

    /** What a name is looked up by, since names ignore letter case. */
    String key() {
        return text.toLowerCase(Locale.ROOT);
    }

    boolean is(String symbol) {
        return type == Type.SYMBOL && text.equals(symbol);
    }

    BadInput error(String cause) {
        return new BadInput(place, cause);
    }
}
