package flyback.formats.signals.s16;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.signals.OutsideSignal;
import flyback.formats.signals.SignalFault;
import flyback.signal.cable.CompositeOutput;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import flyback.signal.cable.Output;
import flyback.signal.cable.StereoOutput;
import flyback.signal.cable.XyOutput;
import flyback.signal.composite.CompositeSink;
import flyback.signal.composite.TvStandard;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Composite video from a file or a pipe: signed samples of 16 bits, little-endian, in which 32767 is 1 V. It passes
 * them on unexamined, and leaves sync to the monitor. Its frames are therefore only the standard's frame times, counted
 * from the first sample.
 */
public final class SampledComposite implements OutsideSignal, CompositeOutput {
    private static final int BLOCK = 4096;

    private final ByteStream in;
    private final TvStandard standard;
    private final long hertz;
    private final Oscillator clock;
    private final long framePicos;
    private final Listeners<CompositeSink> sinks = new Listeners<>();
    private final Queue<String> notices = new ArrayDeque<>();
    private final byte[] bytes = new byte[2 * BLOCK];
    private final float[] volts = new float[BLOCK];
    private long sample;
    private long now;
    private boolean ended;
    private boolean silent = true;

    /** The rate is in samples a second. */
    public SampledComposite(ByteStream in, TvStandard standard, long hertz) {
        this.in = in;
        this.standard = standard;
        this.hertz = hertz;
        clock = new Oscillator(hertz, 0);
        framePicos = Math.round(2 * Time.SECOND / standard.fieldHertz());
        if (hertz <= 2 * standard.subcarrierHertz()) {
            notices.add("at " + hertz + " samples a second the " + standard
                    + " subcarrier is above half the rate, so the colour cannot be right");
        }
    }

    /**
     * Words a monitor's failure to lock to these samples. They have no header, so the likeliest cause is that they were
     * read at the wrong rate or as the wrong standard.
     */
    public String explain(String monitorFault) {
        return silent
                ? "the input is silent: every sample is 0, so the monitor finds no sync"
                : "the samples were taken to be " + standard + " at " + hertz
                        + " a second; if they are not, change --rate or --as. Read so, " + monitorFault;
    }

    @Override
    public boolean runUntil(long timePicos) {
        long wanted = clock.ticksBefore(Math.min(timePicos, Time.LONGEST));
        while (!ended && sample < wanted) {
            int count = (int) Math.min(BLOCK, wanted - sample);
            if (!in.ready(2 * count)) {
                now = Math.max(now, clock.timeOf(sample));
                return false;
            }
            send(count);
        }
        now = Math.max(now, ended ? Math.min(timePicos, clock.timeOf(sample)) : timePicos);
        return true;
    }

    @Override
    public Connection connect(CompositeSink sink) {
        sink.start(standard, clock, sample, 0);
        return sinks.add(sink);
    }

    @Override
    public Output output() {
        return this;
    }

    @Override
    public Optional<StereoOutput> stereoOutput() {
        return Optional.empty();
    }

    @Override
    public Optional<XyOutput> xyOutput() {
        return Optional.empty();
    }

    /** The picture of ITU-R BT.601, which is what a monitor makes of it. */
    @Override
    public Extent extent() {
        return new Extent(720, standard == TvStandard.PAL ? 576 : 480, false);
    }

    @Override
    public long nowPicos() {
        return now;
    }

    @Override
    public long frames() {
        return now / framePicos;
    }

    @Override
    public long frameEndPicos(long nowPicos) {
        return (nowPicos / framePicos + 1) * framePicos;
    }

    @Override
    public double refreshHertz() {
        return standard.fieldHertz();
    }

    @Override
    public OptionalLong endedAtPicos() {
        return ended ? OptionalLong.of(now) : OptionalLong.empty();
    }

    @Override
    public void readNotices(Consumer<String> reader) {
        while (!notices.isEmpty()) {
            reader.accept(notices.remove());
        }
    }

    /** Refuses, because a check that judged nothing must not pass. */
    @Override
    public Supplier<List<SignalFault>> watchForFaults(int skippedFrames) {
        throw new BadInput(in.name()
                + ": check has no verdicts for sampled composite; render and run say if the monitor cannot lock to it");
    }

    @Override
    public void close() {
        in.close();
    }

    private void send(int most) {
        // A read that fails ends the signal too.
        ended = true;
        int read = Math.max(0, in.read(bytes, 0, 2 * most));
        int count = read / 2;
        for (int i = 0; i < count; i++) {
            volts[i] = (bytes[2 * i + 1] << 8 | bytes[2 * i] & 0xFF) / (float) Short.MAX_VALUE;
            silent &= volts[i] == 0;
        }
        for (int i = 0; i < sinks.size(); i++) {
            sinks.get(i).samples(volts, null, count);
        }
        sample += count;
        ended = count < most;
        if (read % 2 == 1) {
            notices.add("the input ends in the middle of a sample, so its last byte is left out");
        }
        if (ended && clock.timeOf(sample + 1) < framePicos) {
            notices.add("the input ends after " + Time.format(clock.timeOf(sample)) + ", and a whole " + standard
                    + " frame takes " + Time.format(framePicos));
        }
    }
}
