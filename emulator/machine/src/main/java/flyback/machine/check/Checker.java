package flyback.machine.check;

import flyback.hardware.DisplayKind;
import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import flyback.machine.Machine;
import flyback.machine.beam.Stroke;
import flyback.machine.clock.Time;
import flyback.machine.display.Display;
import flyback.machine.display.DisplayTap;
import flyback.machine.inspect.Authors;
import flyback.machine.inspect.Listing;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import flyback.machine.memory.VideoMemory;
import flyback.machine.tube.Phosphor;
import flyback.machine.video.ScanTiming;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Listens to a machine from power-on for tearing, table writes in the picture, missed refreshes and flicker. */
public final class Checker implements DisplayTap {
    /** Java code takes no time, so if the FIFO has been empty for this long, the program was waiting. */
    private static final long CPU_WAIT = 20 * Time.MICROSECOND;

    private static final Set<Opcode> WAITS =
            EnumSet.of(Opcode.WAIT_VBLANK, Opcode.WAIT_ROW, Opcode.SWAP, Opcode.SWAP_NOW, Opcode.MODE, Opcode.DEPTH);

    private final Machine machine;
    private final Display display;
    private final Findings findings;
    private final RefreshMeter meter;
    private final BitSet tornFrames = new BitSet();
    private final Authors<Integer> authors = new Authors<>();
    private @Nullable TearDetector tears;

    /** Whether the program is still in its first update, and whether that has drawn anything yet. */
    private boolean settingUp = true;

    private boolean drawn;

    /** When this update began, or -1 before its first instruction. */
    private long updateBegan = -1;

    /** The last pixel that was scanned, and its field; fields are counted two to a frame, whatever the mode. */
    private int x;

    private int y;
    private int scannedField = -1;
    private int page;
    private TearDetector.@Nullable Late flip;

    private Checker(Machine machine, Phosphor phosphor, long skipped) {
        this.machine = machine;
        display = machine.display();
        findings = new Findings(skipped);
        meter = new RefreshMeter(display, phosphor, findings, skipped);
    }

    /** Leaves out so many first frames. */
    public static Checker attach(Machine machine, Listing listing, Phosphor phosphor, long skipped) {
        Checker checker = new Checker(machine, phosphor, skipped);
        machine.attach(checker, listing::caller);
        return checker;
    }

    /** To be called at the end of each frame. */
    public void keepUp() {
        meter.keepUp();
    }

    public Report report() {
        keepUp();
        // An update that is under way may yet put its pixels back as they were shown.
        if (tears != null && machine.processor().idle()) {
            tears.judge();
        }
        return new Report(
                display.frames(),
                meter.hertz(),
                findings.count(Finding.Type.TEARING),
                findings.count(Finding.Type.VISIBLE_LUT_WRITE),
                findings.count(Finding.Type.MISSED_REFRESH),
                meter.load(),
                findings.count(Finding.Type.FLICKER) > 0,
                findings.all());
    }

    @Override
    public void began(long time, Instruction instruction, int source) {
        Opcode opcode = instruction.opcode();
        if (machine.processor().idleBefore() > CPU_WAIT) {
            endUpdate();
        }
        authors.began(opcode, source);
        drawn |= opcode.unit() == Opcode.Unit.DRAWING;
        if (opcode == Opcode.SWAP && display.kind() == DisplayKind.RASTER && !settingUp && updateBegan >= 0) {
            checkSwap(time, source);
        }
        updateBegan = updateBegan < 0 ? time : updateBegan;
        if (WAITS.contains(opcode)) {
            endUpdate();
        }
    }

    @Override
    public void busWrite(long time, int source) {
        authors.busWrite(source);
    }

    @Override
    public void stroke(Stroke stroke) {
        meter.stroke(stroke, drawing());
    }

    @Override
    public void storing(int address, int count) {
        if (!settingUp) {
            tears().store(address, count, new TearDetector.Late(field(), x, y, drawing()));
        }
    }

    @Override
    public void fetched(int from, int to, int[] addresses) {
        scannedField = field();
        if (flip != null && flip.field() == scannedField) {
            tear(scannedField, flip, "the page was flipped during the scan, so the frame has rows from two pages");
        }
        flip = null;
        TearDetector detector = tears();
        for (int column = from; column < to; column++) {
            if (addresses[column] >= 0) {
                detector.fetch(addresses[column], scannedField);
            }
        }
    }

    @Override
    public boolean seesEveryPixel() {
        return false;
    }

    @Override
    public void shown(long time, int column, int row, int value, int drive) {
        x = column;
        y = row;
    }

    @Override
    public void tableWritten(long time, int index, int rgb, boolean byRasterList) {
        // The CPU may do all its work in interrupts, which the processor knows nothing of.
        boolean exempt = !byRasterList && settingUp && (!authors.busIsNext() || display.frames() == 0);
        int source = source(byRasterList);
        ScanTiming timing = display.timing();
        long dot = timing.dotAt(time);
        boolean latched = !byRasterList && display.register(VideoRegister.LATCH) != 0;
        if (display.kind() == DisplayKind.RASTER
                && !exempt
                && !latched
                && !timing.blanked(dot)
                && !timing.blanked(timing.dotDuring(time))) {
            ScanStatus at = timing.status(dot);
            findings.add(
                    Finding.Type.VISIBLE_LUT_WRITE,
                    at.frame(),
                    at.x(),
                    at.y(),
                    source,
                    () -> "entry " + index + " was written outside blanking"
                            + (byRasterList ? ", by this raster list" : ""));
        }
    }

    @Override
    public void registerWritten(long time, VideoRegister register, int value, boolean byRasterList) {
        int source = source(byRasterList);
        if (register == VideoRegister.PAGE && value != page) {
            page = value;
            flip = scannedField == field() && display.frames() > 0
                    ? new TearDetector.Late(scannedField, x, y, source)
                    : null;
        }
    }

    private int source(boolean byRasterList) {
        return Objects.requireNonNullElse(authors.takeWriter(byRasterList), -1);
    }

    private int drawing() {
        return Objects.requireNonNullElse(authors.drawing(), -1);
    }

    private void checkSwap(long time, int source) {
        ScanTiming timing = display.timing();
        ScanStatus at = timing.status(timing.dotDuring(time));
        for (long due = timing.verticalBlankingAfter(updateBegan);
                due <= time;
                due = timing.verticalBlankingAfter(due)) {
            long late = time - due;
            findings.add(
                    Finding.Type.MISSED_REFRESH,
                    timing.frameOf(timing.dotAt(due)),
                    at.x(),
                    at.y(),
                    source,
                    () -> "the swap came " + Time.format(late) + " after the vertical blanking that it was meant for");
        }
    }

    private void endUpdate() {
        if (tears != null) {
            tears.endUpdate();
        }
        settingUp &= !drawn && display.frames() == 0;
        updateBegan = -1;
    }

    private int field() {
        return (int) (2 * display.frames()) + machine.controller().field();
    }

    private TearDetector tears() {
        VideoMemory memory = machine.controller().memory();
        if (tears == null || !tears.isOf(memory)) {
            page = display.register(VideoRegister.PAGE);
            tears = new TearDetector(
                    memory,
                    (field, late) -> tear(
                            field,
                            late,
                            "this drew where the beam had already been, so the frame shows only a part"
                                    + " of the update"));
        }
        return tears;
    }

    private void tear(int field, TearDetector.Late cause, String what) {
        if (!tornFrames.get(field / 2)) {
            tornFrames.set(field / 2);
            findings.add(Finding.Type.TEARING, field / 2, cause.x(), cause.y(), cause.source(), () -> what);
        }
    }
}
