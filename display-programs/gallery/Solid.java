import flyback.gks.Aspect;
import flyback.gks.Gks;
import flyback.gks.PolygonTable;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.DisplayKind;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * A turning ring in perspective. The plane equation of each face says whether it is seen, and how it is lit.
 *
 * <p>With --display vector it is a wireframe with its back faces removed.
 */
@Setup(pages = 2)
public class Solid implements DisplayProgram {
    private static final int AROUND = 20;
    private static final int ACROSS = 10;

    @Override
    public void run(Graphics g) {
        for (int shade = 0; shade < 64; shade++) {
            g.lut(64 + shade, Math.min(255, 50 + 4 * shade) << 16 | (20 + 3 * shade) << 8 | 20 + shade * shade / 32);
        }
        PolygonTable ring = ring();
        Projection view = Projection.perspective(new Vector3d(0, 0, 5), new Vector3d(), new Vector3d(0, 1, 0), 38);
        Gks gks = Gks.open(g).window(new Rectangle(-4 / 3.0, -1, 4 / 3.0, 1));
        while (true) {
            Matrix4d turned = new Matrix4d().rotateY(0.5 * g.seconds()).rotateX(0.9 + 0.3 * g.seconds());
            g.clear();
            if (g.display() == DisplayKind.RASTER) {
                for (PolygonTable.Seen face : ring.visibleFaces(turned, view)) {
                    double lit = -0.4 * face.plane().a()
                            + 0.5 * face.plane().b()
                            + 0.76 * face.plane().c();
                    gks.set(Aspect.FILL_COLOR, 64 + (int) (63 * Math.max(0, lit)))
                            .fillArea(face.outline());
                }
            } else {
                gks.wireframe(ring, turned, view);
            }
            g.swap();
        }
    }

    private static PolygonTable ring() {
        PolygonTable table = new PolygonTable();
        for (int i = 0; i < AROUND * ACROSS; i++) {
            double big = 2 * Math.PI * Math.floorDiv(i, ACROSS) / AROUND;
            double small = 2 * Math.PI * (i % ACROSS) / ACROSS;
            double radius = 1 + 0.45 * Math.cos(small);
            table.vertex(radius * Math.cos(big), radius * Math.sin(big), 0.45 * Math.sin(small));
        }
        for (int i = 0; i < AROUND; i++) {
            for (int j = 0; j < ACROSS; j++) {
                table.face(corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1));
            }
        }
        return table;
    }

    private static int corner(int around, int across) {
        return around % AROUND * ACROSS + across % ACROSS;
    }
}
