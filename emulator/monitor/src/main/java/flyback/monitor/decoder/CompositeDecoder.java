package flyback.monitor.decoder;

import flyback.monitor.sync.Holds;
import flyback.monitor.sync.LineSource;
import flyback.monitor.sync.RasterSink;
import flyback.monitor.sync.ScanGeometry;
import flyback.monitor.sync.ScanLine;
import flyback.monitor.sync.Timebase;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import flyback.signal.composite.CompositeSink;
import flyback.signal.composite.Resampler;
import flyback.signal.composite.TvStandard;
import flyback.signal.time.Oscillator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A monitor's composite and S-Video input. It takes samples at any rate, beginning anywhere, and hands a screen the
 * lines that it decodes. It keeps only a few lines, and what it does depends on the samples and never on how they are
 * cut.
 */
public final class CompositeDecoder implements CompositeSink {
    /** A probe's waveform begins this many microseconds before sync, to show the front porch. */
    public static final double PROBE_LEAD_MICROS = 1.5;

    private final RasterSink screen;
    private final DecoderSpec spec;
    private final Holds holds;
    private final Listeners<DecoderProbe> probes = new Listeners<>();
    private final CompositeSink input = new Resampler(new AtOwnRate());
    private @Nullable Circuits circuits;

    public CompositeDecoder(RasterSink screen, DecoderSpec spec, Holds holds) {
        this.screen = screen;
        this.spec = spec;
        this.holds = holds;
    }

    public Connection addProbe(DecoderProbe probe) {
        return probes.add(probe);
    }

    /** Whether a signal has been plugged in. */
    public boolean started() {
        return circuits != null;
    }

    /** How many lines the picture has, with its fields woven; 0 before a signal is plugged in. */
    public int pictureLines() {
        return circuits == null ? 0 : circuits.timebase.raster().pictureLines();
    }

    /** How far the screen is behind the signal. */
    public long delayPicos() {
        return circuits == null ? 0 : circuits.timebase.delayPicos();
    }

    /** Why the picture is not steady, in words for the user; empty if it is. */
    public Optional<String> fault() {
        return circuits == null ? Optional.empty() : circuits.timebase.fault();
    }

    @Override
    public void start(TvStandard standard, Oscillator sampleClock, long firstSample, long leadInSamples) {
        input.start(standard, sampleClock, firstSample, leadInSamples);
    }

    @Override
    public void samples(float[] volts, float @Nullable [] chroma, int count) {
        input.samples(volts, chroma, count);
    }

    /** Takes the signal once it is at four times the subcarrier. */
    private final class AtOwnRate implements CompositeSink {
        @Override
        public void start(TvStandard standard, Oscillator sampleClock, long firstSample, long leadInSamples) {
            circuits = new Circuits(standard, sampleClock, firstSample, firstSample + leadInSamples);
        }

        @Override
        public void samples(float[] volts, float @Nullable [] chroma, int count) {
            Objects.requireNonNull(circuits, "a signal must be started before its first sample")
                    .receive(volts, chroma, count);
        }
    }

    /** Everything that works at four times the subcarrier. A new signal gets a new set. */
    private final class Circuits implements LineSource {
        private final TvStandard standard;
        private final SampleStore wire;
        private final SampleStore secondWire;
        private final Timebase timebase;
        private final SyncSeparator separator;
        private final BurstLock burst;
        private final LineDecoder decoder;
        private final float[] probed;
        private boolean twoWires;

        /** The tick at which the timebase is next looked at. A pulse that moves it takes effect only then. */
        private long due;

        Circuits(TvStandard standard, Oscillator clock, long firstSample, long liveSample) {
            this.standard = standard;
            ScanGeometry geometry = ScanGeometry.of(standard);
            wire = new SampleStore(firstSample);
            secondWire = new SampleStore(firstSample);
            timebase = new Timebase(screen, geometry, holds, clock, firstSample, liveSample);
            separator = new SyncSeparator(standard, wire, timebase);
            burst = new BurstLock(standard);
            decoder = new LineDecoder(standard, spec, separator, burst, geometry.litDots());
            probed = new float[(int) (2 * standard.sampleHertz() / standard.lineHertz())];
            due = timebase.dueTick() + LineDecoder.MARGIN;
        }

        void receive(float[] volts, float @Nullable [] chroma, int count) {
            twoWires = chroma != null;
            for (int done = 0; done < count; ) {
                int part = (int) Math.min(count - done, due - wire.end());
                wire.append(volts, done, part);
                if (chroma != null) {
                    secondWire.append(chroma, done, part);
                }
                done += part;
                if (wire.end() == due) {
                    separator.catchUp();
                    while (timebase.dueTick() + LineDecoder.MARGIN <= due) {
                        timebase.scanLine(this);
                    }
                    due = timebase.dueTick() + LineDecoder.MARGIN;
                }
            }
        }

        @Override
        public void scan(ScanLine line, int[] drives) {
            burst.follow(twoWires ? secondWire : wire, line, separator.gain());
            if (line.visible()) {
                decoder.decode(wire, twoWires ? secondWire : null, line, drives);
            }
            if (!probes.isEmpty()) {
                report(line);
            }
        }

        private void report(ScanLine line) {
            long first = Math.round(line.start() - standard.samples(PROBE_LEAD_MICROS));
            int count = (int) Math.min(Math.round(line.period()), wire.end() - first);
            System.arraycopy(wire.volts(), wire.indexOf(first), probed, 0, count);
            for (int i = 0; twoWires && i < count; i++) {
                probed[i] += secondWire.volts()[secondWire.indexOf(first) + i];
            }
            for (int i = 0; i < probes.size(); i++) {
                probes.get(i).waveform(standard, line, probed, count);
                if (line.visible()) {
                    probes.get(i).colours(decoder.dotU(), decoder.dotV());
                }
            }
        }
    }
}
