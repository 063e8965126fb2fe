package flyback.monitor.light;

/** How an exposure adds up the light. */
public enum Integration {
    /** The light that leaves the phosphor between the open and the close, as an instrument measures it. */
    EXACT,

    /**
     * As {@link #EXACT}, but a new picture is also given the afterglow that it would have if it had always been there.
     */
    WARM,

    /**
     * As {@link #WARM}, for an exposure of whole refreshes that has no shutter. The light of each dot or stroke is
     * dated from the start of its refresh, so it gives the same share of its energy to this exposure and to each later
     * one, wherever in the refresh it came. On a raster, that equals opening and closing each dot's exposure just as
     * the beam reaches the dot.
     */
    FUSED
}
