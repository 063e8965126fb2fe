package flyback.machine.controller;

import flyback.hardware.Encoding;
import flyback.hardware.VideoRegister;
import flyback.machine.input.LightPen;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryPort;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Lenses;
import flyback.signal.cable.Listeners;
import flyback.signal.cable.StereoOutput;
import flyback.signal.cable.VideoOutput;
import flyback.signal.picture.Picture;
import flyback.signal.time.Time;
import flyback.signal.video.FrameFormat;
import flyback.signal.video.VideoSink;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The video controller: walks its x and y registers through the frame buffer, from the top row down.
 *
 * <p>It means one dot at a time, but it runs in bulk and lags behind the clock. Whatever could change a dot catches it
 * up first, so a write at a time acts on the first dot that begins at or after that time. Before each dot come, in
 * order: writes from outside, the start of a field, and the raster list.
 */
public final class VideoController implements VideoOutput {
    /** After so many frames with no write, both signal buffers hold the picture that every later frame would. */
    private static final int FRAMES_TO_SETTLE = 3;

    /** By the value of the eye register. */
    private static final Lenses[] LENSES = Lenses.values();

    /** A mode that begins at a dot of this one, and what is to be done before its own first dot. */
    private record ModeChange(long dot, VideoBoard board, ScanTiming timing, Runnable started) {}

    private final LookupTable table;
    private final Supplier<@Nullable VideoTap> testPoints;
    private final @Nullable LightPen pen;
    private final Listeners<VideoSink> sinks = new Listeners<>();
    private final Listeners<DotProbe> probes = new Listeners<>();
    private final StereoOutput stereo = new StereoOutput();
    private final RasterList rasterList = new RasterList();

    private final MemoryArbiter arbiter = new MemoryArbiter(this);

    private final LinearScan linear = new LinearScan(this);

    private VideoBoard board;
    private ScanTiming timing;
    private FrameFormat format;
    private VideoMemory memory;
    private RegisterFile registers;
    private PixelPipeline pipeline;
    private OutputStage output;

    /** The next dot, its line in the frame, and how far into that line it is. */
    private long dot;

    private int line;
    private int intoLine;
    private long frames;
    private int undisturbedFrames;
    private int drivenEye;

    private @Nullable ModeChange next;
    private @Nullable PixelPipeline lastToFinish;

    private @Nullable OutsidePicture outside;

    /** A controller by itself, with no light pen and no test points. */
    public VideoController(VideoBoard board) {
        this(board, () -> null, null);
    }

    /** A controller in a machine. The test points give null while no instrument is listening. */
    public VideoController(VideoBoard board, Supplier<@Nullable VideoTap> testPoints, @Nullable LightPen pen) {
        this.testPoints = testPoints;
        this.pen = pen;
        table = new LookupTable(board.depth(), board.dac());
        start(board, new ScanTiming(board.mode(), 0, 0));
    }

    public VideoBoard board() {
        return board;
    }

    public ScanTiming timing() {
        return timing;
    }

    /**
     * The timing at a time that is not in the past. It differs from {@link #timing} if the mode changes before then.
     */
    public ScanTiming timingAt(long time) {
        return next != null && time > changePicos() ? next.timing() : timing;
    }

    /** The last time that belongs to this mode, or {@link Time#NEVER} if no change is waiting. */
    public long changePicos() {
        return next == null ? Time.NEVER : next.timing().timeOf(0);
    }

    public LinearScan linear() {
        return linear;
    }

    public VideoMemory memory() {
        return memory;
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
        return output.connect(sink, dot);
    }

    /** The socket that carries the {@link VideoRegister#EYE} register to shutter glasses. */
    public StereoOutput stereoOutput() {
        return stereo;
    }

    public Connection addProbe(DotProbe probe) {
        return probes.add(probe);
    }

    /** What is listening at the test points, or null if nothing is. */
    public @Nullable VideoTap tap() {
        return testPoints.get();
    }

    public void mixWith(OutsidePicture picture) {
        outside = picture;
    }

    /** How many frames have had their last dot. */
    public long frames() {
        return frames;
    }

    /** The field that is being scanned: 0, or 1 for an interlaced frame's second. */
    public int field() {
        return format.fieldOf(line);
    }

    public long frameStartPicos() {
        return timing.timeOf(timing.frameEnd(dot) - timing.mode().frameDots());
    }

    /** When the frame that is being scanned will end. */
    public long frameEndPicos() {
        if (next != null && dot == next.dot()) {
            return next.timing().timeOf(next.board().mode().frameDots());
        }
        return timing.timeOf(timing.frameEnd(dot));
    }

