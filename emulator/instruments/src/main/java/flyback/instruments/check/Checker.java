package flyback.instruments.check;

import flyback.hardware.VideoRegister;
import flyback.instruments.debug.Authors;
import flyback.instruments.debug.Listing;
import flyback.machine.Machine;
import flyback.machine.bus.Vt11Port;
import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.PixelRun;
import flyback.machine.controller.ShownRun;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Display;
import flyback.machine.display.DisplayTap;
import flyback.machine.processor.Activity;
import flyback.machine.processor.ProcessorListener;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.monitor.light.Phosphor;
import flyback.monitor.observer.FlickerLimit;
import flyback.signal.cable.Lenses;
import flyback.signal.xy.Stroke;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Listens to a machine from power-on, and judges what reaches its screen. It runs on the machine's thread. The manual's
 * page on testing defines each verdict; this class only hands what it hears to the detectors that give them.
 */
public final class Checker implements DisplayTap, ProcessorListener {
    private final Machine machine;
    private final Display display;
    private final Findings findings;
    private final Findings writesOutsideBlanking;
    private final RefreshMeter meter;
    private final InstructionClassifier classifier = new InstructionClassifier();
    private final Authors<SourcePosition> authors = new Authors<>();

    /** A display has one or the other, and a raster has new checks for each mode. */
    private final @Nullable StrokeChecks strokes;

    private @Nullable RasterChecks raster;

    /** How many frames have been taken in, and when the last of them ended, in picoseconds. */
    private long frames;

    private long frameStart;

    private Checker(Machine machine, List<FlickerLimit> screens, long skipped) {
        this.machine = machine;
        display = machine.display();
        findings = new Findings(skipped);
        writesOutsideBlanking = new Findings(skipped);
        RefreshMeter.Pace pace = display.hasPixels()
                ? RefreshMeter.Pace.MODE
                : display.redrawsFile() ? RefreshMeter.Pace.PASS : RefreshMeter.Pace.NONE;
        meter = new RefreshMeter(pace, screens, findings);
        strokes = display.hasPixels()
                ? null
                : new StrokeChecks(display, machine.bus().fifo().isPresent(), meter, findings);
    }

    /** Attaches a checker to a machine that has not been run yet. It leaves out so many first frames. */
    public static Checker attach(Machine machine, Listing listing, Phosphor phosphor, long skipped) {
        return attach(machine, listing, List.of(FlickerLimit.of(phosphor)), skipped);
    }

    /** The same for a signal that feeds several screens. It flickers if it does so on any of them. */
    public static Checker attach(Machine machine, Listing listing, List<FlickerLimit> screens, long skipped) {
        Checker checker = new Checker(machine, screens, skipped);
        machine.addTap(checker, listing::caller);
        machine.processor().addListener(checker);
        machine.display().stereoOutput().connect(checker::lensesChanged);
        machine.bus().probe().addListener(checker::hostActivity);
        return checker;
    }

    /** Takes in a frame that has ended. It must be called at the end of each frame, and may be called between. */
    public void keepUp() {
        if (display.frames() == frames) {
            return;
        }
        if (strokes != null) {
            strokes.frameEnded();
        }
        if (findings.judges(frames)) {
            meter.addLoad(display.load().busyShare(), display.frameStartPicos() - frameStart);
        }
        frames = display.frames();
        frameStart = display.frameStartPicos();
    }

    /** What has been found so far. Asking does not change what a later report says. */
    public Report report() {
        keepUp();
        Findings all = findings.copy();
        if (raster != null) {
            raster.addPending(all, machine.nowPicos(), machine.endedAtPicos().isPresent());
        }
        return meter.report(display.frames(), all.all(), writesOutsideBlanking.all());
    }

    @Override
    public void started(long time, Instruction instruction) {
        meter.processorActivity(time, classifier.classify(instruction.opcode()));
    }

    @Override
    public void retired(long time) {
        meter.processorActivity(time, Activity.WAITING);
        if (raster != null && raster.drawing()) {
            display.catchUp(time);
            raster.drawingEnded(time);
        }
    }

