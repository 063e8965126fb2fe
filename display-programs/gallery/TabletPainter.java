import flyback.gks.Gks;
import flyback.gks.InputMode;
import flyback.gks.Pointing;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.graphics.Stylus;
import flyback.hardware.Antialias;
import flyback.hardware.Key;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * Paint with a tablet: the harder the stylus presses, the wider and darker the brush.
 *
 * <p>Dip it in an ink at the left. Space gives a clean sheet. The bamboo is painted with the same brush.
 */
@Setup(depth = 24)
public class TabletPainter implements DisplayProgram {
    private static final int PAPER = 0xD8CDB4;
    private static final int BLACK = 0x101412;
    private static final int GREEN = 0x1E4A2C;
    private static final int RED = 0xC02A18;
    private static final int BLUE = 0x3A5470;
    private static final int[] INKS = {BLACK, GREEN, RED, BLUE, 0xC88A1E, PAPER};

    /** In pixels: the width of the tray of inks, the height of each place in it, and the brush's greatest radius. */
    private static final int TRAY = 48;

    private static final int WELL = 48;
    private static final double FULL_RADIUS = 11;

    private Graphics g;
    private int ink;

    @Override
    public void run(Graphics graphics) {
        g = graphics;
        // The tablet resolves sixteenths of a pixel, so the drawing does too.
        g.subpixel(4);
        g.antialias(Antialias.AREA);
        g.clear(PAPER);
        drawTray();
        // A locator in sample mode shows where the stylus is hovering.
        Gks.open(g).input().locator(Pointing.TABLET).mode(InputMode.SAMPLE);
        paintBamboo();
        Stylus last = null;
        while (true) {
            Stylus now = g.tablet().filter(stylus -> stylus.pressure() > 0).orElse(null);
            if (now != null && last == null && now.x() < TRAY) {
                int well = (int) (g.height() - now.y()) / WELL;
                if (well < INKS.length && well != ink) {
                    ink = well;
                    drawTray();
                }
                now = null;
            } else if (now != null && !now.equals(last)) {
                brush(last == null ? now : last, now, INKS[ink], FULL_RADIUS);
            }
            last = now;
            if (g.key(Key.SPACE)) {
                g.color(PAPER);
                g.rect(fine(TRAY), 0, fine(g.width()), fine(g.height()));
            }
            g.waitVblank();
        }
    }

