package flyback.machine.controller;

import flyback.hardware.ScanStatus;
import flyback.signal.beam.Raster;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import org.joml.Vector2d;

/**
 * Where the beam is at each dot of a mode. It is immutable, so any thread may ask.
 *
 * <p>Dots are numbered from the moment that the mode began. A line begins with its horizontal blanking and a field
 * with its vertical blanking, so a frame ends with its last visible dot. <em>Lines</em> count time from the start of
 * the frame. <em>Scans</em> count the visible ones from the top of the face, with the fields woven. <em>Rows</em> are
 * the frame buffer's, and count from the bottom.
 */
public final class ScanTiming {
    /** In dots at each side and in lines above and below, where the porches have room: the VGA's, in VESA DMT. */
    private static final int BORDER = 8;

    private final VideoMode mode;
    private final Oscillator dotClock;
    private final long firstFrame;
    private final int lineDots;
    private final int topRow;
    private final int fields;

    /** The lines on which each field begins, and the frame's end. */
    private final int[] fieldStart;

    private final int[] firstVisible;

    /** Starts a mode at a time, after so many frames in other modes. */
    public ScanTiming(VideoMode mode, long epoch, long firstFrame) {
        this.mode = mode;
        this.firstFrame = firstFrame;
        dotClock = new Oscillator(mode.dotHertz(), epoch);
        lineDots = mode.across().total();
        topRow = mode.height() - 1;
        fields = mode.fields();
        AxisTiming down = mode.down();
        if (mode.interlaced()) {
            int upperScans = (down.visible() + 1) / 2;
            int upperBlank = down.blanking() / 2;
            fieldStart = new int[] {0, upperBlank + upperScans, down.total()};
            firstVisible = new int[] {upperBlank, down.total() - down.visible() / 2};
        } else {
            fieldStart = new int[] {0, down.total()};
            firstVisible = new int[] {down.blanking()};
        }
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
        return timeOf(Math.min(next(dot, 0), next(dot, fieldStart[fields - 1])));
    }

    /** When the horizontal blanking before a row's first scan next begins, strictly after a time. */
    public long rowAfter(long time, int row) {
        int scan = firstScanOf(row);
        return timeOf(next(dotAt(time + 1), firstVisible[scan % fields] + scan / fields));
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
        return rowOf(verticalBlanking(dot) ? field(dot) : scanOf(lineOf(dot)));
    }

    public int field(long dot) {
        return fieldOf(lineOf(dot));
    }

    public boolean horizontalBlanking(long dot) {
        return dot % lineDots < mode.across().blanking();
    }

    public boolean verticalBlanking(long dot) {
        return !visible(lineOf(dot));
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
        long start = (long) (mode.down().frontPorch() / fields) * lineDots
                + mode.across().frontPorch();
        long sinceFirst = Math.floorMod(dot - start, mode.frameDots());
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
                heightAt(lineOf(dot), intoLine) / mode.down().visible());
    }

    /** The pattern on the face. The border takes what it can of the porches. */
    public Raster raster() {
        return new Raster(
                mode.across().visible(),
                mode.down().visible(),
                borderWithin(mode.across()),
                borderWithin(mode.down()) / fields * fields,
                Time.SECOND / (double) mode.dotHertz(),
                framePicos(),
                fields);
    }

    int lineOf(long dot) {
        return (int) (dot % mode.frameDots() / lineDots);
    }

    int fieldOf(int line) {
        return line >= fieldStart[1] ? 1 : 0;
    }

    boolean beginsField(int line) {
        return line == fieldStart[fieldOf(line)];
    }

    boolean visible(int line) {
        return line >= firstVisible[fieldOf(line)];
    }

    /** The scan that a line makes. It is negative in vertical blanking, as if the raster went on above the picture. */
    int scanOf(int line) {
        int field = fieldOf(line);
        return (line - firstVisible[field]) * fields + field;
    }

    /** The scan that a line of vertical blanking would make if the field before it went on below the picture. */
    int scanBelowPicture(int line) {
        int before = fields - 1 - fieldOf(line);
        int linesSinceItsFirst = line - fieldStart[fieldOf(line)] + fieldStart[before + 1] - firstVisible[before];
        return linesSinceItsFirst * fields + before;
    }

    /** How high the beam is, in scans from the bottom, so far into a line. In vertical blanking it climbs evenly. */
    double heightAt(int line, int intoLine) {
        int field = fieldOf(line);
        int top = mode.down().visible() - 1;
        if (visible(line)) {
            boolean first = line == firstVisible[field];
            return top
                    - scanOf(line)
                    + (first
                            ? 0
                            : fields
                                    * Math.max(
                                            0,
                                            1
                                                    - intoLine
                                                            / (double) mode.across()
                                                                    .blanking()));
        }
        return (top - field)
                * (line - fieldStart[field] + intoLine / (double) lineDots)
                / (firstVisible[field] - fieldStart[field]);
    }

    int rowOf(int scan) {
        return topRow - (mode.scansPerRow() == 1 ? scan : scan / mode.scansPerRow());
    }

    /** How many dots into a field the first line at or below a row begins; past the field's end if it has none. */
    long dotsToRow(int field, int row) {
        int lines = (firstScanOf(row) - field + fields - 1) / fields;
        return (long) (firstVisible[field] - fieldStart[field] + lines) * lineDots;
    }

    private int firstScanOf(int row) {
        return (mode.height() - 1 - row) * mode.scansPerRow();
    }

    private long next(long dot, int line) {
        return dot + Math.floorMod((long) line * lineDots - dot, mode.frameDots());
    }

    private static int borderWithin(AxisTiming sweep) {
        return Math.min(BORDER, sweep.blanking() / 3);
    }
}
