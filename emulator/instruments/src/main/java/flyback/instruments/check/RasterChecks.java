package flyback.instruments.check;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.PixelRun;
import flyback.machine.controller.VideoController;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryPort;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows the memory and the signal of a raster for as long as one mode lasts, and tells each detector what concerns
 * it. Times are in picoseconds.
 */
final class RasterChecks {
    private final VideoController controller;
    private final VideoMemory memory;
    private final RefreshMeter meter;
    private final PixelStates pixels;
    private final ShapeHistory shapes;
    private final MemoryGrid grid;
    private final HostShape hostShape;
    private final SignalHistory signal;
    private final TearDetector tears;
    private final FlipDetector flips;
    private final TableWriteDetector tableWrites;
    private final NeverShownDetector neverShown;
    private final long closePicos;

    /**
     * The pixels that a host has read since anything was last stored on another page, and a bit for each of their
     * pages.
     */
    private final BitSet hostRead = new BitSet();

    private int hostReadPages;

    /** By address, at 4 bits only: the planes that have been written since the pixel's owner took it. */
    private final byte[] planesWritten;

    private Field field;

    /** The new values of the run of pixels that is being looked at. */
    private int[] after = {};

    /** The first and the last run of the shape in hand. */
    private int firstAddress;

    private int lastAddress;
    private SourcePosition lastSource = SourcePosition.UNKNOWN;

    /** Whether the screen has shown nothing but the value 0, and when a pixel that is on it last changed. */
    private boolean blankSoFar = true;

    private long screenChangedAt;

    /** An animated pixel to which this field gives a new value, or -1. */
    private int animatedAddress = -1;

    /** Whether, in this field, drawing on the screen has been erased before the beam came to it. */
    private boolean erasedOnScreen;

    /** Whether a VGA's screen has been off for any of the line that the beam is on. */
    private boolean lineHidden;

    private boolean frameChanged;
    private boolean flippedLastField;

    RasterChecks(VideoController controller, RefreshMeter meter, Findings findings, Findings outsideBlanking) {
        this.controller = controller;
        this.meter = meter;
        memory = controller.memory();
        field = Field.first(controller.timing());
        closePicos = field.closePicos();
        pixels = new PixelStates(memory.layout().totalPixels());
        shapes = new ShapeHistory(memory.layout().totalPixels(), closePicos);
        grid = new MemoryGrid(controller);
        hostShape = new HostShape(grid);
        planesWritten =
                new byte[memory.layout().depth() == Depth.FOUR ? memory.layout().totalPixels() : 0];
        signal = new SignalHistory(controller.timing().mode());
        tears = new TearDetector(memory, grid, pixels, shapes, field, findings);
        flips = new FlipDetector(controller, pixels, shapes, findings);
        tableWrites = new TableWriteDetector(controller, findings, outsideBlanking);
        neverShown = new NeverShownDetector(memory.layout(), grid, findings);
    }

    /** Whether the controller is still in the mode that this follows. */
    boolean isCurrent() {
        return memory.equals(controller.memory());
    }

    void stored(PixelRun run, SourcePosition source) {
        boolean addsPlanes = addsPlanes(run);
        if (drawing() && !addsPlanes && beginsAnotherShape(run)) {
            drawingEnded(run.timeOf(0));
        }
        firstAddress = drawing() ? firstAddress : run.address();
        if ((hostReadPages & ~pageBit(run.address())) != 0) {
            hostCopied();
        }
        if (run.byHost()) {
            hostShape.add(run);
        }
        Shape shape = shapes.shapeFor(run.timeOf(0), run.timeOf(run.count() - 1), source, field.number());
        lastAddress = run.address();
        after = after.length < run.count() ? new int[run.count()] : after;
        memory.read(run.address(), after, 0, run.count());
        for (int first = 0; first < run.count(); ) {
            int address = run.address() + first;
            int count = shapes.withOneOwner(address, run.count() - first);
            Shape owner = shapes.ownerOf(address);
            SourcePosition ownersLine = owner == null ? null : shapes.lineAt(address);
            if (!addsPlanes) {
                shapes.written(shape, source, address, count, run.before(), after, first, field.background());
            } else if (shapes.planesAdded(address, count, run.before(), after, first, field.background())) {
                neverShown.shapeFinished(Objects.requireNonNull(owner), address, address, field, run.timeOf(first));
            }
            if (!Arrays.equals(run.before(), first, first + count, after, first, first + count)) {
                changed(run, first, first + count, shape, ownersLine);
            }
            first += count;
        }
    }

    boolean drawing() {
        return shapes.inProgress();
    }

    /** Whether the shape being drawn is a host's. */
    boolean hostDrawing() {
        return hostShape.isOpen();
    }

