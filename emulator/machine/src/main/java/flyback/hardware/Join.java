package flyback.hardware;

/** The corner of a wide line. */
public enum Join {
    MITER,
    ROUND,
    BEVEL
}
