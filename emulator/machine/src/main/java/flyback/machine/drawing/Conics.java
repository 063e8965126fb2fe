package flyback.machine.drawing;

import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.Sines;
import flyback.machine.processor.isa.Opcode;

/** Approximates the curved instructions (circles, ellipses, arcs, parabolas and hyperbolas) by chains of chords. */
public final class Conics {
    private Conics() {}

    public static boolean isCurve(Opcode opcode) {
        return isArea(opcode)
                || switch (opcode) {
                    case CIRCLE, ELLIPSE, ARC, PARABOLA, HYPERBOLA -> true;
                    default -> false;
                };
    }

    /** Whether the opcode draws a filled curved shape. */
    public static boolean isArea(Opcode opcode) {
        return opcode == Opcode.DISC || opcode == Opcode.OVAL || opcode == Opcode.CHORD || opcode == Opcode.SECTOR;
    }

    /**
     * Replaces the contents of {@code figure} with an instruction's chords, and returns it.
     *
     * @param opcode one for which {@link #isCurve} is true
     * @param unit the size in screen units of 1 in a coordinate or length operand
     * @param tilt the rotation in degrees, anticlockwise; circles and discs ignore it
     * @param enlargement how many times the figure could be enlarged before its chords show
     */
    public static Figure of(Opcode opcode, int[] operands, double unit, int tilt, double enlargement, Figure figure) {
        double a = operands[2] * unit;
        boolean round = opcode == Opcode.CIRCLE || opcode == Opcode.DISC;
        double b = round ? a : operands[3] * unit;
        figure.clear();
        switch (opcode) {
            case ARC, CHORD, SECTOR -> arc(opcode, a, b, operands[4], operands[5], enlargement, figure);
            case PARABOLA -> {
                int chords = 2 * Figure.chordsFor(Math.min(Short.MAX_VALUE, 2 * Math.abs(b) * enlargement), 1);
                for (int i = 0; i <= chords; i++) {
                    double t = 2.0 * i / chords - 1;
                    figure.to(i == 0, a * t, b * t * t);
                }
            }
            case HYPERBOLA -> hyperbola(a, b, operands[4] * unit, enlargement, figure);
            default -> {
                if (a == 0 && b == 0) {
                    figure.moveTo(0, 0);
                } else {
                    figure.ellipse(0, 0, a, b, enlargement);
                }
            }
        }
        double radians = round ? 0 : StrictMath.toRadians(tilt % 360);
        return figure.place(radians, operands[0] * unit, operands[1] * unit);
    }

    /** Angles are in degrees and parametric: they are measured on the circle before it is scaled to an ellipse. */
    private static void arc(
            Opcode opcode, double rx, double ry, int start, int sweep, double enlargement, Figure figure) {
        double radians = StrictMath.toRadians(Math.max(-360, Math.min(360, sweep)));
        int chords = Figure.chordsFor(Math.min(Short.MAX_VALUE, Math.max(rx, ry) * enlargement), radians);
        for (int i = 0; i <= chords; i++) {
            // An area is made anticlockwise, whichever way its arc goes.
            double angle = StrictMath.toRadians(start % 360)
                    + radians * (opcode != Opcode.ARC && sweep < 0 ? chords - i : i) / chords;
            figure.to(i == 0, rx * Sines.cos(angle), ry * Sines.sin(angle));
        }
        if (opcode == Opcode.SECTOR && sweep > -360 && sweep < 360) {
            figure.lineTo(0, 0);
        }
        if (opcode != Opcode.ARC) {
            figure.close();
        }
    }

    /** Adds both branches, each up to {@code height} or the range of coordinates. If b is 0, they lie on the x axis. */
    private static void hyperbola(double a, double b, double height, double enlargement, Figure figure) {
        double furthest = Math.max(1e-6, Math.min(a == 0 ? 1e9 : 2.0 * Short.MAX_VALUE / a, b == 0 ? 1e9 : height / b));
        double end = StrictMath.log(furthest + Math.sqrt(furthest * furthest + 1));
        double size = Math.max(a, b) * StrictMath.cosh(end);
        int chords = 2 * Figure.chordsFor(Math.min(Short.MAX_VALUE, size * enlargement), end);
        for (int side = 1; side >= -1; side -= 2) {
            for (int i = 0; i <= chords; i++) {
                double t = end * (2.0 * i / chords - 1);
                figure.to(i == 0, side * a * StrictMath.cosh(t), b * StrictMath.sinh(t));
            }
        }
    }
}
