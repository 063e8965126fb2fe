import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.DisplayKind;
import java.time.Duration;

/**
 * One program on three displays: the picture grows until random scan flickers.
 *
 * <p>The raster and the storage tube keep each line once it is drawn. Random scan must draw them all again for every
 * refresh, so watch its rate fall. Warning: the picture flashes.
 */
@Setup(display = "raster,vector,storage")
public class ThreeDisplays implements DisplayProgram {
    /** A frame of the raster, so that the three pictures grow in step. */
    private static final Duration FRAME = Duration.ofNanos(16_683_000);

    @Override
    public void run(Graphics g) {
        for (int line = 0; line < 720; line++) {
            // Chords between two points that go round at different rates, in three rings.
            double radius = 230 - 65 * (line / 240);
            double from = Math.toRadians(1.5 * line);
            double to = 4 * from + Math.PI;
            g.line(x(radius, from), y(radius, from), x(radius, to), y(radius, to));
            if (g.display() == DisplayKind.RASTER) {
                // The next line is drawn in vertical blanking, where the beam cannot cut it.
                g.waitVblank();
            } else {
                g.sleep(FRAME);
            }
        }
    }

    private static int x(double radius, double angle) {
        return 320 + (int) Math.round(radius * Math.cos(angle));
    }

    private static int y(double radius, double angle) {
        return 240 + (int) Math.round(radius * Math.sin(angle));
    }
}
