package flyback.firmware.driver;

import flyback.machine.drawing.Conics;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Vertices;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/** Rewrites instructions so that they draw their shapes moved through a matrix, to a sixteenth of a unit. */
final class Transformer implements CommandSink {
    private static final int FRACTION_BITS = 4;

    /** An up vector is sent at about this length. */
    private static final double UP_LENGTH = 10_000;

    private final Matrix3x2dc matrix;
    private final CommandSink out;

    /** How much lengths grow, on average over the directions. */
    private final double scale;

    private final Vector2d pen = new Vector2d();

    /** What 1 stands for in the coordinates that come in, and the bits of fraction in those that go out. */
    private double unit = 1;

    private int bits;
    private int tilt;

    Transformer(Matrix3x2dc matrix, CommandSink out) {
        this.matrix = matrix;
        this.out = out;
        scale = Math.sqrt(Math.abs(matrix.determinant()));
        send(Opcode.TEXT_HEIGHT, StrokeFont.HEIGHT);
        send(Opcode.TEXT_UP, 0, 1);
        send(Opcode.MOVE, 0, 0);
    }

    @Override
    public void send(Opcode opcode, int[] operands, int[] tail) {
        switch (opcode) {
            case SUBPIXEL -> unit = 1.0 / (1 << operands[0]);
            case TILT -> tilt = operands[0];
            case TEXT_HEIGHT -> out.send(opcode, (int) Math.max(1, Math.min(1024, Math.round(operands[0] * scale))));
            case TEXT_UP -> {
                Vector2d up = matrix.transformDirection(new Vector2d(operands[0], operands[1]));
                up = up.lengthSquared() == 0 ? up.set(0, 1) : up.normalize(UP_LENGTH);
                out.send(opcode, (int) Math.round(up.x), (int) Math.round(up.y));
            }
            case POINT, LINE, TEXT -> out.send(opcode, coordinates(chain(operands), 0), tail);
            case MOVE, DRAW, RMOVE, RDRAW -> {
                boolean relative = opcode == Opcode.RMOVE || opcode == Opcode.RDRAW;
                pen.mul(relative ? 1 : 0).add(unit * operands[0], unit * operands[1]);
                out.send(
                        opcode == Opcode.MOVE || opcode == Opcode.RMOVE ? Opcode.MOVE : Opcode.DRAW,
                        coordinates(new Figure().moveTo(pen.x, pen.y), 0));
            }
            case POLYLINE, POLYGON, POLYMARKER, CONTOUR -> out.send(opcode, NONE, coordinates(chain(tail), 0));
            case FACET -> out.send(opcode, NONE, withDepth(tail, Vertices.WORDS));
            case LINE3 -> out.send(opcode, withDepth(operands, 3));
            case RECT -> {
                int right = (int) Math.min(Integer.MAX_VALUE, (long) operands[0] + operands[2]);
                int top = (int) Math.min(Integer.MAX_VALUE, (long) operands[1] + operands[3]);
                if (operands[2] > 0 && operands[3] > 0) {
                    send(Opcode.POLYGON, NONE, new int[] {
                        operands[0], operands[1], right, operands[1], right, top, operands[0], top
                    });
                }
            }
            case FLOOD, BOUNDARY_FILL, SOFT_FILL, SOFT_FILL_TWO, CELLS -> onPixels(opcode, operands.clone(), tail);
            default -> {
                if (Conics.isCurve(opcode)) {
                    curve(opcode, operands);
                } else {
                    out.send(opcode, operands, tail);
                }
            }
        }
    }

    /** Moves the x and y that begin each vertex of so many words. Depths and normals stay, so the shading moves too. */
    private int[] withDepth(int[] vertices, int words) {
        int[] places =
                IntStream.range(0, vertices.length).filter(i -> i % words < 2).toArray();
        int[] xy = coordinates(chain(Arrays.stream(places).map(i -> vertices[i]).toArray()), 0);
        int[] moved = vertices.clone();
        for (int i = 0; i < places.length; i++) {
            moved[places[i]] = xy[i];
        }
        return moved;
    }

    /** A cell array moves and stretches, but does not turn. */
    private void onPixels(Opcode opcode, int[] operands, int[] tail) {
        Vector2d at = matrix.transformPosition(new Vector2d(operands[0], operands[1]));
        if (opcode == Opcode.CELLS) {
            Vector2d far =
                    matrix.transformPosition(new Vector2d(operands[0], operands[1]).add(operands[2], operands[3]));
            operands[2] = (int) Math.round(Math.abs(far.x - at.x));
            operands[3] = (int) Math.round(Math.abs(far.y - at.y));
            at.min(far);
        }
        operands[0] = (int) Math.rint(at.x);
        operands[1] = (int) Math.rint(at.y);
        out.send(opcode, operands, tail);
    }

    /** A circle that stays a circle is still drawn as one. */
    private void curve(Opcode opcode, int[] operands) {
        boolean similar = Math.abs(matrix.m00() - matrix.m11()) + Math.abs(matrix.m01() + matrix.m10()) < 1e-9;
        if (similar && (opcode == Opcode.CIRCLE || opcode == Opcode.DISC)) {
            double radius = operands[2] * unit * scale;
            int[] centre = coordinates(new Figure().moveTo(operands[0] * unit, operands[1] * unit), radius);
            out.send(opcode, centre[0], centre[1], (int) Math.rint(radius * (1 << bits)));
            return;
        }
        double stretch =
                Math.abs(matrix.m00()) + Math.abs(matrix.m01()) + Math.abs(matrix.m10()) + Math.abs(matrix.m11());
        Figure figure = Conics.of(opcode, operands, unit, tilt, stretch, new Figure());
        for (int chain = 0; chain < figure.chains(); chain++) {
            Figure one = new Figure();
            for (int i = figure.start(chain); i < figure.end(chain); i++) {
                one.to(i == figure.start(chain), figure.x(i), figure.y(i));
            }
            if (figure.closed(chain)) {
                one.lineTo(one.x(0), one.y(0));
            }
            out.send(Conics.isArea(opcode) ? Opcode.POLYGON : Opcode.POLYLINE, NONE, coordinates(one, 0));
        }
    }

    private Figure chain(int[] xy) {
        Figure figure = new Figure();
        for (int i = 0; i < xy.length; i += 2) {
            figure.to(i == 0, unit * xy[i], unit * xy[i + 1]);
        }
        return figure;
    }

    /** Transforms some points, and first sends the finest fraction in which they and a length fit. */
    private int[] coordinates(Figure figure, double length) {
        figure.transform(matrix);
        double[] xy = IntStream.range(0, 2 * figure.points())
                .mapToDouble(i -> i % 2 == 0 ? figure.x(i / 2) : figure.y(i / 2))
                .toArray();
        double furthest = Arrays.stream(xy).map(Math::abs).max().orElse(0);
        boolean fits = furthest < Integer.MAX_VALUE >> FRACTION_BITS && length < Short.MAX_VALUE >> FRACTION_BITS;
        int wanted = fits ? FRACTION_BITS : 0;
        if (wanted != bits) {
            bits = wanted;
            out.send(Opcode.SUBPIXEL, bits);
        }
        return Arrays.stream(xy)
                .mapToInt(value -> (int) Math.rint(value * (1 << bits)))
                .toArray();
    }
}
