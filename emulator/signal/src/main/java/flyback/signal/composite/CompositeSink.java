package flyback.signal.composite;

import flyback.signal.time.Oscillator;
import org.jspecify.annotations.Nullable;

/**
 * The receiving end of a composite or S-Video cable. Calls come from one thread, and the samples may be cut anywhere.
 */
public interface CompositeSink {
    /**
     * Gives the samples that follow their time. It comes before the first, and again whenever the source changes mode.
     *
     * @param standard the position of the receiver's standard switch; it says nothing of where sync or the picture is
     * @param sampleClock ticks once for each sample
     * @param firstSample the tick of the next sample, which may be negative
     * @param leadInSamples so many of the first samples are a {@link LeadIn}: they lie in the past, and serve only for
     *     locking
     */
    void start(TvStandard standard, Oscillator sampleClock, long firstSample, long leadInSamples);

    /**
     * So many more samples, in volts above blanking, from the start of arrays that the source reuses.
     *
     * @param chroma S-Video's second wire, which needs the standard's own sample rate; null if there is one wire
     */
    void samples(float[] volts, float @Nullable [] chroma, int count);
}
