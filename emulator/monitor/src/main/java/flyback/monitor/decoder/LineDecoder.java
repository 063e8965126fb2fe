package flyback.monitor.decoder;

import flyback.monitor.sync.ScanLine;
import flyback.signal.composite.FilterDesign;
import flyback.signal.composite.TvStandard;
import flyback.signal.composite.Yuv;
import flyback.signal.picture.Rgb;
import org.jspecify.annotations.Nullable;

/**
 * Turns one line of samples into drives: it parts colour from luminance, demodulates U and V, averages them through
 * PAL's delay line, and mixes red, green and blue. Dot crawl, rainbows, bleeding and artifact colour are all what these
 * filters do to a signal that they cannot part cleanly.
 */
final class LineDecoder {
    /** It reads this many samples beyond each end of the lit dots. */
    static final int MARGIN = 24;

    /** Longer than any line, with the hold turned right down. */
    private static final int LONGEST = 2048;

    /** The band-pass has taps on every other sample, out to this many on each side. */
    private static final int BAND_REACH = 8;

    /** It is 6 dB down at 0.72 MHz from NTSC's subcarrier and 0.89 from PAL's. The notch is what it leaves. */
    private static final float[] NARROW_BAND = band(5);

    /** A comb or a second wire needs less help from the band-pass, so it is wider: 1.2 MHz and 1.5. */
    private static final float[] WIDE_BAND = band(3);

    /** Luminance is interpolated from 6 samples, placed to this many bits of a sample. */
    private static final int PHASE_BITS = 6;

    private static final int LUMA_TAPS = 6;

    /** The video amplifier's gain is a half here, in cycles a sample: 5.6 MHz in NTSC. An estimate. */
    private static final double LUMA_CUTOFF = 0.39;

    private static final float[] LUMA_WEIGHTS = lumaWeights();

    /** Positions along the line have this many bits of fraction. */
    private static final int FRACTION_BITS = 18;

    private final TvStandard standard;
    private final DecoderSpec spec;
    private final SyncSeparator levels;
    private final BurstLock burst;

    /** These have an element for each sample, from a tick that begins a cycle of the subcarrier. */
    private final float[] combed = new float[LONGEST];

    private final float[] chroma = new float[LONGEST];
    private final float[] luma = new float[LONGEST];

    /** These have an element for every other sample, in units where white is 255. */
    private final float[] u = new float[LONGEST / 2];

    private final float[] v = new float[LONGEST / 2];

    /** U and V of each dot of the latest line, before the delay line. */
    private final float[] dotU;

    private final float[] dotV;

    LineDecoder(TvStandard standard, DecoderSpec spec, SyncSeparator levels, BurstLock burst, int dots) {
        this.standard = standard;
        this.spec = spec;
        this.levels = levels;
        this.burst = burst;
        dotU = new float[dots];
        dotV = new float[dots];
    }

    /** U of each dot of the latest line, where white is 255. It is the decoder's own array, as is {@link #dotV}. */
    float[] dotU() {
        return dotU;
    }

    float[] dotV() {
        return dotV;
    }

    /** The second wire is S-Video's, or null. */
    void decode(SampleStore wire, @Nullable SampleStore secondWire, ScanLine line, int[] drives) {
        long first = (long) Math.floor(line.firstDot()) - MARGIN + TvStandard.SAMPLES_PER_CYCLE & -4L;
        int count = (int) (line.firstDot() + drives.length * line.dotTicks() - first) + MARGIN - 4;
        float[] volts = wire.volts();
        int at = wire.indexOf(first);
        if (secondWire != null) {
            passBand(secondWire.volts(), secondWire.indexOf(first), count, WIDE_BAND);
        } else if (spec.separation() == Separation.COMB) {
            comb(volts, at, count, combDelay(line.period()));
            passBand(combed, 0, count, WIDE_BAND);
        } else {
            passBand(volts, at, count, NARROW_BAND);
        }
        float scale = (float) (255 / (standard.whiteVolts() - standard.blackVolts())) * levels.gain();
        float black = levels.blanking() + (float) standard.blackVolts() / levels.gain();
        float trapped = secondWire == null ? 1 : 0;
        for (int i = BAND_REACH; i < count - BAND_REACH; i++) {
            luma[i] = (volts[at + i] - trapped * chroma[i] - black) * scale;
        }
        demodulate(first, count, scale * burst.gain() * spec.colour());
        // A sample stands for the middle of its tick.
        mix(line.firstDot() - first - 0.5, line.dotTicks(), drives);
    }

    /**
     * A whole number of half cycles that is one line in NTSC and two in PAL. With the standard's line it is an odd
     * number, so the colour cancels in the sum. With 228 cycles a line it is even, and the comb finds no colour.
     */
    private int combDelay(double period) {
        return 2 * (int) Math.round(standard.alternates() ? period : period / 2);
    }

