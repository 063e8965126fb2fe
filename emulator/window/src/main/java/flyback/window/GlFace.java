package flyback.window;

import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3fv;
import static org.lwjgl.opengl.GL33C.glViewport;

import flyback.machine.beam.Raster;
import flyback.machine.face.FaceLight;
import flyback.machine.face.Optics;
import flyback.machine.tube.Exposure;
import flyback.machine.tube.Phosphor;

/** Draws the face of the tube in one OpenGL pass. Its twin in plain Java is {@link JavaFace}. */
final class GlFace {
    private final Shader shader = new Shader("cover.vert", "face.frag", Optics.constants());
    private final FloatTexture dots = new FloatTexture(0);
    private final FloatTexture glow = new FloatTexture(1);
    private final FaceLight light = new FaceLight();
    private final int vertices = glGenVertexArrays();
    private final float[] matrix = new float[9];

    void draw(Exposure exposure, Phosphor phosphor, Optics optics) {
        light.load(exposure, optics);
        dots.load(light.dots());
        glow.load(light.glow());
        Raster raster = optics.raster();

        shader.use();
        glUniform1i(shader.uniform("dots"), dots.unit());
        glUniform1i(shader.uniform("glow"), glow.unit());
        glUniformMatrix3fv(shader.uniform("toRgb"), false, phosphor.toRgb().get(matrix));
        glUniform2f(shader.uniform("centre"), optics.width() / 2f, optics.height() / 2f);
        glUniform2f(shader.uniform("pictureSize"), raster.pictureDots(), raster.pictureLines());
        glUniform2f(shader.uniform("rasterSize"), raster.dots(), raster.lines());
        glUniform1f(shader.uniform("halfHeight"), optics.halfHeight());
        glUniform1f(shader.uniform("curvature"), optics.monitor().curvature());
        glUniform1f(shader.uniform("glowShare"), optics.monitor().glow());
        glUniform1f(shader.uniform("dimVariance"), optics.dimVariance());
        glUniform1f(shader.uniform("addedVariance"), optics.addedVariance());
        glUniform1f(shader.uniform("evening"), optics.evening());
        glUniform1f(shader.uniform("sharpness"), optics.dotSharpness());
        glUniform1i(shader.uniform("reach"), optics.reach());

        glViewport(0, 0, optics.width(), optics.height());
        glBindVertexArray(vertices);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
}
