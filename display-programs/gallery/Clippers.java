import flyback.gks.Aspect;
import flyback.gks.Clipper;
import flyback.gks.ColorModel;
import flyback.gks.Gks;
import flyback.gks.Polygons;
import flyback.gks.Rectangle;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.hardware.LineType;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2dc;

/**
 * One concave polygon under five clippers, with a colour for each piece.
 *
 * <p>The line clippers take its edges one by one, and agree. Sutherland-Hodgman leaves one polygon, joined along the
 * window. Weiler-Atherton gives separate pieces, and takes a concave window too.
 */
public class Clippers implements DisplayProgram {
    private static final int GREY = 16;
    private static final int FIRST_HUE = 17;
    private static final int HUES = 5;
    private static final Rectangle WINDOW = new Rectangle(2, 4, 18, 15);
    private static final List<Vector2dc> NOTCHED = Gks.points(1, 3, 10, 6, 19, 3, 19, 15, 10, 9, 1, 15);
    private static final List<Vector2dc> CROWN =
            Gks.points(4, 0, 16, 0, 20, 13, 15, 10, 13.5, 2, 12, 2, 13, 18, 8, 12, 8.5, 2, 7, 2, 5, 17, 0, 9);

    /** What the three line clippers have in common. */
    private interface LineClipper {
        List<Vector2dc> clip(Vector2dc from, Vector2dc to, Rectangle within);
    }

    @Override
    public void run(Graphics g) {
        g.lut(GREY, 0xA0A0A0);
        for (int hue = 0; hue < HUES; hue++) {
            g.lut(FIRST_HUE + hue, ColorModel.HSV.rgb(25 + 144 * hue, 0.75, 0.8));
        }
        g.textAlign(TextAnchor.CENTRE, TextLevel.BASE);
        Gks gks = Gks.open(g).window(new Rectangle(-1, -5, 21, 20));
        lines(gks, 0, "Cohen-Sutherland", Clipper::cohenSutherland);
        lines(gks, 1, "Liang-Barsky", Clipper::liangBarsky);
        lines(gks, 2, "Nicholl-Lee-Nicholl", Clipper::nichollLeeNicholl);
        areas(gks, 3, "Sutherland-Hodgman", WINDOW.corners(), List.of(Clipper.sutherlandHodgman(CROWN, WINDOW)));
        areas(gks, 4, "Weiler-Atherton", WINDOW.corners(), Clipper.weilerAtherton(CROWN, WINDOW));
        areas(gks, 5, "in a concave window", NOTCHED, Clipper.weilerAtherton(CROWN, NOTCHED));
    }

    private static void lines(Gks gks, int place, String name, LineClipper clipper) {
        scene(gks, place, name, WINDOW.corners());
        gks.set(Aspect.LINE_COLOR, 6).set(Aspect.LINE_WIDTH, 3);
        int kept = 0;
        for (int i = 0; i < CROWN.size(); i++) {
            List<Vector2dc> part = clipper.clip(CROWN.get(i), CROWN.get((i + 1) % CROWN.size()), WINDOW);
            gks.polyline(part);
            kept += part.isEmpty() ? 0 : 1;
        }
        gks.set(Aspect.TEXT_COLOR, GREY).text(10, -4.2, kept + " of " + CROWN.size() + " edges");
    }

    private static void areas(Gks gks, int place, String name, List<Vector2dc> window, List<List<Vector2dc>> pieces) {
        scene(gks, place, name, window);
        gks.set(Aspect.LINE_COLOR, 6).set(Aspect.LINE_WIDTH, 3);
        double area = 0;
        for (int i = 0; i < pieces.size(); i++) {
            gks.set(Aspect.FILL_COLOR, FIRST_HUE + i % HUES).fillArea(pieces.get(i));
            outline(gks, pieces.get(i));
            area += Polygons.area(pieces.get(i));
        }
        String count = pieces.size() == 1 ? "1 piece" : pieces.size() + " pieces";
        gks.set(Aspect.TEXT_COLOR, GREY).text(10, -4.2, count + ", area " + Math.round(area));
    }

    private static void scene(Gks gks, int place, String name, List<Vector2dc> window) {
        double left = 0.02 + 0.325 * (place % 3);
        double bottom = 0.385 - 0.37 * Math.floorDiv(place, 3);
        gks.viewport(new Rectangle(left, bottom, left + 0.31, bottom + 0.352));
        gks.set(Aspect.LINE_WIDTH, 1).set(Aspect.LINE_COLOR, GREY);
        outline(gks, CROWN);
        gks.set(Aspect.LINE_COLOR, 7).set(Aspect.LINE_TYPE, LineType.DASHED);
        outline(gks, window);
        gks.set(Aspect.LINE_TYPE, LineType.SOLID).set(Aspect.TEXT_COLOR, 7).text(10, -2.4, name);
    }

    private static void outline(Gks gks, List<Vector2dc> polygon) {
        List<Vector2dc> closed = new ArrayList<>(polygon);
        closed.add(polygon.get(0));
        gks.polyline(closed);
    }
}
