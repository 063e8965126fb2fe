import flyback.gks.Gks;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.gks.Surface;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * Quadrics, superquadrics and spline patches, drawn as curves on a storage tube.
 *
 * <p>On the closed surfaces, a curve stops where the surface turns away from the eye.
 */
@Setup(display = "storage")
public class Surfaces implements DisplayProgram {
    private static final Projection VIEW =
            Projection.perspective(new Vector3d(4, -6, 4.4), new Vector3d(), new Vector3d(0, 0, 1), 18);
    private static final Matrix4d STILL = new Matrix4d();

    @Override
    public void run(Graphics g) {
        g.textAlign(TextAnchor.CENTRE, TextLevel.BASE);
        Gks gks = Gks.open(g).window(new Rectangle(-1, -1.27, 1, 1)).textHeight(0.1);
        panel(gks, 0, "ellipsoid").frontCurves(Surface.ellipsoid(1.25, 0.95, 0.85), 20, 11, STILL, VIEW);
        panel(gks, 1, "torus").frontCurves(Surface.torus(0.88, 0.32), 28, 12, STILL, VIEW);
        panel(gks, 2, "Bezier patch")
                .curves(Surface.bezier(grid(4, (x, y) -> 0.8 * Math.sin(3.5 * x) + 0.4 * x * y)), 13, 13, STILL, VIEW);
        panel(gks, 3, "superquadric, 0.4")
                .frontCurves(Surface.superellipsoid(0.85, 0.85, 0.85, 0.4, 0.4), 24, 11, STILL, VIEW);
        panel(gks, 4, "superquadric, 2.5")
                .frontCurves(Surface.superellipsoid(1.3, 1.3, 1.3, 2.5, 2.5), 24, 15, STILL, VIEW);
        panel(gks, 5, "B-spline patch")
                .curves(
                        Surface.bSpline(
                                grid(9, (x, y) -> 0.9 * Math.cos(7 * Math.hypot(x, y)) / (1 + 9 * (x * x + y * y))), 3),
                        17,
                        17,
                        STILL,
                        VIEW);
    }

    private static Gks panel(Gks gks, int place, String name) {
        double left = 0.02 + 0.325 * (place % 3);
        double bottom = 0.385 - 0.37 * Math.floorDiv(place, 3);
        gks.viewport(new Rectangle(left, bottom, left + 0.31, bottom + 0.352)).text(0, -1.16, name);
        return gks;
    }

    /** A square grid of control points, with a height for each. */
    private static List<List<Vector3d>> grid(int size, DoubleBinaryOperator height) {
        List<Double> steps = IntStream.range(0, size)
                .mapToObj(i -> 1.8 * i / (size - 1) - 0.9)
                .toList();
        return steps.stream()
                .map(y -> steps.stream()
                        .map(x -> new Vector3d(x, y, height.applyAsDouble(x, y)))
                        .toList())
                .toList();
    }
}
