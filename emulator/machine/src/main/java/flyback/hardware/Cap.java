package flyback.hardware;

/** The end of a wide line. */
public enum Cap {
    BUTT,
    ROUND,
    SQUARE
}