    /** The drive of each pixel in the last whole frame, with its fields woven. */
    public Optional<Picture> lastFrame() {
        return Optional.ofNullable(lastToFinish).map(PixelPipeline::lastFrame);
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
        return registers.entryOf(value);
    }

    public PageLayout layout() {
        return memory.layout();
    }

    public int register(VideoRegister register) {
        return registers.get(register);
    }

    public void write(long time, VideoRegister register, int value) {
        disturb(time);
        registers.set(register, value);
        VideoTap tap = tap();
        if (tap != null) {
            tap.registerWritten(time, register, value, false);
        }
        arbiter.forget();
    }

    public void writeFormat(long time, Encoding encoding) {
        disturb(time);
        registers.setFormat(encoding);
        arbiter.forget();
    }

    public void writeTable(long time, int index, int rgb) {
        disturb(time);
        boolean latched = registers.get(VideoRegister.LATCH) != 0;
        boolean changed = table.write(index, rgb, latched);
        VideoTap tap = tap();
        if (tap != null) {
            tap.tableWritten(time, index, rgb, changed, false);
        }
        if (!latched && board.chips().port() == MemoryPort.SNOW && inPicture()) {
            pipeline.spoilDot(rgb);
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
        long end = timing.frameEnd(dot);
        next = new ModeChange(
                end, newBoard, new ScanTiming(newBoard.mode(), timing.timeOf(end), timing.frameOf(end)), started);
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
            scanUpTo(change.dot());
            next = null;
            start(change.board(), change.timing());
            change.started().run();
        }
        scanUpTo(timing.dotAt(time));
    }

    /** Catches up, and sends the listeners all of the signal so far. */
    public void runUntil(long time) {
        catchUp(time);
        output.flush();
    }

    /** Catches up ahead of a write. */
    void disturb(long time) {
        catchUp(time);
        undisturbedFrames = 0;
    }

    RegisterFile registers() {
        return registers;
    }

    /** Whether this frame's vertical sync has yet to begin. */
    boolean beforeVerticalSync() {
        return dot % timing.mode().frameDots() <= timing.firstVerticalSync();
    }

    /** The scan of this line; in vertical blanking, 0. */
    int scanInHand() {
        return format.visible(line) ? format.scanOf(line) : 0;
    }

    /** Whether the next dot is one of the picture's. */
    boolean inPicture() {
        return intoLine >= timing.mode().across().blanking() && format.visible(line);
    }

    /** Hands the shift register a value that the processor is writing. */
    void spoilFetch(int value) {
        pipeline.spoilGroup(intoLine - timing.mode().across().blanking(), value, tap());
    }

    /** The first dot of this line. */
    long lineStart() {
        return dot - intoLine;
    }

    /** The last time at which the controller is still on its row and its registers have not changed by themselves. */
    public long steadyUntil() {
        if (intoLine == 0 && format.beginsField(line)) {
            return timing.timeOf(dot);
        }
        return timing.timeOf(Math.min(dot - intoLine + timing.mode().across().total() - 1, rasterList.due()));
    }

    /** Whether this line is a row, whose columns are read in the order of its stretch of memory. */
    boolean straight() {
        return format.visible(line) && pipeline.addresses().straight();
    }

    /** How many of this line's pixels have been read. */
    int fetched() {
        return pipeline.fetched();
    }

    /** When a column of this line will be read, with the rest of its group. */
    long fetchTime(int column) {
        VideoMode mode = timing.mode();
        int first = column - column % pipeline.group();
        return timing.timeOf(dot - intoLine + mode.across().blanking() + (long) first * mode.dotsPerPixel());
    }

    /** Where the row is being read from, or {@link AddressGenerator#SCATTERED}; past the end if there is no row. */
    int rowStart() {
        return format.visible(line)
                ? pipeline.addresses().rowStart(timing.rowOf(format.scanOf(line)))
                : memory.layout().totalPixels();
    }

    private void start(VideoBoard newBoard, ScanTiming newTiming) {
        board = newBoard;
        timing = newTiming;
        format = timing.format();
        table.refit(board);
        rasterList.clear();
        memory = new VideoMemory(board.layout());
        registers = new RegisterFile();
        pipeline = new PixelPipeline(board.mode(), board.fetchGroup(), memory, registers, table);
        output = new OutputStage(sinks, timing, pipeline);
        linear.modeStarted();
        dot = 0;
        undisturbedFrames = 0;
        arbiter.forget();
    }

