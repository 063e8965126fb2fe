package flyback.machine.geometry;

import java.util.Map;

/**
 * Characters as chains of lines. At its own size it stands where the bitmap font does: 8 units from one character to
 * the next, and capitals that cover 9 rows.
 */
public final class StrokeFont {
    public static final int HEIGHT = 9;
    public static final int ADVANCE = 8;

    /** One character: its lines, and how far it moves the next on. */
    public record Glyph(Figure lines, double advance) {}

    private static final Glyph BOX = new Glyph(new Figure().rectangle(0, 0, ADVANCE - 2, HEIGHT - 1), ADVANCE);

    private final Map<Integer, Glyph> glyphs;

    public StrokeFont(Map<Integer, Glyph> glyphs) {
        this.glyphs = Map.copyOf(glyphs);
    }

    /** A character that the font lacks is a box. */
    public Glyph glyph(int codePoint) {
        return glyphs.getOrDefault(codePoint, BOX);
    }

    /** Adds a character to a figure, at a place on its baseline, and returns how far on the next one goes. */
    public double add(int codePoint, double x, double y, double scale, double slant, Figure figure) {
        Glyph glyph = glyph(codePoint);
        Figure lines = glyph.lines();
        for (int chain = 0; chain < lines.chains(); chain++) {
            for (int i = lines.start(chain); i < lines.end(chain); i++) {
                figure.to(
                        i == lines.start(chain), x + (lines.x(i) + slant * lines.y(i)) * scale, y + lines.y(i) * scale);
            }
            if (lines.closed(chain)) {
                figure.close();
            }
        }
        return glyph.advance() * scale;
    }
}
