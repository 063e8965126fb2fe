package flyback.signal.composite;

import flyback.signal.time.Oscillator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A television channel from the modulator's input to the tuner's output, as its baseband equivalent: an echo and noise
 * are added, and the channel's band limit is applied to the sum. It takes one wire, at four times the subcarrier.
 *
 * <p>The noise is a function of the sample's number alone, so every run has the same snow.
 */
public final class RfChannel implements CompositeSink {
    /** How late the ghost is: that of a path 300 m longer. */
    private static final double GHOST_MICROS = 1;

    /** The band limit has this many taps on each side of the middle, and so delays the signal by as many samples. */
    private static final int REACH = 7;

    /** Samples that are kept from one block for the next. It is more than the ghost's delay or the filter needs. */
    private static final int HISTORY = 32;

    private static final int BLOCK = 2048;

    /** The standard deviation of the sum of four random numbers of 16 bits. */
    private static final double DEVIATION_OF_SUM = 65_536 / Math.sqrt(3);

    private final Reception reception;
    private final CompositeSink sink;
    private final float[] sent = new float[HISTORY + BLOCK];
    private final float[] received = new float[HISTORY + BLOCK];
    private final float[] detected = new float[BLOCK];
    private float[] taps = {};
    private int ghostSamples;
    private float noiseScale;
    private long sample;

    public RfChannel(Reception reception, CompositeSink sink) {
        this.reception = reception;
        this.sink = sink;
    }

    @Override
    public void start(TvStandard standard, Oscillator sampleClock, long firstSample, long leadInSamples) {
        double cutoff = standard.channelHertz() / standard.sampleHertz();
        taps = FilterDesign.taps(2 * REACH + 1, tap -> FilterDesign.lowPass(tap - REACH, cutoff, REACH + 2));
        double noisePassed = 0;
        for (float tap : taps) {
            noisePassed += tap * tap;
        }
        double noiseVolts = standard.whiteVolts() * StrictMath.pow(10, -reception.strengthDecibels() / 20);
        noiseScale = (float) (noiseVolts / Math.sqrt(noisePassed) / DEVIATION_OF_SUM);
        ghostSamples = (int) Math.round(standard.samples(GHOST_MICROS));
        sample = firstSample;
        Arrays.fill(sent, 0);
        Arrays.fill(received, 0);
        sink.start(standard, sampleClock, firstSample, leadInSamples);
    }

    @Override
    public void samples(float[] volts, float @Nullable [] chroma, int count) {
        for (int done = 0; done < count; done += BLOCK) {
            int block = Math.min(BLOCK, count - done);
            System.arraycopy(volts, done, sent, HISTORY, block);
            receive(block);
            limitBand(block);
            sink.samples(detected, null, block);
            System.arraycopy(sent, block, sent, 0, HISTORY);
            System.arraycopy(received, block, received, 0, HISTORY);
            sample += block;
        }
    }

    private void receive(int count) {
        float ghost = (float) reception.ghost();
        for (int i = 0; i < count; i++) {
            received[HISTORY + i] =
                    sent[HISTORY + i] + ghost * sent[HISTORY + i - ghostSamples] + noiseScale * noise(sample + i);
        }
    }

    /** The taps are symmetrical, and are written out because that is twice as quick as a loop over them. */
    private void limitBand(int count) {
        float[] in = received;
        float[] tap = taps;
        for (int i = 0; i < count; i++) {
            int middle = HISTORY + i - REACH;
            detected[i] = (tap[7] * in[middle] + tap[6] * (in[middle - 1] + in[middle + 1]))
                    + (tap[5] * (in[middle - 2] + in[middle + 2]) + tap[4] * (in[middle - 3] + in[middle + 3]))
                    + (tap[3] * (in[middle - 4] + in[middle + 4]) + tap[2] * (in[middle - 5] + in[middle + 5]))
                    + (tap[1] * (in[middle - 6] + in[middle + 6]) + tap[0] * (in[middle - 7] + in[middle + 7]));
        }
    }

    /** Nearly Gaussian, with a mean of 0: the sum of the four quarters of Steele, Lea and Flood's SplitMix64 hash. */
    private static int noise(long number) {
        long bits = number * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        bits ^= bits >>> 31;
        return (short) bits + (short) (bits >> 16) + (short) (bits >> 32) + (short) (bits >> 48) + 2;
    }
}
