package flyback.monitor.sync;

import flyback.signal.video.FrameFormat;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoRuns;
import org.jspecify.annotations.Nullable;

/**
 * Measures a video signal: the length of a line from horizontal sync, the length of a frame from vertical sync,
 * interlace from the half line, and the picture's place from display enable. It has an answer at the start of a field,
 * once the two fields before have been whole and regular. It allocates nothing while the answer stays the same.
 */
final class SyncMeter implements VideoRuns {
    /** Stands for an edge that has not been seen. */
    private static final long NONE = Long.MIN_VALUE / 2;

    /** What was measured in a stretch of consecutive lines of picture. Times are counted in dots. */
    private static final class Field {
        long syncAt = NONE;
        long firstDot = NONE;
        boolean markedLower;
        int lines;

        long afterSync() {
            return firstDot - syncAt;
        }

        boolean beginsLike(Field other) {
            return afterSync() == other.afterSync() && markedLower == other.markedLower;
        }

        /** The sweep down starts at sync, so the field whose picture comes sooner after it lies higher. */
        boolean isAbove(Field other) {
            return afterSync() == other.afterSync() ? other.markedLower : afterSync() < other.afterSync();
        }
    }

    private final boolean[] wires = new boolean[SyncWire.values().length];
    private Field current = new Field();
    private Field last = new Field();
    private Field beforeLast = new Field();
    private long dot;
    private long horizontalAt = NONE;
    private long verticalAt = NONE;
    private long lineDots;

    /** Where the latest line's picture began and ended, and the width of the one before. */
    private long pictureFrom = NONE;

    private long pictureTo = NONE;
    private long pictureDots;
    private @Nullable FrameFormat format;
    private long frameStart;

    /** The last two periods of vertical sync, which with interlace need not be alike. */
    private long fieldDots;

    private long fieldDotsBefore;

    /** The latest pulse that ended a line unlike the one before, or a field unlike the last but one. */
    private long unevenAt = NONE;

    /** Where the pulses began in the last measurement, in dots into a line and into a frame. */
    private int linePulsePlace;

    private long fieldPulsePlace;
    private long otherFieldPulsePlace;

    /** The last format that was measured, or null if there has been none. */
    @Nullable
    FrameFormat format() {
        return format;
    }

    /** How far into a frame of that format the next dot is. */
    long intoFrame(FrameFormat measured) {
        return Math.floorMod(dot - frameStart, measured.frameDots());
    }

    /** How far into a line of the last format its pulse begins, in dots. */
    int linePulsePlace() {
        return linePulsePlace;
    }

    /** How far into a frame of the last format a vertical pulse begins, in dots. */
    long fieldPulsePlace() {
        return fieldPulsePlace;
    }

    /** The same for the other field's pulse. Without interlace the two are equal. */
    long otherFieldPulsePlace() {
        return otherFieldPulsePlace;
    }

    @Override
    public void sync(SyncWire wire, boolean on) {
        pulseBegins(wire, on);
    }

    /** Takes the state of a wire, and says whether a pulse begins with it. */
    boolean pulseBegins(SyncWire wire, boolean on) {
        boolean begins = on && !wires[wire.ordinal()];
        wires[wire.ordinal()] = on;
        if (begins && wire == SyncWire.HORIZONTAL) {
            if (dot - horizontalAt != lineDots) {
                unevenAt = dot;
                lineDots = dot - horizontalAt;
            }
            horizontalAt = dot;
        } else if (begins && wire == SyncWire.VERTICAL) {
            if (dot - verticalAt != fieldDotsBefore) {
                unevenAt = dot;
            }
            fieldDotsBefore = fieldDots;
            fieldDots = dot - verticalAt;
            verticalAt = dot;
        }
        return begins;
    }

    @Override
    public void blank(int dots) {
        dot += dots;
    }

    @Override
    public void border(int dots, int drive) {
        dot += dots;
    }

    @Override
    public void picture(int[] drives, int offset, int dots) {
        pictureBegins();
        pictureLasts(dots);
    }

    /** A run of picture begins at the next dot. Says whether that gave a new measurement. */
    boolean pictureBegins() {
        if (dot == pictureTo) {
            return false;
        }
        boolean measured = false;
        pictureDots = pictureTo - pictureFrom;
        if (dot - pictureFrom != lineDots) {
            measured = beginField();
        }
        current.lines++;
        pictureFrom = dot;
        return measured;
    }

    void pictureLasts(int dots) {
        dot += dots;
        pictureTo = dot;
    }

    private boolean beginField() {
        Field older = last;
        Field newer = current;
        current = beforeLast;
        last = newer;
        beforeLast = older;
        // The first field that is seen may have begun earlier, so it is left without a sync and is not measured.
        current.syncAt = pictureFrom == NONE ? NONE : verticalAt;
        current.firstDot = dot;
        current.markedLower = wires[SyncWire.LOWER_FIELD.ordinal()];
        current.lines = 0;
        // Uneven sync can add up to a format by chance, so it never replaces a measurement.
        boolean trusted = format == null || unevenAt <= older.syncAt;
        return trusted && older.syncAt != NONE && current.beginsLike(older) && measure(older, newer);
    }

    /** Measures from the two fields before the one that is beginning. */
    private boolean measure(Field older, Field newer) {
        boolean interlaced = !newer.beginsLike(older);
        boolean upperBegins = !interlaced || older.isAbove(newer);
        Field upper = upperBegins ? older : newer;
        Field lower = upperBegins ? newer : older;
        long frameDots = current.syncAt - (interlaced ? older : newer).syncAt;
        int spareLines = upper.lines - lower.lines;
        if (frameDots <= 0
                || lineDots <= pictureDots
                || frameDots % lineDots != 0
                || (spareLines != 0 && !(interlaced && spareLines == 1))) {
            return false;
        }
        long upperFirstDot = upperBegins ? current.firstDot : upper.firstDot;
        int blankLines = (int) ((upperFirstDot - lower.firstDot) / lineDots) - lower.lines;
        frameStart = upperFirstDot - (lineDots - pictureDots) - blankLines * lineDots;
        linePulsePlace = (int) Math.floorMod(horizontalAt - frameStart, lineDots);
        fieldPulsePlace = Math.floorMod(current.syncAt - frameStart, frameDots);
        otherFieldPulsePlace = Math.floorMod(newer.syncAt - frameStart, frameDots);
        int pictureLines = upper.lines + (interlaced ? lower.lines : 0);
        setFormat((int) (frameDots / lineDots), pictureLines, interlaced ? 2 : 1, blankLines);
        return true;
    }

    private void setFormat(int frameLines, int pictureLines, int fields, int blankLines) {
        boolean same = format != null
                && format.lineDots() == lineDots
                && format.pictureDots() == pictureDots
                && format.frameLines() == frameLines
                && format.pictureLines() == pictureLines
                && format.fields() == fields
                && format.upperBlankLines() == blankLines;
        if (!same) {
            format = new FrameFormat((int) lineDots, (int) pictureDots, frameLines, pictureLines, fields, blankLines);
        }
    }
}
