package flyback.firmware.fonts;

import flyback.machine.drawing.scanconversion.BitmapFont;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the built-in bitmap font: bands of glyphs, each a line of names and then 12 rows from the cap line down. */
final class BitmapSheet {
    /** In pixels. */
    private static final int ADVANCE = 8;

    private static final int CAP_HEIGHT = 9;
    private static final int ROWS = 12;

    /** Rows above the cap line, for the accents of capitals. */
    private static final int HEADROOM = 3;

    private BitmapSheet() {}

    static BitmapFont read(List<String> lines) {
        Map<Integer, long[]> glyphs = new HashMap<>();
        for (int band = 0; band < lines.size(); band += ROWS + 2) {
            String names = lines.get(band);
            for (int column = 0; column < names.length(); column += ADVANCE) {
                String name = names.substring(column, Math.min(names.length(), column + ADVANCE))
                        .strip();
                glyphs.put(Accents.codePoint(name), rows(lines.subList(band + 1, band + 1 + ROWS), column));
            }
        }
        Accents.complete(glyphs, new long[0], BitmapSheet::compose);
        Map<Integer, BitmapFont.Glyph> font = new HashMap<>();
        glyphs.forEach((codePoint, rows) ->
                font.put(codePoint, new BitmapFont.Glyph(0, CAP_HEIGHT + HEADROOM, ADVANCE, rows)));
        return new BitmapFont(ADVANCE, CAP_HEIGHT, font);
    }

    private static long[] rows(List<String> band, int column) {
        long[] rows = new long[HEADROOM + ROWS];
        for (int row = 0; row < ROWS; row++) {
            for (int x = 0; x < ADVANCE - 1; x++) {
                rows[HEADROOM + row] |= band.get(row).charAt(column + x) == '#' ? 1L << x : 0;
            }
        }
        return rows;
    }

    /** A mark above is drawn in the two rows under the cap line, and moved up to leave a row clear. */
    private static long[] compose(long[] letter, long[] mark, boolean raised) {
        int lift = raised ? HEADROOM : mark[HEADROOM + 1] != 0 ? 1 : 0;
        long[] both = letter.clone();
        for (int row = lift; row < both.length; row++) {
            both[row - lift] |= mark[row];
        }
        return both;
    }
}
