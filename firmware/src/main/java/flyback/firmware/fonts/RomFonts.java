package flyback.firmware.fonts;

import flyback.firmware.files.InputFiles;
import flyback.firmware.files.TextFile;
import flyback.machine.scan.BitmapFont;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fonts that are built in. */
public final class RomFonts {
    /** In pixels. */
    private static final int ADVANCE = 8;

    private static final int CAP_HEIGHT = 9;

    public static final BitmapFont BITMAP = readBitmap();

    private RomFonts() {}

    /** The sheet has bands of glyphs: a line that names them, each above its first column, and then their rows. */
    private static BitmapFont readBitmap() {
        List<String> lines = TextFile.decode("bitmap.txt", InputFiles.resource(RomFonts.class, "bitmap.txt"))
                .lines();
        Map<Integer, int[]> glyphs = new HashMap<>();
        glyphs.put((int) ' ', new int[0]);
        int band = 0;
        while (band < lines.size()) {
            int end = band;
            while (end < lines.size() && !lines.get(end).isEmpty()) {
                end++;
            }
            String names = lines.get(band);
            for (int column = 0; column < names.length(); column += ADVANCE) {
                glyphs.put((int) names.charAt(column), rows(lines.subList(band + 1, end), column));
            }
            band = end + 1;
        }
        return new BitmapFont(ADVANCE, CAP_HEIGHT, glyphs);
    }

    private static int[] rows(List<String> band, int column) {
        int[] rows = new int[band.size()];
        for (int row = 0; row < rows.length; row++) {
            for (int x = 0; x < ADVANCE - 1; x++) {
                rows[row] |= band.get(row).charAt(column + x) == '#' ? 1 << x : 0;
            }
        }
        return rows;
    }
}