    /** The shape being drawn is done. The controller must have caught up with that time. */
    void drawingEnded(long time) {
        hostShape.close();
        Shape shape = Objects.requireNonNull(shapes.finish());
        tears.shapeFinished(shape);
        neverShown.shapeFinished(shape, firstAddress, lastAddress, field, time);
    }

    /** A rectangle of a page is being copied to another page. */
    void copied(int page, int x, int y, int width, int height) {
        PageLayout layout = memory.layout();
        neverShown.pageUsed(layout.base(page), field);
        for (int row = Math.max(0, y); row < Math.min(layout.height(), y + height); row++) {
            for (int column = Math.max(0, x); column < Math.min(layout.width(), x + width); column++) {
                pixelUsed(layout.address(page, column, row));
            }
        }
    }

    /** What a host reads counts as copied once something is stored on another page. A VGA's has no pages to go by. */
    void readByHost(int address, int count) {
        if (grid.linear()) {
            neverShown.pageUsed(address, field);
            for (int i = 0; i < count; i++) {
                pixelUsed(address + i);
            }
            return;
        }
        hostRead.set(address, address + count);
        hostReadPages |= pageBit(address);
    }

    void fetched(int from, int to, int[] addresses) {
        flips.fetching(field, from);
        boolean screenOff = controller.linear().palette().shows() != AttributePalette.Shows.PIXELS;
        lineHidden |= screenOff;
        neverShown.screenOff(screenOff);
        if (screenOff) {
            return;
        }
        int number = field.number();
        int pageStart = 0;
        int pageEnd = 0;
        boolean encoded = false;
        for (int column = from; column < to; column++) {
            int address = addresses[column];
            if (address < 0) {
                encoded = true;
                continue;
            }
            if (address < pageStart || address >= pageEnd) {
                pageStart = address - address % memory.layout().pagePixels();
                pageEnd = pageStart + memory.layout().pagePixels();
                neverShown.pageUsed(address, field);
            }
            if (pixels.scannedIn[address] != number) {
                pixels.scannedIn[address] = number;
                if (pixels.unshown[address]) {
                    shownAnew(address);
                }
            }
        }
        if (encoded) {
            // An encoded page has no address for each pixel, so its first word stands for all of it.
            int base = memory.layout().base(controller.register(VideoRegister.PAGE));
            neverShown.pageUsed(base, field);
            pixelUsed(base);
        }
    }

    void lineEnded(long firstDot, int scan, int[] values, int[] drives) {
        signal.lineEnded(firstDot, scan, values, drives, lineHidden);
        lineHidden = false;
        flips.lineEnded();
    }

    void tableWritten(long time, int index, boolean changed, SourcePosition source, boolean byRasterList) {
        tableWrites.written(field, time, index, changed, source, byRasterList, painting(time));
    }

    void registerWritten(long time, VideoRegister register, int value, SourcePosition source, boolean byRasterList) {
        flips.registerWritten(time, register, value, source, byRasterList, painting(time));
    }

    void linearWritten(long time, LinearRegister register, int value, SourcePosition source) {
        flips.linearWritten(time, register, value, source, painting(time));
    }

    void paletteWritten(long time, AttributePalette before, AttributePalette after, SourcePosition source) {
        tableWrites.paletteWritten(field, time, before, after, source, painting(time));
    }

    void fieldEnded(long nextDot) {
        Field next = field.next(nextDot, signal.background());
        tears.fieldEnded(next);
        flips.fieldEnded(signal);
        tableWrites.fieldEnded(signal);
        blankSoFar = blankSoFar && (!signal.valuesChanged() || signal.blank());
        // A change of mode changes the signal, whatever the picture is.
        frameChanged |= signal.drivesChanged() || field.number() == 0;
        meter.scanned(field.frame(), field.timing().mode());
        meter.refreshEnded(asRefresh(next.start()), signal::measureCells);
        if (next.frame() != field.frame()) {
            meter.frameEnded(field.frame(), next.start(), frameChanged);
            frameChanged = false;
        }
        flippedLastField = flips.flip() != null;
        animatedAddress = -1;
        erasedOnScreen = false;
        signal.beginNextField();
        field = next;
    }

    /** Adds what can be said already of the fields whose verdict waits for later ones. */
    void addPending(Findings into, long now, boolean programEnded) {
        tears.addPending(into, now);
        flips.addPending(into);
        // With memory that makes snow, a write to any page reaches the screen.
        if (controller.board().chips().port() != MemoryPort.SNOW) {
            neverShown.addPending(into, field, blankSoFar, programEnded);
        }
    }

