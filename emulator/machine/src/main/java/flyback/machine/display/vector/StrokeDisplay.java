package flyback.machine.display.vector;

import flyback.hardware.RasterOp;
import flyback.machine.controller.LookupTable;
import flyback.machine.controller.VideoBoard;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.BeamTiming;
import flyback.machine.display.Display;
import flyback.machine.display.DisplayTap;
import flyback.machine.display.MissingPart;
import flyback.machine.display.RasterHardware;
import flyback.machine.display.TestPoints;
import flyback.machine.display.Wiring;
import flyback.machine.drawing.Attributes;
import flyback.machine.input.LightPen;
import flyback.machine.processor.FileProcessor;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.cable.Output;
import flyback.signal.cable.StereoOutput;
import flyback.signal.cable.XyOutput;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What random scan and the storage tube share: a vector generator in place of video memory and its controller. */
public abstract class StrokeDisplay implements Display {

    private static final String CANNOT_SHADE = "cannot shade, so surfaces are drawn as their edges";

    private final StrokeSpec spec;
    private final DrawingLimits limits;
    private final LookupTable table;
    private final Attributes attributes;
    private final StrokeOutput output;
    private final StereoOutput stereo = new StereoOutput();
    private final StrokeQueue queue;
    private final StrokeConverter converter;
    private final LightPen pen;
    private final Notices notices;
    private final TestPoints testPoints;
    private final Set<String> said = new HashSet<>();

    private UnaryOperator<SourcePosition> sources = UnaryOperator.identity();

    /** The generator's own time, which need not be on the processor's clock edges. */
    private long beamTime;

    StrokeDisplay(StrokeSpec spec, BeamTiming speeds, Wiring wiring) {
        this.spec = spec;
        pen = wiring.input().pen();
        notices = wiring.notices();
        testPoints = wiring.testPoints();
        VideoBoard board = spec.board();
        limits = new DrawingLimits(spec.extent().width(), spec.extent().height(), board.depth(), board.pages());

        table = new LookupTable(board.depth(), board.dac());
        attributes = new Attributes(board.depth());
        output = new StrokeOutput(spec.extent());
        queue = newQueue();
        converter = new StrokeConverter(spec, speeds, attributes, queue);
    }

    /** The time at which a wait for the next refresh ends. */
    abstract long waitForRefresh(long time);

    /** The time at which a clear is over. */
    abstract long clear(long time);

    @Override
    public final DrawingLimits limits() {
        return limits;
    }

    @Override
    public final boolean hasPixels() {
        return false;
    }

    @Override
    public final Optional<RasterHardware> raster() {
        return Optional.empty();
    }

    @Override
    public Optional<FileProcessor> ownProcessor() {
        return Optional.empty();
    }

    @Override
    public final LookupTable table() {
        return table;
    }

    @Override
    public final Extent extent() {
        return spec.extent();
    }

    @Override
    public final Optional<XyOutput> xyOutput() {
        return Optional.of(output);
    }

    @Override
    public final StereoOutput stereoOutput() {
        return stereo;
    }

    @Override
    public final Output output() {
        return output;
    }

    /** Sets how an instruction's address maps to its source, for a display that runs copies of a CPU's commands. */
    final void traceSources(UnaryOperator<SourcePosition> sourceAt) {
        sources = sourceAt;
    }

    @Override
    public void runUntil(long time) {
        catchUp(time);
    }

    @Override
    public final void writeTable(long time, int index, int rgb) {
        boolean changed = table.write(index, rgb);
        DisplayTap tap = testPoints.tap();
        if (tap != null) {
            tap.tableWritten(time, index, rgb, changed, false);
        }
    }

    @Override
    public void begin(Instruction instruction, int[] registers, long time, long limit) {
        catchUp(time);
        instruction.check(limits);
        beamTime = time;
        DisplayTap tap = testPoints.tap();
        if (tap != null) {
            tap.began(time, instruction, sourceOf(instruction));
        }
        switch (instruction.opcode().unit()) {
            case ATTRIBUTE -> setAttribute(instruction);
            case DRAWING -> draw(instruction, registers, time);
            default -> control(instruction, registers, time);
        }
    }

    @Override
    public long resume(long time, long limit) {
        beamTime = queue.drain(beamTime, limit);
        return beamTime;
    }

    @Override
    public boolean busy() {
        return !queue.isEmpty();
    }

    /** Executes an instruction that does not move the beam, without disturbing the stroke that is being drawn. */
    final void atOnce(Instruction instruction, int[] registers, long time) {
        if (instruction.opcode().unit() == Opcode.Unit.DRAWING) {
            draw(instruction, registers, time);
        } else {
            DisplayTap tap = testPoints.tap();
            if (tap != null) {
                tap.began(time, instruction, instruction.source());
            }
            control(instruction, registers, time);
        }
    }

