package flyback.signal.composite;

import java.util.Arrays;

/**
 * Turns steps of Y, U and V into samples at four times the subcarrier. Y is limited only by the sample rate. U and V
 * are filtered, and then modulate a subcarrier whose phase is the number of the sample, so it never breaks.
 *
 * <p>Its work grows with the number of steps, so a flat colour costs little.
 */
final class Modulator {
    /** Steps are given in units of which a volt has this many. */
    static final int VOLT = 1 << 16;

    /** The gain of Y is a half here, in cycles a sample: 6 MHz in NTSC. An estimate of a video amplifier. */
    private static final double LUMA_CUTOFF = 0.42;

    /** The Gaussian filter of U and V is 3 dB down here. SMPTE and CCIR encoders have about this much. */
    private static final double CHROMA_HERTZ = 1.3e6;

    private static final int CHROMA_REACH = 4;

    /** Samples that are kept on each side of those being finished, for the edges and the filter. */
    private static final int MARGIN = 16;

    private static final float TO_VOLTS = 1f / VOLT / EdgeShape.WHOLE;
    private static final EdgeShape LUMA_EDGE =
            new EdgeShape(distance -> FilterDesign.lowPass(distance, LUMA_CUTOFF, EdgeShape.REACH));

    private final CompositeSink sink;
    private final EdgeShape syncEdge;
    private final float[] chromaTaps;

    /** Levels below {@link #summed}, and from there on the differences between successive levels. */
    private final int[] y;

    private final int[] u;
    private final int[] v;
    private final float[] volts;
    private final float[] chroma;
    private final boolean twoWires;

    /** The tick of element 0 of those arrays. The next sample to be sent is element {@link #CHROMA_REACH}. */
    private long origin;

    private int summed = 1;

    /** The first step may be at the first sample, and no more than {@code longest} samples may wait to be sent. */
    Modulator(TvStandard standard, CompositeSink sink, boolean twoWires, long firstSample, int longest) {
        this.sink = sink;
        this.twoWires = twoWires;
        double halfEdge = standard.samples(standard.edgeMicros()) / 2;
        syncEdge = new EdgeShape(distance -> FilterDesign.hann(distance, halfEdge));
        double deviation = Math.sqrt(StrictMath.log(2)) / (2 * Math.PI) * standard.sampleHertz() / CHROMA_HERTZ;
        chromaTaps = FilterDesign.taps(
                2 * CHROMA_REACH + 1,
                tap -> StrictMath.exp(-(tap - CHROMA_REACH) * (tap - CHROMA_REACH) / (2 * deviation * deviation)));
        y = new int[longest + 4 * MARGIN];
        u = new int[y.length];
        v = new int[y.length];
        volts = new float[y.length];
        chroma = new float[y.length];
        origin = firstSample - MARGIN - CHROMA_REACH;
    }

    /** The tick of the next sample that will be sent. At first it is a little before the first step. */
    long nextSample() {
        return origin + CHROMA_REACH;
    }

    /** The tick from which the positions of steps are counted, until the next {@link #sendUpTo}. */
    long origin() {
        return origin;
    }

    /** A pulse of sync, whose edges do not ring. */
    void pulse(double from, double to, int height) {
        syncEdge.add(y, from, height);
        syncEdge.add(y, to, -height);
    }

    void stepLuma(double position, int height) {
        LUMA_EDGE.add(y, position, height);
    }

    /** A sample of U or V is the mean over its tick, which is enough before so narrow a filter. */
    void stepChroma(double position, int heightOfU, int heightOfV) {
        int sample = (int) position;
        int late = (int) ((position - sample) * EdgeShape.WHOLE);
        u[sample] += heightOfU * (EdgeShape.WHOLE - late);
        u[sample + 1] += heightOfU * late;
        v[sample] += heightOfV * (EdgeShape.WHOLE - late);
        v[sample + 1] += heightOfV * late;
    }

    /** Sends all the samples that no step at or after a position could change. */
    void sendUpTo(double position) {
        int settled = (int) position - EdgeShape.REACH;
        int count = settled - 2 * CHROMA_REACH;
        if (count <= 0) {
            return;
        }
        sum(settled);
        modulate(count);
        sink.samples(volts, twoWires ? chroma : null, count);
        slide(y, count);
        slide(u, count);
        slide(v, count);
        origin += count;
        summed = settled - count;
    }

    private void sum(int end) {
        int levelOfY = y[summed - 1];
        int levelOfU = u[summed - 1];
        int levelOfV = v[summed - 1];
        for (int i = summed; i < end; i++) {
            levelOfY += y[i];
            levelOfU += u[i];
            levelOfV += v[i];
            y[i] = levelOfY;
            u[i] = levelOfU;
            v[i] = levelOfV;
        }
    }

    /** U sin wt + V cos wt is V, U, -V and -U by turns, so each sample needs only one of them. */
    private void modulate(int count) {
        for (int first = 0; first < TvStandard.SAMPLES_PER_CYCLE; first++) {
            int quarter = (int) (nextSample() + first & 3);
            filter(quarter % 2 == 0 ? v : u, first, count, quarter < 2 ? TO_VOLTS : -TO_VOLTS);
        }
        float added = twoWires ? 0 : 1;
        for (int i = 0; i < count; i++) {
            volts[i] = y[i + CHROMA_REACH] * TO_VOLTS + added * chroma[i];
        }
    }

    private void filter(int[] levels, int first, int count, float scale) {
        float outermost = scale * chromaTaps[0];
        float outer = scale * chromaTaps[1];
        float inner = scale * chromaTaps[2];
        float innermost = scale * chromaTaps[3];
        float middle = scale * chromaTaps[4];
        for (int i = first; i < count; i += TvStandard.SAMPLES_PER_CYCLE) {
            chroma[i] = outermost * (levels[i] + levels[i + 8])
                    + outer * (levels[i + 1] + levels[i + 7])
                    + inner * (levels[i + 2] + levels[i + 6])
                    + innermost * (levels[i + 3] + levels[i + 5])
                    + middle * levels[i + 4];
        }
    }

    private static void slide(int[] levels, int count) {
        System.arraycopy(levels, count, levels, 0, 2 * MARGIN);
        Arrays.fill(levels, 2 * MARGIN, 2 * MARGIN + count, 0);
    }
}
