package flyback.firmware.driver;

import flyback.machine.geometry.Figure;
import flyback.machine.geometry.StrokeFont;
import flyback.machine.isa.Opcode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/** Rewrites instructions so that they draw their shapes moved through a matrix, to a sixteenth of a unit. */
final class Transformer implements CommandSink {
    private static final int FRACTION_BITS = 4;

    private final Matrix3x2dc matrix;
    private final CommandSink out;

    /** How much lengths grow, on average over the directions. */
    private final double scale;

    private final Vector2d pen = new Vector2d();
    private int bits;

    Transformer(Matrix3x2dc matrix, CommandSink out) {
        this.matrix = matrix;
        this.out = out;
        scale = Math.sqrt(Math.abs(matrix.determinant()));
        send(Opcode.TEXT_HEIGHT, StrokeFont.HEIGHT);
        send(Opcode.MOVE, 0, 0);
    }

    @Override
    public void send(Opcode opcode, int[] operands, int[] tail) {
        Figure figure = new Figure();
        switch (opcode) {
            case TEXT_HEIGHT -> out.send(opcode, (int) Math.max(1, Math.min(1024, Math.round(operands[0] * scale))));
            case POINT, LINE, TEXT -> out.send(opcode, coordinates(chain(operands, figure), 0), tail);
            case MOVE, DRAW, RMOVE, RDRAW -> {
                boolean relative = opcode == Opcode.RMOVE || opcode == Opcode.RDRAW;
                pen.mul(relative ? 1 : 0).add(operands[0], operands[1]);
                out.send(
                        opcode == Opcode.MOVE || opcode == Opcode.RMOVE ? Opcode.MOVE : Opcode.DRAW,
                        coordinates(figure.moveTo(pen.x, pen.y), 0));
            }
            case POLYLINE, POLYGON -> out.send(opcode, NONE, coordinates(chain(tail, figure), 0));
            case RECT -> {
                if (operands[2] > 0 && operands[3] > 0) {
                    figure.rectangle(operands[0], operands[1], operands[0] + operands[2], operands[1] + operands[3]);
                    out.send(Opcode.POLYGON, NONE, coordinates(figure, 0));
                }
            }
            case CIRCLE, ELLIPSE -> curve(operands[0], operands[1], operands[2], operands[operands.length - 1], figure);
            case FLOOD -> {
                Vector2d seed = matrix.transformPosition(new Vector2d(operands[0], operands[1]));
                out.send(opcode, (int) Math.round(seed.x), (int) Math.round(seed.y));
            }
            default -> out.send(opcode, operands, tail);
        }
    }

    /** A circle that stays a circle is still drawn as one. */
    private void curve(int x, int y, int rx, int ry, Figure figure) {
        boolean similar = Math.abs(matrix.m00() - matrix.m11()) + Math.abs(matrix.m01() + matrix.m10()) < 1e-9;
        if (similar && rx == ry) {
            int[] centre = coordinates(figure.moveTo(x, y), rx * scale);
            out.send(Opcode.CIRCLE, centre[0], centre[1], (int) Math.round(rx * scale * (1 << bits)));
        } else {
            double stretch = Math.min(
                    1000,
                    Math.abs(matrix.m00()) + Math.abs(matrix.m01()) + Math.abs(matrix.m10()) + Math.abs(matrix.m11()));
            figure.ellipse(x, y, rx, ry, stretch);
            out.send(Opcode.POLYLINE, NONE, coordinates(figure.lineTo(figure.x(0), figure.y(0)), 0));
        }
    }

    private static Figure chain(int[] xy, Figure figure) {
        for (int i = 0; i < xy.length; i += 2) {
            figure.to(i == 0, xy[i], xy[i + 1]);
        }
        return figure;
    }

    /** Transforms some points, and first sends the finest fraction in which they and a length fit. */
    private int[] coordinates(Figure figure, double length) {
        figure.transform(matrix);
        double[] xy = IntStream.range(0, 2 * figure.points())
                .mapToDouble(i -> i % 2 == 0 ? figure.x(i / 2) : figure.y(i / 2))
                .toArray();
        double furthest =
                Math.max(length, Arrays.stream(xy).map(Math::abs).max().orElse(0));
        int wanted = furthest < Short.MAX_VALUE >> FRACTION_BITS ? FRACTION_BITS : 0;
        if (wanted != bits) {
            bits = wanted;
            out.send(Opcode.SUBPIXEL, bits);
        }
        return Arrays.stream(xy)
                .mapToInt(value -> (int) Math.rint(value * (1 << bits)))
                .toArray();
    }
}
