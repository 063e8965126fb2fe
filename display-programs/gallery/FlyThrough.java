import flyback.gks.Gks;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.gks.Surface;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * A camera flies inside a torus, out through its wall and back in, on a random-scan display.
 *
 * <p>Every curve is clipped to the six planes of the view volume. The frame shows where its four sides are.
 */
@Setup(display = "vector", pages = 2)
public class FlyThrough implements DisplayProgram {
    private static final Rectangle FRAME = new Rectangle(-1.25, -0.92, 1.25, 0.92);

    @Override
    public void run(Graphics g) {
        Surface tunnel = Surface.torus(4, 1);
        Gks gks = Gks.open(g).window(new Rectangle(-4 / 3.0, -1, 4 / 3.0, 1));
        while (true) {
            double angle = 0.25 * g.seconds();
            Vector3d eye = path(angle, 2.5 * Math.pow(Math.sin(angle / 2), 4));
            Projection view = Projection.perspective(eye, path(angle + 0.6, 0), new Vector3d(0, 0, 1), 65);
            g.clear();
            gks.curves(tunnel, 20, 8, new Matrix4d(), view.volume(FRAME, 0.1, 6));
            gks.moveTo(FRAME.left(), FRAME.top());
            FRAME.corners().forEach(corner -> gks.lineTo(corner.x(), corner.y()));
            g.swap();
        }
    }

    /** A point at a height above the middle of the tube. */
    private static Vector3d path(double angle, double height) {
        return new Vector3d(4 * Math.cos(angle), 4 * Math.sin(angle), height);
    }
}
