package flyback.machine.display;

/**
 * How fast a vector generator is, in picoseconds. Distances are in heights of the picture. All are estimates.
 *
 * @param setUp loading the ramps for a line, or for a whole curve or a character's stroke
 * @param writing moving a lit beam one height
 * @param moving moving a blanked beam one height
 * @param settling after a blanked move
 * @param dwell lighting a dot
 */
public record BeamTiming(long setUp, long writing, long moving, long settling, long dwell) {
    /** A little faster than DEC's VT11, which draws a height in about 200 us. */
    public static final BeamTiming REFRESH = new BeamTiming(1_500_000, 120_000_000, 12_000_000, 1_000_000, 600_000);

    /** After the Tektronix 4014's 5000 inches a second, a figure from memory. */
    public static final BeamTiming STORAGE =
            new BeamTiming(5_000_000, 2_200_000_000L, 45_000_000, 5_000_000, 8_000_000);
}
