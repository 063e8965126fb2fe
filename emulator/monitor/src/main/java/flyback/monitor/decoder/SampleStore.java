package flyback.monitor.decoder;

/** The latest few lines of one wire, in a plain array so that filters can run along it. Before the first it has 0 V. */
final class SampleStore {
    /** Samples that stay when the array is full. PAL's comb needs three lines, of 1540 with the hold turned down. */
    private static final int KEPT = 6144;

    private final float[] volts = new float[4 * KEPT];
    private long origin;
    private int filled = KEPT;

    SampleStore(long firstSample) {
        origin = firstSample - KEPT;
    }

    /** Its own array. Indexes into it last until the next {@link #append}. */
    float[] volts() {
        return volts;
    }

    int indexOf(long sample) {
        return (int) (sample - origin);
    }

    /** The tick after the latest sample. */
    long end() {
        return origin + filled;
    }

    /** Takes no more than a few lines at once. */
    void append(float[] samples, int offset, int count) {
        if (filled + count > volts.length) {
            System.arraycopy(volts, filled - KEPT, volts, 0, KEPT);
            origin += filled - KEPT;
            filled = KEPT;
        }
        System.arraycopy(samples, offset, volts, filled, count);
        filled += count;
    }
}
