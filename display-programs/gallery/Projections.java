import flyback.gks.Aspect;
import flyback.gks.ColorModel;
import flyback.gks.Gks;
import flyback.gks.PolygonTable;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.hardware.DisplayKind;
import flyback.hardware.LineType;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * One house in six projections: three parallel, and three in perspective.
 *
 * <p>The dotted lines continue its edges. They are coloured along each axis that has a vanishing point, and grey where
 * they stay parallel.
 */
public class Projections implements DisplayProgram {
    private static final int GREY = 16;
    private static final int FIRST_AXIS = 17;
    private static final int FIRST_FACE = 20;
    private static final Vector3dc CENTRE = new Vector3d(0, 0.3, 0);
    private static final Matrix4d STILL = new Matrix4d();

    @Override
    public void run(Graphics g) {
        g.lut(GREY, 0x909090);
        for (int axis = 0; axis < 3; axis++) {
            g.lut(FIRST_AXIS + axis, ColorModel.HLS.rgb(110 * axis, 0.65, 1));
        }
        List<Integer> faces = List.of(0xC8B078, 0xC8B078, 0x404040, 0x887048, 0xA84030, 0xC86048, 0x887048);
        for (int face = 0; face < faces.size(); face++) {
            g.lut(FIRST_FACE + face, faces.get(face));
        }
        g.textAlign(TextAnchor.CENTRE, TextLevel.BASE);
        Gks gks = Gks.open(g).window(new Rectangle(-1, -1.27, 1, 1));
        show(g, gks, 0, "isometric", Projection.isometric(CENTRE, 5));
        show(g, gks, 1, "cavalier", Projection.cavalier(CENTRE, 5, 45));
        show(g, gks, 2, "cabinet", Projection.cabinet(CENTRE, 5, 45));
        show(g, gks, 3, "one point", Projection.onePoint(new Vector3d(3.6, 2.6, 5), CENTRE, 56));
        show(g, gks, 4, "two points", Projection.twoPoint(new Vector3d(3, 1.6, 3.4), CENTRE, 62));
        show(g, gks, 5, "three points", Projection.threePoint(new Vector3d(2.4, 3.2, 2.8), CENTRE, 52));
    }

    private static void show(Graphics g, Gks gks, int place, String name, Projection view) {
        double left = 0.02 + 0.325 * (place % 3);
        double bottom = 0.385 - 0.37 * Math.floorDiv(place, 3);
        gks.viewport(new Rectangle(left, bottom, left + 0.31, bottom + 0.352));
        gks.set(Aspect.LINE_TYPE, LineType.DOTTED);
        Projection framed = view.volume(new Rectangle(-0.95, -0.95, 0.95, 0.95), place < 3 ? -999 : 0.1, 999);
        for (int axis = 0; axis < 3; axis++) {
            Vector3d along = new Vector3d().setComponent(axis, 1);
            gks.set(Aspect.LINE_COLOR, view.vanishingPoint(along).isPresent() ? FIRST_AXIS + axis : GREY);
            // The three edges of the walls, along this axis, that are not behind the house.
            for (int edge = 0; edge < 3; edge++) {
                Vector3d corner = new Vector3d(1).setComponent((axis + edge) % 3, edge == 0 ? 1 : -1);
                gks.polyline(List.of(corner, new Vector3d(corner).fma(-900, along)), STILL, framed);
            }
        }
        PolygonTable house = house();
        if (g.display() == DisplayKind.RASTER) {
            for (PolygonTable.Seen face : house.visibleFaces(STILL, view)) {
                gks.set(Aspect.FILL_COLOR, FIRST_FACE + face.face()).fillArea(face.outline());
            }
        }
        gks.set(Aspect.LINE_TYPE, LineType.SOLID).set(Aspect.LINE_COLOR, 7).wireframe(house, STILL, view);
        gks.text(0, -1.16, name);
    }

    /** A cube with a roof on it. */
    private static PolygonTable house() {
        PolygonTable house = new PolygonTable();
        for (int z = 1; z >= -1; z -= 2) {
            house.vertex(-1, -1, z);
            house.vertex(1, -1, z);
            house.vertex(1, 1, z);
            house.vertex(0, 1.6, z);
            house.vertex(-1, 1, z);
        }
        house.face(0, 1, 2, 3, 4).face(9, 8, 7, 6, 5);
        for (int side = 0; side < 5; side++) {
            house.face(side, side + 5, (side + 1) % 5 + 5, (side + 1) % 5);
        }
        return house;
    }
}
