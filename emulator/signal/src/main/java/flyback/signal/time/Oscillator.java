package flyback.signal.time;

/**
 * A clock whose period need not be a whole number of picoseconds. Each tick's time is computed from its number, so
 * rounding errors never accumulate.
 *
 * @param hertz ticks per second
 * @param epochPicos the time of tick 0
 */
public record Oscillator(long hertz, long epochPicos) {
    /** The square root of a second in picoseconds. Scaling by it twice keeps every product within 64 bits. */
    private static final long MILLION = 1_000_000;

    /** The time at which a tick begins, in picoseconds, rounded down. */
    public long timeOf(long tick) {
        long scaled = tick % hertz * MILLION;
        return epochPicos + tick / hertz * Time.SECOND + scaled / hertz * MILLION + scaled % hertz * MILLION / hertz;
    }

    /** How many ticks begin before a time; also the number of the first tick at or after it. */
    public long ticksBefore(long timePicos) {
        long elapsed = timePicos - epochPicos;
        long fraction = elapsed % Time.SECOND;
        long millionths = fraction / MILLION * hertz + Time.ceilDiv(fraction % MILLION * hertz, MILLION);
        return elapsed / Time.SECOND * hertz + Time.ceilDiv(millionths, MILLION);
    }
}
