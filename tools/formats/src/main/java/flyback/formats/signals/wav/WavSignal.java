package flyback.formats.signals.wav;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.signals.OutsideSignal;
import flyback.formats.signals.SignalFault;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import flyback.signal.cable.Output;
import flyback.signal.cable.StereoOutput;
import flyback.signal.cable.XyOutput;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A WAV on the plates of an oscilloscope: X on the first channel, Y on the second, and the gun's drive on a third. Full
 * scale is the height of the picture. The band-limited path between samples is sent as short straight strokes.
 */
public final class WavSignal implements OutsideSignal, XyOutput {
    /** A sound has no frames, so these ticks stand for them, as they do on a storage tube. */
    static final Oscillator FRAMES = new Oscillator(60, 0);

    private static final Extent EXTENT = new Extent(1024, 1024, true);

    /** How far a stroke may stray from the true path, as a share of full scale: a quarter of a unit. */
    private static final float TOLERANCE = 0.5f / EXTENT.height();

    /** The amplifiers saturate at this many times full scale, which only a float sample can reach. An estimate. */
    private static final float SATURATION = 4;

    /** The gun's response to its drive, from ITU-R BT.1886. */
    private static final double GAMMA = 2.4;

    /** By drive, in 255ths. */
    private static final List<Ink> INKS = IntStream.range(0, 256)
            .mapToObj(drive -> new Ink((float) StrictMath.pow(drive / 255.0, GAMMA), Rgb.WHITE, false, false))
            .toList();

    /** Below this share of full scale, a sound is silent but for its dither. */
    private static final float SILENCE = 0.01f;

    private final ByteStream in;
    private final WavSamples samples;
    private final Oscillator clock;
    private final Reconstruction x = new Reconstruction();
    private final Reconstruction y = new Reconstruction();
    private final Reconstruction drive = new Reconstruction();
    private final Listeners<XySink> sinks = new Listeners<>();
    private final Stroke stroke = new Stroke();
    private final Queue<String> notices = new ArrayDeque<>();
    private @Nullable PlateChecks checks;

    /** How many samples have been read, and how many the filters have taken, which at the end are predicted. */
    private long read;

    private long taken;
    private boolean exhausted;
    private float loudest;
    private boolean everLit;

    /** The next stroke begins at this phase of the interval after this sample, and covers so many phases. */
    private long interval = -1;

    private int phase = Reconstruction.PHASES;
    private int stride;

    /** The time up to which strokes have been sent. It may be a little after now. */
    private long sentPicos;

    private long frames;
    private long now;
    private long endPicos = Time.NEVER;

    /** Reads the header and the first sample, and throws {@link BadInput} if they will not do. */
    public WavSignal(ByteStream in) {
        this.in = in;
        samples = new WavSamples(in);
        clock = new Oscillator(samples.hertz(), 0);
        take();
        if (read == 0) {
            throw new BadInput(in.name() + ": the WAV has no samples");
        }
        if (samples.channels() == 1) {
            notices.add("the WAV has one channel, which is X, so the beam draws a level line; Y is the second channel");
        } else if (samples.channels() > 3) {
            notices.add("the WAV has " + samples.channels()
                    + " channels, and only the first three are used: X, Y and brightness");
        }
    }

    @Override
    public boolean runUntil(long timePicos) {
        while (true) {
            if (sentPicos == FRAMES.timeOf(frames + 1) && sentPicos <= timePicos) {
                frames++;
                for (int i = 0; i < sinks.size(); i++) {
                    sinks.get(i).refresh(sentPicos);
                }
            }
            boolean due = sentPicos < timePicos && endPicos == Time.NEVER;
            if (!due || (phase == Reconstruction.PHASES && !beginInterval())) {
                now = Math.max(now, Math.min(timePicos, sentPicos));
                return !due || endPicos != Time.NEVER;
            }
            sendStroke();
        }
    }

    @Override
    public Connection connect(XySink sink) {
        sink.start(now, EXTENT);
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
        return Optional.of(this);
    }

    @Override
    public Extent extent() {
        return EXTENT;
    }

    @Override
    public long nowPicos() {
        return now;
    }

    @Override
    public long frames() {
        return frames;
    }

    @Override
    public long frameEndPicos(long nowPicos) {
        return FRAMES.timeOf(FRAMES.ticksBefore(nowPicos + 1));
    }

    @Override
    public double refreshHertz() {
        return 0;
    }

    @Override
    public OptionalLong endedAtPicos() {
        return endPicos == Time.NEVER ? OptionalLong.empty() : OptionalLong.of(endPicos);
    }

    @Override
    public void readNotices(Consumer<String> reader) {
        while (!notices.isEmpty()) {
            reader.accept(notices.remove());
        }
    }

