package flyback.signal.time;

/**
 * A crystal whose period need not be a whole number of picoseconds. Each tick's time is worked out from its number,
 * so rounding never adds up.
 *
 * @param hertz ticks a second
 * @param epoch the time of tick 0, in picoseconds
 */
public record Oscillator(long hertz, long epoch) {
    /** The square root of a second in picoseconds. Scaling by it twice keeps every product within 64 bits. */
    private static final long MILLION = 1_000_000;

    /** When a tick begins, rounded down to the picosecond. */
    public long timeOf(long tick) {
        long scaled = tick % hertz * MILLION;
        return epoch + tick / hertz * Time.SECOND + scaled / hertz * MILLION + scaled % hertz * MILLION / hertz;
    }

    /** How many ticks begin before a time; also the number of the first tick at or after it. */
    public long ticksBefore(long time) {
        long elapsed = time - epoch;
        long fraction = elapsed % Time.SECOND;
        long millionths = fraction / MILLION * hertz + Time.ceilDiv(fraction % MILLION * hertz, MILLION);
        return elapsed / Time.SECOND * hertz + Time.ceilDiv(millionths, MILLION);
    }
}