    private void comb(float[] volts, int at, int count, int delay) {
        for (int i = 0; i < count; i++) {
            combed[i] = 0.5f * (volts[at + i] - volts[at + i - delay]);
        }
    }

    private void passBand(float[] in, int at, int count, float[] band) {
        float middle = band[0];
        float first = band[1];
        float second = band[2];
        float third = band[3];
        float fourth = band[4];
        for (int i = BAND_REACH; i < count - BAND_REACH; i++) {
            int n = at + i;
            chroma[i] = middle * in[n]
                    + (first * (in[n - 2] + in[n + 2]) + second * (in[n - 4] + in[n + 4]))
                    + (third * (in[n - 6] + in[n + 6]) + fourth * (in[n - 8] + in[n + 8]));
        }
    }

    /** Even samples lie on the cosine and odd ones on the sine. Those two axes are then turned to the burst's. */
    private void demodulate(long first, int count, double scale) {
        int from = BAND_REACH / 2 + 1;
        double angle = burst.phaseAt(first + 2L * from) - Math.toRadians(spec.tintDegrees());
        // Each pair of samples is half a cycle on from the last, which changes the sign of both axes.
        float cosine = (float) (scale * StrictMath.cos(angle)) * (from % 2 == 0 ? 1 : -1);
        float sine = (float) (scale * StrictMath.sin(angle)) * (from % 2 == 0 ? 1 : -1);
        float turn = (float) (2 * burst.drift());
        float sign = burst.sign();
        for (int pair = from; 2 * pair + 1 < count - BAND_REACH; pair++) {
            float onCosine = chroma[2 * pair];
            float onSine = 0.5f * (chroma[2 * pair + 1] - chroma[2 * pair - 1]);
            u[pair] = onSine * cosine + onCosine * sine;
            v[pair] = sign * (onCosine * cosine - onSine * sine);
            float nextCosine = turn * sine - cosine;
            sine = -turn * cosine - sine;
            cosine = nextCosine;
        }
    }

    private void mix(double firstPosition, double dotSamples, int[] drives) {
        int position = (int) Math.round(firstPosition * (1 << FRACTION_BITS));
        int step = (int) Math.round(dotSamples * (1 << FRACTION_BITS));
        float delayed = standard.alternates() ? 0.5f : 0;
        float[] weight = LUMA_WEIGHTS;
        for (int dot = 0; dot < drives.length; dot++, position += step) {
            int n = position >> FRACTION_BITS;
            int tap = (position >> FRACTION_BITS - PHASE_BITS & (1 << PHASE_BITS) - 1) * LUMA_TAPS;
            float y = (weight[tap] * luma[n - 2] + weight[tap + 1] * luma[n - 1])
                    + (weight[tap + 2] * luma[n] + weight[tap + 3] * luma[n + 1])
                    + (weight[tap + 4] * luma[n + 2] + weight[tap + 5] * luma[n + 3]);
            int pair = n >> 1;
            float along = (position & (2 << FRACTION_BITS) - 1) * (0.5f / (1 << FRACTION_BITS));
            float newU = u[pair] + along * (u[pair + 1] - u[pair]);
            float newV = v[pair] + along * (v[pair + 1] - v[pair]);
            float meanU = newU + delayed * (dotU[dot] - newU);
            float meanV = newV + delayed * (dotV[dot] - newV);
            dotU[dot] = newU;
            dotV[dot] = newV;
            drives[dot] =
                    Rgb.of(level(Yuv.red(y, meanV)), level(Yuv.green(y, meanU, meanV)), level(Yuv.blue(y, meanU)));
        }
    }

    private static int level(float value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5f)));
    }

    /** A Hann window moved up to the subcarrier, where its gain is 1. It passes nothing at 0 Hz. */
    private static float[] band(int reach) {
        float[] taps = new float[BAND_REACH / 2 + 1];
        for (int tap = 0; tap < taps.length; tap++) {
            taps[tap] = (float) (FilterDesign.hann(tap, reach) / reach) * (tap % 2 == 0 ? 1 : -1);
        }
        return taps;
    }

    private static float[] lumaWeights() {
        float[] weights = new float[LUMA_TAPS << PHASE_BITS];
        for (int phase = 0; phase < 1 << PHASE_BITS; phase++) {
            double middle = 2 + (phase + 0.5) / (1 << PHASE_BITS);
            float[] taps = FilterDesign.taps(LUMA_TAPS, tap -> FilterDesign.lowPass(tap - middle, LUMA_CUTOFF, 3.5));
            System.arraycopy(taps, 0, weights, phase * LUMA_TAPS, LUMA_TAPS);
        }
        return weights;
    }
}
