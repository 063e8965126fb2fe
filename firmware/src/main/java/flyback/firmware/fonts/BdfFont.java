package flyback.firmware.fonts;

import flyback.firmware.files.BadInput;
import flyback.firmware.files.Fields;
import flyback.firmware.files.TextFile;
import flyback.machine.scan.BitmapFont;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads Adobe's Glyph Bitmap Distribution Format. Encodings are taken as Unicode. */
final class BdfFont {
    private static final Pattern COMMENT = Pattern.compile("(?i)^\\s*COMMENT");
    private static final int FARTHEST = 4 * FontFile.LARGEST_GLYPH;

    private record Box(int width, int height, int left, int bottom) {
        static Box of(Fields line) {
            return new Box(
                    line.whole(1, 0, FontFile.LARGEST_GLYPH),
                    line.whole(2, 0, FontFile.LARGEST_GLYPH),
                    line.whole(3, -FARTHEST, FARTHEST),
                    line.whole(4, -FARTHEST, FARTHEST));
        }
    }

    private BdfFont() {}

    static BitmapFont read(TextFile file) {
        Iterator<Fields> lines = Fields.of(file, COMMENT).iterator();
        if (!lines.hasNext() || !lines.next().key().equals("startfont")) {
            throw new BadInput(file.name() + ": this is not a font: BDF begins with STARTFONT, PSF has its mark, and"
                    + " Hershey's are named .jhf");
        }
        Map<Integer, BitmapFont.Glyph> glyphs = new HashMap<>();
        Box box = new Box(8, 8, 0, 0);
        int capHeight = 0;
        int code = -1;
        int advance = 8;
        for (Fields line = next(lines, file); !line.key().equals("endfont"); line = next(lines, file)) {
            switch (line.key()) {
                case "encoding" -> code = line.whole(1, -1, Character.MAX_CODE_POINT);
                case "dwidth" -> advance = line.whole(1, 0, FARTHEST);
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
        return new BitmapFont(advance, Math.max(1, capHeight), glyphs);
    }

    private static long[] rows(Iterator<Fields> lines, TextFile file, Box box) {
        long[] rows = new long[box.height()];
        for (int y = 0; y < rows.length; y++) {
            Fields row = next(lines, file);
            if (row.key().length() % 2 != 0 || !row.key().matches("\\p{XDigit}+")) {
                throw row.refusal("a row of the bitmap is needed here, as pairs of hexadecimal digits");
            }
            rows[y] = FontFile.row(HexFormat.of().parseHex(row.key()), box.width());
        }
        return rows;
    }

    private static Fields next(Iterator<Fields> lines, TextFile file) {
        if (!lines.hasNext()) {
            throw new BadInput(file.name() + ": the font is cut off: it has no ENDFONT");
        }
        return lines.next();
    }
}
