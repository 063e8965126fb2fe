package flyback.machine.display.raster;

import flyback.hardware.DisplayKind;
import flyback.hardware.VideoRegister;
import flyback.machine.controller.HostPort;
import flyback.machine.controller.LookupTable;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoController;
import flyback.machine.controller.VideoModes;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Display;
import flyback.machine.display.DisplayTap;
import flyback.machine.display.Load;
import flyback.machine.display.MissingPart;
import flyback.machine.display.PageUse;
import flyback.machine.display.RasterHardware;
import flyback.machine.display.TestPoints;
import flyback.machine.display.Wiring;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.Fonts;
import flyback.machine.input.LightPen;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import flyback.machine.processor.FileProcessor;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Vertices;
import flyback.signal.cable.Output;
import flyback.signal.cable.StereoOutput;
import flyback.signal.cable.XyOutput;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.Optional;

/**
 * The raster display as the processor sees it: a scan converter in front of video memory, and the controller's
 * registers.
 */
public final class RasterDisplay implements Display, RasterHardware {
    /** What remains to be done when a wait is over. */
    private enum Wait {
        NONE,
        PLAIN,
        THEN_SWAP,
        THEN_NEW_MODE
    }

    /** It is made once, since two heads ask for it in every frame. */
    private final Optional<RasterHardware> asHardware = Optional.of(this);

    private final VideoController controller;
    private final Fonts fonts;
    private final Notices notices;
    private final TestPoints testPoints;
    private final long cycle;
    private final WritePort port;
    private final HostPort hostPort;
    private final LoadMeter loadMeter = new LoadMeter();
    private final HiddenPageNotice hiddenPage;
    private final ControllerInstructions controls;
    private ScanConverter converter;

    /** The memory that the converter was made for. */
    private VideoMemory converterMemory;

    /** The limits, and the layout that they were made from. */
    private DrawingLimits limits;

    private PageLayout limitsLayout;

    private Wait wait = Wait.NONE;
    private long wake;

    /** The time up to which the processor knows the instruction to have been done. */
    private long known;

    public RasterDisplay(VideoBoard board, Fonts fonts, long cycle, Wiring wiring) {
        this(board, fonts, cycle, wiring, wiring.input().pen());
    }

    /** Takes the light pen that sees this display, of a machine that has several. */
    public RasterDisplay(VideoBoard board, Fonts fonts, long cycle, Wiring wiring, LightPen pen) {
        this.fonts = fonts;
        this.cycle = cycle;
        notices = wiring.notices();
        testPoints = wiring.testPoints();
        hiddenPage = new HiddenPageNotice(notices);
        controller = new VideoController(board, testPoints::tap, pen);
        limitsLayout = controller.layout();
        limits = DrawingLimits.of(limitsLayout);
        port = new WritePort(controller, cycle);
        hostPort = new HostPort(controller);
        controls = new ControllerInstructions(controller, hiddenPage);
        converterMemory = controller.memory();
        converter = new ScanConverter(controller, fonts, port);
    }

    @Override
    public VideoController controller() {
        return controller;
    }

    @Override
    public int drawingPage() {
        return converter.page();
    }

    @Override
    public PageUse pageUse() {
        return hiddenPage.use();
    }

    @Override
    public DisplayKind kind() {
        return DisplayKind.RASTER;
    }

    @Override
    public String name() {
        return "a raster";
    }

    @Override
    public boolean hasPixels() {
        return true;
    }

