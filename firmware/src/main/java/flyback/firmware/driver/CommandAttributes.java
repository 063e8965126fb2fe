package flyback.firmware.driver;

import flyback.graphics.Drawing;
import flyback.hardware.Antialias;
import flyback.hardware.Cap;
import flyback.hardware.CircleMethod;
import flyback.hardware.FillRule;
import flyback.hardware.Flip;
import flyback.hardware.Font;
import flyback.hardware.Hatch;
import flyback.hardware.Interior;
import flyback.hardware.Join;
import flyback.hardware.LineMethod;
import flyback.hardware.LineType;
import flyback.hardware.Marker;
import flyback.hardware.Nib;
import flyback.hardware.Precision;
import flyback.hardware.RasterOp;
import flyback.hardware.Shading;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import flyback.hardware.TextPath;
import flyback.machine.drawing.shading.Lighting;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Refusal;

/** Turns each call of {@link Drawing} that sets an attribute into an instruction. */
abstract class CommandAttributes implements Drawing, CommandSink {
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
            throw new Refusal("the pattern is '" + pattern + "', and must be 1 to 32 ones and zeros");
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
    public void subpixel(int bits) {
        send(Opcode.SUBPIXEL, bits);
    }

    @Override
    public void lineMethod(LineMethod method) {
        send(Opcode.LINE_METHOD, method.ordinal());
    }

    @Override
    public void circleMethod(CircleMethod method) {
        send(Opcode.CIRCLE_METHOD, method.ordinal());
    }

    @Override
    public void processors(int count) {
        send(Opcode.PROCESSORS, count);
    }

    @Override
    public void geometric(boolean on) {
        send(Opcode.GEOMETRIC, on ? 1 : 0);
    }

    @Override
    public void lineWidth(int width) {
        send(Opcode.LINE_WIDTH, width);
    }

    @Override
    public void cap(Cap cap) {
        send(Opcode.CAP, cap.ordinal());
    }

    @Override
    public void join(Join join) {
        send(Opcode.JOIN, join.ordinal());
    }

    @Override
    public void miterLimit(int widths) {
        send(Opcode.MITER_LIMIT, widths);
    }

    @Override
    public void nib(Nib nib) {
        send(Opcode.NIB, nib.ordinal());
    }

    @Override
    public void brush(int pattern) {
        send(Opcode.BRUSH, pattern);
    }

    @Override
    public void equalDashes(boolean on) {
        send(Opcode.EQUAL_DASHES, on ? 1 : 0);
    }

    @Override
    public void equalIntensity(boolean on) {
        send(Opcode.EQUAL_INTENSITY, on ? 1 : 0);
    }

    @Override
    public void tilt(int degrees) {
        send(Opcode.TILT, degrees);
    }

    @Override
    public void interior(Interior interior) {
        send(Opcode.INTERIOR, interior.ordinal());
    }

    @Override
    public void hatch(Hatch hatch) {
        send(Opcode.HATCH, hatch.ordinal());
    }

    @Override
    public void pattern(int number) {
        send(Opcode.PATTERN, number);
    }

    @Override
    public void patternSize(int width, int height) {
        send(Opcode.PATTERN_SIZE, width, height);
    }

    @Override
    public void patternOrigin(int x, int y) {
        send(Opcode.PATTERN_ORIGIN, x, y);
    }

    @Override
    public void background(int value) {
        send(Opcode.BACKGROUND, value);
    }

    @Override
    public void edge(int value, int width, LineType type) {
        send(Opcode.EDGE, value, width, type.ordinal());
    }

    @Override
    public void transparent(int value) {
        send(Opcode.TRANSPARENT, value);
    }

    @Override
    public void opaque() {
        send(Opcode.OPAQUE);
    }

    @Override
    public void flip(Flip flip) {
        send(Opcode.FLIP, flip.ordinal());
    }

    @Override
    public void connect(int neighbours) {
        send(Opcode.CONNECT, neighbours);
    }

    @Override
    public void clip(int x, int y, int width, int height) {
        send(Opcode.CLIP, x, y, width, height);
    }

    @Override
    public void noClip() {
        send(Opcode.NO_CLIP);
    }

    @Override
    public void antialias(Antialias method) {
        send(Opcode.ANTIALIAS, method.ordinal());
    }

    @Override
    public void ramp(int first, int count) {
        send(Opcode.RAMP, first, count);
    }

    @Override
    public void marker(Marker shape, int size) {
        send(Opcode.MARKER, shape.ordinal(), size);
    }

    @Override
    public void expansion(int percent) {
        send(Opcode.EXPANSION, percent);
    }

    @Override
    public void spacing(int percent) {
        send(Opcode.SPACING, percent);
    }

    @Override
    public void textUp(int dx, int dy) {
        send(Opcode.TEXT_UP, dx, dy);
    }

    @Override
    public void textPath(TextPath path) {
        send(Opcode.TEXT_PATH, path.ordinal());
    }

    @Override
    public void textAlign(TextAnchor anchor, TextLevel level) {
        send(Opcode.TEXT_ALIGN, anchor.ordinal(), level.ordinal());
    }

    @Override
    public void precision(Precision precision) {
        send(Opcode.PRECISION, precision.ordinal());
    }

    @Override
    public void bold(boolean on) {
        send(Opcode.BOLD, on ? 1 : 0);
    }

    @Override
    public void italic(boolean on) {
        send(Opcode.ITALIC, on ? 1 : 0);
    }

    @Override
    public void underline(boolean on) {
        send(Opcode.UNDERLINE, on ? 1 : 0);
    }

    @Override
    public void definePattern(int number, int columns, int... values) {
        send(Opcode.DEFINE_PATTERN, new int[] {number, columns}, values);
    }

    @Override
    public void shading(Shading method) {
        send(Opcode.SHADING, method.ordinal());
    }

    @Override
    public void ambient(int rgb) {
        send(Opcode.AMBIENT, rgb);
    }

    @Override
    public void light(int number, int dx, int dy, int dz, int rgb) {
        if (number < 1 || number > Lighting.LIGHTS.size()) {
            throw new Refusal("there is no light " + number + ": the lights are 1 to " + Lighting.LIGHTS.size());
        }
        send(Lighting.LIGHTS.get(number - 1), dx, dy, dz, rgb);
    }

    @Override
    public void material(int ambientRgb, int diffuseRgb, int specularRgb, int exponent) {
        send(Opcode.MATERIAL, ambientRgb, diffuseRgb, specularRgb, exponent);
    }

    @Override
    public void depthBuffer(boolean on) {
        send(Opcode.DEPTH_BUFFER, on ? 1 : 0);
    }

    @Override
    public void dither(boolean on) {
        send(Opcode.DITHER, on ? 1 : 0);
    }

    @Override
    public void depthCue(int frontZ, int backZ, int percent) {
        send(Opcode.DEPTH_CUE, frontZ, backZ, percent);
    }

    @Override
    public void reciprocalDepth(boolean on) {
        send(Opcode.RECIPROCAL_DEPTH, on ? 1 : 0);
    }
}
