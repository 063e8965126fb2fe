package flyback.hardware;

/** How a wide line gets its width. */
public enum Nib {
    /** The line is filled as an area, with caps and joins. */
    GEOMETRIC,
    /** Each pixel is repeated across the line, so a diagonal line is thinner. */
    SPANS,
    /** A square pen is moved along the line. */
    SQUARE,
    /** A round pen is moved along the line. */
    ROUND
}
