package flyback.monitor.sync;

import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.Optional;

/**
 * A monitor's line and field oscillators, which put each line on the screen wherever they have the beam. A picture is
 * steady if both have locked to the sync pulses. Otherwise it tears or rolls, with no help from this class.
 *
 * <p>Its owner reports the pulses in order, and calls {@link #scanLine} each time that the signal reaches
 * {@link #dueTick}. Since a line is put on the screen only when all of it has arrived, the screen runs a fixed
 * {@link #DELAY_LINES} behind the signal. Positions are in ticks of the signal's clock.
 */
public final class Timebase {
    /** Enough for an encoder and a decoder that each work a line at a time. */
    public static final int DELAY_LINES = 3;

    /** The line oscillator is given so many lines to lock before it is said to have failed. */
    private static final int LINES_TO_LOCK = 100;

    /** Dimmer than the climb, as in {@link RasterDeflection}. */
    private static final Ink FLYBACK = new Ink(0.5f, Rgb.WHITE, false, false);

    private final RasterSink screen;
    private final ScanGeometry geometry;
    private final Oscillator clock;
    private final long liveTick;
    private final long delayPicos;
    private final CaptureRange range;
    private final LineOscillator lines;
    private final FieldOscillator fields;
    private final ScanLine line = new ScanLine();
    private final int[] drives;
    private final Stroke retrace = new Stroke();
    private Raster raster;
    private boolean screenHasRaster;

    /** Whether the field oscillator has flown back yet. Until then the beam is nowhere, and is kept dark. */
    private boolean scanning;

    /** Whether the screen has yet to be told that this field's picture has ended. */
    private boolean inPicture;

    private long linesUnlocked;

    /**
     * Switches the oscillators on.
     *
     * @param firstTick where the signal begins
     * @param liveTick what comes before it is a lead-in, of which the screen gets nothing
     */
    public Timebase(
            RasterSink screen, ScanGeometry geometry, Holds holds, Oscillator clock, long firstTick, long liveTick) {
        this.screen = screen;
        this.geometry = geometry;
        this.clock = clock;
        this.liveTick = liveTick;
        range = CaptureRange.of(geometry, holds);
        delayPicos = Math.round(DELAY_LINES * Time.SECOND / geometry.lineHertz());
        lines = new LineOscillator(range, clock.hertz(), (double) firstTick);
        fields = new FieldOscillator(range, clock.hertz(), (double) firstTick);
        drives = new int[geometry.litDots()];
        raster = geometry.raster(geometry.fields());
    }

    /** How far the screen is behind the signal. */
    public long delayPicos() {
        return delayPicos;
    }

    /** A pulse of line sync began. */
    public void linePulse(double tick) {
        boolean wasLocked = lines.locked();
        lines.pulse(tick);
        if (lines.locked() && !wasLocked) {
            fields.search();
        }
    }

    /** A pulse of field sync began. */
    public void fieldPulse(double tick) {
        fields.pulse(tick);
    }

    /** The end of the present line's last lit dot. A pulse may move it later. */
    public long dueTick() {
        int dots = geometry.leftDots() + geometry.pictureDots() + geometry.borderDots();
        return (long) Math.ceil(lines.start() + dots * lines.period() / geometry.lineDots());
    }

    /** Has a source fill the present line, puts it on the screen, and begins the next. */
    public void scanLine(LineSource source) {
        boolean live = lines.start() >= liveTick;
        line.start = lines.start();
        line.period = lines.period();
        line.locked = lines.locked();
        line.dotTicks = line.period / geometry.lineDots();
        double left = line.start + (geometry.leftDots() - geometry.borderDots()) * line.dotTicks;
        line.firstDot = left + line.dotTicks / 2;
        stepDown(live);
        if (live && !screenHasRaster) {
            screen.lock(timeOf(line.start), raster);
            screenHasRaster = true;
        }
        int row = raster.pictureLines() + raster.borderLines() - 1 - line.scan;
        line.visible = live && scanning && row >= 0 && row < raster.lines();
        source.scan(line, drives);
        if (live && scanning && screen.wantsMoves()) {
            traceRetrace();
        }
        if (line.visible) {
            screen.sweep(timeOf(left), row, 0, drives, 0, drives.length);
        }
        if (line.scan + raster.fields() >= raster.pictureLines()) {
            endPicture(live, left + drives.length * line.dotTicks);
        }
        lines.advance();
        linesUnlocked = lines.locked() ? 0 : linesUnlocked + 1;
    }

