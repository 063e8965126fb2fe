package flyback.signal.composite;

import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoRuns;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Encodes a video signal of one mode, a line at a time. The source's wires say only when a line and a field begin: the
 * pulses, the burst and the blanking round them are the standard's.
 */
final class LineEncoder implements VideoRuns {
    /** What begins a half line. */
    private enum Pulse {
        ORDINARY,
        EQUALIZING,
        BROAD
    }

    /** Stands for a blanked dot, which is below black in NTSC. */
    private static final int BLANKED = -1;

    /** The picture is cut off this many microseconds before sync. It is just under the front porch of the mode pal. */
    private static final double FRONT_PORCH_MICROS = 0.85;

    /** The picture is held off for this many microseconds after the burst. An estimate. */
    private static final double AFTER_BURST_MICROS = 0.3;

    private final TvStandard standard;
    private final SampleRatio ratio;
    private final long usualLineDots;
    private final Modulator modulator;
    private final SyncTimer timer = new SyncTimer();

    /** The drives since the line began. If no sync comes to end it, it is sent when this is full. */
    private final int[] drives;

    private int filled;
    private long lineDot;
    private boolean beganWithSync;

    /** The sign of V on this line. */
    private int sign;

    /** Starts the sink. The next run begins on {@code firstDot}, and the lead-in ends on {@code liveDot}. */
    LineEncoder(
            TvStandard standard,
            CompositeSink sink,
            boolean twoWires,
            Oscillator dotClock,
            long lineDots,
            long firstDot,
            long liveDot) {
        this.standard = standard;
        usualLineDots = lineDots;
        ratio = SampleRatio.of(standard, dotClock.hertz(), lineDots);
        drives = new int[(int) (2 * lineDots)];
        lineDot = firstDot;
        int longest = (int) Math.ceil(drives.length * ratio.perDot());
        modulator = new Modulator(standard, sink, twoWires, ratio.sampleAt(firstDot), longest);
        // PAL's switch follows the number of the line, so the waveform is the same whenever the cable was plugged in.
        sign = standard.alternates() && Math.floorDiv(firstDot, lineDots) % 2 != 0 ? -1 : 1;
        long firstSample = modulator.nextSample();
        sink.start(standard, ratio.sampleClock(dotClock), firstSample, ratio.sampleAt(liveDot) - firstSample);
    }

    @Override
    public void sync(SyncWire wire, boolean on) {
        if (timer.beginsLine(wire, on)) {
            sendLine();
            beganWithSync = true;
            sign = standard.alternates() ? -sign : 1;
        }
        timer.sync(wire, on);
    }

    @Override
    public void blank(int dots) {
        take(null, BLANKED, dots);
    }

    @Override
    public void border(int dots, int drive) {
        take(null, drive & Rgb.WHITE, dots);
    }

    @Override
    public void picture(int[] source, int offset, int dots) {
        take(source, offset, dots);
    }

    /** With a source, takes its drives from an offset on; without one, repeats a drive. */
    private void take(int @Nullable [] source, int offsetOrDrive, int dots) {
        for (int done = 0; done < dots; ) {
            int count = Math.min(dots - done, drives.length - filled);
            if (source == null) {
                Arrays.fill(drives, filled, filled + count, offsetOrDrive);
            } else {
                for (int i = 0; i < count; i++) {
                    drives[filled + i] = source[offsetOrDrive + done + i] & Rgb.WHITE;
                }
            }
            filled += count;
            done += count;
            timer.blank(count);
            if (filled == drives.length) {
                sendLine();
            }
        }
    }

    private void sendLine() {
        double start = (double) (ratio.sampleAt(lineDot) - modulator.origin()) + ratio.fractionAt(lineDot);
        double end = start + filled * ratio.perDot();
        // A stray pulse makes a line that has no room for sync and burst.
        if (beganWithSync && 4L * filled > 3 * usualLineDots) {
            encodeLine(start, end);
        } else if (!beganWithSync) {
            addPicture(start, start, end);
        }
        modulator.sendUpTo(end);
        lineDot += filled;
        filled = 0;
        beganWithSync = false;
    }

