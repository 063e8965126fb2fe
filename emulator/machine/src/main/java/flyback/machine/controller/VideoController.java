package flyback.machine.controller;

import flyback.hardware.Encoding;
import flyback.hardware.VideoRegister;
import flyback.machine.input.LightPen;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryPort;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import flyback.signal.cable.Connection;
import flyback.signal.cable.StereoOutput;
import flyback.signal.cable.VideoOutput;
import flyback.signal.picture.Picture;
import flyback.signal.time.Time;
import flyback.signal.video.VideoSink;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The video controller: its registers, its lookup table and its changes of mode. Its {@link ScanGenerator} walks
 * through the frame buffer, from the top row down.
 *
 * <p>It means one dot at a time, but it runs in bulk and lags behind the clock. Whatever could change a dot catches it
 * up first, so a write at a time acts on the first dot that begins at or after that time. Before each dot come, in
 * order: writes from outside, the start of a field, and the raster list.
 */
public final class VideoController implements VideoOutput {

    /** A mode that begins at a dot of this one, and what is to be done before its own first dot. */
    private record ModeChange(long dot, VideoBoard board, ScanTiming timing, Runnable started) {}

    private final LookupTable table;
    private final Supplier<@Nullable VideoTap> testPoints;

    private final RasterList rasterList = new RasterList();

    private final LinearScan linear = new LinearScan(this);
    private final ScanGenerator scan;
    private final MemoryArbiter arbiter;

    private VideoBoard board;
    private @Nullable ModeChange next;

    /** A controller by itself, with no light pen and no test points. */
    public VideoController(VideoBoard board) {
        this(board, () -> null, null);
    }

    /** A controller in a machine. The test points give null while no instrument is listening. */
    public VideoController(VideoBoard board, Supplier<@Nullable VideoTap> testPoints, @Nullable LightPen pen) {
        this.testPoints = testPoints;
        this.board = board;
        table = new LookupTable(board.depth(), board.dac());
        scan = new ScanGenerator(board, table, rasterList, linear, testPoints, pen);
        arbiter = new MemoryArbiter(this, scan);
    }

    public VideoBoard board() {
        return board;
    }

    public ScanTiming timing() {
        return scan.timing();
    }

    /**
     * The timing at a time that is not in the past. It differs from {@link #timing} if the mode changes before then.
     */
    public ScanTiming timingAt(long time) {
        return next != null && time > changePicos() ? next.timing() : timing();
    }

    /** The last time that belongs to this mode, or {@link Time#NEVER} if no change is waiting. */
    public long changePicos() {
        return next == null ? Time.NEVER : next.timing().timeOf(0);
    }

    public LinearScan linear() {
        return linear;
    }

    public VideoMemory memory() {
        return scan.memory();
    }

    public MemoryArbiter arbiter() {
        return arbiter;
    }

    public LookupTable table() {
        return table;
    }

    /** The list that is being written. It has no effect until {@link #endRasterList}. */
    public RasterList rasterList() {
        return rasterList;
    }

    @Override
    public Connection connect(VideoSink sink) {
        return scan.connect(sink);
    }

    /** The socket that carries the {@link VideoRegister#EYE} register to shutter glasses. */
    public StereoOutput stereoOutput() {
        return scan.stereoOutput();
    }

    public Connection addProbe(DotProbe probe) {
        return scan.addProbe(probe);
    }

    /** What is listening at the test points, or null if nothing is. */
    public @Nullable VideoTap tap() {
        return testPoints.get();
    }

    public void mixWith(OutsidePicture picture) {
        scan.mixWith(picture);
    }

    /** How many frames have had their last dot. */
    public long frames() {
        return scan.frames();
    }

    /** The field that is being scanned: 0, or 1 for an interlaced frame's second. */
    public int field() {
        return scan.field();
    }

    public long frameStartPicos() {
        return timing().timeOf(timing().frameEnd(scan.dot()) - timing().mode().frameDots());
    }

    /** When the frame that is being scanned will end. */
    public long frameEndPicos() {
        if (next != null && scan.dot() == next.dot()) {
            return next.timing().timeOf(next.board().mode().frameDots());
        }
        return timing().timeOf(timing().frameEnd(scan.dot()));
    }

    /** The drive of each pixel in the last whole frame, with its fields woven. */
    public Optional<Picture> lastFrame() {
        return scan.lastFrame();
    }

    /** The pixel values of the shown page, decoded if it is encoded. In a linear scan they are those of the screen. */
    public Picture shownPage() {
        return new ScreenReader(this).shownPage();
    }

    public int[] shownRow(int y) {
        return new ScreenReader(this).shownRow(y);
    }

    /** The lookup-table entry that a pixel value selects, through the attribute palette and the mask. */
    public int entryOf(int value) {
        return registers().entryOf(value);
    }

    public PageLayout layout() {
        return memory().layout();
    }

    public int register(VideoRegister register) {
        return registers().get(register);
    }

    public void write(long time, VideoRegister register, int value) {
        disturb(time);
        registers().set(register, value);
        VideoTap tap = tap();
        if (tap != null) {
            tap.registerWritten(time, register, value, false);
        }
        arbiter.forget();
    }

    public void writeFormat(long time, Encoding encoding) {
        disturb(time);
        registers().setFormat(encoding);
        arbiter.forget();
    }

    public void writeTable(long time, int index, int rgb) {
        disturb(time);
        boolean latched = registers().get(VideoRegister.LATCH) != 0;
        boolean changed = table.write(index, rgb, latched);
        VideoTap tap = tap();
        if (tap != null) {
            tap.tableWritten(time, index, rgb, changed, false);
        }
        if (!latched && snows()) {
            scan.spoilDot(rgb);
        }
    }

    public void endRasterList(long time) {
        disturb(time);
        rasterList.end();
    }

    /**
     * Changes the mode or depth when this frame ends, and returns that time. Memory is then cleared, and the registers
     * and the raster list are reset.
     */
    public long change(long time, VideoMode mode, Depth depth) {
        disturb(time);
        return change(board.with(mode, depth), () -> {});
    }

    long change(VideoBoard newBoard, Runnable started) {
        long end = timing().frameEnd(scan.dot());
        next = new ModeChange(
                end, newBoard, new ScanTiming(newBoard.mode(), timing().timeOf(end), timing().frameOf(end)), started);
        return changePicos();
    }

    void cancelChange() {
        next = null;
    }

    /** Whether a change of mode or depth falls before a time, and has not been made yet. */
    public boolean changesModeBefore(long timePicos) {
        return timePicos > changePicos();
    }

    /** Scans every dot that begins before a time. */
    public void catchUp(long time) {
        if (next != null && changesModeBefore(time)) {
            ModeChange change = next;
            scan.scanUpTo(change.dot());
            next = null;
            board = change.board();
            scan.start(board, change.timing());
            arbiter.forget();
            change.started().run();
        }
        scan.scanUpTo(timing().dotAt(time));
    }

    /** Catches up, and sends the listeners all of the signal so far. */
    public void runUntil(long time) {
        catchUp(time);
        scan.flush();
    }

    /** The last time at which the controller is still on its row and its registers have not changed by themselves. */
    public long steadyUntil() {
        return scan.steadyUntil(0);
    }

    /** Catches up ahead of a write. */
    void disturb(long time) {
        catchUp(time);
        scan.disturb();
    }

    RegisterFile registers() {
        return scan.registers();
    }

    ScanGenerator scan() {
        return scan;
    }

    /** Whether an access at the next dot would make snow. */
    boolean snows() {
        return board.chips().port() == MemoryPort.SNOW && scan.inPicture();
    }
}
