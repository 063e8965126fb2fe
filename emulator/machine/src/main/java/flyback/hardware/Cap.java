package flyback.hardware;

/** The end of a wide line. */
public enum Cap {
    /** The line ends squarely at its end point. */
    BUTT,
    /** The line ends in a semicircle around its end point. */
    ROUND,
    /** The line ends squarely, half its width beyond its end point. */
    SQUARE
}
