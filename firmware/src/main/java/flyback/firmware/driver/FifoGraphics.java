package flyback.firmware.driver;

import flyback.firmware.services.DriverServices;
import flyback.firmware.services.InputServices;
import flyback.firmware.viewers.Presenter;
import flyback.formats.pictures.Quantizer;
import flyback.graphics.Controller;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Drawing;
import flyback.graphics.FrameBuffer;
import flyback.graphics.RasterListWriter;
import flyback.graphics.Segment;
import flyback.graphics.Sprite;
import flyback.graphics.TileMap;
import flyback.hardware.DisplayKind;
import flyback.hardware.Encoding;
import flyback.hardware.Flip;
import flyback.hardware.VideoRegister;
import flyback.machine.controller.VideoModes;
import flyback.machine.cpu.Cpu;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The graphics package's driver: turns each call into instruction words for the FIFO. */
public final class FifoGraphics extends DirectCommands implements DriverServices {
    private final Cpu cpu;
    private final Controller controller;
    private final FrameBuffer frameBuffer;
    private final FifoWriter fifo;

    private final DrawingContext context;
    private final SwapNotice swaps;
    private final UnseenNotice unseen;
    /** One for each head, since each has its own off-screen page and table. */
    private final List<SpriteDriver> spriteDrivers;

    private final InputDispatcher logicalInput;

    /** Whether a change of mode or depth has been called for, and has not been made yet. */
    private boolean changingLayout;

    private boolean presenting;

    private FifoGraphics(Cpu cpu) {
        super(cpu.input());
        this.cpu = cpu;
        fifo = new FifoWriter(cpu);
        context = new DrawingContext(cpu, fifo);
        spriteDrivers = Stream.generate(() -> new SpriteDriver(cpu, fifo, context))
                .limit(cpu.heads())
                .toList();
        fifo.setListener(this::sending);
        controller = new BusController(cpu, this::colours, context::registerWritten);
        frameBuffer = new BusFrameBuffer(cpu, fifo, context, this::colours);
        swaps = new SwapNotice(cpu);
        unseen = new UnseenNotice(cpu);
        logicalInput = new InputDispatcher(cpu, fifo, context);
    }

    /** Runs a program on a CPU, and then serves its interrupts for as long as it has any. */
    public static void run(DisplayProgram program, Cpu cpu) throws Exception {
        FifoGraphics graphics = new FifoGraphics(cpu);
        program.run(graphics);
        graphics.unseen.pictureEnded();
        graphics.updateSegments();
        graphics.context.mainReturned();
        while (cpu.serveInterrupt()) {
            graphics.updateSegments();
        }
    }

    @Override
    public void atomically(Runnable calls) {
        fifo.call(calls);
    }

    @Override
    public boolean inHandler() {
        return cpu.inHandler();
    }

    @Override
    public boolean hasPixels() {
        return cpu.display().hasPixels();
    }

    @Override
    public void note(String text) {
        cpu.note(text);
    }

    @Override
    public void projected(Supplier<Optional<String>> whyUnseen) {
        unseen.projected(whyUnseen);
    }

    @Override
    public boolean redrawsFile() {
        return cpu.display().redrawsFile();
    }

    @Override
    public boolean drawsOnOnlyPage() {
        return limits().pages() == 1 && context.page() != OFFSCREEN;
    }

    @Override
    public InputServices inputServices() {
        return logicalInput;
    }

    @Override
    public void send(Opcode opcode, int[] operands, int[] tail) {
        fifo.call(() -> {
            Depth depth = cpu.limits().depth();
            context.send(opcode, Alpha.fromOperands(opcode, operands, depth), Alpha.fromTail(opcode, tail, depth));
            swaps.sent(opcode);
        });
    }

    @Override
    public void area(int[]... contours) {
        fifo.call(() -> super.area(contours));
    }

    @Override
    public void cells(int x, int y, int width, int height, int columns, int... values) {
        fifo.call(() -> super.cells(x, y, width, height, columns, values));
    }

    @Override
    public int depth() {
        return limits().depth().bits();
    }

    @Override
    public DisplayKind display() {
        return cpu.display().kind();
    }

    @Override
    public int width() {
        return limits().width();
    }

    @Override
    public int height() {
        return limits().height();
    }

    @Override
    public Segment segment(String name, Consumer<Drawing> contents) {
        awaitLayout();
        return context.segments().define(name, contents);
    }

    @Override
    public Optional<Segment> segment(String name) {
        return context.segments().named(name);
    }

    @Override
    public int pixel(int x, int y) {
        updateSegments();
        cpu.timePicos();
        return ask(context::usePage, () -> cpu.pixel(x, y));
    }

    @Override
    public void page(int page) {
        fifo.call(() -> context.page(page));
    }

    @Override
    public void head(int head) {
        fifo.call(() -> {
            context.head(head);
            fifo.finish();
        });
    }

    @Override
    public int head() {
        return context.head();
    }

    @Override
    public void sprite(String file, int x, int y) {
        sprite(file, x, y, Flip.NONE);
    }

    @Override
    public void sprite(String file, int x, int y, Flip flip) {
        sprite(sprites().named(file), x, y, flip);
    }

    @Override
    public void sprite(Sprite sprite, int x, int y, Flip flip) {
        awaitLayout();
        sprites().sprite(sprite, x, y, flip);
        swaps.sent(Opcode.COPY);
    }

    @Override
    public void tileMap(TileMap map, int x, int y) {
        awaitLayout();
        sprites().tileMap(map, x, y);
        swaps.sent(Opcode.COPY);
    }

    @Override
    public void reserveOffscreen(int rows) {
        awaitLayout();
        sprites().reserve(rows);
    }

