package flyback.firmware.viewers;

import flyback.firmware.services.DriverServices;
import flyback.formats.pictures.ObjFile;
import flyback.formats.pictures.SmoothMesh;
import flyback.gks.Aspect;
import flyback.gks.Gks;
import flyback.gks.Material;
import flyback.gks.PolygonTable;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.gks.Renderer;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.hardware.Shading;
import flyback.machine.controller.LookupTable;
import flyback.machine.memory.Depth;
import flyback.signal.picture.AspectRatio;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Shows a model turning, lit and shaded. A display that draws strokes shows its edges, dimmed with depth. */
public record ShadedTurntable(ObjFile model, Shading method) implements DisplayProgram {
    private static final Material CLAY = new Material(0xD8824A, 0xD8824A, 0x909090, 40);

    /** The angle that the view takes in from bottom to top, in degrees. The model's sphere just fits in it. */
    private static final double DEGREES = 30;

    @Override
    public void run(Graphics g) {
        PolygonTable table = new PolygonTable();
        SmoothMesh.of(model).copyTo(table::vertex, table::face);
        Matrix4dc fit = Turntable.fit(model);
        Projection view = Projection.perspective(
                new Vector3d(0, 0, Turntable.DISTANCE), new Vector3d(), new Vector3d(0, 1, 0), DEGREES);
        Depth depth = Depth.of(g.depth());
        double halfWidth = AspectRatio.STANDARD.ratio();
        Gks gks = Gks.open(g).window(new Rectangle(-halfWidth, -1, halfWidth, 1));
        Renderer renderer = new Renderer(gks)
                .shading(method)
                .viewLight(1, new Vector3d(-2, 3, 4), 0xE0E0E0)
                .viewLight(2, new Vector3d(4, -1, 1), 0x404858)
                .material(CLAY, 0, Math.min(LookupTable.ENTRIES, depth.maxValue() + 1));
        if (DriverServices.of(g).hasPixels()) {
            // The last value is white, in the ramp as in direct colour.
            gks.set(Aspect.LINE_COLOR, depth.maxValue());
        } else {
            renderer.depthCue(Turntable.DISTANCE - 0.6, Turntable.DISTANCE + 0.6, 0.1);
        }
        while (true) {
            g.clear();
            renderer.draw(table, Turntable.turn(g.seconds()).mul(fit), view);
            g.swap();
        }
    }
}
