package flyback.window;

import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3fv;
import static org.lwjgl.opengl.GL33C.glViewport;

import flyback.instruments.view.SideBySide;
import flyback.monitor.optics.FaceLight;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.JavaFace;
import flyback.monitor.optics.MaskTile;
import flyback.monitor.optics.Optics;
import flyback.monitor.optics.Scene;
import flyback.monitor.optics.Texels;
import flyback.monitor.sync.Raster;
import flyback.window.gl.Shader;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/**
 * Draws the face of one monitor with OpenGL, as {@link JavaFace} does in Java. The middle of the glass uses a cheaper
 * shader than its edges and the bezel. Use it on the thread that owns the OpenGL context.
 */
final class GlFace {
    private final Map<String, Shader> shaders;
    private final FloatTexture dots = new FloatTexture(0);
    private final FloatTexture glow = new FloatTexture(1);
    private final FloatTexture lifts = new FloatTexture(2);
    /** Units 3 and 4 belong to the captions and the widgets. */
    private final FloatTexture mask = new FloatTexture(5);

    private final int vertices = glGenVertexArrays();
    private final float[] matrix = new float[9];

    private @Nullable FaceLight light;

    /** What the textures hold. The window may draw more often than the eye sees anything new. */
    private @Nullable Scene loaded;

    private long loadedSerial;

    /** Takes the shaders that have been compiled so far, which faces may share, and adds to them. */
    GlFace(Map<String, Shader> shaders) {
        this.shaders = shaders;
    }

    void draw(Scene scene, SideBySide.Area area, Framing framing) {
        Optics optics = Optics.of(scene, area.size(), framing);
        // The light is the same wherever the viewer is looking.
        load(scene, Optics.of(scene, area.size(), new Framing(framing.zoom(), 0, 0)));
        scene.phosphor().toRgb().get(matrix);
        int width = area.size().width();
        int height = area.size().height();
        float swell = scene.exposure().swell();
        float inner = optics.innerHalfHeight();
        int left = clampToPixels(optics.centreX(swell) - inner * optics.halfWidth(), width);
        int right = clampToPixels(optics.centreX(swell) + inner * optics.halfWidth(), width);
        int bottom = clampToPixels(optics.centreY(swell) - inner, height);
        int top = clampToPixels(optics.centreY(swell) + inner, height);
        mask.bind();
        glBindVertexArray(vertices);
        use(shaderFor(optics, true), optics, area, swell);
        drawRectangle(area, left, bottom, right, top);
        use(shaderFor(optics, false), optics, area, swell);
        drawRectangle(area, 0, 0, width, bottom);
        drawRectangle(area, 0, top, width, height);
        drawRectangle(area, 0, bottom, left, top);
        drawRectangle(area, right, bottom, width, top);
    }

    /** A monitor has a mask or cells, so one texture serves for both. */
    private static Texels pattern(FaceLight light) {
        return light.optics().cellDepth() > 0
                ? light.cells().texels()
                : light.mask().texels();
    }

    private static int clampToPixels(float place, int size) {
        return Math.max(0, Math.min(size, Math.round(place)));
    }

    private static void drawRectangle(SideBySide.Area area, int left, int bottom, int right, int top) {
        glViewport(area.x() + left, area.y() + bottom, right - left, top - bottom);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    private void use(Shader shader, Optics optics, SideBySide.Area area, float swell) {
        Raster raster = optics.raster();
        MaskTile tile = Objects.requireNonNull(light).mask();
        Texels pattern = pattern(light);
        Vector2f corner = optics.cornerShares().mul(optics.cornerVariance() / (optics.fill() * optics.fill()));
        shader.use();
        glUniform1i(shader.uniform("lifts"), lifts.unit());
        glUniform1i(shader.uniform("mask"), mask.unit());
        glUniform1i(shader.uniform("dots"), dots.unit());
        glUniform1i(shader.uniform("glow"), glow.unit());
        glUniformMatrix3fv(shader.uniform("given.toRgb"), false, matrix);
        glUniform2f(shader.uniform("given.centre"), area.x() + optics.centreX(swell), area.y() + optics.centreY(swell));
        float pictureUnits = 2 * optics.fill() * swell;
        glUniform2f(
                shader.uniform("given.cellsPerUnit"),
                raster.pictureDots() / pictureUnits,
                raster.pictureLines() / pictureUnits);
        glUniform2f(shader.uniform("given.rasterSize"), raster.dots(), raster.lines());
        shader.set("given.halfHeight", optics.halfHeight());
        shader.set("given.halfWidth", optics.halfWidth());
        shader.set("given.swell", swell);
        shader.set("given.fill", optics.fill());
        shader.set("given.cornerRadius", optics.cornerRadius());
        shader.set("given.hasBezel", optics.bezel());
        shader.set("given.vignette", optics.vignette());
        shader.set("given.shoulder", optics.shoulder());
        shader.set("given.curvature", optics.monitor().curvature());
        shader.set("given.glowShare", optics.monitor().glow());
        shader.set("given.dimVariance", optics.dimVariance());
        shader.set("given.addedVariance", optics.addedVariance());
        shader.set("given.evening", optics.evening());
        glUniform2f(shader.uniform("given.sharpness"), optics.dotSharpness(), optics.lineSharpness());
        glUniform2f(shader.uniform("given.cornerVariance"), corner.x, corner.y);
        glUniform2f(shader.uniform("given.maskSize"), pattern.width(), pattern.height());
        glUniform2f(
                shader.uniform("given.maskOrigin"),
                Math.floorMod(area.x() + Math.round(optics.centreX(swell)), pattern.width()),
                Math.floorMod(area.y() + Math.round(optics.centreY(swell)), pattern.height()));
        shader.set("given.maskCeiling", optics.maskCeiling());
        shader.set("given.depthPerHeadroom", tile.depthPerHeadroom());
    }

    private void load(Scene scene, Optics optics) {
        if (light == null || !light.optics().equals(optics) || !light.suits(scene)) {
            light = new FaceLight(optics, scene.exposure());
            mask.load(pattern(light));
        } else if (scene.equals(loaded) && scene.exposure().serial() == loadedSerial) {
            dots.bind();
            glow.bind();
            lifts.bind();
            return;
        }
        loaded = scene;
        loadedSerial = scene.exposure().serial();
        light.load(scene);
        dots.load(light.dots());
        glow.load(light.glow());
        if (optics.phased()) {
            lifts.load(light.lifts());
        }
    }

    /** What a picture does not need is compiled out, which matters when the host has no GPU. */
    private Shader shaderFor(Optics optics, boolean inner) {
        String switches = "#define ASPECT " + optics.aspect() + "\n#define CABINET_"
                + optics.monitor().cabinet() + "\n"
                + (optics.smooth() ? "#define SMOOTH\n" : "#define REACH " + optics.reach() + "\n")
                + (optics.maskDepth() > 0 ? "#define MASKED\n" : "") + (inner ? "#define INNER\n" : "")
                + (optics.cellDepth() > 0 ? "#define CELLS\n" : "") + (optics.phased() ? "#define PHASED\n" : "");
        return shaders.computeIfAbsent(
                switches, unused -> new Shader("face.vert", "face.frag", switches, Optics.constants()));
    }
}
