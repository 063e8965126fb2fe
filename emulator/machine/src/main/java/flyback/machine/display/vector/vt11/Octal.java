package flyback.machine.display.vector.vt11;

import java.util.Locale;

/** DEC's way to write a 16-bit word or address. */
public final class Octal {
    private Octal() {}

    /** As six digits. */
    public static String word(int word) {
        return String.format(Locale.ROOT, "%06o", word);
    }
}
