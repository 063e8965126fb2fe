package flyback.window.widgets;

import static org.lwjgl.nuklear.Nuklear.NK_FORMAT_COUNT;
import static org.lwjgl.nuklear.Nuklear.NK_FORMAT_FLOAT;
import static org.lwjgl.nuklear.Nuklear.NK_FORMAT_R8G8B8A8;
import static org.lwjgl.nuklear.Nuklear.NK_VERTEX_ATTRIBUTE_COUNT;
import static org.lwjgl.nuklear.Nuklear.NK_VERTEX_COLOR;
import static org.lwjgl.nuklear.Nuklear.NK_VERTEX_POSITION;
import static org.lwjgl.nuklear.Nuklear.NK_VERTEX_TEXCOORD;
import static org.lwjgl.nuklear.Nuklear.nk__draw_begin;
import static org.lwjgl.nuklear.Nuklear.nk__draw_next;
import static org.lwjgl.nuklear.Nuklear.nk_buffer_init_fixed;
import static org.lwjgl.nuklear.Nuklear.nk_convert;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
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
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glDrawElements;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;
import static org.lwjgl.opengl.GL33C.glViewport;

import flyback.signal.picture.Size;
import flyback.window.gl.Shader;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.nuklear.NkBuffer;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkConvertConfig;
import org.lwjgl.nuklear.NkDrawCommand;
import org.lwjgl.nuklear.NkDrawVertexLayoutElement;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Draws what Nuklear has laid out. */
final class GlWidgets implements AutoCloseable {
    /** Two floats of position, two of texture coordinates, and four bytes of colour. */
    private static final int VERTEX_BYTES = 20;

    /** Nuklear's indices have 16 bits. */
    private static final int MAX_VERTICES = 0xFFFF;

    private final Shader shader = new Shader("widgets.vert", "widgets.frag", "", Map.of());
    private final int array = glGenVertexArrays();
    private final int vertexBuffer = glGenBuffers();
    private final int indexBuffer = glGenBuffers();
    private final ByteBuffer vertices = MemoryUtil.memAlloc(MAX_VERTICES * VERTEX_BYTES);
    private final ByteBuffer indices = MemoryUtil.memAlloc(3 * MAX_VERTICES * Short.BYTES);
    private final ByteBuffer commands = MemoryUtil.memAlloc(1 << 17);

    GlWidgets() {
        glBindVertexArray(array);
        glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, VERTEX_BYTES, 0);
        glVertexAttribPointer(1, 2, GL_FLOAT, false, VERTEX_BYTES, 8);
        glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, true, VERTEX_BYTES, 16);
        IntStream.range(0, 3).forEach(attribute -> glEnableVertexAttribArray(attribute));
    }

    /** Draws Nuklear's commands. The atlas is the glyphs' texture, and the scale is in pixels for each point. */
    void draw(NkContext context, int atlas, Size pixels, float scale) {
        shader.use();
        shader.set("scale", scale);
        glUniform2f(shader.uniform("pixels"), pixels.width(), pixels.height());
        glUniform1i(shader.uniform("image"), Texture.UNIT);
        glActiveTexture(GL_TEXTURE0 + Texture.UNIT);
        glViewport(0, 0, pixels.width(), pixels.height());
        glEnable(GL_BLEND);
        glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
        glEnable(GL_SCISSOR_TEST);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            NkBuffer list = convert(context, atlas, stack);
            long first = 0;
            for (NkDrawCommand command = nk__draw_begin(context, list);
                    command != null;
                    command = nk__draw_next(command, list, context)) {
                NkRect clip = command.clip_rect();
                glScissor(
                        (int) (clip.x() * scale),
                        pixels.height() - (int) Math.ceil((clip.y() + clip.h()) * scale),
                        (int) Math.ceil(clip.w() * scale) + 1,
                        (int) Math.ceil(clip.h() * scale) + 1);
                glBindTexture(GL_TEXTURE_2D, command.texture().id());
                glDrawElements(GL_TRIANGLES, command.elem_count(), GL_UNSIGNED_SHORT, first * Short.BYTES);
                first += command.elem_count();
            }
        }
        glDisable(GL_SCISSOR_TEST);
        glDisable(GL_BLEND);
    }

    @Override
    public void close() {
        List.of(vertices, indices, commands).forEach(MemoryUtil::memFree);
    }

    /** Turns the shapes into triangles, hands those to OpenGL, and returns the list of draws. */
    private NkBuffer convert(NkContext context, int atlas, MemoryStack stack) {
        NkDrawVertexLayoutElement.Buffer layout = NkDrawVertexLayoutElement.calloc(4, stack);
        layout.get(0).set(NK_VERTEX_POSITION, NK_FORMAT_FLOAT, 0);
        layout.get(1).set(NK_VERTEX_TEXCOORD, NK_FORMAT_FLOAT, 8);
        layout.get(2).set(NK_VERTEX_COLOR, NK_FORMAT_R8G8B8A8, 16);
        layout.get(3).set(NK_VERTEX_ATTRIBUTE_COUNT, NK_FORMAT_COUNT, 0);
        NkConvertConfig config = NkConvertConfig.calloc(stack)
                .vertex_layout(layout)
                .vertex_size(VERTEX_BYTES)
                .vertex_alignment(Float.BYTES)
                .circle_segment_count(16)
                .arc_segment_count(8)
                .curve_segment_count(8)
                .global_alpha(1);
        config.tex_null().texture().id(atlas);
        config.tex_null().uv().set(GlyphAtlas.solidCoordinate(), GlyphAtlas.solidCoordinate());
        NkBuffer list = wrap(commands, stack);
        NkBuffer vertexData = wrap(vertices, stack);
        NkBuffer indexData = wrap(indices, stack);
        nk_convert(context, list, vertexData, indexData, config);
        glBindVertexArray(array);
        glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
        glBufferData(GL_ARRAY_BUFFER, vertices.slice(0, (int) vertexData.allocated()), GL_STREAM_DRAW);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices.slice(0, (int) indexData.allocated()), GL_STREAM_DRAW);
        return list;
    }

    private static NkBuffer wrap(ByteBuffer memory, MemoryStack stack) {
        NkBuffer buffer = NkBuffer.calloc(stack);
        nk_buffer_init_fixed(buffer, memory);
        return buffer;
    }
}
