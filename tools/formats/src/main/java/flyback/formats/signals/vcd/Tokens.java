package flyback.formats.signals.vcd;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Splits a dump into words, and counts its lines. It allocates nothing for a word that is read as bytes. */
final class Tokens {
    /** In bytes. A vector's value is one word, with a character for each bit. */
    private static final int LONGEST = 1 << 20;

    private final ByteStream in;
    private byte[] word = new byte[256];
    private int length;
    private long line = 1;

    Tokens(ByteStream in) {
        this.in = in;
    }

    /** Moves to the next word, and says whether there is one. */
    boolean next() {
        long lineEnds = 0;
        int next = in.read();
        for (; next >= 0 && next <= ' '; next = in.read()) {
            lineEnds += next == '\n' || (next == '\r' && in.peek() != '\n') ? 1 : 0;
        }
        length = 0;
        if (next < 0) {
            return false;
        }
        line += lineEnds;
        word[length++] = (byte) next;
        while (in.peek() > ' ') {
            if (length == LONGEST) {
                throw error("this word has more than " + LONGEST + " characters");
            }
            word = length < word.length ? word : Arrays.copyOf(word, 2 * length);
            word[length++] = (byte) in.read();
        }
        return true;
    }

    /** Whether the input ends with this word, which may therefore be only the start of one. */
    boolean endsInput() {
        return in.peek() < 0;
    }

    /** The line of the word, from 1. */
    long line() {
        return line;
    }

    int length() {
        return length;
    }

    /** The word is at the start of this array, which the next one overwrites. */
    byte[] bytes() {
        return word;
    }

    String text() {
        return new String(word, 0, length, StandardCharsets.UTF_8);
    }

    /** The start of the word, fit to be printed. */
    String quoted() {
        return "'" + new String(word, 0, Math.min(length, 40), StandardCharsets.UTF_8).replaceAll("\\p{C}", "?") + "'";
    }

    /** A number for the word from a place on. It differs between any two identifier codes of up to nine characters. */
    long code(int from) {
        long code = 0;
        for (int i = from; i < length; i++) {
            code = code * 127 + word[i];
        }
        return code;
    }

    /** Moves to the next {@code $end}, and says whether there is one. */
    boolean skipToEnd() {
        while (next()) {
            if (text().equals("$end")) {
                return true;
            }
        }
        return false;
    }

    BadInput error(String cause) {
        return new BadInput(in.name() + ":" + line + ": " + cause);
    }
}
