package flyback.monitor.sync;

import flyback.signal.video.Phase;
import flyback.signal.xy.Stroke;

/**
 * A screen that takes dots whose places have been found: the guns of a tube, or the row drivers of a panel. Calls come
 * in order of time, from one thread.
 */
public interface RasterSink {
    /** From this time on, the dots lie on a raster. It comes before the first sweep. */
    void lock(long timePicos, Raster raster);

    /**
     * Part of a scan line is lit, one dot after another. Whatever no sweep covers is blanked.
     *
     * @param line counted from the bottom of the raster, border included
     * @param firstDot counted from its left edge, border included
     * @param drives 0xRRGGBB for each dot, before gamma, under its {@link Phase}; the caller reuses the array
     */
    void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count);

    /** Whether the screen is to be told of moves. The answer must not change. */
    boolean wantsMoves();

    /** The blanked beam begins a retrace, in units of the picture's dots and lines. The caller reuses the object. */
    void move(Stroke move);

    /** The last dot of a field's picture has passed. */
    void refresh(long timePicos);
}
