package flyback.monitor.sync;

/** The video amplifier behind a {@link Timebase}: it says what the guns get while the beam crosses a line. */
public interface LineSource {
    /**
     * Is called for every line of the line oscillator, once the signal has passed {@link Timebase#dueTick}.
     *
     * @param line it is reused for the next call
     * @param drives to be filled with 0xRRGGBB for each lit dot, before gamma, if the line is visible
     */
    void scan(ScanLine line, int[] drives);
}