    /**
     * Notes the planes that a run writes, and says whether it only adds planes to pixels that a shape has begun. A
     * picture that is loaded a plane at a time is one picture, and not four that replace each other.
     */
    private boolean addsPlanes(PixelRun run) {
        if (planesWritten.length == 0) {
            return false;
        }
        boolean adds = true;
        int end = run.address() + run.count();
        for (int address = run.address(); address < end; address++) {
            adds &= planesWritten[address] != 0 && (planesWritten[address] & run.planes()) == 0;
        }
        for (int address = run.address(); address < end; address++) {
            planesWritten[address] = (byte) (run.planes() | (adds ? planesWritten[address] : 0));
        }
        return adds;
    }

    /** A host that comes back to a pixel of its own shape has begun to draw the next one. */
    private boolean beginsAnotherShape(PixelRun run) {
        return run.byHost()
                ? !hostShape.continues(run) || shapes.openShapeHasAny(run.address(), run.count())
                : hostShape.isOpen();
    }

    /**
     * Some of the pixels of a run, from one index up to another, have changed. They had one owner, from a line; or with
     * null, none.
     */
    private void changed(PixelRun run, int from, int to, Shape shape, @Nullable SourcePosition ownersLine) {
        int[] before = run.before();
        int background = field.background();
        int onScreenSince = Math.max(0, field.number() - 1);
        int erasedUnseen = -1;
        for (int i = from; i < to; i++) {
            if (after[i] == before[i]) {
                continue;
            }
            int address = run.address() + i;
            long time = run.timeOf(i);
            tears.changed(address, after[i], time, shape);
            erasedUnseen = erasedUnseen < 0 && after[i] == background && pixels.unshown[address] ? i : erasedUnseen;
            if (time - pixels.changedAt[address] >= closePicos) {
                pixels.lasting[address] = before[i];
            }
            if (pixels.scannedIn[address] >= onScreenSince) {
                screenChangedAt = time;
            }
            pixels.changedAt[address] = time;
            pixels.unshown[address] = true;
        }
        if (erasedUnseen >= 0 && ownersLine != null) {
            erasedOnScreen |= pixels.scannedIn[run.address() + erasedUnseen] >= onScreenSince;
            neverShown.erasedUnseen(ownersLine, run.address() + erasedUnseen, field, run.timeOf(erasedUnseen));
        }
        lastSource = shapes.lineAt(run.address() + from);
    }

    private int pageBit(int address) {
        return 1 << memory.layout().pageOf(address);
    }

    private void hostCopied() {
        for (int address = hostRead.nextSetBit(0); address >= 0; address = hostRead.nextSetBit(address + 1)) {
            neverShown.pageUsed(address, field);
            pixelUsed(address);
        }
        hostRead.clear();
        hostReadPages = 0;
    }

    private void pixelUsed(int address) {
        if (shapes.ownerOf(address) != null) {
            neverShown.lineUsed(shapes.lineAt(address), field);
        }
    }

    private void shownAnew(int address) {
        int value = memory.read(address);
        Shape owner = Objects.requireNonNull(shapes.ownerOf(address));
        owner.shown = true;
        // A line that both draws and erases has not been shown by an erasure that leaves the screen as it was.
        if (value != field.background() || value != pixels.shown[address]) {
            neverShown.lineUsed(shapes.lineAt(address), field);
        }
        tears.shownAnew(address, value);
        if (animatedAddress < 0 && value != pixels.shown[address] && shapes.animated(address)) {
            animatedAddress = address;
        }
        pixels.shown[address] = value;
        pixels.unshown[address] = false;
    }

    /** Whether the first picture is still being painted: the screen is blank, or is being drawn on. */
    private boolean painting(long time) {
        return blankSoFar || time - screenChangedAt < closePicos;
    }

    private Refresh asRefresh(long end) {
        boolean interlaced = field.timing().mode().interlaced();
        // Each field of an interlaced frame differs from a frame ago, so one flip changes two of them.
        boolean changed = signal.drivesChanged() && !(flippedLastField && interlaced);
        Occurrence picture = flips.flip() != null || !changed ? flips.flip() : animationOrColours();
        if (picture != null) {
            Refresh.Content how = flips.flip() != null ? Refresh.Content.FLIPPED : Refresh.Content.NEW_PICTURE;
            return new Refresh(end, how, picture, interlaced);
        }
        // A picture that was made and erased between two visits of the beam was not late.
        Refresh.Content content = changed || erasedOnScreen ? Refresh.Content.MORE_PAINT : Refresh.Content.SAME_PICTURE;
        return new Refresh(end, content, field.occurrence(field.start(), lastSource), interlaced);
    }

    /** What changed the signal of this field, or null if that was only more paint on the same picture. */
    private @Nullable Occurrence animationOrColours() {
        if (animatedAddress >= 0) {
            return field.occurrence(pixels.changedAt[animatedAddress], lastSource);
        }
        Occurrence colours = tableWrites.lastChange();
        return colours != null && colours.frame() >= field.frame() - 1 ? colours.inFrame(field.frame()) : null;
    }
}