    final void stopped(String cause) {
        notices.note("the refresh has stopped: " + cause);
    }

    final StrokeOutput socket() {
        return output;
    }

    final void resetAttributes() {
        attributes.reset();
        converter.attributeChanged();
    }

    /** Keeps the processor waiting from one time to another. */
    final void hold(long from, long until) {
        beamTime = from;
        queue.dark(until - from);
    }

    /** A queue whose strokes go to the output and past the light pen. */
    final StrokeQueue newQueue() {
        return new StrokeQueue(this::beginStroke, output);
    }

    private void beginStroke(Stroke stroke) {
        catchUp(stroke.startPicos());
        output.stroke(stroke);
        DisplayTap tap = testPoints.tap();
        if (tap != null) {
            tap.stroke(stroke);
        }
        pen.seeStroke(stroke, frames(), attributes.get(Opcode.SEGMENT), limits.height());
    }

    private void setAttribute(Instruction instruction) {
        attributes.set(instruction, table);
        Opcode opcode = instruction.opcode();
        converter.attributeChanged();
        if ((opcode == Opcode.LINE_WIDTH && instruction.operand(0) > 1)
                || (opcode == Opcode.BRUSH && attributes.on(opcode))) {
            cannot(instruction, "has one width of line, that of its spot; defocus widens it");
        } else if ((opcode == Opcode.OP && attributes.op() != RasterOp.REPLACE) || opcode == Opcode.PLANES) {
            cannot(instruction, "has no pixels to combine with, so xor, and, or and planes draw as replace does");
        } else if (opcode == Opcode.BLINK && attributes.on(opcode) && keepsStrokes()) {
            cannot(instruction, "cannot take a stored trace away, so only write-through strokes can blink");
        } else if (opcode == Opcode.SHADING) {
            cannot(instruction, CANNOT_SHADE);
        } else if (opcode == Opcode.DEPTH_BUFFER && attributes.on(opcode)) {
            cannot(instruction, "has no depth buffer, so nothing is hidden");
        }
    }

    private void draw(Instruction instruction, int[] registers, long time) {
        switch (instruction.opcode()) {
            case CLEAR, CLEAR_TO -> hold(time, clear(time));
            case FLOOD, BOUNDARY_FILL, SOFT_FILL, SOFT_FILL_TWO, CELLS ->
                cannot(instruction, "has no pixels, so flood fills and cell arrays draw nothing");
            case READ -> {
                cannot(instruction, MissingPart.PIXELS_TO_READ.consequence());
                registers[instruction.operand(0)] = 0;
            }
            case COPY, ENCODE -> cannot(instruction, "has no pages, so copies and encodings do nothing");
            case CLEAR_DEPTH -> {}
            default -> {
                if (instruction.opcode() == Opcode.FACET) {
                    cannot(instruction, CANNOT_SHADE);
                }
                boolean keeps = keepsStrokes() && !attributes.on(Opcode.WRITE_THROUGH);
                converter.draw(instruction, table.colourOf(attributes.get(Opcode.COLOR)), keeps ? 0 : time);
            }
        }
    }

    private void control(Instruction instruction, int[] registers, long time) {
        int a = instruction.operand(0);
        switch (instruction.opcode()) {
            case WAIT_VBLANK, SWAP -> hold(time, waitForRefresh(time));
            case SWAP_NOW -> {}
            case EYE -> stereo.drive(time, Choices.LENSES.get(a));
            case WAIT_TIME -> {
                if (redrawsFile()) {
                    hold(time, Math.max(time, frameStartPicos() + a * Time.MICROSECOND));
                } else {
                    cannot(instruction, MissingPart.PASSES.consequence());
                }
            }
            case WAIT_ROW -> cannot(instruction, "has no scan lines, so a wait for a row ends at once");
            case LUT -> writeTable(time, a, instruction.operand(1));
            case READ_LUT -> registers[a] = table.entry(instruction.operand(1));
            case STATUS ->
                registers[a] = switch (instruction.choice(1, Choices.STATUS_FIELDS)) {
                    case REFRESH -> redrawsFile() ? 1 : 0;
                    case FRAME -> (int) frames();
                    case WIDTH -> limits.width();
                    case HEIGHT -> limits.height();
                    case X, Y, FIELD, BLANKING -> 0;
                };
            default -> cannot(instruction, MissingPart.VIDEO_CONTROLLER.consequence());
        }
    }

    private SourcePosition sourceOf(Instruction instruction) {
        return sources.apply(instruction.source());
    }

    /** Gives a notice that this display lacks something, the first time only. */
    private void cannot(Instruction instruction, String what) {
        if (said.add(what)) {
            notices.note(sourceOf(instruction), name() + " " + what);
        }
    }
}
