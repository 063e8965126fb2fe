package flyback.monitor.sync;

import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.video.FrameFormat;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows an RGB signal that one oscillator or both cannot follow. It keeps the latest dots, and a {@link Timebase} takes
 * from them whichever arrived while its beam was crossing the screen. Its pulses are the starts of the signal's
 * blanking.
 */
final class UnlockedDeflection implements RgbDeflection, LineSource {
    /**
     * How many of the monitor's lines are kept. With the hold turned right down, one lasts a third longer than usual.
     */
    private static final int LINES_KEPT = 2;

    private final FrameFormat format;
    private final Timebase timebase;

    /** The drive of each dot, at its tick modulo the length, which is a power of two. */
    private final int[] recent;

    private long dot;
    private long intoFrame;

    /** The next dot is on a tick of the clock, and lies so far into a frame. */
    UnlockedDeflection(
            RasterSink screen, SyncSpec spec, Oscillator dotClock, FrameFormat format, long dot, long intoFrame) {
        this.format = format;
        ScanGeometry geometry = spec.geometryFor(ScanGeometry.of(format, dotClock));
        recent = new int[2 * Integer.highestOneBit(2 + (int) (LINES_KEPT * dotClock.hertz() / geometry.lineHertz()))];
        // The oscillators have run for two frames and more already, so that whichever of them can lock has done so.
        long leadIn = Math.min(2 * format.frameDots() + intoFrame, dotClock.hertz());
        timebase = new Timebase(screen, geometry, spec.holds(), dotClock, dot - leadIn, dot);
        this.dot = dot - leadIn;
        this.intoFrame = Math.floorMod(intoFrame - leadIn, format.frameDots());
        run(null, 0, leadIn);
    }

    @Override
    public FrameFormat format() {
        return format;
    }

    @Override
    public void moveTo(long nextDot, long nextIntoFrame) {
        intoFrame = nextIntoFrame;
    }

    @Override
    public void blank(int dots) {
        run(null, 0, dots);
    }

    @Override
    public void border(int dots, int drive) {
        run(null, drive, dots);
    }

    @Override
    public void picture(int[] drives, int offset, int dots) {
        run(drives, offset, dots);
    }

    @Override
    public long delayPicos() {
        return timebase.delayPicos();
    }

    @Override
    public Optional<String> fault() {
        return timebase.fault();
    }

    @Override
    public void scan(ScanLine line, int[] drives) {
        for (int x = 0; line.visible() && x < drives.length; x++) {
            long tick = (long) Math.floor(line.firstDot() + x * line.dotTicks());
            drives[x] = recent[(int) (tick & recent.length - 1)] & Rgb.WHITE;
        }
    }

    /** With drives, takes them from an offset on; without, repeats one drive. */
    private void run(int @Nullable [] drives, int offsetOrDrive, long dots) {
        long fieldDots = format.frameDots() / format.fields();
        for (long done = 0; done < dots; ) {
            long intoLine = intoFrame % format.lineDots();
            if (intoLine == 0) {
                timebase.linePulse((double) dot);
            }
            if (intoFrame == 0 || intoFrame == fieldDots) {
                timebase.fieldPulse((double) dot);
            }
            int at = (int) (dot & recent.length - 1);
            long most = Math.min(Math.min(dots - done, format.lineDots() - intoLine), recent.length - at);
            most = intoFrame < fieldDots ? Math.min(most, fieldDots - intoFrame) : most;
            int count = (int) Math.min(most, Math.max(1, timebase.dueTick() - dot));
            if (drives == null) {
                Arrays.fill(recent, at, at + count, offsetOrDrive);
            } else {
                System.arraycopy(drives, offsetOrDrive + (int) done, recent, at, count);
            }
            done += count;
            dot += count;
            intoFrame = (intoFrame + count) % format.frameDots();
            while (timebase.dueTick() <= dot) {
                timebase.scanLine(this);
            }
        }
    }
}
