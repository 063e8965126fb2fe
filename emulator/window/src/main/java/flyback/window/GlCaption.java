package flyback.window;

import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGB8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glTexImage2D;

import flyback.instruments.view.Caption;
import flyback.instruments.view.CaptionPainter;
import flyback.instruments.view.SideBySide;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.signal.picture.Size;

/** Copies a caption, which is painted in plain Java, into the window. It is painted again only when it changes. */
final class GlCaption {
    /** The face uses the units below this one. */
    private static final int TEXTURE_UNIT = 3;

    private final int texture = glGenTextures();
    private final int framebuffer = glGenFramebuffers();
    private final CaptionPainter painter;

    GlCaption(StrokeFont font) {
        painter = new CaptionPainter(font);
    }

    void draw(Caption caption, SideBySide.Area area, boolean highContrast) {
        painter.setBright(highContrast);
        Size size = area.size();
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        if (!painter.hasPainted(caption, size)) {
            glActiveTexture(GL_TEXTURE0 + TEXTURE_UNIT);
            glBindTexture(GL_TEXTURE_2D, texture);
            glTexImage2D(
                    GL_TEXTURE_2D,
                    0,
                    GL_RGB8,
                    size.width(),
                    size.height(),
                    0,
                    GL_BGRA,
                    GL_UNSIGNED_INT_8_8_8_8_REV,
                    painter.paint(caption, size).pixels());
            glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        }
        // The picture has its top row first, so it is copied upside down.
        glBlitFramebuffer(
                0,
                size.height(),
                size.width(),
                0,
                area.x(),
                area.y(),
                area.x() + size.width(),
                area.y() + size.height(),
                GL_COLOR_BUFFER_BIT,
                GL_NEAREST);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    }
}