    /** The positions are the modulator's. */
    private void encodeLine(double start, double end) {
        double middle = (start + end) / 2;
        Pulse first = pulseAt(-filled);
        Pulse second = pulseAt(-filled / 2.0);
        addPulse(first, start, middle);
        if (second != Pulse.ORDINARY) {
            addPulse(second, middle, end);
        }
        if (first == Pulse.ORDINARY) {
            double burst = start + standard.samples(standard.burstStartMicros());
            double burstEnd = burst + standard.burstCycles() * TvStandard.SAMPLES_PER_CYCLE;
            addBurst(burst, burstEnd);
            addPicture(
                    start,
                    burstEnd + standard.samples(AFTER_BURST_MICROS),
                    (second == Pulse.ORDINARY ? end : middle) - standard.samples(FRONT_PORCH_MICROS));
        }
    }

    /**
     * The pulse of the half line that begins so many dots from now. The equalizing pulses before vertical sync are
     * timed from the length of the last field.
     */
    private Pulse pulseAt(double dotsFromNow) {

        int pulses = standard.broadPulses();
        long since = Math.round((timer.intoField() + dotsFromNow) * 2 / usualLineDots);
        long until = Math.round(timer.fieldDots() * 2.0 / usualLineDots) - since;
        if (since >= 0 && since < pulses) {
            return Pulse.BROAD;
        }
        return since < 2L * pulses || (until > 0 && until <= pulses) ? Pulse.EQUALIZING : Pulse.ORDINARY;
    }

    private void addPulse(Pulse pulse, double from, double halfLineEnd) {
        double sync = standard.samples(TvStandard.SYNC_MICROS);
        double to =
                switch (pulse) {
                    case ORDINARY -> from + sync;
                    case EQUALIZING -> from + standard.samples(standard.equalizingMicros());
                    case BROAD -> halfLineEnd - sync;
                };
        modulator.pulse(from, to, units(standard.syncVolts()));
    }

    /** The burst lies on -U in NTSC, and 45 degrees to either side of it in PAL. */
    private void addBurst(double from, double to) {
        int u = -units(standard.burstVolts() * (standard.alternates() ? Math.sqrt(0.5) : 1));
        int v = standard.alternates() ? -sign * u : 0;
        modulator.stepChroma(from, u, v);
        modulator.stepChroma(to, -u, -v);
    }

    /** Adds a step wherever the drive changes, for the dots that lie wholly between two positions. */
    private void addPicture(double lineStart, double from, double to) {
        double perDot = ratio.perDot();
        int first = (int) Math.ceil((from - lineStart) / perDot);
        int end = Math.min(filled, (int) ((to - lineStart) / perDot));
        int black = units(standard.blackVolts());
        float scale = units(standard.whiteVolts() - standard.blackVolts()) / 255f;
        int lastDrive = BLANKED;
        int lastY = 0;
        int lastU = 0;
        int lastV = 0;
        for (int dot = first; dot <= end; dot++) {
            int drive = dot < end ? drives[dot] : BLANKED;
            if (drive == lastDrive) {
                continue;
            }
            int colour = Math.max(0, drive);
            float luma = Yuv.y(Rgb.red(colour), Rgb.green(colour), Rgb.blue(colour));
            int y = drive == BLANKED ? 0 : black + (int) (scale * luma);
            int u = (int) (scale * Yuv.u(luma, Rgb.blue(colour)));
            int v = sign * (int) (scale * Yuv.v(luma, Rgb.red(colour)));
            double position = lineStart + dot * perDot;
            modulator.stepLuma(position, y - lastY);
            modulator.stepChroma(position, u - lastU, v - lastV);
            lastDrive = drive;
            lastY = y;
            lastU = u;
            lastV = v;
        }
    }

    private static int units(double volts) {
        return (int) Math.round(volts * Modulator.VOLT);
    }
}
