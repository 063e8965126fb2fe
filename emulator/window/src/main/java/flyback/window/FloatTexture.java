package flyback.window;

import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_BORDER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_R32F;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import flyback.monitor.optics.Texels;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/** A floating-point texture, bound to one texture unit. It is filtered linearly, and is 0 beyond its edges. */
final class FloatTexture {
    private final int unit;
    private final int id = glGenTextures();
    private FloatBuffer staging = BufferUtils.createFloatBuffer(0);
    private int width;
    private int height;

    FloatTexture(int unit) {
        this.unit = unit;
        bind();
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
    }

    int unit() {
        return unit;
    }

    /** Uploads a copy of the texels. It allocates only when their size changes. */
    void load(Texels texels) {
        bind();
        int format = texels.channels() == 1 ? GL_RED : GL_RGBA;
        if (texels.width() != width || texels.height() != height || texels.values().length != staging.capacity()) {
            width = texels.width();
            height = texels.height();
            // A buffer rather than the array itself, which the driver could hold pinned against the collector.
            staging = BufferUtils.createFloatBuffer(texels.values().length);
            glTexImage2D(
                    GL_TEXTURE_2D, 0, format == GL_RED ? GL_R32F : GL_RGBA32F, width, height, 0, format, GL_FLOAT, 0L);
        }
        staging.put(0, texels.values());
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, format, GL_FLOAT, staging);
    }

    void bind() {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, id);
    }
}
