package flyback.firmware.fonts;

import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;

/** What the two built-in sheets share: how they name characters, and which letters are a base and a mark. */
final class Accents {
    private static final int CEDILLA = 0x327;

    /** Puts a mark on a letter. It is raised over a capital, unless it hangs below. */
    interface Composer<G> {
        G compose(G letter, G mark, boolean raised);
    }

    private Accents() {}

    /** Reads a glyph's name, which is the character itself or U+ and its number in hexadecimal. */
    static int codePoint(String name) {
        return name.startsWith("U+") ? Integer.parseInt(name.substring(2), 16) : name.codePointAt(0);
    }

    /** Adds the two spaces, and each letter of Latin-1 that Unicode decomposes into a base and a mark. */
    static <G> void complete(Map<Integer, G> glyphs, G space, Composer<G> composer) {
        glyphs.put((int) ' ', space);
        glyphs.put(0xA0, space);
        for (int letter = 0xC0; letter <= 0xFF; letter++) {
            String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
            if (parts.length() == 2) {
                char base = parts.charAt(0) == 'i' ? 'ı' : parts.charAt(0);
                glyphs.put(
                        letter,
                        composer.compose(
                                Objects.requireNonNull(glyphs.get((int) base)),
                                Objects.requireNonNull(glyphs.get((int) parts.charAt(1))),
                                Character.isUpperCase(base) && parts.charAt(1) != CEDILLA));
            }
        }
    }
}
