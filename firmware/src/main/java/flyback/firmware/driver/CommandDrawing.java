package flyback.firmware.driver;

import flyback.graphics.Drawing;
import flyback.hardware.FillRule;
import flyback.hardware.Font;
import flyback.hardware.LineType;
import flyback.hardware.RasterOp;
import flyback.machine.isa.Opcode;

/** Turns each call of {@link Drawing} into an instruction. */
abstract class CommandDrawing implements Drawing, CommandSink {
    @Override
    public void color(int value) {
        send(Opcode.COLOR, value);
    }

    @Override
    public void colorRgb(int rgb) {
        send(Opcode.COLOR_RGB, rgb);
    }

    @Override
    public void op(RasterOp op) {
        send(Opcode.OP, op.ordinal());
    }

    @Override
    public void rule(FillRule rule) {
        send(Opcode.RULE, rule.ordinal());
    }

    @Override
    public void planes(int mask) {
        send(Opcode.PLANES, mask);
    }

    @Override
    public void textHeight(int height) {
        send(Opcode.TEXT_HEIGHT, height);
    }

    @Override
    public void font(Font font) {
        send(Opcode.FONT, font.ordinal());
    }

    @Override
    public void lineType(LineType type) {
        send(Opcode.LINE_TYPE, type.ordinal());
    }

    @Override
    public void lineMask(String pattern, int scale) {
        if (!pattern.matches("[01]{1,32}")) {
            throw new IllegalArgumentException("the pattern is '" + pattern + "', and must be 1 to 32 ones and zeros");
        }
        send(Opcode.LINE_MASK, Integer.parseUnsignedInt(pattern, 2), pattern.length(), scale);
    }

    @Override
    public void intensity(int level) {
        send(Opcode.INTENSITY, level);
    }

    @Override
    public void writeSpeed(int percent) {
        send(Opcode.WRITE_SPEED, percent);
    }

    @Override
    public void blink(boolean on) {
        send(Opcode.BLINK, on ? 1 : 0);
    }

    @Override
    public void defocus(boolean on) {
        send(Opcode.DEFOCUS, on ? 1 : 0);
    }

    @Override
    public void writeThrough(boolean on) {
        send(Opcode.WRITE_THROUGH, on ? 1 : 0);
    }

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
    public void flood(int x, int y) {
        send(Opcode.FLOOD, x, y);
    }

    @Override
    public void text(int x, int y, String text) {
        send(Opcode.TEXT, new int[] {x, y}, text.codePoints().toArray());
    }

    /** One that sends its instructions to a sink. */
    static CommandDrawing into(CommandSink sink) {
        return new CommandDrawing() {
            @Override
            public void send(Opcode opcode, int[] operands, int[] tail) {
                sink.send(opcode, operands, tail);
            }
        };
    }
}
