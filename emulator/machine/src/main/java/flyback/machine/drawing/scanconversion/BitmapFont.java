package flyback.machine.drawing.scanconversion;

import flyback.machine.drawing.geometry.GlyphTable;
import flyback.machine.drawing.geometry.StrokeFont;
import java.util.Arrays;
import java.util.Map;

/** The character generator's ROM: a pattern of pixels for each character. */
public final class BitmapFont {
    /** One character's pattern. */
    public static final class Glyph {
        private final int left;
        private final int top;
        private final int advance;
        private final long[] rows;

        /**
         * Creates a glyph, with a copy of the rows. Distances are in pixels.
         *
         * @param left the distance from the character's origin to its first column
         * @param top the height of the top of its first row above the baseline
         * @param advance the distance to the next character's origin
         * @param rows the pattern from the top down, with the leftmost pixel in bit 0
         */
        public Glyph(int left, int top, int advance, long[] rows) {
            this.left = left;
            this.top = top;
            this.advance = advance;
            this.rows = rows.clone();
        }

        public int advance() {
            return advance;
        }

        /** Emits the glyph's runs of pixels, relative to its origin on the baseline, with y up. */
        public void runs(RunSink sink) {
            for (int row = 0; row < rows.length; row++) {
                long bits = rows[row];
                while (bits != 0) {
                    int start = Long.numberOfTrailingZeros(bits);
                    int length = Long.numberOfTrailingZeros(~(bits >>> start));
                    sink.span(left + start, top - 1 - row, length);
                    bits = start + length >= Long.SIZE ? 0 : bits & -1L << (start + length);
                }
            }
        }
    }

    private final int capHeight;
    private final GlyphTable<Glyph> glyphs;

    /**
     * Creates a font from glyphs keyed by code point.
     *
     * @param advance the advance of the box that is drawn for a missing character, in pixels
     * @param capHeight rows from the baseline to the top of a capital
     */
    public BitmapFont(int advance, int capHeight, Map<Integer, Glyph> glyphs) {
        this.capHeight = capHeight;

        int side = Math.max(2, Math.min(Long.SIZE, advance) - 1);
        long[] rows = new long[capHeight];
        Arrays.setAll(rows, row -> row == 0 || row == capHeight - 1 ? (1L << side) - 1 : 1 | 1L << (side - 1));
        this.glyphs = new GlyphTable<>(glyphs, new Glyph(0, capHeight, advance, rows));
    }

    public int capHeight() {
        return capHeight;
    }

    /** The character's glyph, or a box if the font lacks it. */
    public Glyph glyph(int codePoint) {
        return glyphs.get(codePoint);
    }

    public int width(String text, int scale) {
        return scale * text.codePoints().map(c -> glyph(c).advance()).sum();
    }

    /** The whole magnification that brings capitals nearest to a height in pixels; 1 up to the default text height. */
    public int scaleFor(double height) {
        return height <= StrokeFont.HEIGHT ? 1 : Math.max(1, (int) Math.round(height / capHeight));
    }

    /** Emits the first {@code count} characters, magnified by {@code scale}. The baseline starts at (x, y). */
    public void draw(int x, int y, int[] codePoints, int count, int scale, Clip clip, SpanSink sink) {
        int left = x;
        for (int i = 0; i < count && left <= clip.right(); i++) {
            int origin = left;
            Glyph glyph = glyph(codePoints[i]);

            glyph.runs((across, up, length) ->
                    AreaFill.rectangle(origin + across * scale, y + up * scale, length * scale, scale, clip, sink));
            left += glyph.advance() * scale;
        }
    }
}
