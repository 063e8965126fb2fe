package flyback.hardware;

/** How a wide line gets its width. */
public enum Nib {
    /** As an area, with caps and joins. */
    GEOMETRIC,
    /** By repeating each pixel across the line, so that a diagonal is thinner. */
    SPANS,
    /** By a square pen moved along it. */
    SQUARE,
    /** By a round pen moved along it. */
    ROUND
}