    @Override
    public boolean redrawsFile() {
        return false;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Each mode has one layout, and this is asked for every instruction.
    public DrawingLimits limits() {
        if (limitsLayout != controller.layout()) {
            limitsLayout = controller.layout();
            limits = DrawingLimits.of(limitsLayout);
        }
        return limits;
    }

    @Override
    public Optional<RasterHardware> raster() {
        return asHardware;
    }

    @Override
    public Optional<FileProcessor> ownProcessor() {
        return Optional.empty();
    }

    @Override
    public Extent extent() {
        return new Extent(controller.layout().width(), controller.layout().height(), false);
    }

    @Override
    public LookupTable table() {
        return controller.table();
    }

    @Override
    public Optional<XyOutput> xyOutput() {
        return Optional.empty();
    }

    @Override
    public boolean keepsStrokes() {
        return false;
    }

    @Override
    public StereoOutput stereoOutput() {
        return controller.stereoOutput();
    }

    @Override
    public Output output() {
        return controller;
    }

    @Override
    public void catchUp(long time) {
        controller.catchUp(time);
    }

    @Override
    public void runUntil(long time) {
        controller.runUntil(time);
        if (!controller.linear().active()) {
            hiddenPage.framesEnded(controller.frames());
        }
    }

    @Override
    public long frames() {
        return controller.frames();
    }

    @Override
    public long frameStartPicos() {
        return controller.frameStartPicos();
    }

    @Override
    public long frameEndPicos(long now) {
        return controller.frameEndPicos();
    }

    @Override
    public Load load() {
        loadMeter.advance(controller.frameStartPicos(), controller.timing());
        return new Load(
                controller.timing().mode().fieldHertz(),
                controller.layout().pageBytes() * controller.layout().pages(),
                loadMeter.lastShare());
    }

    @Override
    public void writeTable(long time, int index, int rgb) {
        controller.writeTable(time, index, rgb);
    }

    @Override
    public void writePixels(long time, int address, int[] values, int offset, int count, SourcePosition source) {
        hostPort.write(time, address, values, offset, count);
        if (hiddenPage.drawing(controller.layout().pageOf(address), controller.frames(), false)) {
            hiddenPage.setSource(source);
        }
    }

    @Override
    public void writeRegister(long time, VideoRegister register, int value) {
        controls.writeRegister(time, register, value);
    }

    @Override
    public boolean beginNextPass(long time) {
        return false;
    }

    @Override
    public void begin(Instruction instruction, int[] registers, long time, long limit) {
        followMode(time);
        instruction.check(limits());
        Opcode opcode = instruction.opcode();
        DisplayTap tap = testPoints.tap();
        if (tap != null) {
            tap.began(time, instruction, instruction.source());
        }
        boolean readsFirst = converter.readsFirst(opcode);
        if (readsFirst) {
            controller.catchUp(time);
        }
        known = time;
        port.startAt(time, readsFirst ? time : inThisMode(limit));
        switch (opcode.unit()) {
            case DRAWING -> {
                boolean clears = opcode == Opcode.CLEAR || opcode == Opcode.CLEAR_TO;
                if (hiddenPage.drawing(converter.page(), controller.frames(), clears)) {
                    hiddenPage.setSource(instruction.source());
                }
                if (opcode == Opcode.FACET
                        && Vertices.foldsOver(
                                instruction.tail(),
                                instruction.tailLength(),
                                attributes().units(1))) {
                    notices.note(
                            instruction.source(),
                            "a facet is not convex, so it covers more than its outline; split it into convex ones");
                }
                converter.draw(instruction, registers);
            }
            case ATTRIBUTE -> {
                if ((opcode == Opcode.BLINK || opcode == Opcode.WRITE_THROUGH) && instruction.operand(0) != 0) {
                    notices.note(
                            instruction.source(),
                            "a raster keeps whatever is drawn, so blink and writethrough do nothing");
                }
                converter.setAttribute(instruction);
            }
            default -> control(instruction, registers, time);
        }
    }

    @Override
    public long resume(long time, long limit) {
        if (wait == Wait.NONE) {
            if (followMode(time)) {
                return time;
            }
            if (port.idle() && port.time() == known) {
                controller.catchUp(time);
                port.startAt(time, time);
                converter.refill();
            }
            long reached = port.resume(time, inThisMode(limit));
            loadMeter.add(time, reached, controller.timing());
            known = reached;
            return reached;
        }
        if (time < wake) {
            return wake;
        }
        if (wait == Wait.THEN_SWAP) {
            swap(time);
        } else if (wait == Wait.THEN_NEW_MODE) {
            followMode(time);
        }
        wait = Wait.NONE;
        return time;
    }

    @Override
    public boolean busy() {
        return wait != Wait.NONE || port.time() != known || !port.idle() || converter.unfinished();
    }

    private void control(Instruction instruction, int[] registers, long time) {

        ScanTiming timing = controller.timing();

        switch (instruction.opcode()) {
            case WAIT_VBLANK -> waitUntil(timing.verticalBlankingAfter(time), Wait.PLAIN);
            case WAIT_ROW -> waitUntil(timing.rowAfter(time, instruction.operand(0)), Wait.PLAIN);
            case SWAP -> waitUntil(timing.verticalBlankingAfter(time), Wait.THEN_SWAP);
            case SWAP_NOW -> swap(time);

            case WAIT_TIME -> notices.note(instruction.source(), MissingPart.PASSES.noticeFor(this));

            // The old mode has all of its last picosecond.
            case MODE, DEPTH -> waitUntil(changeMode(instruction, time) + 1, Wait.THEN_NEW_MODE);
            default -> controls.execute(instruction, registers, time);
        }
    }

    @Override
    public long changeMode(Instruction instruction, long time) {
        followMode(time);
        loadMeter.advance(time, controller.timing());
        VideoBoard board = controller.board();
        return instruction.opcode() == Opcode.MODE
                ? controller.change(time, VideoModes.parse(instruction.text()), board.depth())
                : controller.change(time, board.mode(), Depth.of(instruction.operand(0)));
    }

    @Override
    public Attributes attributes() {
        return converter.attributes();
    }

    @Override
    public void takeOver(Attributes shared, Depth depth, long time) {
        followMode(time);
        if (!shared.equals(converter.attributes())
                && depth == controller.layout().depth()) {
            int page = converter.page();
            converter = new ScanConverter(controller, fonts, port, shared);
            converter.drawOn(page);
        }
        converter.followAttributes();
    }

    /**
     * Fits a new converter if the mode has changed by a time, and says whether it has. A host can change the mode under
     * an instruction, and the rest of that instruction is then dropped.
     */
    private boolean followMode(long time) {
        if (time > controller.changePicos()) {
            loadMeter.advance(controller.changePicos(), controller.timing());
            controller.catchUp(time);
        }
        if (converterMemory.equals(controller.memory())) {
            return false;
        }
        converterMemory = controller.memory();
        converter = new ScanConverter(controller, fonts, port);
        port.abandon(time);
        known = time;
        return true;
    }

    /** A limit for the port that keeps its accesses out of the next mode. */
    private long inThisMode(long limit) {
        return limit > controller.changePicos() ? controller.changePicos() + 1 : limit;
    }

    private void waitUntil(long time, Wait then) {
        wake = Time.ceilDiv(time, cycle) * cycle;
        wait = then;
    }

    /** Shows the drawing page and goes on to the next. From the off-screen page, drawing goes to page 0. */
    private void swap(long time) {
        int drawn = converter.page();
        controller.write(time, VideoRegister.PAGE, drawn);
        hiddenPage.swapped(drawn, controller.frames());
        converter.drawOn(drawn + 1 < controller.memory().layout().pages() ? drawn + 1 : 0);
    }
}
