package flyback.machine.drawing.geometry;

import java.util.Map;
import org.joml.Matrix3x2dc;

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

    private final GlyphTable<Glyph> glyphs;

    public StrokeFont(Map<Integer, Glyph> glyphs) {
        this.glyphs = new GlyphTable<>(glyphs, BOX);
    }

    /** A character that the font lacks is a box. */
    public Glyph glyph(int codePoint) {
        return glyphs.get(codePoint);
    }

    /** Adds a character to a figure, through a matrix from the font's units. */
    public void add(int codePoint, Matrix3x2dc matrix, Figure figure) {
        int first = figure.points();
        figure.add(glyph(codePoint).lines(), 0, 0).transform(matrix, first);
    }
}
