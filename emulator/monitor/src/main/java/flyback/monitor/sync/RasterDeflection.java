package flyback.monitor.sync;

import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.video.FrameFormat;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The line and field oscillators of a monitor that has locked. They run on by themselves between sync pulses, and
 * say where on the screen each dot of the signal falls.
 */
final class RasterDeflection implements RgbDeflection {
    /** Dimmer than the climb, or the flights back would grey the whole screen. An estimate. */
    private static final Ink FLYBACK = new Ink(0.5f, Rgb.WHITE, false, false);

    private final RasterSink screen;
    private final Oscillator dotClock;
    private final FrameFormat format;
    private final Raster raster;
    private final boolean showsRetrace;
    private final int[] borderDrives;
    private final Stroke retrace = new Stroke();

    /** The line of the frame that the next dot is on, that line's first tick, and how far into it the dot is. */
    private int line;

    private long lineDot;
    private int intoLine;

    /** Locks the screen to a format. The next dot is on a tick of the clock, and lies so far into a frame. */
    RasterDeflection(RasterSink screen, Oscillator dotClock, FrameFormat format, long dot, long intoFrame) {
        this.screen = screen;
        this.dotClock = dotClock;
        this.format = format;
        raster = Raster.of(format, dotClock);
        showsRetrace = screen.wantsMoves();
        borderDrives = new int[raster.dots()];
        moveTo(dot, intoFrame);
        screen.lock(dotClock.timeOf(dot), raster);
    }

    @Override
    public FrameFormat format() {
        return format;
    }

    @Override
    public long delayPicos() {
        return 0;
    }

    @Override
    public Optional<String> fault() {
        return Optional.empty();
    }

    /** Pulls the oscillators into phase with the sync. */
    @Override
    public void moveTo(long dot, long intoFrame) {
        line = (int) (intoFrame / format.lineDots());
        intoLine = (int) (intoFrame % format.lineDots());
        lineDot = dot - intoLine;
    }

    /** A horizontal pulse begins at the next dot. It is due so many dots into a line, and the nearest line is taken. */
    void linePulse(int due) {
        if (intoLine != due) {
            pull(nearest(due - intoLine, format.lineDots()));
        }
    }

    /**
     * A vertical pulse begins at the next dot. It moves the beam by whole lines.
     *
     * @param due how many dots into a frame one field's pulse is due
     * @param otherDue the same for the other field, or the same number if there is none
     */
    void fieldPulse(long due, long otherDue) {
        long place = place();
        if (place == due || place == otherDue) {
            return;
        }
        long error = nearest(due - place, format.frameDots());
        long otherError = nearest(otherDue - place, format.frameDots());
        // The half line tells the fields apart. If there is none, the nearer pulse is taken.
        boolean other = isWholeLines(error) == isWholeLines(otherError)
                ? Math.abs(otherError) < Math.abs(error)
                : isWholeLines(otherError);
        long dots = other ? otherError : error;
        pull(dots - nearest(dots, format.lineDots()));
    }

    @Override
    public void blank(int dots) {
        if (!showsRetrace && dots < format.lineDots() - intoLine) {
            intoLine += dots;
        } else {
            run(null, 0, dots, false);
        }
    }

    /** A border would hide the retrace lines, so a screen that shows them shows no border. */
    @Override
    public void border(int dots, int drive) {
        Arrays.fill(borderDrives, 0, Math.min(dots, borderDrives.length), drive);
        run(showsRetrace ? null : borderDrives, 0, dots, false);
    }

    @Override
    public void picture(int[] drives, int offset, int dots) {
        run(drives, offset, dots, true);
    }

    /**
     * Moves on by so many dots, which are dark if there are no drives.
     *
     * @param varied whether each dot has a drive of its own; otherwise all the drives are alike
     */
    private void run(int @Nullable [] drives, int offset, int dots, boolean varied) {
        for (int done = 0; done < dots; ) {
            int to = (int) Math.min(format.lineDots(), (long) intoLine + dots - done);
            if (showsRetrace) {
                traceRetrace(to);
            }
            if (drives != null) {
                light(to, drives, offset + done, varied);
            }
            done += to - intoLine;
            intoLine = to;
            if (intoLine == format.lineDots()) {
                endLine();
            }
        }
    }

    /** A line begins as a picture line ends, so its first dots fall to the right of the line before. */
    private void light(int to, int[] drives, int offset, boolean varied) {
        int border = raster.borderDots();
        if (intoLine < border) {
            int column = raster.dots() - border + intoLine;
            sweep(format.lineBefore(line), intoLine, Math.min(to, border), column, drives, varied ? offset : 0);
        }
        int leftEdge = format.blankingDots() - border;
        int from = Math.max(intoLine, leftEdge);
        if (from < to) {
            sweep(line, from, to, from - leftEdge, drives, varied ? offset + from - intoLine : 0);
        }
    }

    private void sweep(int onLine, int from, int to, int column, int[] drives, int offset) {
        int row = raster.lines() - 1 - raster.borderLines() - format.scanOf(onLine);
        if (row >= 0) {
            screen.sweep(dotClock.timeOf(lineDot + from), row, column, drives, offset, to - from);
        }
    }

    /** The beam flies back to the left in each line's blanking, and in a field's it climbs to the top as it goes. */
    private void traceRetrace(int to) {
        int right = raster.pictureDots() - 1;
        int blanking = format.blankingDots();
        if (intoLine == 0) {
            move(0, blanking, right, 0, FLYBACK);
        }
        if (intoLine <= blanking && to > blanking && !format.visible(line)) {
            move(blanking, format.lineDots(), 0, right, Ink.FULL);
        }
    }

    private void move(int from, int to, int fromX, int toX, Ink ink) {
        retrace.set(
                dotClock.timeOf(lineDot + from),
                dotClock.timeOf(lineDot + to),
                fromX,
                format.heightAt(line, from),
                toX,
                format.heightAt(line, to),
                ink);
        screen.move(retrace);
    }

    private void endLine() {
        lineDot += intoLine;
        intoLine = 0;
        line = line + 1 == format.frameLines() ? 0 : line + 1;
        if (format.beginsField(line)) {
            screen.refresh(dotClock.timeOf(lineDot));
        }
    }

    /** How far into a frame the next dot is. */
    private long place() {
        return (long) line * format.lineDots() + intoLine;
    }

    /** Moves the beam on by so many dots, or back, in no time. A field whose end is passed over still ends. */
    private void pull(long dots) {
        long dot = lineDot + intoLine;
        long to = place() + dots;
        for (long passed = line + 1L; passed * format.lineDots() <= to; passed++) {
            if (format.beginsField((int) (passed % format.frameLines()))) {
                screen.refresh(dotClock.timeOf(dot));
            }
        }
        moveTo(dot, Math.floorMod(to, format.frameDots()));
    }

    /** Whether so many dots are nearer to whole lines than to a half line more. */
    private boolean isWholeLines(long dots) {
        return Math.abs(nearest(dots, format.lineDots())) <= format.lineDots() / 4;
    }

    /** The value nearest to 0 that differs from this one by whole periods. */
    private static long nearest(long value, long period) {
        return Math.floorMod(value + period / 2, period) - period / 2;
    }
}