    @Override
    public void began(long time, Instruction instruction, SourcePosition source) {
        Opcode opcode = instruction.opcode();
        authors.began(opcode, source);
        if (strokes != null) {
            keepUp();
            if (display.keepsStrokes() && (opcode == Opcode.CLEAR || opcode == Opcode.CLEAR_TO)) {
                strokes.erased();
            }
        } else if (opcode == Opcode.COPY
                && instruction.operand(0) != display.raster().orElseThrow().drawingPage()) {
            display.catchUp(time);
            int[] operands = instruction.operands();
            raster().copied(operands[0], operands[1], operands[2], operands[3], operands[4]);
        } else if (opcode == Opcode.ENCODE) {
            display.catchUp(time);
            int page = instruction.operand(2);
            raster().copied(
                            page,
                            0,
                            0,
                            display.limits().width(),
                            display.limits().height());
        }
    }

    @Override
    public void busWrite(long time, SourcePosition source) {
        authors.busWrite(source);
    }

    @Override
    public void busRead(long timePicos, int address, int count) {
        display.catchUp(timePicos);
        raster().readByHost(address, count);
    }

    @Override
    public void stroke(Stroke stroke) {
        keepUp();
        Objects.requireNonNull(strokes).stroke(stroke, drawingSource());
    }

    @Override
    public void stored(PixelRun run) {
        raster().stored(run, Objects.requireNonNullElse(authors.takeAuthorOf(run), SourcePosition.UNKNOWN));
    }

    @Override
    public void fetched(int from, int to, int[] addresses) {
        raster().fetched(from, to, addresses);
    }

    @Override
    public void snow(int from, int to, int value) {
        // Snow from memory is a property of the hardware that the user chose, and has no verdict.
    }

    @Override
    public void shown(ShownRun run) {
        // The checker takes whole lines, as they end.
    }

    @Override
    public void lineEnded(long firstDot, int scan, int[] values, int[] drives) {
        raster().lineEnded(firstDot, scan, values, drives);
    }

    @Override
    public void fieldEnded(long nextDot) {
        raster().fieldEnded(nextDot);
    }

    @Override
    public void tableWritten(long time, int index, int rgb, boolean changed, boolean byRasterList) {
        SourcePosition source = writingSource(byRasterList);
        if (strokes == null) {
            raster().tableWritten(time, index, changed, source, byRasterList);
        }
    }

    @Override
    public void registerWritten(long time, VideoRegister register, int value, boolean byRasterList) {
        raster().registerWritten(time, register, value, writingSource(byRasterList), byRasterList);
    }

    @Override
    public void linearWritten(long time, LinearRegister register, int value) {
        raster().linearWritten(time, register, value, writingSource(false));
    }

    @Override
    public void paletteWritten(long time, AttributePalette before, AttributePalette after) {
        raster().paletteWritten(time, before, after, writingSource(false));
    }

    private void lensesChanged(long time, Lenses lenses) {
        if (strokes != null) {
            keepUp();
        }
        meter.lensesChanged(time, lenses);
    }

    private void hostActivity(long time, Activity activity) {
        meter.cpuActivity(time, activity);
        if (activity == Activity.WAITING && raster != null && raster.hostDrawing()) {
            display.catchUp(time);
            raster.drawingEnded(time);
        }
    }

    private SourcePosition writingSource(boolean byRasterList) {
        return Objects.requireNonNullElse(authors.takeWriter(byRasterList), SourcePosition.UNKNOWN);
    }

    private SourcePosition drawingSource() {
        Vt11Port vt11 = machine.bus().vt11();
        if (vt11 != null) {
            return SourcePosition.atAddress(vt11.itemAddress());
        }
        return Objects.requireNonNullElse(authors.drawing(), SourcePosition.UNKNOWN);
    }

    private RasterChecks raster() {
        if (raster == null || !raster.isCurrent()) {
            if (raster != null) {
                raster.addPending(findings, Long.MAX_VALUE, false);
            }
            raster = new RasterChecks(machine.controller(), meter, findings, writesOutsideBlanking);
        }
        return raster;
    }
}
