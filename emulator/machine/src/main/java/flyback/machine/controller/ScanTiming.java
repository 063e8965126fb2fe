package flyback.machine.controller;

import flyback.hardware.ScanStatus;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.video.FrameFormat;
import java.util.stream.LongStream;
import org.joml.Vector2d;

/**
 * Where the beam is at each dot of a mode. It is immutable, so any thread may ask.
 *
 * <p>Dots are numbered from the moment that the mode began. {@link FrameFormat} defines lines and scans.
 * <em>Rows</em> are the frame buffer's, and count from the bottom.
 */
public final class ScanTiming {

    private final VideoMode mode;
    private final FrameFormat format;
    private final Oscillator dotClock;
    private final long firstFrame;
    private final int lineDots;
    private final int topRow;
    private final int fields;
    private final long[] syncEdges;

    /** Starts a mode at a time, after so many frames in other modes. */
    public ScanTiming(VideoMode mode, long epoch, long firstFrame) {
        this.mode = mode;
        this.firstFrame = firstFrame;
        dotClock = new Oscillator(mode.dotHertz(), epoch);
        lineDots = mode.across().total();
        topRow = mode.height() - 1;
        fields = mode.fields();
        AxisTiming down = mode.down();
        format = new FrameFormat(
                lineDots, mode.across().visible(), down.total(), down.visible(), fields, down.blanking() / fields);
        syncEdges = verticalSyncEdges();
    }

    public FrameFormat format() {
        return format;
    }

    public Oscillator dotClock() {
        return dotClock;
    }

    public VideoMode mode() {
        return mode;
    }

    public long timeOf(long dot) {
        return dotClock.timeOf(dot);
    }

    /** The first dot that begins at or after a time: the one on which a write at that time first acts. */
    public long dotAt(long time) {
        return dotClock.ticksBefore(time);
    }

    public long frameOf(long dot) {
        return firstFrame + dot / mode.frameDots();
    }

    /** The first dot after the frame that holds this one. */
    public long frameEnd(long dot) {
        return (dot / mode.frameDots() + 1) * mode.frameDots();
    }

    public long framePicos() {
        return timeOf(mode.frameDots()) - timeOf(0);
    }

    /** When so many more lines will have begun, after the one that holds the first dot at or after a time. */
    public long linesAfter(long time, int count) {
        return timeOf((dotAt(time) / lineDots + count) * lineDots);
    }

    /** When a vertical blanking next begins, strictly after a time. */
    public long verticalBlankingAfter(long time) {
        long dot = dotAt(time + 1);
        return timeOf(Math.min(next(dot, 0), next(dot, format.fieldStart(fields - 1))));
    }

    /** When the horizontal blanking before a row's first scan next begins, strictly after a time. */
    public long rowAfter(long time, int row) {
        int scan = firstScanOf(row);
        return timeOf(next(dotAt(time + 1), format.firstVisible(scan % fields) + scan / fields));
    }

    /** When {@link #blanked} or {@link #verticalSync} may next change, strictly after a time. */
    public long edgeAfter(long time) {
        long dot = dotDuring(time);
        int intoLine = (int) (dot % lineDots);
        int edge = verticalBlanking(dot) || intoLine >= mode.across().blanking()
                ? lineDots
                : mode.across().blanking();
        long next = dot - intoLine + edge;
        for (long syncEdge : syncEdges) {
            next = Math.min(next, dot + 1 + Math.floorMod(syncEdge - dot - 1, mode.frameDots()));
        }
        return timeOf(next);
    }

    /** The dot that is being scanned at a time. */
    public long dotDuring(long time) {
        return dotAt(time + 1) - 1;
    }

    public ScanStatus status(long dot) {
        return new ScanStatus(
                column(dot), row(dot), field(dot), horizontalBlanking(dot), verticalBlanking(dot), frameOf(dot));
    }

    /** 0 during blanking. */
    public int column(long dot) {
        return blanked(dot) ? 0 : ((int) (dot % lineDots) - mode.across().blanking()) / mode.dotsPerPixel();
    }

    /** During blanking, the row that comes next. */
    public int row(long dot) {
        return rowOf(verticalBlanking(dot) ? field(dot) : format.scanOf(lineOf(dot)));
    }

    public int field(long dot) {
        return format.fieldOf(lineOf(dot));
    }

    public boolean horizontalBlanking(long dot) {
        return dot % lineDots < mode.across().blanking();
    }

    public boolean verticalBlanking(long dot) {
        return !format.visible(lineOf(dot));
    }

    public boolean blanked(long dot) {
        return horizontalBlanking(dot) || verticalBlanking(dot);
    }

    /** Whether the horizontal sync pulse is on, whatever its polarity. */
    public boolean horizontalSync(long dot) {
        long intoPulse = dot % lineDots - mode.across().frontPorch();
        return intoPulse >= 0 && intoPulse < mode.across().syncWidth();
    }

    /**
     * Whether the vertical sync pulse is on. The first field's begins with a horizontal pulse. The second field's comes
     * exactly half a frame later, which with an odd total is in the middle of a line: that half line is what puts its
     * scans between the first field's.
     */
    public boolean verticalSync(long dot) {
        long sinceFirst = Math.floorMod(dot - firstVerticalSync(), mode.frameDots());
        long intoPulse = sinceFirst * fields % mode.frameDots();
        return intoPulse < (long) mode.down().syncWidth() * lineDots;
    }

    /** Where the yoke has the beam at a dot, from 0 at the picture's left and bottom to 1. */
    public Vector2d deflection(long dot) {
        int intoLine = (int) (dot % lineDots);
        double blanking = mode.across().blanking();
        return new Vector2d(
                intoLine < blanking
                        ? 1 - intoLine / blanking
                        : (intoLine - blanking) / mode.across().visible(),
                format.heightAt(lineOf(dot), intoLine) / mode.down().visible());
    }

    /** The dots of a frame at which {@link #verticalSync} changes, in no order. */
    long[] verticalSyncEdges() {
        long pulse = (long) mode.down().syncWidth() * lineDots;
        return LongStream.range(0, fields)
                .flatMap(field -> LongStream.of(field * mode.frameDots(), field * mode.frameDots() + pulse))
                .map(edge -> (firstVerticalSync() + Time.ceilDiv(edge, fields)) % mode.frameDots())
                .toArray();
    }

    long firstVerticalSync() {
        return (long) (mode.down().frontPorch() / fields) * lineDots
                + mode.across().frontPorch();
    }

    int lineOf(long dot) {
        return (int) (dot % mode.frameDots() / lineDots);
    }

    int rowOf(int scan) {
        return topRow - (mode.scansPerRow() == 1 ? scan : scan / mode.scansPerRow());
    }

    /** How many dots into a field the first line at or below a row begins; past the field's end if it has none. */
    long dotsToRow(int field, int row) {
        int lines = (firstScanOf(row) - field + fields - 1) / fields;
        return (long) (format.firstVisible(field) - format.fieldStart(field) + lines) * lineDots;
    }

    private int firstScanOf(int row) {
        return (mode.height() - 1 - row) * mode.scansPerRow();
    }

    private long next(long dot, int line) {
        return dot + Math.floorMod((long) line * lineDots - dot, mode.frameDots());
    }
}
