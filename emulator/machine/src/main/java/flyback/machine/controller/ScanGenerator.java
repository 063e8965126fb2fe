package flyback.machine.controller;

import flyback.hardware.VideoRegister;
import flyback.machine.input.LightPen;
import flyback.machine.memory.VideoMemory;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Lenses;
import flyback.signal.cable.Listeners;
import flyback.signal.cable.StereoOutput;
import flyback.signal.picture.Picture;
import flyback.signal.time.Time;
import flyback.signal.video.FrameFormat;
import flyback.signal.video.VideoSink;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The part of the {@link VideoController} that walks the raster. It counts dots, lines and frames, runs the raster
 * list, and sends each stretch of a line through the {@link PixelPipeline} to whatever is listening. It goes only as
 * far as it is told to, and knows nothing of the masters that write to the controller.
 */
final class ScanGenerator {
    /** After so many frames with no write, both signal buffers hold the picture that every later frame would. */
    private static final int FRAMES_TO_SETTLE = 3;

    /** By the value of the eye register. */
    private static final Lenses[] LENSES = Lenses.values();

    private final LookupTable table;
    private final RasterList rasterList;
    private final LinearScan linear;
    private final Supplier<@Nullable VideoTap> testPoints;
    private final @Nullable LightPen pen;
    private final Listeners<VideoSink> sinks = new Listeners<>();
    private final Listeners<DotProbe> probes = new Listeners<>();
    private final StereoOutput stereo = new StereoOutput();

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

    private @Nullable PixelPipeline lastToFinish;
    private @Nullable OutsidePicture outside;

    /** Starts on the first dot of a board's mode, at time 0. */
    ScanGenerator(
            VideoBoard board,
            LookupTable table,
            RasterList rasterList,
            LinearScan linear,
            Supplier<@Nullable VideoTap> testPoints,
            @Nullable LightPen pen) {
        this.table = table;
        this.rasterList = rasterList;
        this.linear = linear;
        this.testPoints = testPoints;
        this.pen = pen;
        start(board, new ScanTiming(board.mode(), 0, 0));
    }

    /** Starts on the first dot of a mode, with new memory and registers. The last mode must have ended its frame. */
    void start(VideoBoard board, ScanTiming newTiming) {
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
    }

    ScanTiming timing() {
        return timing;
    }

    VideoMemory memory() {
        return memory;
    }

    RegisterFile registers() {
        return registers;
    }

    Connection connect(VideoSink sink) {
        return output.connect(sink, dot);
    }

    Connection addProbe(DotProbe probe) {
        return probes.add(probe);
    }

    StereoOutput stereoOutput() {
        return stereo;
    }

    void mixWith(OutsidePicture picture) {
        outside = picture;
    }

    /** The next dot, counted from the start of the mode. */
    long dot() {
        return dot;
    }

    long frames() {
        return frames;
    }

    int field() {
        return format.fieldOf(line);
    }

    Optional<Picture> lastFrame() {
        return Optional.ofNullable(lastToFinish).map(PixelPipeline::lastFrame);
    }

    /** Something is being written, so the next frames may differ from the last. */
    void disturb() {
        undisturbedFrames = 0;
    }

    /** Sends the listeners all of the signal so far. */
    void flush() {
        output.flush();
    }

    /** Makes the next dot show a colour that is being written to the table. */
    void spoilDot(int rgb) {
        pipeline.spoilDot(rgb);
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

    /**
     * The last time at which the beam is on this line or one of so many more, and the registers have not changed by
     * themselves. Those lines must be in this field.
     */
    long steadyUntil(int moreLines) {
        if (intoLine == 0 && format.beginsField(line)) {
            return timing.timeOf(dot);
        }
        return timing.timeOf(Math.min(lineStart() + (moreLines + 1L) * format.lineDots() - 1, rasterList.due()));
    }

    /** For how many lines after this one {@link #rowStart} is known. A linear scan's counters cannot be asked ahead. */
    int linesForeseen() {
        int fieldEnd = format.fieldOf(line) + 1 < format.fields() ? format.fieldStart(1) : format.frameLines();
        return registers.rows() == null ? fieldEnd - 1 - line : 0;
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

    /**
     * Where the row of the line so many after this one is read from, or {@link AddressGenerator#SCATTERED}; past the
     * end of memory if that line has no row.
     */
    int rowStart(int linesAhead) {
        return format.visible(line + linesAhead)
                ? pipeline.addresses().rowStart(timing.rowOf(format.scanOf(line + linesAhead)))
                : memory.layout().totalPixels();
    }

    /** Scans every dot before this one. */
    void scanUpTo(long end) {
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
                    : outside.frame(frames, mode.width(), mode.height());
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
        long field = frames * mode.fields() + format.fieldOf(line);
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

    private @Nullable VideoTap tap() {
        return testPoints.get();
    }
}