    /** Why the picture is not steady, in words for the user; empty if it is, or if it is too soon to say. */
    public Optional<String> fault() {
        boolean tears = linesUnlocked > LINES_TO_LOCK;
        if (tears && lines.pulseHertz() == 0) {
            return Optional.of("the monitor finds no sync in the signal, so its oscillators run free");
        }
        Optional<String> vertical = fieldFault();
        if (!tears) {
            return vertical;
        }
        return Optional.of(range.tearing(lines.pulseHertz())
                + vertical.map(words -> "; " + words).orElse(""));
    }

    private Optional<String> fieldFault() {
        if (fields.starved()) {
            return Optional.of("the picture rolls: the monitor finds no field sync in the signal");
        }
        double hertz = fields.pulseHertz();
        return hertz == 0 || range.catchesFields(hertz) ? Optional.empty() : Optional.of(range.rolling(hertz));
    }

    /** A field that begins in the middle of a line has its scans half a line lower, which is all that interlace is. */
    private void stepDown(boolean live) {
        line.scan += raster.fields();
        line.inField++;
        if (!fields.advanceTo(line.start + line.period / 4)) {
            return;
        }
        endPicture(live, line.start);
        int measured = lines.locked() ? fields.fieldsInFrame(line.period) : 0;
        if (measured != 0 && measured != raster.fields()) {
            raster = geometry.raster(measured);
            screenHasRaster = false;
        }
        double linesDown = (line.start - fields.flewBackAt()) / line.period - geometry.topLines();
        // The bias keeps a half line from being a tie when there is no interlace.
        line.scan = (int) Math.floor(linesDown * raster.fields() + 0.6);
        line.inField = 0;
        scanning = true;
        inPicture = true;
    }

    private void endPicture(boolean live, double tick) {
        // A flyback before the first line of the picture, as on finding sync, ends no field.
        if (inPicture && live && screenHasRaster && line.scan >= 0) {
            screen.refresh(timeOf(tick));
        }
        inPicture = false;
    }

    /** The beam flies back to the left before each line, and above the picture it climbs as it goes. */
    private void traceRetrace() {
        double lit = line.start + geometry.leftDots() * line.dotTicks;
        double end = lit + geometry.pictureDots() * line.dotTicks;
        double top = raster.pictureLines() - 1.0;
        double right = raster.pictureDots() - 1.0;
        if (line.scan < 0) {
            double climb = top / geometry.topLines();
            double from = climb * line.inField;
            double turn = from + climb * geometry.leftDots() / geometry.lineDots();
            retrace.set(timeOf(line.start), timeOf(lit), right, from, 0, turn, FLYBACK);
            screen.move(retrace);
            retrace.set(timeOf(lit), timeOf(end), 0, turn, right, from + climb, Ink.FULL);
            screen.move(retrace);
        } else if (line.scan <= top) {
            double height = top - line.scan;
            retrace.set(timeOf(line.start), timeOf(lit), right, height + raster.fields(), 0, height, FLYBACK);
            screen.move(retrace);
        }
    }

    private long timeOf(double tick) {
        long whole = (long) Math.floor(tick);
        return clock.timeOf(whole) + (long) ((tick - whole) * Time.SECOND / clock.hertz()) + delayPicos;
    }

    /** The raster that it is now scanning. */
    public Raster raster() {
        return raster;
    }
}