    private void scanUpTo(long end) {
        int lineDots = timing.mode().across().total();
        while (dot < end) {
            if (intoLine == 0 && format.beginsField(line)) {
                if (line == 0 && skipStillFrames(end)) {
                    continue;
                }
                if (table.release()) {
                    undisturbedFrames = 0;
                }
                rasterList.beginField(dot, format.fieldOf(line));
            }
            rasterList.run(dot, timing, registers, table, tap());
            driveStereo();
            int count = (int) Math.min(lineDots - intoLine, Math.min(end, rasterList.due()) - dot);
            scan(intoLine, intoLine + count);
            dot += count;
            intoLine += count;
            if (intoLine == lineDots) {
                endLine();
            }
        }
    }

    /** Like the other registers, the eye acts from the next dot. */
    private void driveStereo() {
        int eye = registers.get(VideoRegister.EYE);
        if (eye != drivenEye) {
            drivenEye = eye;
            stereo.drive(timing.timeOf(dot), LENSES[eye]);
        }
    }

    private void scan(int from, int to) {
        VideoMode mode = timing.mode();
        int blanking = mode.across().blanking();
        if (to > blanking && format.visible(line)) {
            VideoTap tap = tap();
            int scan = format.scanOf(line);
            int[] mixed = outside == null || registers.get(VideoRegister.KEY) < 0
                    ? null
                    : outside.frame(frames(), mode.width(), mode.height());
            int row = timing.rowOf(scan);
            long firstDot = dot - from + blanking;
            int first = Math.max(0, from - blanking);
            int end = to - blanking;
            pipeline.shiftOut(row, first, end, audience(mixed != null), mixed, tap);
            if (tap != null) {
                tap.shown(pipeline.shown(timing.timeOf(firstDot), row, first, end));
            }
            if (pen != null && pen.inUse()) {
                passPen(pen, row, firstDot, first, end);
            }
        }
        if (!sinks.isEmpty() || !probes.isEmpty()) {
            int border = pipeline.borderDrive();
            output.scanned(line, from, to, border);
            for (int i = 0; i < probes.size(); i++) {
                output.report(probes.get(i), dot - from, from, to, border);
            }
        }
    }

    private PixelPipeline.Audience audience(boolean mixing) {
        if (mixing || tap() != null || !probes.isEmpty()) {
            return PixelPipeline.Audience.VALUES;
        }
        return !sinks.isEmpty() || (pen != null && pen.inUse())
                ? PixelPipeline.Audience.DRIVES
                : PixelPipeline.Audience.NOBODY;
    }

    private void passPen(LightPen lightPen, int row, long firstDot, int from, int to) {
        VideoMode mode = timing.mode();
        long field = frames() * mode.fields() + format.fieldOf(line);
        if (lightPen.nearRow(timing.timeOf(firstDot), row, mode.height())) {
            for (int x = from; x < to; x++) {
                int drive = pipeline.signal()[x];
                lightPen.seeDot(timing.timeOf(firstDot + x), field, x / mode.dotsPerPixel(), row, drive, mode.height());
            }
        }
        long fired = lightPen.roomFiresBetween(timing.timeOf(firstDot + from), timing.timeOf(firstDot + to));
        if (fired != Time.NEVER) {
            long x = (timing.dotDuring(fired) - firstDot) / mode.dotsPerPixel();
            lightPen.latchFalseHit(timing.timeOf(timing.dotDuring(fired)), field, 0, (double) x, row);
        }
    }

    private void endLine() {
        VideoTap tap = tap();
        if (format.visible(line)) {
            if (tap != null) {
                long firstDot = dot - timing.mode().across().visible();
                tap.lineEnded(firstDot, format.scanOf(line), pipeline.values(), pipeline.signal());
            }
            pipeline.endScan(format.scanOf(line));
        }
        intoLine = 0;
        line++;
        if (line == timing.mode().down().total()) {
            line = 0;
            frames++;
            pipeline.endFrame();
            lastToFinish = pipeline;
            undisturbedFrames = Math.min(FRAMES_TO_SETTLE, undisturbedFrames + 1);
        }
        if (tap != null && format.beginsField(line)) {
            tap.fieldEnded(dot);
        }
        linear.lineEnded(format, line);
    }

    /** Passes over whole frames that would be the same as the last, when nothing is watching the dots. */
    private boolean skipStillFrames(long end) {
        boolean watched = !sinks.isEmpty() || !probes.isEmpty() || tap() != null || (pen != null && pen.inUse());
        boolean still = undisturbedFrames == FRAMES_TO_SETTLE && rasterList.idle() && outside == null;
        long skipped = still && !watched ? (end - dot) / timing.mode().frameDots() : 0;
        dot += skipped * timing.mode().frameDots();
        frames += skipped;
        return skipped > 0;
    }
}
