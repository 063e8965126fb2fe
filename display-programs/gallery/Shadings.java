import flyback.gks.Gks;
import flyback.gks.Material;
import flyback.gks.PolygonTable;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.gks.Renderer;
import flyback.gks.Surface;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.DisplayKind;
import flyback.hardware.Key;
import flyback.hardware.Shading;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import java.util.List;
import java.util.Locale;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * One torus under constant, Gouraud, Phong and fast Phong shading, each with the time that it took.
 *
 * <p>Gouraud lights only the vertices, so it misses the highlights, which fall between them. Drag the pointer to move
 * the white light. With --depth 8 the shades go through a dithered ramp.
 */
@Setup(depth = 24, pages = 2)
public class Shadings implements DisplayProgram {
    private static final List<String> NAMES = List.of("Constant", "Gouraud", "Phong", "Fast Phong");
    private static final Material GLAZE = new Material(0xC03050, 0xD83828, 0xFFFFFF, 150);
    private static final int WARM_WHITE = 0xFFF4E0;

    private final PolygonTable torus = Surface.torus(1, 0.46).table(28, 16);
    private final Matrix4d tilt = new Matrix4d().rotateZ(0.3).rotateX(-0.85);
    private final Projection view =
            Projection.perspective(new Vector3d(0, 0, 6), new Vector3d(), new Vector3d(0, 1, 0), 29);

    @Override
    public void run(Graphics g) {
        Gks gks = Gks.open(g).window(new Rectangle(-4 / 3.0, -1.13, 4 / 3.0, 0.87));
        Renderer renderer = new Renderer(gks)
                .ambient(0x383040)
                .light(1, new Vector3d(-3, 2.4, 4.5), WARM_WHITE)
                .light(2, new Vector3d(5, -2, 1), 0x4868B0)
                .material(GLAZE, 16, 64)
                .cull(true);
        if (g.display() != DisplayKind.RASTER) {
            renderer.depthCue(5, 7, 0.1);
        }
        while (true) {
            g.clear();
            for (Shading method : Shading.values()) {
                quarter(g, gks, renderer, method);
            }
            g.swap();
            while (!g.key(Key.BUTTON_1)) {
                g.waitVblank();
            }
            Vector3d towards = new Vector3d(g.pointerX() - g.width() / 2.0, g.pointerY() - g.height() / 2.0, 150);
            renderer.light(1, towards, WARM_WHITE);
        }
    }

    private void quarter(Graphics g, Gks gks, Renderer renderer, Shading method) {
        int column = method.ordinal() % 2;
        int row = 1 - method.ordinal() / 2;
        int left = column * g.width() / 2;
        int bottom = row * g.height() / 2;
        boolean raster = g.display() == DisplayKind.RASTER;
        if (raster) {
            g.colorRgb(0x182434);
            g.rect(left + 4, bottom + 4, g.width() / 2 - 8, g.height() / 2 - 8);
        }
        gks.viewport(new Rectangle(0.5 * column, 0.375 * row, 0.5 * (column + 1), 0.375 * (row + 1)));

        // The display processor works on after a call returns, so the clock is read when it has finished.
        g.finish();
        double start = g.seconds();
        renderer.shading(method).draw(torus, tilt, view);
        g.finish();
        String time = String.format(Locale.ROOT, "%.1f ms", 1000 * (g.seconds() - start));

        g.colorRgb(0xFFFFFF);
        g.text(left + 16, bottom + 14, NAMES.get(method.ordinal()));
        if (raster) {
            g.colorRgb(0xFFC860);
            g.textAlign(TextAnchor.RIGHT, TextLevel.BASE);
            g.text(left + g.width() / 2 - 16, bottom + 14, time);
            g.textAlign(TextAnchor.LEFT, TextLevel.BASE);
        }
    }
}
