package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.formats.files.Place;
import java.util.Locale;

/**
 * A token of assembly source.
 *
 * @param text the token as written; for a string, its contents with escapes decoded
 * @param value the value of a number or a colour; otherwise 0
 */
record Token(Type type, String text, long value, Place place) {
    enum Type {
        NAME,
        NUMBER,
        COLOUR,
        STRING,
        SYMBOL
    }

    /** The text in lower case, by which names are looked up. */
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
