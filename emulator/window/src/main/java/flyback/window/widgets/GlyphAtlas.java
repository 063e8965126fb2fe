package flyback.window.widgets;

import flyback.instruments.view.SmoothGlyph;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.signal.picture.Picture;
import java.util.Arrays;
import java.util.Objects;
import org.lwjgl.nuklear.NkUserFont;
import org.lwjgl.nuklear.NkUserFontGlyph;
import org.lwjgl.system.MemoryUtil;

/** The machine's stroke font as a font for Nuklear, antialiased at the resolution of the window. */
final class GlyphAtlas implements AutoCloseable {
    /** A character's cell, in points. */
    static final float WIDTH = 9;

    static final float HEIGHT = 18;

    /** The atlas has this many cells on a side, one for each Latin-1 character. Cell 0 is solid, for plain shapes. */
    static final int CELLS = 16;

    static final int SOLID = 0;

    /** The cell for any other character. The font has no glyph there, so it holds the font's box. */
    private static final int MISSING = 1;

    private final StrokeFont strokes;
    private final Texture texture = new Texture();
    private final NkUserFont font = NkUserFont.calloc();
    private float scale;
    private float advance = WIDTH;
    private float height = HEIGHT;

    GlyphAtlas(StrokeFont strokes) {
        this.strokes = strokes;
        font.height(HEIGHT)
                .width((handle, size, text, bytes) -> advance * characters(text, bytes))
                .query((handle, size, glyph, codePoint, next) -> describe(NkUserFontGlyph.create(glyph), codePoint))
                .texture(handle -> handle.id(texture.id()));
    }

    NkUserFont font() {
        return font;
    }

    int texture() {
        return texture.id();
    }

    float advance() {
        return advance;
    }

    static int cellOf(int codePoint) {
        return codePoint > 0 && codePoint < CELLS * CELLS ? codePoint : MISSING;
    }

    /** The texture coordinate of a solid texel, in both directions. */
    static float solidCoordinate() {
        return 0.5f / CELLS;
    }

    /** Draws the glyphs again if the scale, in pixels for each point, has changed. */
    void fit(float newScale) {
        if (Float.compare(newScale, scale) == 0) {
            return;
        }
        scale = newScale;
        int across = Math.max(1, (int) (WIDTH * scale));
        int down = Math.max(1, Math.round(HEIGHT * scale));
        advance = across / scale;
        height = down / scale;
        Picture sheet = new Picture(CELLS * across, CELLS * down);
        for (int cell = 0; cell < CELLS * CELLS; cell++) {
            sheet.paste(paint(cell, across, down), cell % CELLS * across, (CELLS - 1 - cell / CELLS) * down);
        }
        texture.load(sheet, false);
    }

    @Override
    public void close() {
        Objects.requireNonNull(font.width()).free();
        Objects.requireNonNull(font.query()).free();
        font.free();
    }

    private Picture paint(int cell, int across, int down) {
        if (cell != SOLID) {
            return SmoothGlyph.paint(strokes, cell, across, down);
        }
        Picture solid = new Picture(across, down);
        Arrays.fill(solid.pixels(), -1);
        return solid;
    }

    private void describe(NkUserFontGlyph glyph, int codePoint) {
        int cell = cellOf(codePoint);
        int row = cell / CELLS;
        glyph.width(advance).height(height).xadvance(advance);
        glyph.offset().set(0, 0);
        glyph.uv(0).set(cell % CELLS / (float) CELLS, row / (float) CELLS);
        glyph.uv(1).set((cell % CELLS + 1) / (float) CELLS, (row + 1) / (float) CELLS);
    }

    /** Counts the bytes of UTF-8 that begin a character. */
    private static int characters(long text, int bytes) {
        int count = 0;
        for (int i = 0; i < bytes; i++) {
            count += (MemoryUtil.memGetByte(text + i) & 0xC0) == 0x80 ? 0 : 1;
        }
        return count;
    }
}
