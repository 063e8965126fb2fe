package flyback.hardware;

/** The corner of a wide line. */
public enum Join {
    /** The outer edges are extended until they meet, unless that exceeds the miter limit. */
    MITER,
    /** The corner is rounded. */
    ROUND,
    /** The corner is cut off straight. */
    BEVEL
}
