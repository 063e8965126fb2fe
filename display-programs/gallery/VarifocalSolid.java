import flyback.gks.PolygonTable;
import flyback.gks.VarifocalPicture;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.Key;
import org.joml.Matrix4d;

/**
 * A solid in a box, in a varifocal mirror. Drag to move your head and look round it; Space turns the solid.
 *
 * <p>The moment at which a point is plotted sets its depth. With --speed 0.01 the picture is plotted from front to back
 * and back again, and with --phosphor P31 the afterglow smears it in depth.
 */
@Setup(varifocal = true)
public class VarifocalSolid implements DisplayProgram {
    @Override
    public void run(Graphics g) {
        PolygonTable solid = icosahedron();
        PolygonTable box = box();
        double angle = 0;
        while (true) {
            g.clear();
            new VarifocalPicture()
                    .wireframe(box, new Matrix4d().rotateX(0.12).rotateY(-0.2).scale(0.95, 0.74, 0.9))
                    .wireframe(
                            solid,
                            new Matrix4d().rotateY(0.35 + angle).rotateX(0.25).scale(0.35))
                    .plot(g);
            // The display file is refreshed without the program's help, so it is made again only when the solid turns.
            do {
                g.waitVblank();
            } while (!g.key(Key.SPACE));
            angle += 0.03;
        }
    }

    /** The corners of three golden rectangles, each joined to the five that are nearest. */
    private static PolygonTable icosahedron() {
        PolygonTable table = new PolygonTable();
        double golden = (1 + Math.sqrt(5)) / 2;
        for (int corner = 0; corner < 12; corner++) {
            double[] at = new double[3];
            at[corner / 4] = 2 * (corner & 1) - 1;
            at[(corner / 4 + 1) % 3] = golden * ((corner & 2) - 1);
            table.vertex(at[0], at[1], at[2]);
            for (int other = 0; other < corner; other++) {
                if (table.vertices().get(other).distance(at[0], at[1], at[2]) < 2.1) {
                    table.face(other, corner);
                }
            }
        }
        return table;
    }

    private static PolygonTable box() {
        PolygonTable table = new PolygonTable();
        for (int corner = 0; corner < 8; corner++) {
            table.vertex(2 * (corner & 1) - 1, (corner & 2) - 1, (corner >> 1 & 2) - 1);
            for (int axis = 1; axis < 8; axis *= 2) {
                if ((corner & axis) != 0) {
                    table.face(corner - axis, corner);
                }
            }
        }
        return table;
    }
}
