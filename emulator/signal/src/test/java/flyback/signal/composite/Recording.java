package flyback.signal.composite;

import flyback.signal.time.Oscillator;
import org.jspecify.annotations.Nullable;

/** Keeps the samples from tick 0 on. */
final class Recording implements CompositeSink {
    final float[] volts = new float[800_000];
    final float[] chroma = new float[volts.length];
    TvStandard standard = TvStandard.NTSC;
    long hertz;
    long next;

    @Override
    public void start(TvStandard newStandard, Oscillator sampleClock, long firstSample, long leadInSamples) {
        standard = newStandard;
        hertz = sampleClock.hertz();
        next = firstSample;
    }

    @Override
    public void samples(float[] first, float @Nullable [] second, int count) {
        for (int i = 0; i < count; i++, next++) {
            if (next >= 0 && next < volts.length) {
                volts[(int) next] = first[i];
                chroma[(int) next] = second == null ? 0 : second[i];
            }
        }
    }
}
