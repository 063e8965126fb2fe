package flyback.machine.beam;

/** Whatever the beam drives: where it is, when, and how hard. Calls come in order of time, from one thread. */
public interface BeamSink {
    /** From this time on the deflection follows a new raster. */
    void lock(long time, Raster raster);

    /**
     * The beam crosses part of a scan line, one dot after another. Where nothing is reported, it is blanked.
     *
     * @param line counted from the bottom of the raster, border included
     * @param firstDot counted from its left edge, border included
     * @param drive 0xRRGGBB for each dot, before gamma; the caller reuses the array
     */
    void sweep(long time, int line, int firstDot, int[] drive, int offset, int count);

    /** One refresh ends and the next begins: the beam is about to fly back to the top. */
    void retrace(long time);
}
