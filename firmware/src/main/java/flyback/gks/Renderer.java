package flyback.gks;

import flyback.firmware.services.DriverServices;
import flyback.graphics.Drawing;
import flyback.graphics.Graphics;
import flyback.hardware.Shading;
import flyback.machine.controller.LookupTable;
import flyback.machine.drawing.shading.Lighting;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Vertices;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Draws solids lit and shaded, with their hidden surfaces removed. It transforms and clips on the CPU; the display
 * processor does the lighting, the shading and the depth test.
 *
 * <p>A view's picture runs from -1 to 1 up, about the origin, and goes through the window and the viewport of the
 * {@link Gks} like any other. {@link Graphics#clear} empties the depth buffer.
 *
 * <p>At first it has Phong shading, grey plastic, a little ambient light, and one white light that stays above and to
 * the left of the viewer. Colours are 0xRRGGBB.
 */
public final class Renderer {
    /** A distant light, whose direction is a unit vector in the world or in the viewer's coordinates. */
    private record Light(Vector3dc towards, int rgb, boolean inWorld) {}

    private record Cue(double front, double back, int percent) {}

    private static final Light OFF = new Light(new Vector3d(0, 0, 1), 0, false);

    private final Gks gks;
    private final List<Light> lights = new ArrayList<>(Collections.nCopies(Lighting.LIGHTS.size(), OFF));
    private Shading method = Shading.PHONG;
    private int ambient = 0x282828;
    private Material material = Material.plastic(0xB0B0B0);
    private int rampFirst;
    private int rampCount;
    private boolean culls;
    private boolean depthBuffer = true;
    private Cue cue = new Cue(1, 2, 100);

    /** Creates a renderer that draws through a {@code Gks}, or into the segment that the {@code Gks} is making. */
    public Renderer(Gks gks) {
        this.gks = gks;
        viewLight(1, new Vector3d(-1, 1, 2), Rgb.WHITE);
    }

    /** Chooses the shading algorithm. CONSTANT uses the normals of the faces, and the others those of the vertices. */
    public Renderer shading(Shading newMethod) {
        method = newMethod;
        return this;
    }

    /** Sets the colour, 0xRRGGBB, of the light that comes from all sides. The default is 0x282828. */
    public Renderer ambient(int rgb) {
        ambient = rgb & Rgb.WHITE;
        return this;
    }

    /** Sets distant light 1 to 4, from the direction towards it in the world and its 0xRRGGBB. Black turns it off. */
    public Renderer light(int number, Vector3dc towards, int rgb) {
        return light(number, towards, rgb, true);
    }

    /**
     * Sets distant light 1 to 4 so that it turns with the viewer. In the direction towards the light, x is to the
     * right, y is up, and z points at the viewer. The colour is 0xRRGGBB, and black turns the light off.
     */
    public Renderer viewLight(int number, Vector3dc towards, int rgb) {
        return light(number, towards, rgb, false);
    }

    /** Sets the material of later solids. With a lookup table, they are dithered among the table's default colours. */
    public Renderer material(Material newMaterial) {
        material = newMaterial;
        rampCount = 0;
        return this;
    }

    /**
     * Sets the material of later solids, and draws them with a ramp: a run of at least 2 lookup-table entries, which
     * this fills with the material's shades under white light. In direct colour, and on a display that draws strokes,
     * the table is not changed.
     */
    public Renderer material(Material newMaterial, int firstEntry, int entries) {
        Graphics graphics = gks.graphics();
        boolean direct = Depth.of(graphics.depth()).direct();
        int size = direct ? LookupTable.ENTRIES : 1 << graphics.depth();
        Checks.count("firstEntry", firstEntry, 0, size - 2);
        if (Checks.count("entries", entries, 2, size) > size - firstEntry) {
            throw new Refusal("a ramp of " + entries + " entries from entry " + firstEntry
                    + " does not fit in the lookup table, which ends at entry " + (size - 1));
        }
        material(newMaterial);
        if (!direct && hasPixels()) {
            rampFirst = firstEntry;
            rampCount = entries;
            gks.ramps().filled(firstEntry, entries);
            for (int i = 0; i < entries; i++) {
                gks.workstation().color(firstEntry + i, newMaterial.shade(i / (entries - 1.0)));
            }
        }
        return this;
    }

    /**
     * Sets whether faces that are turned from the viewer are left out, which saves time on a closed solid. At first
     * they are drawn, and lit on the side that is seen.
     */
    public Renderer cull(boolean on) {
        culls = on;
        return this;
    }

    /** Turns the depth buffer on, which is the default, or off. Without it, a solid is painted from back to front. */
    public Renderer depthBuffer(boolean on) {
        depthBuffer = on;
        return this;
    }

    /**
     * Dims later drawing linearly with distance, from full brightness at {@code front} to the fraction {@code share}, 0
     * to 1, at {@code back}. Distances are in world units, as for {@link Projection#volume}. The default share of 1
     * dims nothing.
     */
    public Renderer depthCue(double front, double back, double share) {
        Checks.depths(front, back);
        cue = new Cue(front, back, (int) Math.round(100 * Checks.share("share", share)));
        return this;
    }

    /**
     * Draws a solid shaded. A face of two vertices is a line, in the colour of lines. A display that draws strokes
     * cannot shade: it shows the {@link #wireframe}, and gives the user a note.
     */
    public void draw(PolygonTable solid, Matrix4dc modelToWorld, Projection view) {
        ScreenSpace screen = screen(view);
        SeenSolid seen = new SeenSolid(solid, modelToWorld, view, screen, culls);
        List<SeenSolid.Facet> facets = hasPixels() ? seen.facets(method == Shading.CONSTANT) : new ArrayList<>();
        // With a depth buffer the nearest go first, since a pixel that is already hidden is not shaded.
        facets.sort(Comparator.comparingDouble(facet -> depthBuffer ? -facet.nearness : facet.nearness));
        List<int[]> lines = seen.lines(!hasPixels());
        report(facets, lines, solid, modelToWorld, view);
        if (rampCount == 0 && !facets.isEmpty()) {
            gks.ramps().drawnWithout();
        }
        send(screen, out -> {
            sendCue(out, screen);
            out.shading(method);
            sendLighting(out, view);
            facets.forEach(facet -> out.facet(facet.words));
            sendLines(out, lines, screen);
        });
    }

    /**
     * Draws the edges of a solid, thin and solid, in the colour of lines and through the depth cue. They are tested
     * against the depth buffer a little in front of their places, so they show on the same solid once it has been
     * drawn.
     */
    public void wireframe(PolygonTable solid, Matrix4dc modelToWorld, Projection view) {
        ScreenSpace screen = screen(view);
        List<int[]> lines = new SeenSolid(solid, modelToWorld, view, screen, culls).lines(true);
        report(List.of(), lines, solid, modelToWorld, view);
        send(screen, out -> sendLines(out, lines, screen));
    }

    private Renderer light(int number, Vector3dc towards, int rgb, boolean inWorld) {
        lights.set(
                Checks.count("number", number, 1, lights.size()) - 1,
                new Light(Checks.direction("towards", towards), rgb & Rgb.WHITE, inWorld));
        return this;
    }

    /** Lets the driver tell the user why, if the picture turns out to have nothing in it. */
    private void report(
            List<SeenSolid.Facet> facets,
            List<int[]> lines,
            PolygonTable solid,
            Matrix4dc modelToWorld,
            Projection view) {
        DriverServices.of(gks.graphics()).projected(() -> {
            List<Vector2dc> drawn = new ArrayList<>();
            facets.forEach(facet -> ScreenSpace.addPixels(facet.words, Vertices.WORDS, drawn));
            lines.forEach(line -> ScreenSpace.addPixels(line, 3, drawn));
            return Unseen.why(
                    gks,
                    drawn,
                    solid.vertices(),
                    modelToWorld,
                    view,
                    culls && !solid.faces().isEmpty() ? Unseen.FACES_AWAY : Unseen.NO_AREA);
        });
    }

    private boolean hasPixels() {
        return DriverServices.of(gks.graphics()).hasPixels();
    }

    private ScreenSpace screen(Projection view) {
        return new ScreenSpace(
                view,
                gks.toScreen(),
                DeviceOutput.guard(gks.graphics().width(), gks.graphics().height()));
    }

    private void send(ScreenSpace screen, Consumer<Drawing> shapes) {
        if (screen.reciprocal() && cue.front() < 0 && cue.percent() < 100) {
            throw new Refusal(
                    "the depth cue's front is " + cue.front() + ", which is behind the eye of a perspective view");
        }
        gks.send(out -> {
            out.depthBuffer(depthBuffer && hasPixels());
            out.reciprocalDepth(screen.reciprocal());
            out.subpixel(ScreenSpace.FRACTION_BITS);
            if (rampCount > 0) {
                out.ramp(rampFirst, rampCount);
            }
            shapes.accept(out);
            if (rampCount > 0) {
                out.ramp(0, 0);
            }
            out.subpixel(0);
            out.reciprocalDepth(false);
        });
    }

    private void sendLighting(Drawing out, Projection view) {
        out.ambient(ambient);
        material.send(out);
        Matrix4dc toView = view.from(new Matrix4d());
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            int[] towards = ScreenSpace.direction(
                    light.inWorld() ? toView.transformDirection(light.towards(), new Vector3d()) : light.towards());
            out.light(i + 1, towards[0], towards[1], towards[2], light.rgb());
        }
    }

    private void sendCue(Drawing out, ScreenSpace screen) {
        int back = Math.min(Vertices.FURTHEST_Z - 1, screen.nearestZ(cue.back()));
        out.depthCue(Math.max(back + 1, screen.nearestZ(cue.front())), back, cue.percent());
    }

    private void sendLines(Drawing out, List<int[]> lines, ScreenSpace screen) {
        if (!lines.isEmpty()) {
            sendCue(out, screen.forLines());
        }
        lines.forEach(line -> out.line3(line[0], line[1], line[2], line[3], line[4], line[5]));
    }
}
