package flyback.machine.scan;

import java.util.Arrays;
import java.util.Map;

/** The character generator's ROM: a pattern of pixels for each character, all in cells of one size. */
public final class BitmapFont {
    private final int advance;
    private final int capHeight;
    private final Map<Integer, int[]> glyphs;
    private final int[] box;

    /**
     * Takes the patterns.
     *
     * @param advance pixels from one character to the next, at most 31
     * @param capHeight rows from the baseline to the top of a capital
     * @param glyphs by code point: rows from the cap line down, with the leftmost pixel in bit 0
     */
    public BitmapFont(int advance, int capHeight, Map<Integer, int[]> glyphs) {
        this.advance = advance;
        this.capHeight = capHeight;
        this.glyphs = Map.copyOf(glyphs);
        int full = (1 << (advance - 1)) - 1;
        box = new int[capHeight];
        Arrays.setAll(box, row -> row == 0 || row == capHeight - 1 ? full : 1 | 1 << (advance - 2));
    }

    public int capHeight() {
        return capHeight;
    }

    /** The whole number by which the patterns are enlarged to come nearest to a height. */
    public int scaleFor(int height) {
        return Math.max(1, (height + capHeight / 2) / capHeight);
    }

    /** Emits characters from the left end of their baseline. One that the font lacks shows as a box. */
    public void draw(int x, int y, int[] codePoints, int count, int scale, Clip clip, SpanSink sink) {
        for (int i = 0; i < count && x + i * advance * scale <= clip.right(); i++) {
            int left = x + i * advance * scale;
            int[] rows = glyphs.getOrDefault(codePoints[i], box);
            sink.steps(rows.length);
            for (int row = 0; row < rows.length; row++) {
                int bits = rows[row];
                while (bits != 0) {
                    int start = Integer.numberOfTrailingZeros(bits);
                    int length = Integer.numberOfTrailingZeros(~(bits >>> start));
                    int bottom = y + (capHeight - 1 - row) * scale;
                    AreaFill.rectangle(left + start * scale, bottom, length * scale, scale, clip, sink);
                    bits &= -1 << (start + length);
                }
            }
        }
    }
}
