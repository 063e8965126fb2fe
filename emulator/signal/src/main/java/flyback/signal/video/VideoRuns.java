package flyback.signal.video;

/**
 * Takes a video signal as runs of dots. Each run begins where the last one ended, so the runs account for all time, and
 * nothing in them says where a dot belongs on a screen. A run may be cut anywhere. Calls come from one thread.
 */
public interface VideoRuns {
    /** A sync wire has this state from the next dot on. All are off at first, and a state may be repeated. */
    void sync(SyncWire wire, boolean on);

    /** So many dots with the guns off. */
    void blank(int dots);

    /** So many dots of one colour, 0xRRGGBB before gamma, that lie outside the picture. */
    void border(int dots, int drive);

    /**
     * So many dots of the picture, during which display enable is on.
     *
     * @param drives from the offset on, each dot as 0xRRGGBB before gamma, with its {@link Phase} in the top byte; the
     *     source reuses the array
     */
    void picture(int[] drives, int offset, int dots);
}
