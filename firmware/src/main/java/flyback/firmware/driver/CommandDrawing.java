package flyback.firmware.driver;

import flyback.graphics.Drawing;
import flyback.machine.drawing.Contours;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.OperandRules;
import flyback.machine.processor.isa.Words;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Turns each call of {@link Drawing} that draws into an instruction. */
abstract class CommandDrawing extends CommandAttributes {
    @Override
    public void point(int x, int y) {
        send(Opcode.POINT, x, y);
    }

    @Override
    public void line(int x0, int y0, int x1, int y1) {
        send(Opcode.LINE, x0, y0, x1, y1);
    }

    @Override
    public void polyline(int... points) {
        send(Opcode.POLYLINE, NONE, points);
    }

    @Override
    public void moveTo(int x, int y) {
        send(Opcode.MOVE, x, y);
    }

    @Override
    public void drawTo(int x, int y) {
        send(Opcode.DRAW, x, y);
    }

    @Override
    public void moveBy(int dx, int dy) {
        send(Opcode.RMOVE, dx, dy);
    }

    @Override
    public void drawBy(int dx, int dy) {
        send(Opcode.RDRAW, dx, dy);
    }

    @Override
    public void circle(int xc, int yc, int radius) {
        send(Opcode.CIRCLE, xc, yc, radius);
    }

    @Override
    public void ellipse(int xc, int yc, int rx, int ry) {
        send(Opcode.ELLIPSE, xc, yc, rx, ry);
    }

    @Override
    public void rect(int x, int y, int width, int height) {
        send(Opcode.RECT, x, y, width, height);
    }

    @Override
    public void polygon(int... points) {
        send(Opcode.POLYGON, NONE, points);
    }

    @Override
    public void facet(int... vertices) {
        send(Opcode.FACET, NONE, vertices);
    }

    @Override
    public void line3(int x0, int y0, int z0, int x1, int y1, int z1) {
        send(Opcode.LINE3, x0, y0, z0, x1, y1, z1);
    }

    @Override
    public void clearDepth() {
        send(Opcode.CLEAR_DEPTH);
    }

    @Override
    public void flood(int x, int y) {
        send(Opcode.FLOOD, x, y);
    }

    @Override
    public void text(int x, int y, String text) {
        send(Opcode.TEXT, new int[] {x, y}, text.codePoints().toArray());
    }

    @Override
    public void disc(int xc, int yc, int radius) {
        send(Opcode.DISC, xc, yc, radius);
    }

    @Override
    public void oval(int xc, int yc, int rx, int ry) {
        send(Opcode.OVAL, xc, yc, rx, ry);
    }

    @Override
    public void arc(int xc, int yc, int rx, int ry, int start, int sweep) {
        send(Opcode.ARC, xc, yc, rx, ry, start, sweep);
    }

    @Override
    public void chord(int xc, int yc, int rx, int ry, int start, int sweep) {
        send(Opcode.CHORD, xc, yc, rx, ry, start, sweep);
    }

    @Override
    public void sector(int xc, int yc, int rx, int ry, int start, int sweep) {
        send(Opcode.SECTOR, xc, yc, rx, ry, start, sweep);
    }

    @Override
    public void parabola(int x, int y, int halfWidth, int height) {
        send(Opcode.PARABOLA, x, y, halfWidth, height);
    }

    @Override
    public void hyperbola(int xc, int yc, int a, int b, int halfHeight) {
        send(Opcode.HYPERBOLA, xc, yc, a, b, halfHeight);
    }

    @Override
    public void boundaryFill(int x, int y, int boundary) {
        send(Opcode.BOUNDARY_FILL, x, y, boundary);
    }

    @Override
    public void softFill(int x, int y, int foregroundRgb, int backgroundRgb) {
        send(Opcode.SOFT_FILL, x, y, foregroundRgb, backgroundRgb);
    }

    @Override
    public void softFill(int x, int y, int foregroundRgb, int firstRgb, int secondRgb) {
        send(Opcode.SOFT_FILL_TWO, x, y, foregroundRgb, firstRgb, secondRgb);
    }

    @Override
    public void polymarker(int... points) {
        send(Opcode.POLYMARKER, NONE, points);
    }

    @Override
    public void area(int[]... contours) {
        // A contour that was sent before a bad one would become a part of the next area.
        Arrays.stream(contours).forEach(OperandRules::points);
        Contours.checkPoints(
                Arrays.stream(contours).mapToLong(contour -> contour.length / 2).sum());
        for (int[] contour : contours) {
            send(Opcode.CONTOUR, NONE, contour);
        }
        send(Opcode.AREA);
    }

    /** An array too long for one instruction is sent as the rows of the screen that it covers. */
    @Override
    public void cells(int x, int y, int width, int height, int columns, int... values) {
        if (values.length <= Words.LONGEST_TAIL || columns < 1 || values.length % columns != 0) {
            send(Opcode.CELLS, new int[] {x, y, width, height, columns}, values);
            return;
        }
        Kind.SIZE.check("the height", height);
        int rows = values.length / columns;
        IntUnaryOperator rowAt = up -> rows - 1 - (int) ((2L * up + 1) * rows / (2L * height));
        for (int top = height, bottom = height - 1; top > 0; top = bottom--) {
            while (bottom > 0 && rowAt.applyAsInt(bottom - 1) == rowAt.applyAsInt(top - 1)) {
                bottom--;
            }
            int first = rowAt.applyAsInt(bottom) * columns;
            send(
                    Opcode.CELLS,
                    new int[] {x, y + bottom, width, top - bottom, columns},
                    Arrays.copyOfRange(values, first, first + columns));
        }
    }

    /** A {@link Drawing} that sends its instructions to a sink. */
    static CommandDrawing into(CommandSink sink) {
        return new CommandDrawing() {
            @Override
            public void send(Opcode opcode, int[] operands, int[] tail) {
                sink.send(opcode, operands, tail);
            }
        };
    }
}
