package flyback.monitor.decoder;

import flyback.signal.composite.FilterDesign;

/** Converts one wire from any sample rate to another, with a windowed sinc. The first samples coincide. */
final class Resampler {
    /** Takes converted samples, from the start of an array that is reused. */
    interface Sink {
        void accept(float[] volts, int count);
    }

    /** A sample is placed to this fraction of an input sample, which is a fifth of a degree of the subcarrier or so. */
    private static final int PHASES = 512;

    /** Samples of the slower clock on each side of the middle. A slow input has the subcarrier nearer its limit. */
    private static final int REACH = 6;

    private static final int REACH_OF_SLOW_INPUT = 16;
    private static final int BLOCK = 4096;

    private final long fromHertz;
    private final long toHertz;
    private final Sink sink;
    private final int taps;
    private final float[][] weights = new float[PHASES + 1][];
    private final float[] input;
    private final float[] output = new float[BLOCK];

    private int filled;

    /** The next output lies between inputs {@code first + taps / 2 - 1} and the next, this many toHertz-ths along. */
    private long remainder;

    private int first;

    Resampler(long fromHertz, long toHertz, Sink sink) {
        this.fromHertz = fromHertz;
        this.toHertz = toHertz;
        this.sink = sink;
        double stretch = Math.max(1, (double) fromHertz / toHertz);
        int reach = (int) Math.ceil(stretch * (10 * fromHertz < 9 * toHertz ? REACH_OF_SLOW_INPUT : REACH));
        taps = 2 * reach;
        for (int phase = 0; phase <= PHASES; phase++) {
            double middle = reach - 1 + (double) phase / PHASES;
            weights[phase] = FilterDesign.taps(taps, tap -> FilterDesign.lowPass(tap - middle, 0.5 / stretch, reach));
        }
        input = new float[taps + BLOCK];
        filled = reach - 1;
    }

    void samples(float[] volts, int count) {
        for (int done = 0; done < count; ) {
            int block = Math.min(count - done, input.length - filled);
            System.arraycopy(volts, done, input, filled, block);
            filled += block;
            done += block;
            while (first + taps <= filled) {
                sink.accept(output, convert());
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
