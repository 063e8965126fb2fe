package flyback.firmware.driver;

import flyback.graphics.Controller;
import flyback.graphics.Graphics;
import flyback.graphics.RasterListWriter;
import flyback.hardware.Encoding;
import flyback.hardware.FillRule;
import flyback.hardware.Key;
import flyback.hardware.RasterOp;
import flyback.hardware.VideoRegister;
import flyback.machine.clock.Time;
import flyback.machine.cpu.Cpu;
import flyback.machine.isa.Opcode;
import flyback.machine.video.VideoModes;
import java.time.Duration;
import java.util.function.Consumer;

/** The graphics package's driver: turns each call into instruction words for the FIFO. */
public final class FifoGraphics implements Graphics {
    private static final int[] NO_OPERANDS = {};

    private final Cpu cpu;
    private final Controller controller;

    public FifoGraphics(Cpu cpu) {
        this.cpu = cpu;
        controller = new BusController(cpu);
    }

    @Override
    public int width() {
        return cpu.layout().width();
    }

    @Override
    public int height() {
        return cpu.layout().height();
    }

    @Override
    public void color(int value) {
        cpu.send(Opcode.COLOR, value);
    }

    @Override
    public void colorRgb(int rgb) {
        cpu.send(Opcode.COLOR_RGB, rgb);
    }

    @Override
    public void lut(int index, int rgb) {
        cpu.send(Opcode.LUT, index, rgb);
    }

    @Override
    public void op(RasterOp op) {
        cpu.send(Opcode.OP, op.ordinal());
    }

    @Override
    public void rule(FillRule rule) {
        cpu.send(Opcode.RULE, rule.ordinal());
    }

    @Override
    public void planes(int mask) {
        cpu.send(Opcode.PLANES, mask);
    }

    @Override
    public void textHeight(int height) {
        cpu.send(Opcode.TEXT_HEIGHT, height);
    }

    @Override
    public void clear() {
        cpu.send(Opcode.CLEAR);
    }

    @Override
    public void clear(int value) {
        cpu.send(Opcode.CLEAR_TO, value);
    }

    @Override
    public void point(int x, int y) {
        cpu.send(Opcode.POINT, x, y);
    }

    @Override
    public void line(int x0, int y0, int x1, int y1) {
        cpu.send(Opcode.LINE, x0, y0, x1, y1);
    }

    @Override
    public void moveTo(int x, int y) {
        cpu.send(Opcode.MOVE, x, y);
    }

    @Override
    public void drawTo(int x, int y) {
        cpu.send(Opcode.DRAW, x, y);
    }

    @Override
    public void moveBy(int dx, int dy) {
        cpu.send(Opcode.RMOVE, dx, dy);
    }

    @Override
    public void drawBy(int dx, int dy) {
        cpu.send(Opcode.RDRAW, dx, dy);
    }

    @Override
    public void circle(int xc, int yc, int radius) {
        cpu.send(Opcode.CIRCLE, xc, yc, radius);
    }

    @Override
    public void ellipse(int xc, int yc, int rx, int ry) {
        cpu.send(Opcode.ELLIPSE, xc, yc, rx, ry);
    }

    @Override
    public void rect(int x, int y, int width, int height) {
        cpu.send(Opcode.RECT, x, y, width, height);
    }

    @Override
    public void polygon(int... points) {
        cpu.send(Opcode.POLYGON, NO_OPERANDS, points);
    }

    @Override
    public void flood(int x, int y) {
        cpu.send(Opcode.FLOOD, x, y);
    }

    @Override
    public void text(int x, int y, String text) {
        cpu.send(Opcode.TEXT, new int[] {x, y}, text.codePoints().toArray());
    }

    @Override
    public int pixel(int x, int y) {
        return cpu.readPixel(x, y);
    }

    @Override
    public void page(int page) {
        cpu.send(Opcode.PAGE, page);
    }

    @Override
    public void copy(int page, int x, int y, int width, int height, int toX, int toY) {
        cpu.send(Opcode.COPY, page, x, y, width, height, toX, toY);
    }

    @Override
    public void transparent(int value) {
        cpu.send(Opcode.TRANSPARENT, value);
    }

    @Override
    public void opaque() {
        cpu.send(Opcode.OPAQUE);
    }

    @Override
    public int encode(Encoding encoding, int page) {
        return cpu.ask(Opcode.ENCODE, 0, encoding.ordinal(), page);
    }

    @Override
    public void format(Encoding encoding) {
        cpu.send(Opcode.FORMAT, encoding.ordinal());
    }

    @Override
    public void video(VideoRegister register, int value) {
        cpu.send(Opcode.VIDEO, register.ordinal(), value);
    }

    @Override
    public void rasterList(Consumer<RasterListWriter> entries) {
        cpu.send(Opcode.LIST_BEGIN);
        entries.accept(new FifoRasterList(cpu));
        cpu.send(Opcode.LIST_END);
    }

    @Override
    public void mode(String mode) {
        // A bad mode is refused here, where the program can still catch it.
        VideoModes.parse(mode);
        cpu.send(Opcode.MODE, NO_OPERANDS, mode.codePoints().toArray());
        cpu.finish();
    }

    @Override
    public void depth(int bits) {
        sendAndWait(Opcode.DEPTH, bits);
    }

    @Override
    public void finish() {
        cpu.time();
        cpu.finish();
    }

    @Override
    public void waitVblank() {
        sendAndWait(Opcode.WAIT_VBLANK);
    }

    @Override
    public void waitRow(int y) {
        sendAndWait(Opcode.WAIT_ROW, y);
    }

    @Override
    public void swap() {
        sendAndWait(Opcode.SWAP);
    }

    @Override
    public void swapNow() {
        cpu.send(Opcode.SWAP_NOW);
    }

    @Override
    public void sleep(Duration duration) {
        if (duration.isNegative() || duration.toSeconds() > Time.LONGEST / Time.SECOND) {
            throw new IllegalArgumentException("the duration is " + duration + ", and must be from 0 to 30 days");
        }
        cpu.sleep(duration.toNanos() * Time.NANOSECOND);
    }

    @Override
    public double seconds() {
        return Time.seconds(cpu.time());
    }

    @Override
    public boolean key(Key key) {
        return cpu.readInput().down(key);
    }

    @Override
    public int pointerX() {
        return cpu.readInput().pointerX();
    }

    @Override
    public int pointerY() {
        return cpu.readInput().pointerY();
    }

    @Override
    public Controller controller() {
        return controller;
    }

    private void sendAndWait(Opcode opcode, int... operands) {
        cpu.send(opcode, operands);
        cpu.finish();
    }
}