    @Override
    public int encode(Encoding encoding, int page) {
        return ask(
                () -> {
                    context.usePage();
                    fifo.send(Opcode.ENCODE, 0, encoding.ordinal(), page);
                },
                () -> cpu.processorRegister(0));
    }

    @Override
    public void video(VideoRegister register, int value) {
        fifo.call(() -> {
            context.send(
                    Opcode.VIDEO,
                    register.ordinal(),
                    Alpha.fromSetting(register, value, cpu.limits().depth()));
            context.registerWritten(register);
        });
    }

    @Override
    public void rasterList(Consumer<RasterListWriter> entries) {
        awaitLayout();
        CommandList list = new CommandList(cpu);
        list.send(Opcode.LIST_BEGIN);
        entries.accept(new FifoRasterList(list));
        list.send(Opcode.LIST_END);
        fifo.call(() -> list.sendTo(fifo));
    }

    @Override
    public void mode(String mode) {
        // A bad mode is refused here, where the program can still catch it.
        VideoModes.parse(mode);
        fifo.call(() -> changeLayout(Opcode.MODE, NONE, mode.codePoints().toArray()));
    }

    @Override
    public void depth(int bits) {
        fifo.call(() -> {
            context.updateSegments();
            changeLayout(Opcode.DEPTH, new int[] {bits}, NONE);
        });
    }

    @Override
    public void finish() {
        updateSegments();
        cpu.timePicos();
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
        fifo.call(() -> {
            context.updateSegments();
            unseen.pictureEnded();
            context.swap(Opcode.SWAP);
            if (!presenting) {
                swaps.swapped();
            }
            fifo.finish();
        });
        logicalInput.updateEcho();
    }

    @Override
    public void swapNow() {
        fifo.call(() -> {
            context.updateSegments();
            unseen.pictureEnded();
            context.swap(Opcode.SWAP_NOW);
            swaps.swapped();
        });
        logicalInput.updateEcho();
    }

    @Override
    public void present(BufferedImage image) {
        present(() -> Presenter.present(this, image, List.of(), Quantizer.Dither.NONE, List.of()));
    }

    @Override
    public void present(byte[] values) {
        if (values.length != width() * height()) {
            throw new Refusal("values has " + values.length + " bytes, and the page is " + width() + " x " + height());
        }
        int[] unsigned =
                IntStream.range(0, values.length).map(i -> values[i] & 0xFF).toArray();
        present(() -> {
            cells(0, 0, width(), height(), width(), unsigned);
            swap();
        });
    }

    private void present(Runnable drawAndSwap) {
        fifo.call(() -> {
            presenting = true;
            colours().presenting(true);
            try {
                drawAndSwap.run();
            } finally {
                presenting = false;
                colours().presenting(false);
            }
            swaps.presented();
        });
    }

    @Override
    public void presentDithered(BufferedImage image) {
        present(() -> Presenter.present(this, image, List.of(), Quantizer.Dither.DIFFUSED, List.of()));
    }

    @Override
    public void sleep(Duration duration) {
        long picos = picosOf(duration);
        updateSegments();
        sprites().slept();
        logicalInput.updateEcho();
        cpu.sleep(picos);
    }

    @Override
    public void work(Duration duration) {
        long picos = picosOf(duration);
        updateSegments();
        cpu.work(picos);
    }

    private static long picosOf(Duration duration) {
        if (duration.isNegative() || duration.toSeconds() > Time.LONGEST / Time.SECOND) {
            throw new Refusal("the duration is " + duration + ", and must be from 0 to 30 days");
        }
        return duration.toNanos() * Time.NANOSECOND;
    }

    @Override
    public double seconds() {
        return Time.seconds(cpu.timePicos());
    }

    @Override
    public Controller controller() {
        return controller;
    }

    @Override
    public FrameBuffer frameBuffer() {
        return frameBuffer;
    }

    @Override
    Optional<Segment> segmentNumbered(int number) {
        return context.segments().numbered(number);
    }

    private void sendAndWait(Opcode opcode, int... operands) {
        logicalInput.updateEcho();
        fifo.call(() -> {
            context.updateSegments();
            unseen.pictureEnded();
            fifo.send(opcode, operands);
            fifo.finish();
        });
    }

    private void updateSegments() {
        fifo.call(context::updateSegments);
    }

    /** Sends some commands, and reads their result before any later command can change it. */
    private int ask(Runnable commands, IntSupplier result) {
        AtomicInteger answer = new AtomicInteger();
        fifo.call(() -> {
            commands.run();
            fifo.whenFinished(() -> answer.set(result.getAsInt()));
        });
        return answer.get();
    }

    private void changeLayout(Opcode opcode, int[] operands, int[] tail) {
        fifo.send(opcode, operands, tail);
        changingLayout = true;
        fifo.whenFinished(() -> {
            changingLayout = false;
            // The other displays have no modes, and ignore the command.
            if (cpu.display().hasPixels()) {
                context.reset();
            }
        });
    }

    private DrawingLimits limits() {
        awaitLayout();
        return cpu.limits();
    }

    /** A handler that has interrupted a change of mode will draw in the new one, so it must not be told of the old. */
    private void awaitLayout() {
        if (changingLayout && !logicalInput.dispatching()) {
            fifo.flush();
        }
    }

    private SpriteDriver sprites() {
        return spriteDrivers.get(context.head());
    }

    private SpriteColours colours() {
        return sprites().colours();
    }

    private void sending(Opcode opcode, int[] operands, int[] tail) {
        boolean forBothHeads = opcode == Opcode.MODE || opcode == Opcode.DEPTH || opcode == Opcode.WAIT_VBLANK;
        for (int head = 0; head < spriteDrivers.size(); head++) {
            if (forBothHeads || head == context.head()) {
                spriteDrivers.get(head).sending(opcode, operands, tail);
            }
        }
    }
}