    /** Lays ink from one reading to the next, in steps so short that the width and the shade change smoothly. */
    private void brush(Stylus from, Stylus to, int colour, double fullRadius) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double length = Math.max(1e-6, Math.hypot(dx, dy));
        int steps = 1 + Math.min((int) (length / 2), Math.abs(to.pressure() - from.pressure()) / 8);
        double radius = radius(from.pressure(), fullRadius);
        for (int step = 1; step <= steps; step++) {
            double share = step / (double) steps;
            double pressure = from.pressure() + share * (to.pressure() - from.pressure());
            double x = from.x() + share * dx;
            double y = from.y() + share * dy;
            double before = radius;
            radius = radius(pressure, fullRadius);
            g.color(mix(PAPER, colour, 0.45 + 0.55 * Math.sqrt(pressure / 255)));
            // A polygon's coordinates run between pixels, and a disc's through their middles.
            double endX = x + 0.5;
            double endY = y + 0.5;
            double startX = endX - dx / steps;
            double startY = endY - dy / steps;
            g.polygon(
                    fine(startX - before * dy / length), fine(startY + before * dx / length),
                    fine(startX + before * dy / length), fine(startY - before * dx / length),
                    fine(endX + radius * dy / length), fine(endY - radius * dx / length),
                    fine(endX - radius * dy / length), fine(endY + radius * dx / length));
            g.disc(fine(x), fine(y), fine(radius));
        }
    }

    private void drawTray() {
        g.noClip();
        g.color(0x3A2C22);
        g.rect(0, 0, fine(TRAY), fine(g.height()));
        for (int well = 0; well < INKS.length; well++) {
            int y = fine(g.height() - (well + 0.5) * WELL);
            g.color(well == ink ? 0xFFFFFF : 0x7A6650);
            g.disc(fine(TRAY / 2.0), y, fine(17));
            g.color(INKS[well]);
            g.disc(fine(TRAY / 2.0), y, fine(14));
        }
        g.clip(TRAY, 0, g.width(), g.height());
    }

    /** Makes up the readings that a painter's hand would give. */
    private void paintBamboo() {
        DoubleUnaryOperator swell = t -> Math.sin(Math.PI * t);
        stroke(505, 368, 0, 0, 0, RED, 52, t -> 1);
        stroke(290, 128, 12, 250, -70, mix(PAPER, BLUE, 0.45), 20, swell);
        stroke(430, 130, 14, 230, -90, mix(PAPER, BLUE, 0.7), 17, swell);
        for (int ripple = 0; ripple < 4; ripple++) {
            stroke(400 + 37 * (ripple % 3), 88 - 15 * ripple, 0, 150 - 18 * ripple, 5, BLUE, 1.8, swell);
        }
        Random random = new Random(3);
        stalk(random, 270, 80, mix(PAPER, GREEN, 0.5), 6);
        stalk(random, 105, 91, mix(PAPER, GREEN, 0.85), 7);
        stalk(random, 170, 86, BLACK, 10);
        for (int bird = 0; bird < 3; bird++) {
            stroke(470 + 42 * bird, 262 + 19 * (bird % 2), 150, 15, 6, BLACK, 1.7, t -> 1 - t);
            stroke(470 + 42 * bird, 262 + 19 * (bird % 2), 30, 15, -6, BLACK, 1.7, t -> 1 - t);
        }
    }

    /** The brush presses at both ends of each joint, and lifts towards the tip of each leaf. */
    private void stalk(Random random, double foot, double degrees, int colour, double radius) {
        double x = foot;
        double y = -10;
        for (int joint = 0; joint < 5; joint++) {
            double lean = degrees - 2.5 * joint;
            stroke(x, y, lean, 88, 0, colour, radius - 0.7 * joint, t -> 0.72 + 0.28 * Math.pow(2 * t - 1, 4));
            x += (90 + 1.6 * radius - joint) * Math.cos(Math.toRadians(lean));
            y += (90 + 1.6 * radius - joint) * Math.sin(Math.toRadians(lean));
            if (joint == 0 || joint == 4) {
                continue;
            }
            double twig = (joint + (int) foot / 5) % 2 == 0 ? 35 : 145;
            stroke(x, y - radius, twig, 40, 0, colour, 1.8, t -> 1 - t / 2);
            for (int leaf = 0; leaf < 4; leaf++) {
                stroke(
                        x + 38 * Math.cos(Math.toRadians(twig)),
                        y - radius + 38 * Math.sin(Math.toRadians(twig)),
                        (twig < 90 ? 15 - 32 * leaf : 165 + 32 * leaf) + random.nextInt(16) - 8,
                        58 + random.nextInt(36),
                        twig < 90 ? -10 : 10,
                        colour,
                        6.5,
                        t -> Math.sin(Math.PI * Math.pow(t, 0.65)));
            }
        }
    }

    /** A stroke that bows to its right by a distance, with a pressure from 0 to 1 at each share of its length. */
    private void stroke(
            double x,
            double y,
            double degrees,
            double length,
            double bow,
            int colour,
            double radius,
            DoubleUnaryOperator pressure) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        int readings = 1 + (int) (length / 6);
        Stylus last = new Stylus(x, y, (int) (255 * pressure.applyAsDouble(0)));
        for (int i = 1; i <= readings; i++) {
            double t = i / (double) readings;
            double aside = 2 * bow * t * (1 - t);
            Stylus now = new Stylus(x + t * length * cos + aside * sin, y + t * length * sin - aside * cos, (int)
                    (255 * pressure.applyAsDouble(t)));
            brush(last, now, colour, radius);
            last = now;
        }
    }

    private static double radius(double pressure, double fullRadius) {
        return 0.3 + fullRadius * pressure / 255;
    }

    private static int fine(double pixels) {
        return (int) Math.round(16 * pixels);
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) ((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share) << shift;
        }
        return mixed;
    }
}
