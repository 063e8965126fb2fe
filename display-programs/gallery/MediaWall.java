import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.Font;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;

/**
 * One picture of 1920 x 1440 on a wall of nine monitors, each with a signal of its own.
 *
 * <p>Insert comes closer. Option --speed 0.001 shows nine beams at once, and --no-mullions takes the cabinets away.
 * Options --wall 5x5 --mode wall5x5 give 3200 x 2400.
 */
@Setup(wall = "3x3", mode = "wall3x3")
public class MediaWall implements DisplayProgram {
    /** The table entries from this one on hold the colours of the Julia set. */
    private static final int FIRST = 16;

    private static final int COLOURS = 240;
    private static final int MOST_STEPS = 160;

    @Override
    public void run(Graphics g) {
        colour(g, 0);
        g.lut(1, 0xFFFFFF);
        int[] row = new int[g.width()];
        int[] opposite = new int[g.width()];
        double unit = 2.3 / g.height();
        // The set is the same after a half turn, so each row is drawn twice.
        for (int y = 0; y < g.height() / 2; y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = escape((x + 0.5 - g.width() / 2.0) * unit, (y + 0.5 - g.height() / 2.0) * unit);
                opposite[row.length - 1 - x] = row[x];
            }
            g.cells(0, y, row.length, 1, row.length, row);
            g.cells(0, g.height() - 1 - y, row.length, 1, row.length, opposite);
        }
        g.color(1);
        g.font(Font.OUTLINE);
        g.textHeight(g.height() / 50);
        g.textAlign(TextAnchor.RIGHT, TextLevel.BASE);
        g.text(g.width() - g.height() / 30, g.height() / 30, g.width() + " x " + g.height());
        for (int turn = 0; ; turn++) {
            g.waitVblank();
            colour(g, turn / 1200.0);
        }
    }

    /** A table entry for how soon a point leaves the set, with the fraction of a step that smooths the bands. */
    private static int escape(double startX, double startY) {
        double x = startX;
        double y = startY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double size = x * x + y * y;
            if (size > 256) {
                double smooth = step + 3 - Math.log(Math.log(size)) / Math.log(2);
                return FIRST + (int) (52 * Math.log(smooth) * Math.log(smooth) / 4) % COLOURS;
            }
            double nextX = x * x - y * y - 0.7885;
            y = 2 * x * y + 0.156;
            x = nextX;
        }
        return 0;
    }

    /** Fills the table with a loop of colours, moved on by a share of a whole turn. */
    private static void colour(Graphics g, double turn) {
        for (int i = 0; i < COLOURS; i++) {
            double angle = 2 * Math.PI * (i / (double) COLOURS - turn);
            g.lut(FIRST + i, gun(angle + 3.0) << 16 | gun(angle + 3.6) << 8 | gun(angle + 4.3));
        }
    }

    private static int gun(double angle) {
        return (int) (130 + 125 * Math.cos(angle));
    }
}
