import flyback.gks.Aspect;
import flyback.gks.Gks;
import flyback.gks.PolygonTable;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.gks.StereoPair;
import flyback.gks.Surface;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.StereoEye;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * The screen of a headset, with a half for each eye. Move the pointer to turn your head.
 *
 * <p>Each eye has its own half all the time, so there are no shutters and no ghosts. Lengths are in metres.
 */
@Setup(pages = 2, monitor = "tft")
public class Headset implements DisplayProgram {
    private static final int SOLIDS = 8;
    private static final int SHADES = 16;
    private static final int[] HUES = {0xFF9040, 0x50C0FF, 0x70E070, 0xFFE060};

    private final PolygonTable floor = floor();
    private final PolygonTable ring = Surface.torus(0.3, 0.11).table(14, 7);
    private final PolygonTable ball = Surface.sphere(0.3).table(10, 6);

    @Override
    public void run(Graphics g) {
        for (int entry = 0; entry < HUES.length * SHADES; entry++) {
            g.lut(64 + entry, dimmed(HUES[entry / SHADES], 0.3 + 0.7 * (entry % SHADES) / (SHADES - 1)));
        }
        g.lut(1, 0x101830);
        g.lut(2, 0x6080B0);
        // The lenses of a headset put the picture some way off, and the eyes are 63 mm apart.
        StereoPair ahead = StereoPair.of(new Vector3d(), new Vector3d(0, 0, -2), new Vector3d(0, 1, 0), 90, 0.063);
        Gks gks = Gks.open(g).window(new Rectangle(-0.656, -1, 0.656, 1));

        while (true) {
            // Until the pointer has moved it is at 0, 0, and the head then faces straight ahead.
            boolean moved = g.pointerX() != 0 || g.pointerY() != 0;
            StereoPair eyes = !moved
                    ? ahead
                    : ahead.turned(360.0 * g.pointerX() / g.width() - 180, 80.0 * g.pointerY() / g.height() - 40);
            double seconds = g.seconds();
            g.clear(1);
            g.color(0);
            g.rect(g.width() / 2 - 4, 0, 8, g.height());
            draw(gks.viewport(new Rectangle(0, 0, 0.492, 0.75)), eyes.view(StereoEye.LEFT), seconds);
            draw(gks.viewport(new Rectangle(0.508, 0, 1, 0.75)), eyes.view(StereoEye.RIGHT), seconds);
            g.swap();
        }
    }

    private void draw(Gks gks, Projection view, double seconds) {

        gks.set(Aspect.LINE_COLOR, 2).wireframe(floor, new Matrix4d(), view);
        // Every other solid is further off, and those are drawn first.
        for (int i = 0; i < 2 * SOLIDS; i++) {
            boolean far = i < SOLIDS;
            Matrix4d placed = new Matrix4d()
                    .rotateY(2 * Math.PI * (i + (far ? 0.5 : 0)) / SOLIDS)
                    .translate(0, far ? 0.5 : -0.2, far ? -3.5 : -1.5)
                    .rotateY(0.6 + 0.7 * seconds + i);
            if (view.project(placed.getTranslation(new Vector3d()))
                    .filter(middle -> Math.abs(middle.x()) < 1.2)
                    .isEmpty()) {
                continue;
            }
            for (PolygonTable.Seen face : (far ? ball : ring).visibleFaces(placed, view)) {
                double lit =
                        Math.max(0, 0.6 * face.plane().b() + 0.8 * face.plane().c());
                gks.set(Aspect.FILL_COLOR, 64 + (i + i / SOLIDS) % HUES.length * SHADES + (int) ((SHADES - 1) * lit))
                        .fillArea(face.outline());
            }
        }
    }

    private static PolygonTable floor() {
        PolygonTable table = new PolygonTable();
        for (int line = -6; line <= 6; line++) {
            table.face(table.vertex(line, -1.4, -6), table.vertex(line, -1.4, 6));
            table.face(table.vertex(-6, -1.4, line), table.vertex(6, -1.4, line));
        }
        return table;
    }

    private static int dimmed(int rgb, double share) {
        return (int) (share * (rgb >> 16)) << 16 | (int) (share * (rgb >> 8 & 255)) << 8 | (int) (share * (rgb & 255));
    }
}
