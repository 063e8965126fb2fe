package flyback.formats.fonts;

import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import java.util.HashMap;
import java.util.Map;

/** Reads Hershey's fonts in James Hurt's format. The glyphs are taken as ASCII, from the space on. */
final class HersheyFont {
    /** In Hershey's units, capitals rise 21 from a baseline that is 9 below the origin. */
    private static final double SCALE = (StrokeFont.HEIGHT - 1) / 21.0;

    private static final int BASELINE = 9;

    /** The columns before a glyph's coordinates: five for its number, and three for its count of pairs. */
    private static final int HEADER_COLUMNS = 8;

    private static final int MAX_GLYPHS = 4096;

    private HersheyFont() {}

    static StrokeFont read(TextFile file) {
        Map<Integer, StrokeFont.Glyph> glyphs = new HashMap<>();
        StringBuilder pairs = new StringBuilder();
        int wanted = 0;
        for (int number = 1; number <= file.lines().size(); number++) {
            String line = file.lines().get(number - 1).stripTrailing();
            if (wanted == 0 && !line.isEmpty()) {
                if (line.length() < HEADER_COLUMNS
                        || !line.substring(0, HEADER_COLUMNS).matches("[ \\d]{5} *[1-9]\\d*")) {
                    throw new BadInput(
                            file.place(number), "a glyph begins with its number in 5 columns and its length in 3");
                }
                wanted = 2 * Integer.parseInt(line.substring(5, HEADER_COLUMNS).strip());
                line = line.substring(HEADER_COLUMNS);
            }
            pairs.append(line);
            if (pairs.length() > wanted) {
                throw new BadInput(file.place(number), "the glyph is longer than it says");
            }
            if (wanted > 0 && glyphs.size() == MAX_GLYPHS) {
                throw new BadInput(file.place(number), "the font has more than the limit of " + MAX_GLYPHS + " glyphs");
            }
            if (wanted > 0 && pairs.length() == wanted) {
                glyphs.put(' ' + glyphs.size(), glyph(pairs.toString()));
                pairs.setLength(0);
                wanted = 0;
            }
        }
        if (wanted > 0 || glyphs.isEmpty()) {
            throw new BadInput(file.name() + ": the font is cut off after " + glyphs.size() + " glyphs");
        }
        return new StrokeFont(glyphs);
    }

    /** Each character is a coordinate, with R as 0. The first pair is the cell's left and right; " R" lifts the pen. */
    private static StrokeFont.Glyph glyph(String pairs) {
        Figure lines = new Figure();
        boolean down = false;
        for (int at = 2; at < pairs.length(); at += 2) {
            double x = SCALE * (pairs.charAt(at) - pairs.charAt(0));
            double y = SCALE * (BASELINE - (pairs.charAt(at + 1) - 'R'));
            boolean lifted = pairs.charAt(at) == ' ';
            if (!lifted && down) {
                lines.lineTo(x, y);
            } else if (!lifted) {
                lines.moveTo(x, y);
            }
            down = !lifted;
        }
        return new StrokeFont.Glyph(lines, SCALE * Math.max(0, pairs.charAt(1) - pairs.charAt(0)));
    }
}
