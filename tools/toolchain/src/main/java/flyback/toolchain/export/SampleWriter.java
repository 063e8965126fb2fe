package flyback.toolchain.export;

import flyback.signal.composite.CompositeSink;
import flyback.signal.composite.TvStandard;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one wire of composite video as it comes: signed samples of 16 bits, little-endian, in which blanking is 0 and
 * 32767 is 1 V. There is no header. A failure to write is thrown as an {@link UncheckedIOException}.
 */
public final class SampleWriter implements CompositeSink {
    private final OutputStream out;
    private final Consumer<String> notices;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;
    private @Nullable TvStandard standard;
    private Oscillator clock = new Oscillator(1, 0);

    /** The tick of the next sample, the first that is to be written, and the first after those. */
    private long sample;

    private long liveSample;
    private long endSample = Long.MAX_VALUE;

    /** The user is told if the sample rate changes on the way. */
    public SampleWriter(OutputStream out, Consumer<String> notices) {
        this.out = out;
        this.notices = notices;
    }

    /** Leaves out the samples from a time on. It must be called before they arrive. */
    public void endAt(long timePicos) {
        endSample = clock.ticksBefore(timePicos - Time.SECOND / clock.hertz() / 2);
    }

    @Override
    public void start(TvStandard newStandard, Oscillator sampleClock, long firstSample, long leadInSamples) {
        boolean wrote = sample > liveSample;
        clock = sampleClock;
        sample = firstSample;
        liveSample = firstSample + leadInSamples;
        if (wrote && newStandard != standard) {
            notices.accept("after " + Time.format(clock.timeOf(liveSample)) + " the samples are " + newStandard
                    + ", at " + clock.hertz() + " Hz");
        }
        standard = newStandard;
    }

    @Override
    public void samples(float[] volts, float @Nullable [] chroma, int count) {
        for (int i = 0; i < count; i++, sample++) {
            if (sample >= liveSample && sample < endSample) {
                int level =
                        Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(volts[i] * Short.MAX_VALUE)));
                buffer[filled++] = (byte) level;
                buffer[filled++] = (byte) (level >> 8);
                if (filled == buffer.length) {
                    flush();
                }
            }
        }
    }

    public void flush() {
        try {
            out.write(buffer, 0, filled);
            filled = 0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
