import flyback.gks.Aspect;
import flyback.gks.Curve;
import flyback.gks.Gks;
import flyback.gks.Rectangle;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.hardware.Antialias;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;

/**
 * Six curves in polar coordinates, smoothed through ramps in the lookup table.
 *
 * <p>Each curve has 16 entries, from black to its colour, and a pixel takes the one for how much of it is covered.
 */
public class PolarCurves implements DisplayProgram {
    private static final double TURN = 2 * Math.PI;

    @Override
    public void run(Graphics g) {
        Gks gks = Gks.open(g).window(new Rectangle(-1.1, -1.4, 1.1, 1.1)).set(Aspect.LINE_WIDTH, 2);
        g.antialias(Antialias.AREA);
        g.textAlign(TextAnchor.CENTRE, TextLevel.BASE);
        plot(g, gks, 0, 0xFF8060, "limaçon", Curve.polar(a -> 0.65 * Math.sin(a) + 0.35, 0, TURN));
        plot(g, gks, 1, 0xFFD050, "cardioid", Curve.polar(a -> 0.5 * (1 - Math.sin(a)), 0, TURN));
        plot(g, gks, 2, 0x70F080, "three leaves", Curve.polar(a -> Math.cos(3 * a), 0, TURN / 2));
        plot(g, gks, 3, 0x60D8FF, "four leaves", Curve.polar(a -> Math.cos(2 * a), 0, TURN));
        plot(g, gks, 4, 0xB090FF, "spiral", Curve.polar(a -> a / (5 * TURN), 0, 5 * TURN));
        plot(g, gks, 5, 0xFF80D0, "rose, 7/4", Curve.polar(a -> Math.cos(1.75 * a), 0, 4 * TURN));
    }

    private static void plot(Graphics g, Gks gks, int place, int rgb, String name, Curve curve) {
        int first = 16 + 16 * place;
        for (int step = 0; step < 16; step++) {
            // The guns' gamma makes equal steps of drive unequal in light, so the ramp undoes it.
            double level = Math.pow(step / 15.0, 1 / 2.4);
            g.lut(
                    first + step,
                    (int) (level * (rgb >> 16)) << 16
                            | (int) (level * (rgb >> 8 & 255)) << 8
                            | (int) (level * (rgb & 255)));
        }
        g.ramp(first, 16);
        double left = 0.02 + 0.325 * (place % 3);
        double bottom = 0.385 - 0.37 * Math.floorDiv(place, 3);
        gks.viewport(new Rectangle(left, bottom, left + 0.31, bottom + 0.352)).draw(curve);
        gks.textHeight(0.13).text(0, -1.3, name);
    }
}
