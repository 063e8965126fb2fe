import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;

/**
 * A spiral that turns though no pixel changes: only the lookup table moves.
 *
 * <p>Each pixel holds a phase (60 steps) and a shade (4 steps). Every frame, in vertical blanking, the colours move on
 * by one phase.
 */
public class PaletteCycling implements DisplayProgram {
    private static final int PHASES = 60;
    private static final int SHADES = 4;
    private static final int FIRST = 16;

    @Override
    public void run(Graphics g) {
        setColours(g, 0);
        drawSpiral(g);
        for (int step = 0; ; step = (step + 1) % PHASES) {
            g.waitVblank();
            setColours(g, step);
        }
    }

    private static void drawSpiral(Graphics g) {
        int[] row = new int[g.width()];
        for (int y = g.height() - 1; y >= 0; y--) {
            for (int x = 0; x < g.width(); x++) {
                double dx = x - g.width() / 2.0 + 0.5;
                double dy = y - g.height() / 2.0 + 0.5;
                double radius = Math.hypot(dx, dy);
                double angle = Math.atan2(dy, dx);
                double turns = 1.1 * Math.log(radius) + angle / Math.PI + 0.05 * Math.sin(9 * angle);
                int phase = Math.floorMod((int) Math.floor(turns * PHASES), PHASES);
                // An ordered dither hides the steps between the four shades.
                double dither = (((x + y) % 2 * 2 + y % 2) + 0.5) / 4;
                int shade = (int) Math.min(SHADES - 1, radius / 40 + dither);
                row[x] = FIRST + shade * PHASES + phase;
            }
            g.cells(0, y, row.length, 1, row.length, row);
        }
    }

    private static void setColours(Graphics g, int step) {
        for (int shade = 0; shade < SHADES; shade++) {
            for (int phase = 0; phase < PHASES; phase++) {
                double t = (phase + step) / (double) PHASES;
                double level = (shade + 0.5) / (SHADES - 0.5);
                int rgb = gun(t, level) << 16 | gun(t + 0.13, level * 0.85) << 8 | gun(t + 0.36, level * 0.9);
                g.lut(FIRST + shade * PHASES + phase, rgb);
            }
        }
    }

    private static int gun(double t, double level) {
        return (int) (255 * level * (0.54 + 0.46 * Math.cos(2 * Math.PI * t)));
    }
}
