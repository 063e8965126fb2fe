package flyback.firmware.terminal;

import java.nio.charset.StandardCharsets;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a Tektronix stream by its bytes. The format has no signature, and the terminal draws something for any bytes at
 * all, so a stream must show three things: a command that only such a terminal has, an eighth bit that is a parity bit,
 * and hardly any bytes that mean nothing.
 */
public final class TekEvidence {
    private static final String FULL_ADDRESS = "[ -?][`-\\x7F]{1,2}[ -?][@-_]";

    private static final Pattern COMMAND = Pattern.compile(String.join(
            "|",
            // Erase the page, or switch an xterm to its Tektronix window.
            "\\e\\f",
            "\\e\\[\\?38h",
            // Enter graph, point or special point mode, and give an address. A line style may come between.
            "[\\x1C\\x1D](\\e[`-w]|\\a){0,4}" + FULL_ADDRESS,
            "\\e\\x1C[ -~]" + FULL_ADDRESS,
            // Enter incremental mode, set the beam, and take steps.
            "\\x1E[ P][AEDFBJHI]{2}",
            // Begin by entering alpha mode or by choosing a size of text.
            "\\A(\\x1F|\\e[89:;])[ -~\\e]{2}"));

    /** An estimate of the most bytes that a noisy stream wastes, as a share. Random bytes waste about a third. */
    private static final double WASTED_SHARE = 0.05;

    /** So many wasted bytes are allowed even in a short stream. */
    private static final int WASTED_BYTES = 6;

    /** An estimate of the most bytes, as a share, that break the parity, as labels in UTF-8 do. */
    private static final double WRONG_PARITY_SHARE = 0.1;

    /** A screen that shows nothing. */
    private static final class NullScreen implements TekScreen {
        @Override
        public void erase() {}

        @Override
        public void style(Beam beam, Style style) {}

        @Override
        public void line(int x0, int y0, int x1, int y1) {}

        @Override
        public void dot(int x, int y, int percent) {}

        @Override
        public void greyDot(int x, int y, int percent) {}

        @Override
        public void character(int x, int y, int code, int cellWidth) {}
    }

    private TekEvidence() {}

    /** Whether the start of a file or a pipe is that of a Tektronix stream. */
    public static boolean isStream(byte[] head) {
        // Hosts pad with NUL, which would make any sparse file look clean.
        int[] sent = IntStream.range(0, head.length)
                .map(i -> head[i] & 0xFF)
                .filter(data -> data != 0)
                .toArray();
        byte[] codes = new byte[sent.length];
        TekDecoder decoder = new TekDecoder(new NullScreen());
        for (int i = 0; i < sent.length; i++) {
            codes[i] = (byte) (sent[i] & 0x7F);
            decoder.take(sent[i]);
        }
        return decoder.finish() <= Math.max(WASTED_BYTES, WASTED_SHARE * sent.length)
                && COMMAND.matcher(new String(codes, StandardCharsets.US_ASCII)).find()
                && hasParity(sent);
    }

    /** Whether the eighth bit is space, mark, even or odd parity. */
    private static boolean hasParity(int[] sent) {
        IntPredicate space = data -> data < 0x80;
        IntPredicate even = data -> Integer.bitCount(data) % 2 == 0;
        return Stream.of(space, space.negate(), even, even.negate())
                .anyMatch(parity ->
                        IntStream.of(sent).filter(parity.negate()).count() <= WRONG_PARITY_SHARE * sent.length);
    }
}
