package flyback.machine.drawing.geometry;

import java.util.Map;
import org.joml.Matrix3x2dc;

/**
 * A font whose characters are chains of lines. At scale 1 it matches the built-in bitmap font: 8 units from one
 * character to the next, and capitals that cover 9 rows.
 */
public final class StrokeFont {
    public static final int HEIGHT = 9;
    public static final int ADVANCE = 8;

    /**
     * A character's lines, and the distance to the next character, in font units. Callers must not change the figure.
     */
    public record Glyph(Figure lines, double advance) {}

    private static final Glyph BOX = new Glyph(new Figure().rectangle(0, 0, ADVANCE - 2, HEIGHT - 1), ADVANCE);

    private final GlyphTable<Glyph> glyphs;

    public StrokeFont(Map<Integer, Glyph> glyphs) {
        this.glyphs = new GlyphTable<>(glyphs, BOX);
    }

    /** The character's glyph, or a box if the font lacks it. */
    public Glyph glyph(int codePoint) {
        return glyphs.get(codePoint);
    }

    /** Adds a character to a figure. The matrix maps font units to the figure's. */
    public void add(int codePoint, Matrix3x2dc matrix, Figure figure) {
        int first = figure.points();
        figure.add(glyph(codePoint).lines(), 0, 0).transform(matrix, first);
    }
}
