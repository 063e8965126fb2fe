package flyback.machine.controller;

import flyback.hardware.VideoRegister;

/** Test points in the video path. They only listen, on the machine's thread. Times are in picoseconds. */
public interface VideoTap {
    /** Consecutive pixels have been written. The caller reuses the object. */
    void stored(PixelRun run);

    /**
     * The controller has read columns {@code from} to {@code to - 1} of a line. {@code addresses[x]} is the pixel
     * address of column x, or -1 if it has none. The caller reuses the array.
     */
    void fetched(int from, int to, int[] addresses);

    /** The last store took the place of a fetch, so the columns from one up to another will show its value as snow. */
    void snow(int from, int to, int value);

    /** Consecutive pixels have begun to go out. The caller reuses the object. */
    void shown(ShownRun run);

    /**
     * A visible line has gone out. The caller reuses the arrays.
     *
     * @param firstDot the number of its first visible dot, as {@link ScanTiming} counts them
     * @param scan its place on the face, counted from the top with the fields woven
     * @param values the value of each pixel, before the mask
     * @param drives the drive at each dot, as 0xRRGGBB under a top byte that holds its phase
     */
    void lineEnded(long firstDot, int scan, int[] values, int[] drives);

    /** The last dot of a field has gone out, and the next field begins at this dot. */
    void fieldEnded(long nextDot);

    /** An entry has been written. It has {@code changed} if it now drives the guns differently. */
    void tableWritten(long timePicos, int index, int rgb, boolean changed, boolean byRasterList);

    void registerWritten(long timePicos, VideoRegister register, int value, boolean byRasterList);

    void linearWritten(long timePicos, LinearRegister register, int value);

    void paletteWritten(long timePicos, AttributePalette before, AttributePalette after);
}
