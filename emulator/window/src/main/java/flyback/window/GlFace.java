package flyback.window;

import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3fv;
import static org.lwjgl.opengl.GL33C.glViewport;

import flyback.machine.beam.Raster;
import flyback.machine.face.FaceLight;
import flyback.machine.face.Framing;
import flyback.machine.face.Mask;
import flyback.machine.face.Optics;
import flyback.machine.face.Scene;
import flyback.machine.face.Wall;
import flyback.window.gl.Shader;
import java.util.HashMap;
import java.util.Map;

/** Draws the face of one tube in one OpenGL pass. Its twin in plain Java is {@link JavaFace}. */
final class GlFace {
    private final Map<String, Shader> shaders = new HashMap<>();
    private final FloatTexture dots = new FloatTexture(0);
    private final FloatTexture glow = new FloatTexture(1);
    private final FloatTexture lifts = new FloatTexture(2);
    private final FaceLight light = new FaceLight();
    private final int vertices = glGenVertexArrays();
    private final float[] matrix = new float[9];

    void draw(Scene scene, Wall.Area area, Framing framing) {
        Raster raster = scene.exposure().raster();
        Optics optics = new Optics(scene.monitor(), raster, area.size(), framing);
        light.load(scene.exposure(), optics, scene.gain());
        dots.load(light.dots());
        glow.load(light.glow());

        boolean phased = scene.exposure().phased();
        if (phased) {
            lifts.load(light.lifts());
        }

        Shader shader = shaderFor(optics, phased);
        shader.use();
        glUniform1i(shader.uniform("lifts"), lifts.unit());
        glUniform1i(shader.uniform("dots"), dots.unit());
        glUniform1i(shader.uniform("glow"), glow.unit());
        glUniformMatrix3fv(
                shader.uniform("toRgb"), false, scene.phosphor().toRgb().get(matrix));
        glUniform2f(shader.uniform("centre"), area.x() + optics.centreX(), area.y() + optics.centreY());
        glUniform2f(shader.uniform("pictureSize"), raster.pictureDots(), raster.pictureLines());
        glUniform2f(shader.uniform("rasterSize"), raster.dots(), raster.lines());
        shader.set("halfHeight", optics.halfHeight());
        shader.set("halfWidth", optics.halfWidth());
        shader.set("fill", optics.fill());
        shader.set("cornerRadius", optics.cornerRadius());
        shader.set("hasBezel", optics.bezel());
        shader.set("vignette", optics.vignette());
        shader.set("shoulder", optics.shoulder());
        shader.set("curvature", optics.monitor().curvature());
        shader.set("glowShare", optics.monitor().glow());
        shader.set("dimVariance", optics.dimVariance());
        shader.set("addedVariance", optics.addedVariance());
        shader.set("evening", optics.evening());
        shader.set("sharpness", optics.dotSharpness());
        shader.set("triadsPerUnit", optics.triadsPerUnit());
        shader.set("maskDepth", optics.maskDepth());
        shader.set("maskSharpness", optics.maskSharpness());
        shader.set("maskSoftness", optics.maskSoftness());
        shader.set("maskGain", optics.maskGain());

        glViewport(area.x(), area.y(), area.size().width(), area.size().height());
        glBindVertexArray(vertices);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    /** What a picture does not need is compiled out, which matters when the host has no GPU. */
    private Shader shaderFor(Optics optics, boolean phased) {
        Mask mask = optics.maskDepth() > 0 ? optics.monitor().triads().mask() : Mask.NONE;
        String switches =
                "#define MASK_" + mask + "\n#define CABINET_" + optics.monitor().cabinet() + "\n#define REACH "
                        + optics.reach(phased) + (phased ? "\n#define PHASED\n" : "\n");
        return shaders.computeIfAbsent(
                switches, unused -> new Shader("cover.vert", "face.frag", switches, Optics.constants()));
    }
}
