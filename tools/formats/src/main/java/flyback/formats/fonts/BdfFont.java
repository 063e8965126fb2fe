package flyback.formats.fonts;

import flyback.formats.files.BadInput;
import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import flyback.machine.drawing.scanconversion.BitmapFont;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads Adobe's Glyph Bitmap Distribution Format. Encodings are taken as Unicode. */
final class BdfFont {
    private static final Pattern COMMENT = Pattern.compile("(?i)^\\s*COMMENT");
    /** The limit on a glyph's offsets and advance, in pixels. */
    private static final int MAX_OFFSET = 4 * FontFile.LARGEST_GLYPH;

    private record Box(int width, int height, int left, int bottom) {
        static Box of(Line line) {
            return new Box(
                    line.whole(1, "the width", 0, FontFile.LARGEST_GLYPH),
                    line.whole(2, "the height", 0, FontFile.LARGEST_GLYPH),
                    line.whole(3, "the x offset", -MAX_OFFSET, MAX_OFFSET),
                    line.whole(4, "the y offset", -MAX_OFFSET, MAX_OFFSET));
        }
    }

    private BdfFont() {}

    static BitmapFont read(TextFile file) {
        Iterator<Line> lines = Line.spaced(file, COMMENT).iterator();
        if (!lines.hasNext() || !lines.next().keyword().equals("startfont")) {
            throw new BadInput(file.name() + ": this is not a font: BDF begins with STARTFONT, PSF has its mark, and"
                    + " Hershey's are named .jhf");
        }
        Map<Integer, BitmapFont.Glyph> glyphs = new HashMap<>();
        Box box = new Box(8, 8, 0, 0);
        int capHeight = 0;
        int code = -1;
        int advance = 8;
        for (Line line = next(lines, file); !line.keyword().equals("endfont"); line = next(lines, file)) {
            switch (line.keyword()) {
                case "encoding" -> code = line.whole(1, "the encoding", -1, Character.MAX_CODE_POINT);
                case "dwidth" -> advance = line.whole(1, "the advance", 0, MAX_OFFSET);
                case "bbx" -> box = Box.of(line);
                case "bitmap" -> {
                    long[] rows = rows(lines, file, box);
                    glyphs.put(code, new BitmapFont.Glyph(box.left(), box.bottom() + box.height(), advance, rows));
                    int inked =
                            (int) Arrays.stream(rows).filter(row -> row != 0).count();
                    capHeight = code == 'H' || capHeight == 0 ? inked : capHeight;
                }
                default -> {}
            }
        }
        if (glyphs.isEmpty()) {
            throw new BadInput(file.name() + ": the font has no glyphs");
        }
        return new BitmapFont(advance, Math.max(1, capHeight), glyphs);
    }

    private static long[] rows(Iterator<Line> lines, TextFile file, Box box) {
        long[] rows = new long[box.height()];
        for (int y = 0; y < rows.length; y++) {
            Line row = next(lines, file);
            if (row.keyword().length() % 2 != 0 || !row.keyword().matches("\\p{XDigit}+")) {
                throw row.error(0, "a row of the bitmap is needed here, as pairs of hexadecimal digits");
            }
            rows[y] = FontFile.row(HexFormat.of().parseHex(row.keyword()), box.width());
        }
        return rows;
    }

    private static Line next(Iterator<Line> lines, TextFile file) {
        if (!lines.hasNext()) {
            throw new BadInput(file.name() + ": the font is cut off: it has no ENDFONT");
        }
        return lines.next();
    }
}
