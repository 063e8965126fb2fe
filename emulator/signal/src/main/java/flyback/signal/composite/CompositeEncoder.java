package flyback.signal.composite;

import flyback.signal.time.Oscillator;
import flyback.signal.video.LeadIn;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoSink;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The encoder between a video output and a composite or S-Video cable. It times the sync wires to choose the standard,
 * and sends samples at four times the subcarrier, one line behind its input.
 *
 * <p>Until it has timed a field, and in any mode that is far from television's, it sends 0 V.
 */
public final class CompositeEncoder implements VideoSink {
    private static final float[] SILENCE = new float[1024];

    private final Cable cable;
    private final CompositeSink sink;
    private SyncTimer timer = new SyncTimer();
    private Oscillator dotClock = new Oscillator(1, 0);
    private long dot;

    /** Both are null while it sends 0 V. */
    private @Nullable TvStandard standard;

    private @Nullable LineEncoder lines;

    /** The clock of the 0 V samples, and the tick of the next. */
    private SampleRatio silentRatio = new SampleRatio(1, 1);

    private long silentSample;

    /** The rates from which the standard was last chosen, in dots. */
    private long chosenLineDots;

    private long chosenFieldDots;

    /** The sink gets two wires if the cable is S-Video, and otherwise one. */
    public CompositeEncoder(Cable cable, CompositeSink sink) {
        this.cable = cable;
        this.sink = sink;
    }

    /** Why it sends no picture, if the mode is the reason. */
    public Optional<String> fault() {
        return timed() ? cable.refusal(hertz(timer.lineDots()), hertz(timer.fieldDots())) : Optional.empty();
    }

    @Override
    public void start(Oscillator newClock, long firstDot, LeadIn leadIn) {
        dotClock = newClock;
        dot = firstDot;
        timer = new SyncTimer();
        leadIn.playInto(timer);
        standard = choose();
        begin(timer.dots());
        if (lines != null) {
            leadIn.playInto(lines);
        }
    }

    @Override
    public void sync(SyncWire wire, boolean on) {
        timer.sync(wire, on);
        if (wire == SyncWire.VERTICAL && (timer.lineDots() != chosenLineDots || timer.fieldDots() != chosenFieldDots)) {
            TvStandard chosen = choose();
            if (chosen != standard) {
                standard = chosen;
                begin(0);
            }
        }
        if (lines != null) {
            lines.sync(wire, on);
        }
    }

    @Override
    public void blank(int dots) {
        pass(dots);
        if (lines != null) {
            lines.blank(dots);
        }
    }

    @Override
    public void border(int dots, int drive) {
        pass(dots);
        if (lines != null) {
            lines.border(dots, drive);
        }
    }

    @Override
    public void picture(int[] drives, int offset, int dots) {
        pass(dots);
        if (lines != null) {
            lines.picture(drives, offset, dots);
        }
    }

    private boolean timed() {
        return timer.lineDots() > 0 && timer.fieldDots() > 0;
    }

    private double hertz(long dots) {
        return dotClock.hertz() / (double) dots;
    }

    private @Nullable TvStandard choose() {
        chosenLineDots = timer.lineDots();
        chosenFieldDots = timer.fieldDots();
        return timed()
                ? TvStandard.forRates(hertz(chosenLineDots), hertz(chosenFieldDots))
                        .orElse(null)
                : null;
    }

    private void begin(long leadInDots) {
        if (standard != null) {
            lines = new LineEncoder(
                    standard, sink, cable == Cable.SVIDEO, dotClock, timer.lineDots(), dot - leadInDots, dot);
            return;
        }
        lines = null;
        silentRatio = new SampleRatio(TvStandard.NTSC.sampleHertz(), dotClock.hertz());
        silentSample = silentRatio.sampleAt(dot);
        sink.start(TvStandard.NTSC, silentRatio.sampleClock(dotClock), silentSample, 0);
    }

    private void pass(int dots) {
        timer.blank(dots);
        dot += dots;
        while (lines == null && silentRatio.sampleAt(dot) - silentSample >= SILENCE.length) {
            sink.samples(SILENCE, null, SILENCE.length);
            silentSample += SILENCE.length;
        }
    }
}
