import flyback.gks.Aspect;
import flyback.gks.Gks;
import flyback.gks.PolygonTable;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.gks.StereoPages;
import flyback.gks.StereoPair;
import flyback.gks.Surface;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.DisplayKind;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * A ring in stereo, at 120 fields a second through shutter glasses. Look at it with red and cyan spectacles.
 *
 * <p>With --stereo pair the eyes are side by side. With --stereo left, look for the right eye's ghost: it is the
 * phosphor's afterglow, and is worst at the bottom. With --stereo off you have taken the glasses off.
 */
@Setup(mode = "vga120", pages = 4, stereo = "anaglyph")
public class StereoSolid implements DisplayProgram {
    private static final int SHADES = 64;

    @Override
    public void run(Graphics g) {
        for (int shade = 0; shade < SHADES; shade++) {
            g.lut(SHADES + shade, Math.min(255, 70 + 4 * shade) << 16 | (55 + 3 * shade) << 8 | 40 + 2 * shade);
        }
        g.lut(1, 0xA0B0C0);
        PolygonTable ring = Surface.torus(0.85, 0.3).table(24, 12);
        PolygonTable tunnel = tunnel();
        StereoPair eyes = StereoPair.of(new Vector3d(0, 0, 5), new Vector3d(), new Vector3d(0, 1, 0), 38, 0.25);
        Gks gks = Gks.open(g).window(new Rectangle(-4 / 3.0, -1, 4 / 3.0, 1));
        StereoPages pages = StereoPages.open(g);
        while (true) {
            Matrix4d turned = new Matrix4d().rotateY(0.5 + 0.5 * g.seconds()).rotateX(0.7 + 0.3 * g.seconds());
            pages.show(eye -> {
                Projection view = eyes.view(eye);
                gks.set(Aspect.LINE_COLOR, 1).wireframe(tunnel, new Matrix4d(), view);
                if (g.display() != DisplayKind.RASTER) {
                    gks.wireframe(ring, turned, view);
                    return;
                }
                for (PolygonTable.Seen face : ring.visibleFaces(turned, view)) {
                    PolygonTable.Plane plane = face.plane();
                    double lit = Math.max(0, -0.4 * plane.a() + 0.5 * plane.b() + 0.76 * plane.c());
                    gks.set(Aspect.FILL_COLOR, SHADES + (int) ((SHADES - 1) * lit))
                            .fillArea(face.outline());
                }
            });
        }
    }

    /** Frames that recede from the plane of the screen, joined at their corners. */
    private static PolygonTable tunnel() {
        PolygonTable table = new PolygonTable();
        for (int frame = 0; frame < 4; frame++) {
            for (int corner = 0; corner < 4; corner++) {
                table.vertex(corner % 3 == 0 ? -2.1 : 2.1, corner < 2 ? -1.6 : 1.6, -1.5 * frame);
            }
            for (int corner = 0; corner < 4; corner++) {
                table.face(4 * frame + corner, 4 * frame + (corner + 1) % 4);
                if (frame > 0) {
                    table.face(4 * frame + corner, 4 * frame + corner - 4);
                }
            }
        }
        return table;
    }
}
