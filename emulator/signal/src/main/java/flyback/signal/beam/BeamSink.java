package flyback.signal.beam;

import flyback.signal.video.Phase;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;

/** Whatever the beam drives: where it is, when, and how hard. Calls come in order of time, from one thread. */
public interface BeamSink {
    /** From this time on the deflection follows a raster. */
    default void lock(long time, Raster raster) {}

    /** From this time on the deflection goes wherever strokes take it. */
    default void unlock(long time, Extent extent) {}

    /**
     * The beam crosses part of a scan line, one dot after another. Where nothing is reported, it is blanked.
     *
     * @param line counted from the bottom of the raster, border included
     * @param firstDot counted from its left edge, border included
     * @param drive 0xRRGGBB for each dot, before gamma, under its {@link Phase}; the caller reuses the array
     */
    default void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {}

    /** The beam begins a stroke. The caller reuses the object. */
    default void stroke(Stroke stroke) {}

    /** Whether it wants to be told of {@link #blanked} moves. */
    default boolean seesBlanked() {
        return false;
    }

    /** The beam begins a move that ought to be unseen. On a raster its units are the picture's dots and lines. */
    default void blanked(Stroke move) {}

    /** One refresh ends and the next begins. */
    default void retrace(long time) {}

    /** A storage tube's erase pulse begins, and will last so long. */
    default void erase(long time, long picos) {}
}
