package flyback.signal.composite;

import flyback.signal.time.Oscillator;
import org.jspecify.annotations.Nullable;

/**
 * Converts one wire from any sample rate to four times the subcarrier, with a windowed sinc. A signal that is at that
 * rate already passes through untouched.
 */
public final class Resampler implements CompositeSink {
    /** A sample is placed to this fraction of an input sample, which is a fifth of a degree of the subcarrier or so. */
    private static final int PHASES = 512;

    /** Samples of the slower clock on each side of the middle. A slow input has the subcarrier nearer its limit. */
    private static final int REACH = 6;

    private static final int REACH_OF_SLOW_INPUT = 16;
    private static final int BLOCK = 4096;

    private final CompositeSink sink;
    private final float[] output = new float[BLOCK];
    private long fromHertz;
    private long toHertz;

    /** It is 0 while the signal passes through. */
    private int taps;

    private float[][] weights = {};
    private float[] input = {};
    private int filled;

    /** The next output is made from the inputs from this one on. */
    private int first;

    /** It lies between the middle two of them, this many {@code toHertz}-ths of the way along. */
    private long remainder;

    public Resampler(CompositeSink sink) {
        this.sink = sink;
    }

    @Override
    public void start(TvStandard standard, Oscillator sampleClock, long firstSample, long leadInSamples) {
        fromHertz = sampleClock.hertz();
        toHertz = standard.sampleHertz();
        double ratio = (double) toHertz / fromHertz;
        if (Math.abs(ratio - 1) <= TvStandard.CRYSTAL_TOLERANCE) {
            taps = 0;
            sink.start(standard, sampleClock, firstSample, leadInSamples);
            return;
        }
        double stretch = Math.max(1, 1 / ratio);
        int reach = (int) Math.ceil(stretch * (10 * fromHertz < 9 * toHertz ? REACH_OF_SLOW_INPUT : REACH));
        taps = 2 * reach;
        weights = new float[PHASES + 1][];
        for (int phase = 0; phase <= PHASES; phase++) {
            double middle = reach - 1 + (double) phase / PHASES;
            weights[phase] = FilterDesign.taps(taps, tap -> FilterDesign.lowPass(tap - middle, 0.5 / stretch, reach));
        }
        input = new float[taps + BLOCK];
        filled = reach - 1;
        first = 0;
        remainder = 0;
        sink.start(
                standard,
                new Oscillator(toHertz, sampleClock.epochPicos()),
                Math.round(firstSample * ratio),
                Math.round(leadInSamples * ratio));
    }

    @Override
    public void samples(float[] volts, float @Nullable [] chroma, int count) {
        if (taps == 0) {
            sink.samples(volts, chroma, count);
            return;
        }
        for (int done = 0; done < count; ) {
            int block = Math.min(count - done, input.length - filled);
            System.arraycopy(volts, done, input, filled, block);
            filled += block;
            done += block;
            while (first + taps <= filled) {
                sink.samples(output, null, convert());
            }
            System.arraycopy(input, first, input, 0, filled - first);
            filled -= first;
            first = 0;
        }
    }

    private int convert() {
        int wholeStep = (int) (fromHertz / toHertz);
        long partStep = fromHertz % toHertz;
        double toPhase = (double) PHASES / toHertz;
        int count = 0;
        for (; count < output.length && first + taps <= filled; count++) {
            float[] weight = weights[(int) (remainder * toPhase + 0.5)];
            float even = 0;
            float odd = 0;
            for (int tap = 0; tap < taps; tap += 2) {
                even += weight[tap] * input[first + tap];
                odd += weight[tap + 1] * input[first + tap + 1];
            }
            output[count] = even + odd;
            remainder += partStep;
            int carry = remainder >= toHertz ? 1 : 0;
            remainder -= carry * toHertz;
            first += wholeStep + carry;
        }
        return count;
    }
}
