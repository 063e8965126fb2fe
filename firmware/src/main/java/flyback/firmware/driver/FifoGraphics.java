package flyback.firmware.driver;

import flyback.firmware.pictures.Quantizer;
import flyback.firmware.viewers.Presenter;
import flyback.graphics.Controller;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Drawing;
import flyback.graphics.Graphics;
import flyback.graphics.PenHit;
import flyback.graphics.RasterListWriter;
import flyback.graphics.Segment;
import flyback.hardware.DisplayKind;
import flyback.hardware.Encoding;
import flyback.hardware.Key;
import flyback.hardware.VideoRegister;
import flyback.machine.clock.Time;
import flyback.machine.cpu.Cpu;
import flyback.machine.input.InputReader;
import flyback.machine.isa.Kind;
import flyback.machine.isa.Opcode;
import flyback.machine.refusal.Refusal;
import flyback.machine.video.VideoModes;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The graphics package's driver: turns each call into instruction words for the FIFO. */
public final class FifoGraphics extends CommandDrawing implements Graphics {
    private final Cpu cpu;
    private final Controller controller;
    private final SegmentStore segments;

    private FifoGraphics(Cpu cpu) {
        this.cpu = cpu;
        controller = new BusController(cpu);
        segments = new SegmentStore(cpu);
    }

    /** Runs a program on a CPU, and then serves its interrupts for as long as it has any. */
    public static void run(DisplayProgram program, Cpu cpu) throws Exception {
        FifoGraphics graphics = new FifoGraphics(cpu);
        program.run(graphics);
        graphics.segments.update();
        cpu.serveInterrupts();
    }

    @Override
    public void send(Opcode opcode, int[] operands, int[] tail) {
        cpu.send(opcode, operands, tail);
        segments.sent(opcode, operands, tail);
    }

    @Override
    public int depth() {
        return cpu.layout().depth().bits();
    }

    @Override
    public DisplayKind display() {
        return cpu.displayKind();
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
    public void lut(int index, int rgb) {
        send(Opcode.LUT, index, rgb);
    }

    @Override
    public void clear() {
        send(Opcode.CLEAR);
    }

    @Override
    public void clear(int value) {
        send(Opcode.CLEAR_TO, value);
    }

    @Override
    public Segment segment(String name, Consumer<Drawing> contents) {
        return segments.define(name, contents);
    }

    @Override
    public Optional<Segment> segment(String name) {
        return segments.named(name);
    }

    @Override
    public int pixel(int x, int y) {
        segments.update();
        return cpu.readPixel(x, y);
    }

    @Override
    public void page(int page) {
        cpu.send(Opcode.PAGE, page);
    }

    @Override
    public void copy(int page, int x, int y, int width, int height, int toX, int toY) {
        send(Opcode.COPY, page, x, y, width, height, toX, toY);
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
        cpu.send(Opcode.MODE, NONE, mode.codePoints().toArray());
        cpu.finish();
        segments.reset();
    }

    @Override
    public void depth(int bits) {
        sendAndWait(Opcode.DEPTH, bits);
        segments.reset();
    }

    @Override
    public void finish() {
        segments.update();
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
        segments.swapped();
    }

    @Override
    public void swapNow() {
        segments.update();
        cpu.send(Opcode.SWAP_NOW);
        segments.swapped();
    }

    @Override
    public void present(BufferedImage image) {
        Presenter.present(this, image, List.of(), Quantizer.Dither.NONE);
    }

    @Override
    public void present(byte[] values) {
        if (values.length != width() * height()) {
            throw new Refusal("values has " + values.length + " bytes, and the page is " + width() + " x " + height());
        }
        cells(
                0,
                0,
                width(),
                height(),
                width(),
                IntStream.range(0, values.length).map(i -> values[i] & 0xFF).toArray());
        swap();
    }

    @Override
    public void presentDithered(BufferedImage image) {
        Presenter.present(this, image, List.of(), Quantizer.Dither.DIFFUSED);
    }

    @Override
    public void sleep(Duration duration) {
        if (duration.isNegative() || duration.toSeconds() > Time.LONGEST / Time.SECOND) {
            throw new Refusal("the duration is " + duration + ", and must be from 0 to 30 days");
        }
        segments.update();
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
    public Optional<PenHit> pen() {
        return Optional.ofNullable(cpu.readPen())
                .map(hit -> new PenHit(segments.numbered(hit.segment()), hit.x(), hit.y()));
    }

    @Override
    public int dial(int number) {
        Kind.DIAL.check("the dial", number);
        return cpu.readInput().dial(number);
    }

    @Override
    public int joystickX() {
        return cpu.readInput().joystick().x();
    }

    @Override
    public int joystickY() {
        return cpu.readInput().joystick().y();
    }

    @Override
    public String typed() {
        InputReader keyboard = cpu.readInput();
        StringBuilder text = new StringBuilder();
        IntStream.generate(keyboard::nextTyped)
                .takeWhile(c -> c != InputReader.NOTHING_TYPED)
                .forEach(text::appendCodePoint);
        return text.toString();
    }

    @Override
    public Controller controller() {
        return controller;
    }

    private void sendAndWait(Opcode opcode, int... operands) {
        segments.update();
        cpu.send(opcode, operands);
        cpu.finish();
    }
}
