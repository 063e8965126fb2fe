package flyback.monitor.decoder;

/** How a decoder tells luminance from colour on one wire. */
public enum Separation {
    /** By frequency: whatever is near the subcarrier is colour. Fine stripes turn to rainbows, and edges crawl. */
    NOTCH,
    /** By comparing two lines whose subcarriers are opposite. It fails where the colour changes between them. */
    COMB
}