    @Override
    public Supplier<List<SignalFault>> watchForFaults(int skippedFrames) {
        checks = new PlateChecks(clock, FRAMES.timeOf(Math.min(skippedFrames, FRAMES.ticksBefore(Time.LONGEST))));
        return checks::faults;
    }

    @Override
    public void close() {
        in.close();
    }

    /**
     * Moves on to the interval after the next sample. Returns false at the end, or if a live pipe has to be waited for.
     */
    private boolean beginInterval() {
        while (taken <= interval + 1 + Reconstruction.REACH) {
            if (!exhausted && !samples.ready()) {
                return false;
            }
            take();
        }
        if (interval + 1 == read || sentPicos >= Time.LONGEST) {
            end();
            return false;
        }
        interval++;
        phase = 0;
        float stray = Math.max(strayOf(x), strayOf(y));
        // A chord strays by the square of its length, so halving it leaves a quarter.
        for (stride = Reconstruction.PHASES; stride > 1 && stray > TOLERANCE; stride /= 2) {
            stray /= 4;
        }
        stride = drive.at(0) == drive.at(Reconstruction.PHASES) ? stride : Math.min(stride, Reconstruction.PHASES / 4);
        if (checks != null) {
            checks.sample(interval, x.at(0), y.at(0), drive.at(0) > 0);
        }
        return true;
    }

    /** How far a channel is from moving evenly through the interval. */
    private static float strayOf(Reconstruction channel) {
        float from = channel.at(0);
        float rise = channel.at(Reconstruction.PHASES) - from;
        int quarter = Reconstruction.PHASES / 4;
        float early = channel.at(quarter) - from - rise / 4;
        float late = channel.at(3 * quarter) - from - 3 * rise / 4;
        // An arc strays by 4/3 as much in its middle. An S-bend has none there, but halving helps it less.
        return Math.abs(early + late) * 2 / 3 + Math.abs(early - late) * 2;
    }

    private void take() {
        exhausted = exhausted || !samples.next();
        if (exhausted) {
            x.addPrediction();
            y.addPrediction();
            drive.add(drive.newest());
        } else {
            feed(x, level(0, 0));
            feed(y, level(1, 0));
            feed(drive, level(2, 1));
            loudest = Math.max(loudest, Math.max(Math.abs(x.newest()), Math.abs(y.newest())));
            everLit |= drive.newest() > SILENCE;
            read++;
        }
        taken++;
    }

    private void feed(Reconstruction channel, float level) {
        if (read == 0) {
            channel.settle(level);
        }
        channel.add(level);
    }

    private float level(int channel, float ifAbsent) {
        float level = channel < samples.channels() ? samples.level(channel) : ifAbsent;
        if (Float.isNaN(level)) {
            now = Math.max(now, sentPicos);
            endPicos = now;
            throw new BadInput(
                    in.name() + ": sample " + read + " of channel " + (channel + 1) + " is not a number (NaN)");
        }
        return Math.max(-SATURATION, Math.min(SATURATION, level));
    }

    /** Sends the next stroke, or the part of it that lies in the present frame. */
    private void sendStroke() {
        long first = clock.timeOf(interval);
        long length = clock.timeOf(interval + 1) - first;
        long from = first + length * phase / Reconstruction.PHASES;
        long to = first + length * (phase + stride) / Reconstruction.PHASES;
        long until = Math.min(to, FRAMES.timeOf(frames + 1));
        float start = (float) (sentPicos - from) / (to - from);
        float end = (float) (until - from) / (to - from);
        int level = samples.channels() < 3 ? 255 : Math.round(255 * (drive.at(phase) + drive.at(phase + stride)) / 2);
        float fromX = x.at(phase);
        float fromY = y.at(phase);
        float dx = x.at(phase + stride) - fromX;
        float dy = y.at(phase + stride) - fromY;
        stroke.set(
                sentPicos,
                until,
                units(fromX + start * dx),
                units(fromY + start * dy),
                units(fromX + end * dx),
                units(fromY + end * dy),
                level > 0 ? INKS.get(Math.min(255, level)) : Ink.FULL);
        for (int i = 0; i < sinks.size(); i++) {
            if (level > 0) {
                sinks.get(i).stroke(stroke);
            } else if (sinks.get(i).wantsMoves()) {
                sinks.get(i).move(stroke);
            }
        }
        sentPicos = until;
        phase += until == to ? stride : 0;
    }

    /** A whole number is the centre of a unit, so the picture's edges lie half a unit outside the range. */
    private static double units(float level) {
        return (level + 1.0) * EXTENT.height() / 2 - 0.5;
    }

    private void end() {
        endPicos = sentPicos;
        samples.lengthNotice().ifPresent(notices::add);
        if (!everLit) {
            notices.add("the third channel, which is brightness, never rises above 0, so the screen stays dark");
        } else if (loudest < SILENCE) {
            notices.add("the WAV is silent, so the beam stands in the middle of the screen");
        }
    }
}
