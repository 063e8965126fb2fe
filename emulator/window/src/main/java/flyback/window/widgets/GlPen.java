package flyback.window.widgets;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;
import static org.lwjgl.opengl.GL33C.glViewport;

import flyback.instruments.view.SideBySide;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import flyback.window.gl.Shader;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector2fc;
import org.lwjgl.system.MemoryUtil;

/** A {@link Pen} that draws over whatever is in the window. It takes no input, so it never hides a click. */
final class GlPen implements Pen, AutoCloseable {
    /** Two floats of position, two of texture coordinates, and four bytes of colour. */
    private static final int VERTEX_BYTES = 20;

    private static final int QUAD_BYTES = 6 * VERTEX_BYTES;

    /** The shader rounds corners to whole units, so it is given units that are this many to a pixel. */
    private static final float SUBPIXELS = 16;

    /** On each side of a label's text, in points. */
    private static final float PADDING = 4;

    private final Shader shader = new Shader("widgets.vert", "widgets.frag", "", Map.of());
    private final int array = glGenVertexArrays();
    private final int buffer = glGenBuffers();
    private final ByteBuffer vertices = MemoryUtil.memAlloc(2048 * QUAD_BYTES);
    private final GlyphAtlas atlas;
    private Palette palette = Palette.STANDARD;
    private float scale = 1;
    private int windowHeight;
    private int colour;

    GlPen(GlyphAtlas atlas) {
        this.atlas = atlas;
        glBindVertexArray(array);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, VERTEX_BYTES, 0);
        glVertexAttribPointer(1, 2, GL_FLOAT, false, VERTEX_BYTES, 8);
        glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, true, VERTEX_BYTES, 16);
        IntStream.range(0, 3).forEach(attribute -> glEnableVertexAttribArray(attribute));
    }

    /** Lets {@code content} draw in a window of a size, clipped to an area. */
    void draw(Size window, SideBySide.Area clip, Palette colours, float pixelsPerPoint, Consumer<Pen> content) {
        palette = colours;
        scale = pixelsPerPoint;
        windowHeight = window.height();
        atlas.fit(scale);
        shader.use();
        shader.set("scale", SUBPIXELS);
        glUniform2f(shader.uniform("pixels"), SUBPIXELS * window.width(), SUBPIXELS * window.height());
        glUniform1i(shader.uniform("image"), Texture.UNIT);
        glActiveTexture(GL_TEXTURE0 + Texture.UNIT);
        glBindTexture(GL_TEXTURE_2D, atlas.texture());
        glViewport(0, 0, window.width(), window.height());
        glEnable(GL_BLEND);
        glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
        glEnable(GL_SCISSOR_TEST);
        glScissor(clip.x(), clip.y(), clip.size().width(), clip.size().height());
        content.accept(this);
        flush();
        glDisable(GL_SCISSOR_TEST);
        glDisable(GL_BLEND);
    }

    @Override
    public void line(Vector2fc from, Vector2fc to, float width, int rgb, float opacity) {
        float length = from.distance(to);
        if (length == 0) {
            return;
        }
        float x = (from.y() - to.y()) / length * width / 2;
        float y = (to.x() - from.x()) / length * width / 2;
        float solid = GlyphAtlas.solidCoordinate();
        begin(rgb, opacity);
        vertex(from.x() + x, from.y() + y, solid, solid);
        vertex(from.x() - x, from.y() - y, solid, solid);
        vertex(to.x() + x, to.y() + y, solid, solid);
        vertex(to.x() + x, to.y() + y, solid, solid);
        vertex(from.x() - x, from.y() - y, solid, solid);
        vertex(to.x() - x, to.y() - y, solid, solid);
    }

    @Override
    public float label(float x, float y, String text, int rgb, int ground) {
        int advance = Math.round(atlas.advance() * scale);
        int padding = Math.round(PADDING * scale);
        int left = Math.round(x);
        int width = text.length() * advance + 2 * padding;
        cell(left, Math.round(y), width, GlyphAtlas.SOLID, ground);
        for (int i = 0; i < text.length(); i++) {
            cell(left + padding + i * advance, Math.round(y), advance, GlyphAtlas.cellOf(text.charAt(i)), rgb);
        }
        return left + width;
    }

    @Override
    public float scale() {
        return scale;
    }

    @Override
    public void close() {
        MemoryUtil.memFree(vertices);
    }

    /** Draws one cell of the atlas, as high as a line of text. */
    private void cell(int left, int bottom, int width, int cell, int rgb) {
        int top = bottom + Math.round(GlyphAtlas.HEIGHT * scale);
        int row = cell / GlyphAtlas.CELLS;
        float side = 1f / GlyphAtlas.CELLS;
        float u = (cell % GlyphAtlas.CELLS) * side;
        float v = row * side;
        begin(rgb, 1);
        vertex(left, top, u, v);
        vertex(left, bottom, u, v + side);
        vertex(left + width, top, u + side, v);
        vertex(left + width, top, u + side, v);
        vertex(left, bottom, u, v + side);
        vertex(left + width, bottom, u + side, v + side);
    }

    /** Makes room for one quadrilateral, and sets its colour. */
    private void begin(int rgb, float opacity) {
        if (vertices.remaining() < QUAD_BYTES) {
            flush();
        }
        colour = (Math.round(255 * opacity) << 24) | palette.shown(rgb);
    }

    private void vertex(float x, float y, float u, float v) {
        vertices.putFloat(x).putFloat(windowHeight - y).putFloat(u).putFloat(v);
        vertices.put((byte) Rgb.red(colour))
                .put((byte) Rgb.green(colour))
                .put((byte) Rgb.blue(colour))
                .put((byte) (colour >>> 24));
    }

    private void flush() {
        if (vertices.position() > 0) {
            glBindVertexArray(array);
            glBindBuffer(GL_ARRAY_BUFFER, buffer);
            glBufferData(GL_ARRAY_BUFFER, vertices.flip(), GL_STREAM_DRAW);
            glDrawArrays(GL_TRIANGLES, 0, vertices.limit() / VERTEX_BYTES);
            vertices.clear();
        }
    }
}
